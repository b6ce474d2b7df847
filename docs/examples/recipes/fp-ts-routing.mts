// An ID in a route of fp-ts-routing, which reads a path and writes one.
import { Eid, textEntity } from 'branded-uuid'
import { end, format, lit, parse, Route, type } from 'fp-ts-routing'

const [UserId, OrderId] = [textEntity('User', Eid), textEntity('Order', Eid)]
const user = lit('users').then(type('id', UserId)).then(end)

const page = user.parser.map(({ id }) => `the user ${UserId.toHex(id)}`)
for (const path of ['/users/af7sfytzwb6mhgge3qgaybzzr4', '/users/me']) {
  console.log(parse(page, Route.parse(path), 'not found'))
}
// => the user 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
// => not found

console.log(format(user.formatter, { id: UserId.min })) // => /users/aaaaaaaaaaaaaaaaaaaaaaaaaa

// @ts-expect-error an order is not a user
format(user.formatter, { id: OrderId.min })
