import {
  extendZodWithOpenApi,
  OpenApiGeneratorV3,
  OpenApiGeneratorV31,
} from '@asteasolutions/zod-to-openapi'
import Ajv from 'ajv'
import { Eid, entity, HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { zodId, zodText } from 'branded-uuid/zod'
import { z } from 'zod'
import { views } from '../../support/ids'
import { stringCodecs } from '../../support/stringCodecs'
import { EID } from '../../support/vectors'

const eid = Eid.unsafeParse(EID)

extendZodWithOpenApi(z)

/** The schema of a field, in OpenAPI 3.0 and 3.1. */
const inOpenApi = (id) =>
  [OpenApiGeneratorV3, OpenApiGeneratorV31].map((Generator) => {
    const schema = z.object({ id }).openapi('Body')
    const { components } = new Generator([{ type: 'schema', schema }]).generateComponents()
    return components.schemas.Body.properties.id
  })

test.each(stringCodecs.map((codec) => [codec.name, codec]))(
  'strict Ajv takes the schema of %s',
  (_, codec) => {
    expect(new Ajv({ strict: true }).validate(codec.jsonSchema, codec.encode(eid))).toBe(true)
  },
)

describe.each([entity, textEntity])('zodId of what %p gives', (declare) => {
  test.each(views)('Ajv checks $name by its JSON Schema', ({ view }) => {
    const UserId = declare('User', view)
    const Body = z.object({ id: zodId(UserId) })
    const check = new Ajv().compile(z.toJSONSchema(Body, { target: 'draft-7' }))
    expect([check({ id: `${UserId.from(eid)}` }), check({ id: '?' })]).toEqual([true, false])
  })

  const UserId = declare('User', typeIdView('usr'))

  test('OpenAPI keeps null, as it does for z.uuid()', () => {
    for (const schema of [z.uuid(), zodId(UserId)]) {
      expect(inOpenApi(schema.nullable())).toMatchObject([
        { type: 'string', nullable: true },
        { type: ['string', 'null'] },
      ])
    }
    expect(inOpenApi(zodId(UserId))).toEqual([UserId.jsonSchema, UserId.jsonSchema])
  })
})

test.each([
  ['z.uuid()', HexUuid, z.uuid()],
  [
    'a branded regex',
    typeIdView('usr'),
    z
      .string()
      .regex(/^usr_[0-7][0-9a-hjkmnp-tv-z]{25}$/)
      .brand(),
  ],
])('zodText gives the OpenAPI of %s, with a title and a length', (_, view, theirs) => {
  // The pattern of z.uuid() also demands a version.
  const described = (schema) =>
    JSON.stringify([schema, schema.nullable(), schema.optional()].map(inOpenApi), (key, each) =>
      key === 'pattern' && view === HexUuid ? '' : each,
    )
  const UserId = textEntity('User', view)
  const titled = theirs.openapi({ title: 'UserId', maxLength: UserId.min.length })
  expect(JSON.parse(described(zodText(UserId)))).toEqual(JSON.parse(described(titled)))
})
