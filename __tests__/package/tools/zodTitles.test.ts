// A client generator maps the title of an ID's schema to the entity's type.
import { OpenAPIHono } from '@hono/zod-openapi'
import { OpenApiGeneratorV3, OpenApiGeneratorV31 } from '@asteasolutions/zod-to-openapi'
import { Eid, entity, HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { zodColumns } from 'branded-uuid/drizzle-zod'
import { zodId, zodText } from 'branded-uuid/zod'
import { pgTable } from 'drizzle-orm/pg-core'
import { createInsertSchema, createSelectSchema } from 'drizzle-zod'
import { z } from 'zod'

const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })
const routeOf = (schema) => ({ method: 'get', path: '/', responses: { 200: json(schema) } })
const responseIn = ({ paths }) => paths['/'].get.responses[200].content['application/json'].schema
const about = (openapi) => ({ openapi, info: { title: 'Shop', version: '1' } })

const byGenerator = (Generator, version) => (schema) =>
  responseIn(
    new Generator([{ type: 'route', route: routeOf(schema) }]).generateDocument(about(version)),
  )
const byHono = (method, version) => (schema) =>
  responseIn(new OpenAPIHono().openapi(routeOf(schema), (c) => c.json({}))[method](about(version)))

const GENERATORS = [
  ...['draft-2020-12', 'draft-7', 'openapi-3.0'].flatMap((target) =>
    ['input', 'output'].map((io) => [
      `z.toJSONSchema of the ${io}, in ${target}`,
      (schema) => z.toJSONSchema(schema, { target, io }),
    ]),
  ),
  ['zod-to-openapi in 3.0', byGenerator(OpenApiGeneratorV3, '3.0.0')],
  ['zod-to-openapi in 3.1', byGenerator(OpenApiGeneratorV31, '3.1.0')],
  ['@hono/zod-openapi in 3.0', byHono('getOpenAPIDocument', '3.0.0')],
  ['@hono/zod-openapi in 3.1', byHono('getOpenAPI31Document', '3.1.0')],
]

const fieldsOf = (id) =>
  z.object({ plain: id, nullable: id.nullable(), optional: id.optional(), list: z.array(id) })
const columnsOf = (make, UserId) => {
  const column = () => uuidColumn(UserId)
  const table = pgTable('table', {
    plain: column().notNull(),
    nullable: column(),
    optional: column().notNull().default(UserId.min),
    list: column().array().notNull(),
  })
  return make(table, zodColumns(table))
}
const MODELS = [HexUuid, Eid, typeIdView('usr')].flatMap((view) => {
  const both = [textEntity('User', view), entity('User', view)]
  return [
    fieldsOf(zodText(both[0])),
    ...both.flatMap((UserId) => [
      fieldsOf(zodId(UserId)),
      fieldsOf(zodId(UserId.via(HexUuid))),
      columnsOf(createSelectSchema, UserId),
      columnsOf(createInsertSchema, UserId),
    ]),
  ]
})

const takesNull = ({ nullable, type, anyOf = [] }) =>
  nullable === true || [type].flat().includes('null') || anyOf.some(takesNull)

test.each(GENERATORS)('%s has the title inline, and keeps null', (_, generate) => {
  for (const model of MODELS) {
    const { plain, nullable, optional, list } = generate(model).properties
    for (const id of [plain, nullable.anyOf?.[0] ?? nullable, optional, list.items]) {
      expect(id).toMatchObject({ title: 'UserId' })
    }
    expect([plain, nullable].map(takesNull)).toEqual([false, true])
  }
})

test("zod-to-openapi keeps the title through its own `openapi`, and not through zod's methods", () => {
  const id = zodText(textEntity('User', Eid))
  const titlesBy = (generate, schemas) => schemas.map((schema) => generate(schema).title)
  const changed = [id.describe('The owner'), id.refine(Boolean)]
  const inOpenApi = byGenerator(OpenApiGeneratorV31, '3.1.0')
  expect(titlesBy((schema) => z.toJSONSchema(schema), changed)).toEqual(['UserId', 'UserId'])
  expect(titlesBy(inOpenApi, changed)).toEqual([undefined, undefined])
  expect(inOpenApi(id.openapi({ description: 'The owner' })).title).toBe('UserId')
  expect(inOpenApi(id.openapi({}).refine(Boolean)).title).toBe('UserId')
})

test("a path's parameter has the title too", () => {
  const params = z.object({ id: zodText(textEntity('User', Eid)) })
  const route = { method: 'get', path: '/{id}', request: { params }, responses: {} }
  const app = new OpenAPIHono().openapi(route, (c) => c.json({}))
  const [{ schema }] = app.getOpenAPI31Document(about('3.1.0')).paths['/{id}'].get.parameters
  expect(schema.title).toBe('UserId')
})
