import fc from 'fast-check'
import * as t from 'io-ts'
import { withFallback, withMessage, withValidate } from 'io-ts-types'
import * as api from '../../src'
import { Eid, EidFromString, entity, HexUuid, HexUuidFromString, textEntity } from '../../src'
import { stringCodecs as codecs } from '../support/stringCodecs'
import { anyNumber, idOf, nearly } from '../support/ids'
import { BASE62 as DIGITS } from '../support/reference'
import { EID, HEX } from '../support/vectors'
import { timesUsualRuns } from '../support/runs'

const UserId = entity('User', Eid)
const eid = Eid.unsafeParse(EID)
const message = `expected an EID, got a hex UUID: "${HEX}"`

const anyText = fc.oneof(
  fc.tuple(fc.constantFrom(...codecs), anyNumber).map(([codec, n]) => codec.encode(idOf(Eid, n))),
  fc.string({ unit: fc.constantFrom(...DIGITS), minLength: 20, maxLength: 27, size: 'max' }),
)

test.each(codecs.map((codec) => [codec.name, codec]))(
  'the pattern of %s agrees with its decoder',
  (_, codec) => {
    const pattern = new RegExp(codec.jsonSchema.pattern, 'u')
    const own = anyNumber.map((n) => codec.encode(idOf(Eid, n)))
    fc.assert(
      fc.property(nearly(fc.oneof(own, anyText, fc.stringMatching(pattern))), (text) => {
        const result = codec.decode(text)
        const base62Overflow =
          result._tag === 'Left' &&
          /base62 UUID, got (a value that does not fit|a base64url ID: "[^_-]+")/.test(
            result.left[0].message,
          )
        expect(pattern.test(text)).toBe(result._tag === 'Right' || base62Overflow)
      }),
      timesUsualRuns(5),
    )
  },
)

const everyCodec = [
  ...codecs,
  ...Object.values(api).filter((each) => each instanceof t.Type),
  ...[UserId, UserId.Text].flatMap((Id) => [Id, Id.Bytes, Id.via(api.HexUuidFromMysqlBytes)]),
  api.idRecord(UserId, t.number),
  api.idMap(UserId, t.number),
]

test('every codec is a plain instance of one subclass of t.Type, with no parse', () => {
  const prototypes = [...new Set(everyCodec.map(Object.getPrototypeOf))]
  expect(prototypes.map(Object.getPrototypeOf)).toEqual([t.Type.prototype])
  expect(everyCodec.filter((codec) => typeof codec !== 'object' || 'parse' in codec)).toEqual([])
})

test('a codec of bytes has no JSON Schema, and says so', () => {
  expect(UserId.Bytes.jsonSchema).toBeUndefined()
  expect(() => UserId.Bytes['~standard'].jsonSchema.input({ target: 'draft-07' })).toThrow(
    'UserId.Bytes',
  )
})

test('parseAsync gives the ID, or rejects with the issues', async () => {
  await expect(UserId.parseAsync(EID)).resolves.toStrictEqual(eid)
  await expect(UserId.parseAsync(HEX)).rejects.toMatchObject({ message, issues: [{ message }] })
  await expect(withMessage(UserId, () => 'no user').parseAsync(HEX)).rejects.toThrow(/^no user$/)
})

test('a clone that fails without an error still gives an issue', () => {
  const silent = withValidate(UserId, () => t.failures([]))
  expect(silent['~standard'].validate(7).issues).toHaveLength(1)
  expect(() => silent.unsafeDecode(7)).toThrow('got the number 7')
})

test('an error has its cause as a plain field', () => {
  const { left } = textEntity('User', Eid).decode(HEX)
  expect({ ...left[0] }.cause).toEqual({ _tag: 'WrongLength', length: 36, message })
})

test('Standard Schema gives a value or issues', () => {
  expect(UserId['~standard']).toMatchObject({ version: 1, vendor: 'branded-uuid' })
  expect(UserId['~standard'].validate(EID)).toEqual({ value: eid })
  expect(UserId['~standard'].validate(HEX)).toEqual({ issues: [{ message }] })
  expect(UserId.via(HexUuid)['~standard'].validate(HEX)).toEqual({ value: eid })
})

test.each(codecs.map((codec) => [codec.name, codec]))(
  'a clone of %s validates its own way',
  (_, codec) => {
    const text = codec.encode(eid)
    const refusing = withValidate(codec, (input, context) => t.failure(input, context, 'never'))
    expect(refusing['~standard'].validate(text)).toEqual({ issues: [{ message: 'never' }] })
    expect(withMessage(refusing, () => 'twice cloned')['~standard'].validate(text)).toEqual({
      issues: [{ message: 'twice cloned' }],
    })
    expect(withFallback(codec, eid)['~standard'].validate(7)).toEqual({ value: eid })
    expect(() => refusing.unsafeDecode(text)).toThrow(/^never$/)
    expect(codec['~standard'].validate(text)).toEqual({ value: codec.decode(text).right })
  },
)

describe('Standard JSON Schema', () => {
  const schema = (codec, side, target = 'draft-2020-12') =>
    codec['~standard'].jsonSchema[side]({ target })
  const HEX_OUTSIDE = /^(HexUuidFromString|hexUuidWithVersion|UserId.via\(HexUuid)/

  test.each(codecs.map((codec) => [codec.name, codec]))(
    '%s describes its input and its output',
    (name, codec) => {
      const format = HEX_OUTSIDE.test(name) ? { format: 'uuid' } : {}
      for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
        expect(schema(codec, 'input', target)).toEqual({ ...codec.jsonSchema, ...format })
      }
      expect(() => schema(codec, 'input', 'draft-99')).toThrow('got "draft-99"')
      const decoded = codec.decode(codec.encode(eid)).right
      expect(decoded.toJSON()).toMatch(new RegExp(schema(codec, 'output').pattern))
    },
  )

  test('a wrapper keeps each side, and a caller gets a copy', () => {
    const wrapped = withMessage(UserId.via(HexUuid), () => '')
    schema(wrapped, 'input').title = 'changed'
    expect(schema(wrapped, 'input')).toEqual({
      ...HexUuidFromString.jsonSchema,
      format: 'uuid',
      title: 'UserId',
    })
    expect(schema(wrapped, 'output')).toEqual({ ...EidFromString.jsonSchema, title: 'UserId' })
  })
})
