// A tRPC client that cannot pass an order for a user. This recipe is for text entities.
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { Eid, standard, textEntity } from 'branded-uuid'
import { zodText } from 'branded-uuid/zod'
import { z } from 'zod'

const UserId = textEntity('User', Eid)
const OrderId = textEntity('Order', Eid)
const Params = z.object({ id: zodText(UserId, { typedInput: true }) })

const { procedure, router } = initTRPC.create()
const api = router({
  me: procedure.query(() => UserId.unsafeParse('af7sfytzwb6mhgge3qgaybzzr4')),
  withZod: procedure.input(Params).query(({ input }) => UserId.toHex(input.id)),
  withStandard: procedure.input(standard(UserId)).query(({ input }) => UserId.toHex(input)),
  plainZod: procedure.input(zodText(UserId)).query(({ input }) => UserId.toHex(input)),
  bareEntity: procedure.input(UserId).query(({ input }) => UserId.toHex(input)),
})

// The server is called in this process. Across a network, leave `fetch` out.
const link = httpLink({
  url: 'http://localhost',
  fetch: (url) => fetchRequestHandler({ router: api, endpoint: '', req: new Request(url) }),
})
const client = createTRPCClient<typeof api>({ links: [link] })

const me = await client.me.query()
console.log(await client.withZod.query({ id: me })) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
console.log(await client.withStandard.query(me)) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f

const order = OrderId.generate()
// @ts-expect-error an order is not a user
await client.withZod.query({ id: order })
// @ts-expect-error an order is not a user
await client.withStandard.query(order)

// These two take any string.
await client.plainZod.query(order)
await client.bareEntity.query(order)

// The server still checks what a client sends.
await client.withZod
  .query({ id: JSON.parse('"me"') })
  .catch((error) => console.log(error.data.httpStatus)) // => 400
