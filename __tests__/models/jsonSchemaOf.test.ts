// package/tools/modelSchemas.test.ts compares random models with their schemas, through Ajv.
import * as t from 'io-ts'
import { DateFromISOString, fromNullable, optionFromNullable } from 'io-ts-types'
import {
  Eid,
  entity,
  HexUuid,
  IdFromLooseString,
  idMap,
  idRecord,
  jsonSchemaOf,
  standard,
  textEntity,
  typeIdView,
  withJsonSchema,
} from '../../src'

const UserId = textEntity('User', typeIdView('usr'))
const TokenId = entity('Token', Eid)
const user = {
  type: 'string',
  title: 'UserId',
  description: UserId.jsonSchema.description,
  pattern: '^usr_[0-7][0-9a-hjkmnp-tv-z]{25}$',
  maxLength: 30,
}
const [string, number, NULL] = ['string', 'number', 'null'].map((type) => ({ type }))
const object = (properties, ...required) => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
})
const tuple = (length, rest) => ({ type: 'array', ...rest, minItems: length, maxItems: length })
const optional = (codec) => t.union([t.undefined, codec])
const treeOf = (id, name = 'Tree') => {
  const Tree = t.recursion(name, () => t.type({ id, children: t.array(Tree) }))
  return Tree
}
const tree = (id, $ref) =>
  object({ id, children: { type: 'array', items: { $ref } } }, 'id', 'children')
const When = withJsonSchema(DateFromISOString, { type: 'string', format: 'date-time' })

const table = (rows) => rows.map(([codec, ...rest]) => [codec.name, codec, ...rest])

test.each(
  table([
    [UserId, user],
    [t.boolean, { type: 'boolean' }],
    [t.null, NULL],
    [t.unknown, {}],
    [t.void, { not: {} }],
    [t.UnknownArray, { type: 'array' }],
    [t.UnknownRecord, { type: 'object' }],
    [t.literal(false), { type: 'boolean', const: false }],
    [t.keyof({ a: 0, b: 0 }), { type: 'string', enum: ['a', 'b'] }],
    [t.keyof({}), { not: {} }],
    [t.brand(t.Int, (n) => n > 0, 'Count'), { type: 'integer' }],
    [t.brand(t.number, (n) => n > 0, 'Int'), number],
    [t.strict({ a: UserId, b: optional(t.number) }), object({ a: user, b: number }, 'a')],
    [t.readonly(t.partial({ a: t.string })), object({ a: string })],
    [t.type({ ['__proto__']: t.string }), object({ ['__proto__']: string }, '__proto__')],
    [t.readonlyArray(UserId), { type: 'array', items: user }],
    [t.tuple([UserId, t.number]), tuple(2, { prefixItems: [user, number] })],
    [t.tuple([optional(UserId)]), { anyOf: [tuple(0), tuple(1, { prefixItems: [user] })] }],
    [t.record(t.string, UserId), { type: 'object', additionalProperties: user }],
    [
      t.record(t.union([t.literal('a'), t.keyof({ b: 0 })]), t.number),
      object({ a: number, b: number }, 'a', 'b'),
    ],
    [t.union([UserId, t.null]), { anyOf: [user, NULL] }],
    [
      t.intersection([t.type({ a: t.string }), t.partial({ b: t.number })]),
      object({ a: string, b: number }, 'a'),
    ],
    [
      t.intersection([t.type({ a: t.string }), t.partial({ a: UserId })]),
      { allOf: [object({ a: string }, 'a'), object({ a: user })] },
    ],
    [t.intersection([t.string, UserId]), { allOf: [string, user] }],
    [
      idRecord(UserId, t.number),
      { type: 'object', propertyNames: user, additionalProperties: number },
    ],
    [
      idMap(TokenId, UserId),
      { type: 'object', propertyNames: TokenId.jsonSchema, additionalProperties: user },
    ],
    [t.type({ a: fromNullable(t.number, 0) }), object({ a: { anyOf: [number, NULL] } })],
    [treeOf(UserId), { $ref: '#/$defs/Tree', $defs: { Tree: tree(user, '#/$defs/Tree') } }],
  ]),
)('describes %s', (_, codec, schema) => {
  expect(jsonSchemaOf(codec)).toEqual(schema)
})

const onlyNull = { type: 'string', nullable: true, enum: [null] }

test.each(
  table([
    [t.union([t.null, UserId]), { ...user, nullable: true }],
    [t.union([t.literal(0), t.null]), { type: 'number', enum: [0, null], nullable: true }],
    [t.union([t.string, t.number]), { anyOf: [string, number] }],
    [t.union([t.string, t.number, t.null]), { anyOf: [string, number, onlyNull] }],
    [t.union([t.null, t.unknown]), { anyOf: [onlyNull, {}] }],
    [t.UnknownArray, { type: 'array', items: {} }],
    [t.tuple([t.string, t.number]), tuple(2, { items: { anyOf: [string, number] } })],
    [idRecord(UserId, t.null), { type: 'object', additionalProperties: onlyNull }],
    [t.partial({ const: t.null, $ref: t.string }), object({ const: onlyNull, $ref: string })],
    [withJsonSchema(t.unknown, { type: ['number', 'null'] }), { ...number, nullable: true }],
  ]),
)('describes %s in OpenAPI 3.0', (_, codec, schema) => {
  expect(jsonSchemaOf(codec, { target: 'openapi-3.0' })).toEqual(schema)
})

test('draft 7 has its own words for tuples and definitions', () => {
  const $ref = '#/definitions/Tree'
  const Open = withJsonSchema(t.UnknownArray, { prefixItems: [string], items: number })
  expect(jsonSchemaOf(t.tuple([treeOf(UserId), Open]), { target: 'draft-07' })).toEqual(
    tuple(2, {
      items: [{ $ref }, { items: [string], additionalItems: number }],
      definitions: { Tree: tree(user, $ref) },
    }),
  )
})

test('each recursive model has one definition, under a name of its own that a URL can hold', () => {
  const [A, B] = [UserId, t.number].map((id) => treeOf(id, 'Tree<a/b>'))
  const [a, b] = ['#/$defs/Tree_a_b_', '#/$defs/Tree_a_b_2']
  expect(jsonSchemaOf(t.partial({ a: standard(A), b: B, c: A }))).toEqual({
    ...object({ a: { $ref: a }, b: { $ref: b }, c: { $ref: a } }),
    $defs: { Tree_a_b_: tree(user, a), Tree_a_b_2: tree(number, b) },
  })
})

test.each(['draft-2020-12', 'openapi-3.0'])('in %s, a shared model is described once', (target) => {
  let Model = UserId
  for (let i = 0; i < 100; i++) Model = t.type({ left: Model, right: Model }, 'Pair')
  const { left, right } = jsonSchemaOf(Model, { target }).properties
  expect(left === right).toBe(true)
})

const endless = () => t.recursion('Endless', () => t.partial({ next: endless() }))

test.each([
  [
    t.type({ a: t.array(t.union([t.null, t.type({ at: DateFromISOString })])) }),
    'cannot describe DateFromISOString at a.*.at: give it a schema with withJsonSchema(codec, schema)',
  ],
  [t.bigint, 'cannot describe bigint: give it'],
  [t.tuple([UserId, UserId.Bytes]), 'UserId.Bytes at 1:'],
  [t.partial({ a: t.record(UserId, t.number) }), 'a t.record of UserId at a: use idRecord'],
  [t.record(t.union([t.literal('a'), t.number]), t.number, 'Odd'), 'cannot describe Odd:'],
  [endless(), /^cannot describe more than 500 nested codecs at next[.a-z]{95}: let t.recursion/],
  [undefined, 'expected an entity or a t.Type'],
])('refuses what it cannot describe (%#)', (codec, message) => {
  expect(() => jsonSchemaOf(codec)).toThrow(message)
})

test('refuses another target', () => {
  expect(() => jsonSchemaOf(t.string, { target: 'draft-04' })).toThrow('got "draft-04"')
})

describe('withJsonSchema', () => {
  test('gives the same codec, and changes nothing that it is given', () => {
    const given = { type: 'string', examples: ['2020-01-01'] }
    const copy = withJsonSchema(DateFromISOString, given)
    jsonSchemaOf(copy).examples.pop()
    expect([copy.jsonSchema, Object.isFrozen(given), 'jsonSchema' in DateFromISOString]).toEqual([
      { type: 'string', examples: ['2020-01-01'] },
      false,
      false,
    ])
    expect(copy.decode('2020-01-01').right).toEqual(new Date('2020-01-01'))
    expect(withJsonSchema(t.union([t.null, UserId]), {})).toBeInstanceOf(t.UnionType)
  })

  test('replaces the schema of an entity, and of a Standard Schema', () => {
    for (const codec of [UserId, standard(t.string)]) {
      const { input } = withJsonSchema(codec, { ...string, title: 'Mine' })['~standard'].jsonSchema
      expect(input({ target: 'draft-07' })).toEqual({ ...string, title: 'Mine' })
    }
  })

  test.each([
    [user, { anyOf: [user, NULL] }],
    [{ enum: ['a'] }, { anyOf: [{ enum: ['a'] }, NULL] }],
    [{ allOf: [{}, user] }, { anyOf: [{ allOf: [{}, user] }, NULL] }],
    [{ anyOf: [NULL, user] }, { anyOf: [NULL, user] }],
    [{ type: ['string', 'null'] }, { type: ['string', 'null'] }],
  ])('an option is optional and takes null, whether or not %j says so', (given, owner) => {
    const Owner = withJsonSchema(optionFromNullable(UserId), given)
    expect(jsonSchemaOf(t.type({ owner: Owner }))).toEqual(object({ owner }))
  })

  test('the definitions of a given schema move to the root', () => {
    const Numbers = treeOf(t.number)
    const b = withJsonSchema(optionFromNullable(Numbers), jsonSchemaOf(Numbers))
    const [first, second] = ['#/$defs/Tree', '#/$defs/Tree2']
    expect(jsonSchemaOf(t.partial({ a: treeOf(UserId), b }))).toEqual({
      ...object({ a: { $ref: first }, b: { anyOf: [{ $ref: second }, NULL] } }),
      $defs: { Tree: tree(user, first), Tree2: tree(number, second) },
    })
  })

  test('refuses what is no codec or no schema', () => {
    expect(() => withJsonSchema(string, string)).toThrow('an entity or a t.Type')
    expect(() => withJsonSchema(t.string)).toThrow('a JSON Schema as a plain object')
  })
})

describe('standard', () => {
  const options = { target: 'draft-07', libraryOptions: { other: true } }
  const sides = (codec) => standard(codec)['~standard'].jsonSchema

  test('input describes what is read, and output the JSON of what that decodes to', () => {
    const Name = withJsonSchema(t.string, { ...string, minLength: 1 })
    const Row = t.type({
      id: UserId.via(HexUuid),
      token: TokenId.Bytes,
      pasted: IdFromLooseString,
      name: Name,
      seats: fromNullable(t.number, 1),
      note: optional(t.string),
    })
    const properties = {
      id: user,
      token: TokenId.jsonSchema,
      pasted: IdFromLooseString.jsonSchema,
      name: Name.jsonSchema,
      seats: number,
      note: string,
    }
    expect(sides(Row).output(options)).toEqual(
      object(properties, 'id', 'token', 'pasted', 'name', 'seats'),
    )
    const Body = t.tuple([UserId.via(HexUuid)])
    expect(sides(Body).input(options)).toEqual(
      tuple(1, { items: [UserId.via(HexUuid).jsonSchema] }),
    )
  })

  test('a hex ID on its own keeps its format', () => {
    expect(sides(UserId.via(HexUuid)).input(options).format).toBe('uuid')
  })

  test('output throws where only the input is known', () => {
    const { input, output } = sides(t.type({ at: When }))
    expect(input(options)).toEqual(object({ at: When.jsonSchema }, 'at'))
    expect(() => output(options)).toThrow('the JSON of what DateFromISOString decodes at at:')
  })

  test('a model that cannot be described still validates', () => {
    const { validate, jsonSchema } = standard(t.type({ n: t.bigint }))['~standard']
    expect(validate({ n: 1n }, options)).toEqual({ value: { n: 1n } })
    expect(() => jsonSchema.input(options)).toThrow('bigint at n')
  })
})
