// What a typed client or a form may send: a plain string or the entity's own ID, but no other's.
import { compileLines } from '../../support/typeCases'
import { besideTools } from '../support'

const PRELUDE = `import { sValidator } from '@hono/standard-validator'
import { zValidator } from '@hono/zod-validator'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { zodResolver } from '@hookform/resolvers/zod'
import { createTRPCClient } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { Eid, entity, HexUuid, textEntity } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { zodColumns } from 'branded-uuid/drizzle-zod'
import { zodId, zodText } from 'branded-uuid/zod'
import { pgTable } from 'drizzle-orm/pg-core'
import { createInsertSchema } from 'drizzle-zod'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { useForm } from 'react-hook-form'
import * as trpc10 from 'trpc-10'
import * as trpc11 from 'trpc-11.0'
import * as z from 'zod'
const UserId = textEntity('User', Eid), UserObject = entity('User', Eid)
const user = UserId.min, order = textEntity('Order', Eid).min
declare const plain: string
const texts = pgTable('texts', { id: uuidColumn(UserId).notNull() })
const objects = pgTable('objects', { id: uuidColumn(UserObject).notNull() })
`

/** Each taker declares `send`, which passes an ID on as its client would. */
const BARE_TAKERS = {
  tRPC: `const { router, procedure } = initTRPC.create(), api = router({ get: procedure.input(Model).query(() => 1) })
    const send = createTRPCClient<typeof api>({ links: [] }).get.query`,
  ...Object.fromEntries(
    ['trpc10', 'trpc11'].map((name) => [
      name,
      `const { router, procedure } = ${name}.initTRPC.create()
      const send = router({ get: procedure.input(Model).query(() => 1) }).createCaller({}).get`,
    ]),
  ),
}
const inHono = (validator, target, model = 'Model') =>
  `const app = new Hono().post('/${target === 'param' ? ':id' : 'all'}', ${validator}('${target}', ${model}), (c) => c.json(1))
  const route = hc<typeof app>('')['${target === 'param' ? ':id' : 'all'}']`
const inForm = (resolver) =>
  `useForm({ resolver: ${resolver}(Model), defaultValues: { id: '' } })
  const form = useForm({ resolver: ${resolver}(Model) })
  form.handleSubmit(({ id }) => id satisfies { _entity: 'User' })`

/** A taker is its set-up, and the call that sends `ID`. */
const OF_ONE_ID = [
  ...Object.entries(BARE_TAKERS).map(([name, setUp]) => [name, setUp, 'send(ID)']),
  ["Hono's JSON", inHono('sValidator', 'json'), 'route.$post({ json: ID })'],
]
const OF_AN_OBJECT = [
  ...Object.entries(BARE_TAKERS).map(([name, setUp]) => [name, setUp, 'send({ id: ID })']),
  ["Hono's JSON", inHono('zValidator', 'json'), 'route.$post({ json: { id: ID } })'],
  ["Hono's path", inHono('zValidator', 'param'), 'route.$post({ param: { id: ID } })'],
  [
    "Hono's query, beside a number",
    inHono('zValidator', 'query', 'Model.extend({ page: z.coerce.number() })'),
    "route.$post({ query: { id: ID, page: '1' } })",
  ],
  ["a form's setValue", inForm('zodResolver'), "form.setValue('id', ID)"],
  ["a form's reset", inForm('standardSchemaResolver'), 'form.reset({ id: ID })'],
]

const models = [
  ...['UserId', 'UserObject', 'UserId.via(HexUuid)', 'zodText(UserId)', 'zodId(UserObject)'].map(
    (model) => [model, OF_ONE_ID],
  ),
  ...[
    'z.object({ id: zodText(UserId) })',
    'z.object({ id: zodId(UserId.via(HexUuid)) })',
    'z.object({ id: zodId(UserObject) })',
    'createInsertSchema(texts, zodColumns(texts))',
  ].map((model) => [model, OF_AN_OBJECT]),
  // This schema also takes objects, so in a URL Hono's client widens its input to `string`.
  [
    'createInsertSchema(objects, zodColumns(objects))',
    OF_AN_OBJECT.filter(([name]) => !/path|query/.test(name)),
  ],
]

const cases = models.flatMap(([model, takers]) =>
  takers.map(([taker, setUp, call]) => {
    const sending = (...ids) =>
      [`const Model = ${model}`, setUp, ...ids.map((id) => call.replace('ID', id))].join('\n')
    return { model, taker, good: sending('user', 'plain', "''"), bad: sending('order') }
  }),
)
const TYPED = `const Model = zodText(UserId, { typedInput: true })\n${BARE_TAKERS.tRPC}\n`
const typed = ['user', 'plain', 'order'].map((id) => `${TYPED}send(${id})`)
const errorsOf = compileLines(besideTools('typed-clients'), PRELUDE, [
  ...cases.flatMap(({ good, bad }) => [good, bad]),
  ...typed,
])

test.each(cases)("$model in $taker refuses only another entity's ID", ({ good, bad }) => {
  expect(errorsOf(good)).toEqual([])
  expect(errorsOf(bad)).toEqual([expect.stringContaining('"Order"')])
})

test('typedInput refuses a plain string too', () => {
  expect(typed.map((line) => errorsOf(line).length)).toEqual([0, 1, 1])
})
