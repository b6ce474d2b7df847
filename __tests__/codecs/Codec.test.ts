import fc from 'fast-check'
import * as t from 'io-ts'
import { withFallback, withMessage, withValidate } from 'io-ts-types'
import * as api from '../../src'
import { Eid, EidFromBytes, EidFromString, HexUuidFromString, tagged, viewAs } from '../../src'
import { stringCodecs as codecs } from '../support/stringCodecs'
import { anyNumber, idOf, nearly } from '../support/ids'
import { BASE62 as DIGITS } from '../support/reference'
import { EID, HEX } from '../support/vectors'
import { timesUsualRuns } from '../support/runs'

const UserId = tagged('User', EidFromString)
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

test('every codec from text has both schemas, and no other has', () => {
  for (const [name, codec] of Object.entries(api).filter(([name]) => name.includes('From'))) {
    for (const each of [codec, tagged('User', codec), viewAs(Eid, codec)]) {
      expect(['jsonSchema' in each, '~standard' in each]).toEqual(
        Array(2).fill(!name.endsWith('Bytes')),
      )
    }
  }
  expect(tagged('User', EidFromBytes).jsonSchema).toBeUndefined()
})

test('Standard Schema gives a value or issues', () => {
  expect(UserId['~standard']).toMatchObject({ version: 1, vendor: 'branded-uuid' })
  expect(UserId['~standard'].validate(EID)).toEqual({ value: eid })
  expect(UserId['~standard'].validate(HEX)).toEqual({ issues: [{ message }] })
  expect(viewAs(Eid, HexUuidFromString)['~standard'].validate(HEX)).toEqual({ value: eid })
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
    expect(tagged('User', refusing)['~standard'].validate(text).issues).toHaveLength(1)
    expect(codec['~standard'].validate(text)).toEqual({ value: codec.decode(text).right })
  },
)

describe('Standard JSON Schema', () => {
  const schema = (codec, side, target = 'draft-2020-12') =>
    codec['~standard'].jsonSchema[side]({ target })
  const HEX_OUTSIDE = /^(HexUuidFromString|hexUuidWithVersion|viewAs\(Eid, HexUuidFromString)/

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
    const wrapped = withMessage(tagged('User', viewAs(Eid, HexUuidFromString)), () => '')
    schema(wrapped, 'input').title = 'changed'
    expect(schema(wrapped, 'input')).toEqual({ ...HexUuidFromString.jsonSchema, format: 'uuid' })
    expect(schema(wrapped, 'output')).toEqual(EidFromString.jsonSchema)
  })
})
