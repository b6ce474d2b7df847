// Random models and values, through their codecs and through strict Ajv.
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020'
import * as lib from 'branded-uuid'
import fc from 'fast-check'
import * as t from 'io-ts'
import { fromNullable, optionFromNullable, withValidate } from 'io-ts-types'

const { Base64Url, Eid, HexUuid, jsonSchemaOf, prefixedView, textEntity } = lib

// Their prefixes differ, so any two may share a union.
const UserId = textEntity('User', lib.typeIdView('usr'))
const TokenId = lib.entity('Token', prefixedView('tok', Eid))
const SlugId = textEntity('Slug', prefixedView('s3', Base64Url))
const ids = [
  [UserId, UserId],
  [TokenId, TokenId],
  [SlugId, SlugId],
  [UserId.via(HexUuid), UserId],
].map(([codec, { fromHex }]) => ({
  codec,
  good: fc.uuid().map((hex) => codec.encode(fromHex(hex))),
}))

// A model is a codec with values that it mostly takes. `isLoose` marks one that OpenAPI 3.0 lacks
// the words for.
const leaf = (codec, ...values) => ({ codec, good: fc.constantFrom(...values) })
const leaves = [
  ...ids,
  leaf(t.string, '', 'a'),
  leaf(t.number, 0, 1.5),
  leaf(t.Int, 0, -3),
  leaf(t.boolean, true, false),
  leaf(t.null, null),
  leaf(t.undefined, undefined),
  leaf(t.unknown, null, 1, [], undefined),
  leaf(t.UnknownArray, [], [1]),
  leaf(t.UnknownRecord, {}, { a: 1 }),
  leaf(t.keyof({ a: 0, b: 0 }), 'a', 'b'),
  leaf(fromNullable(t.number, 0), 1, null, undefined),
  leaf(lib.withJsonSchema(optionFromNullable(t.string), { type: 'string' }), 'a', null, undefined),
  ...['a', 0, false].map((value) => leaf(t.literal(value), value)),
]

const key = fc.constantFrom('a', 'b', 'type', '$defs')
const few = { maxLength: 2, maxKeys: 2, noNullPrototype: true }
const each = (fields, name) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[name]]))
const around = (parts, codec, good, isLoose) => ({
  codec,
  good,
  isLoose: isLoose || parts.some((part) => part.isLoose),
})

/** The last test shows why a tuple's spare items are left out of the comparison. */
const closedTuple = (codecs) => {
  const tuple = t.tuple(codecs)
  return withValidate(tuple, (input, context) =>
    input?.length > codecs.length ? t.failure(input, context) : tuple.validate(input, context),
  )
}

const { model } = fc.letrec((tie) => {
  const inner = tie('model')
  const list = fc.array(inner, { minLength: 2, maxLength: 3 })
  const codecs = (parts) => parts.map(({ codec }) => codec)
  const goods = (parts) => parts.map(({ good }) => good)
  const wrap = (toCodec, toGood, isLoose) =>
    inner.map((part) => around([part], toCodec(part.codec), toGood(part.good), isLoose))
  const objects = fc
    .tuple(fc.constantFrom(t.type, t.partial, t.strict), fc.dictionary(key, inner, few))
    .map(([make, fields]) =>
      around(Object.values(fields), make(each(fields, 'codec')), fc.record(each(fields, 'good'))),
    )
  const recursive = (codec) => {
    const List = t.recursion(`List<${codec.name}>`, () =>
      t.type({ a: codec, b: t.union([t.null, List]) }),
    )
    return List
  }
  return {
    model: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.constantFrom(...leaves), weight: 6 },
      { arbitrary: objects, weight: 4 },
      wrap(t.array, (good) => fc.array(good, few)),
      wrap(t.readonly, (good) => good),
      wrap(
        (codec) => t.union([codec, t.null]),
        (good) => fc.option(good),
      ),
      wrap(
        (codec) => t.record(t.string, codec),
        (good) => fc.dictionary(key, good, few),
      ),
      wrap(
        (codec) => t.record(t.keyof({ a: 0 }), codec),
        (a) => fc.record({ a }),
      ),
      wrap(
        (codec) => lib.idRecord(UserId, codec),
        (good) => fc.dictionary(ids[0].good, good, few),
        true,
      ),
      wrap(
        (codec) => lib.idMap(TokenId, codec),
        (good) => fc.dictionary(ids[1].good, good, few),
        true,
      ),
      wrap(recursive, (a) =>
        fc.record({ a, b: fc.option(fc.record({ a, b: fc.constant(null) })) }),
      ),
      list.map((parts) => around(parts, t.union(codecs(parts)), fc.oneof(...goods(parts)))),
      list.map((parts) =>
        around(parts, closedTuple(codecs(parts)), fc.tuple(...goods(parts)), true),
      ),
      fc.tuple(objects, objects).map((parts) =>
        around(
          parts,
          t.intersection(codecs(parts)),
          fc.tuple(...goods(parts)).map(([a, b]) => ({ ...a, ...b })),
        ),
      ),
    ),
  }
})

const anyLeaf = fc.oneof(...leaves.map(({ good }) => good), fc.constant(`${UserId.min}\n`))

/** The value, with one part of it replaced, dropped or added. */
const spoiled = (value) => {
  if (typeof value !== 'object' || value === null) return anyLeaf
  const isArray = Array.isArray(value)
  const withPart = (at) =>
    spoiled(value[at]).map((part) =>
      Object.assign(isArray ? [...value] : { ...value }, { [at]: part }),
    )
  const resized = isArray ? fc.constantFrom(value.slice(0, -1), [...value, 0]) : key.chain(withPart)
  return fc.oneof(anyLeaf, resized, ...Object.keys(value).map(withPart))
}

const asJson = (value) => JSON.parse(JSON.stringify(value) ?? 'null')

const cases = model.chain((each) => {
  const values = fc.oneof(each.good, each.good.chain(spoiled)).map(asJson)
  return fc.tuple(fc.constant(each), fc.array(values, { minLength: 20, maxLength: 20 }))
})

test.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
  ['openapi-3.0', Ajv],
])('in %s, the schema takes what the codec takes, and no more', (target, Validator) => {
  const ajv = new Validator({ strict: true, code: { optimize: false } })
  const verdicts = { true: 0, false: 0 }
  fc.assert(
    fc.property(cases, ([{ codec, isLoose }, values]) => {
      const check = ajv.compile(jsonSchemaOf(codec, { target }))
      for (const value of values) {
        const isTaken = codec.decode(value)._tag === 'Right'
        if (!isTaken && isLoose && target === 'openapi-3.0') continue
        verdicts[isTaken]++
        expect([codec.name, value, check(value)]).toEqual([codec.name, value, isTaken])
      }
    }),
    { numRuns: 400 },
  )
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000)
})

test('the output schema takes the JSON of whatever is decoded', () => {
  const ajv = new Ajv({ strict: true, code: { optimize: false } })
  fc.assert(
    fc.property(cases, ([{ codec }, values]) => {
      fc.pre(!codec.name.includes('Option<'))
      const check = ajv.compile(
        lib.standard(codec)['~standard'].jsonSchema.output({ target: 'draft-07' }),
      )
      for (const { _tag, right } of values.map(codec.decode)) {
        if (_tag === 'Right')
          expect([codec.name, right, check(asJson(right))]).toEqual([codec.name, right, true])
      }
    }),
    { numRuns: 400 },
  )
})

test("a tuple's schema refuses the spare items that io-ts drops, as strict Ajv demands", () => {
  const Pair = t.tuple([t.string, t.number])
  const ajv = new Ajv2020({ strict: true })
  const { maxItems, ...open } = jsonSchemaOf(Pair)
  expect([Pair.decode(['a', 1, 2]).right, maxItems]).toEqual([['a', 1], 2])
  expect(() => ajv.compile(open)).toThrow('strict mode')
})
