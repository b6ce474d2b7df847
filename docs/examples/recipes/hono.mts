// Hono, with zod and with io-ts, for text entities.
import { sValidator } from '@hono/standard-validator'
import { zValidator } from '@hono/zod-validator'
import { standard, textEntity, typeIdView } from 'branded-uuid'
import { zodText } from 'branded-uuid/zod'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import * as t from 'io-ts'
import { z } from 'zod'

const UserId = textEntity('User', typeIdView('usr'))
const withZod = zValidator('param', z.object({ id: zodText(UserId) }))
const withIoTs = sValidator('param', standard(t.type({ id: UserId })))

const app = new Hono()
  .get('/zod/:id', withZod, (c) => c.text(UserId.toHex(c.req.valid('param').id)))
  .get('/io-ts/:id', withIoTs, (c) => c.text(UserId.toHex(c.req.valid('param').id)))

for (const route of ['/zod', '/io-ts']) {
  const good = await app.request(`${route}/usr_01fwhe4ydgfk1shh6w1g60eecf`)
  const bad = await app.request(`${route}/ord_01fwhe4ydgfk1shh6w1g60eecf`)
  console.log(await good.text(), bad.status)
}
// => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f 400
// => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f 400

const client = hc<typeof app>('http://localhost', { fetch: app.request })
const order = textEntity('Order', typeIdView('ord')).generate()
// @ts-expect-error The typed client refuses an order, and so does the server.
console.log((await client.zod[':id'].$get({ param: { id: order } })).status) // => 400
