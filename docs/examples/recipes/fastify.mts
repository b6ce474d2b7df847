// Fastify, with io-ts codecs as its schemas, so that a handler gets decoded IDs.
import { HexUuid, issuesOf, textEntity } from 'branded-uuid'
import fastify, { type FastifyTypeProvider } from 'fastify'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'

interface IoTsProvider extends FastifyTypeProvider {
  validator: this['schema'] extends t.Mixed ? t.TypeOf<this['schema']> : unknown
}

const app = fastify().withTypeProvider<IoTsProvider>()

app.setValidatorCompiler<t.Mixed>(({ schema }) => (input) => {
  const result = schema.decode(input)
  if (E.isRight(result)) return { value: result.right }
  return { error: Object.assign(new Error('Bad request'), { issues: issuesOf(result.left) }) }
})
app.setErrorHandler((error: Error, _request, reply) =>
  'issues' in error ? reply.status(400).send({ errors: error.issues }) : reply.send(error),
)

const UserId = textEntity('User', HexUuid)
const blocked = UserId.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')

const schema = { params: t.type({ id: UserId }), body: t.type({ to: UserId }) }
app.post('/users/:id/messages', { schema }, ({ params, body }) => ({
  fromBlocked: UserId.equals(params.id, blocked),
  toBlocked: UserId.equals(body.to, blocked),
}))

const post = async (id: string, to: string) => {
  const reply = await app.inject({ method: 'POST', url: `/users/${id}/messages`, body: { to } })
  const { errors, ...rest } = reply.json()
  console.log(reply.statusCode, ...(errors ? [errors[0].path, errors[0].cause._tag] : [rest]))
}

const upperCase = '017F22E2-79B0-7CC3-98C4-DC0C0C07398F'
await post(upperCase, upperCase) // => 200 { fromBlocked: true, toBlocked: true }
await post('me', upperCase) // => 400 [ 'id' ] WrongLength
await post(upperCase, 'me') // => 400 [ 'to' ] WrongLength
