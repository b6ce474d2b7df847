// A tRPC client that cannot pass an order for a user. This recipe is for text entities.
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { Eid, textEntity } from 'branded-uuid'
import { zodText } from 'branded-uuid/zod'
import { z } from 'zod'

const UserId = textEntity('User', Eid)
const OrderId = textEntity('Order', Eid)

const { procedure, router } = initTRPC.create()
const api = router({
  me: procedure.query(() => UserId.unsafeParse('af7sfytzwb6mhgge3qgaybzzr4')),
  bare: procedure.input(UserId).query(({ input }) => UserId.toHex(input)),
  withZod: procedure
    .input(z.object({ id: zodText(UserId) }))
    .query(({ input }) => UserId.toHex(input.id)),
  typed: procedure
    .input(zodText(UserId, { typedInput: true }))
    .query(({ input }) => UserId.toHex(input)),
})

// The server is called in this process. Across a network, leave `fetch` out.
const link = httpLink({
  url: 'http://localhost',
  fetch: (url) => fetchRequestHandler({ router: api, endpoint: '', req: new Request(url) }),
})
const client = createTRPCClient<typeof api>({ links: [link] })

const me = await client.me.query()
console.log(await client.withZod.query({ id: me })) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
console.log(await client.bare.query(me)) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f

const order = OrderId.generate()
// @ts-expect-error an order is not a user
await client.withZod.query({ id: order })
// @ts-expect-error an order is not a user
await client.bare.query(order)

// A plain string compiles, and the server checks it.
await client.bare.query('me').catch((error) => console.log(error.data.httpStatus)) // => 400

// With `typedInput`, only the entity's own text compiles.
await client.typed.query(me)
// @ts-expect-error a plain string is not a user
await client.typed.query('af7sfytzwb6mhgge3qgaybzzr4')
