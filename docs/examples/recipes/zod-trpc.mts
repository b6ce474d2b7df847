// zod 4, and a tRPC client that passes a response's ID back in a request.
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { textEntity, typeIdView } from 'branded-uuid'
import { zodId } from 'branded-uuid/zod'
import { z } from 'zod'

const UserId = textEntity('User', typeIdView('usr'))
const User = z.object({ id: zodId(UserId) })
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

console.log(z.toJSONSchema(User.shape.id).title) // => UserId

const trpc = initTRPC.create()
const router = trpc.router({
  me: trpc.procedure.query(() => z.encode(User, { id: ada })),
  stored: trpc.procedure.input(User).query(({ input }) => UserId.toHex(input.id)),
})

// The server is called in this process. Across a network, leave `fetch` out.
const link = httpLink({
  url: 'http://localhost',
  fetch: (url) => fetchRequestHandler({ router, endpoint: '', req: new Request(url) }),
})
const client = createTRPCClient<typeof router>({ links: [link] })

const me = await client.me.query()
console.log(me) // => { id: 'usr_01fwhe4ydgfk1shh6w1g60eecf' }
console.log(await client.stored.query({ id: me.id })) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f

await client.stored
  .query({ id: 'ord_01fwhe4ydgfk1shh6w1g60eecf' })
  .catch((error) => console.log(error.data.httpStatus, JSON.parse(error.message)[0].message))
// => 400 expected a TypeID with the prefix "usr_", got "ord_01fwhe4ydgfk1shh6w1g60eecf"
