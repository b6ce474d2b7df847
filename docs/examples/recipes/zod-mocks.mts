// Mock data from a zod schema, for text entities: zod-schema-faker reads the pattern of `zodText`.
import { faker } from '@faker-js/faker'
import { Eid, HexUuid, textEntity, typeIdView, Uuid } from 'branded-uuid'
import { zodText } from 'branded-uuid/zod'
import { z } from 'zod'
import { fake, seed, setFaker } from 'zod-schema-faker/v4'

const Order = z.object({
  id: zodText(textEntity('Order', typeIdView('ord'))),
  buyer: zodText(textEntity('User', HexUuid)),
  cluster: zodText(textEntity('Cluster', Eid)),
  backup: zodText(textEntity('Backup', Uuid)),
})

setFaker(faker)
seed(1)
// A mock may be in another letter case, so parse it before you use it as an ID.
const mocks = Array.from({ length: 200 }, () => Order.safeParse(fake(Order)))
console.log(mocks.filter(({ success }) => success).length) // => 200
