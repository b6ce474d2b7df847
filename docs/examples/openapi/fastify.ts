// The codecs validate, because Fastify's own validator would not give an ID its one spelling.
// @fastify/swagger and the serializer get JSON Schema.
import swagger from '@fastify/swagger'
import { issuesOf, jsonSchemaOf } from 'branded-uuid'
import fastify, { type FastifyTypeProvider } from 'fastify'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { create, find, NewOrder, Order, Params } from './orders.js'

interface IoTsProvider extends FastifyTypeProvider {
  validator: this['schema'] extends t.Mixed ? t.TypeOf<this['schema']> : unknown
}

const described = (part: unknown) =>
  part instanceof t.Type ? jsonSchemaOf(part, { target: 'openapi-3.0' }) : part

export const app = fastify().withTypeProvider<IoTsProvider>()

app.setValidatorCompiler<t.Mixed>(({ schema }) => (input) => {
  const result = schema.decode(input)
  if (E.isRight(result)) return { value: result.right }
  return { error: new Error(issuesOf(result.left)[0].message) }
})

await app.register(swagger, {
  openapi: {},
  transform: ({ url, schema = {} }) => ({
    url,
    schema: Object.fromEntries(Object.entries(schema).map(([key, part]) => [key, described(part)])),
  }),
})

const response = { 200: described(Order) }
app.post('/orders', { schema: { body: NewOrder, response } }, ({ body }) => create(body))
app.get(
  '/orders/:id',
  { schema: { params: Params, response } },
  ({ params }, reply) => find(params.id) ?? reply.callNotFound(),
)

await app.ready()
export const document = app.swagger()
