import { Uuid } from '../../src'
import { awkwardValues, hexOf, leftOf, rightOf } from '../support/ids'
import { vectors } from '../support/vectors'

const FIRST = 1_600_000_000
const LAST = FIRST + 2 ** 32 - 1
const random = new Uint8Array(10)
const timeOf = (parts) => Uuid.time(rightOf(Uuid.fromParts({ ...parts, random }))).toISOString()

test.each(vectors)(
  'reads the time of $base62 as Go does',
  ({ base62, seconds, milliseconds, time }) => {
    expect(Uuid.timestamp(Uuid.unsafeParse(base62))).toEqual({ seconds, milliseconds })
    expect(Uuid.time(Uuid.unsafeParse(base62)).toISOString()).toBe(time)
  },
)

test.each(vectors.filter(({ milliseconds }) => milliseconds < 1000))(
  'builds $base62 as Go does',
  (row) => {
    const random = Buffer.from(row.hex.replaceAll('-', ''), 'hex').subarray(6)
    const parts = {
      seconds: FIRST + row.seconds,
      nanoseconds: row.milliseconds * 1e6 + 999_999,
      random,
    }
    expect(`${rightOf(Uuid.fromParts(parts))}`).toBe(row.base62)
    expect(`${rightOf(Uuid.fromDate({ date: new Date(row.time), random }))}`).toBe(row.base62)
  },
)

test.each([
  [Uint8Array.of(), '0000-0000-000000000000'],
  [Uint8Array.of(1, 2, 3), '0102-0300-000000000000'],
  [Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11), '0102-0304-05060708090a'],
])('uses up to 10 random bytes: %p', (random, tail) => {
  expect(hexOf(rightOf(Uuid.fromParts({ seconds: FIRST, random })))).toBe(`00000000-0000-${tail}`)
})

test.each([
  [FIRST, 0, '2020-09-13T12:26:40.000Z'],
  [FIRST, 1_500_000_000, '2020-09-13T12:26:41.500Z'],
  [FIRST + 1, -1, '2020-09-13T12:26:40.999Z'],
  [FIRST - 1, 1e9, '2020-09-13T12:26:40.000Z'],
  [LAST, 999_999_999, '2156-10-20T18:54:55.999Z'],
  [0, 1_700_000_000_000_999_936, '2023-11-14T22:13:20.000Z'],
])('%p s and %p ns is %s', (seconds, nanoseconds, time) => {
  expect(timeOf({ seconds, nanoseconds })).toBe(time)
})

test.each([
  [FIRST, -1],
  [LAST, 1e9],
  [0, 0],
  [NaN, 0],
  [FIRST, NaN],
  [Infinity, 0],
  [1e300, 0],
])('%p s and %p ns is out of range', (seconds, nanoseconds) => {
  expect(leftOf(Uuid.fromParts({ seconds, nanoseconds, random }))).toEqual({
    _tag: 'TimeOutOfRange',
    message: expect.stringContaining('from 2020-09-13T12:26:40.000Z to 2156-10-20T18:54:55.999Z'),
  })
})

test.each([
  [{ seconds: FIRST + 0.5 }, 'expected `seconds` as a whole number, got the number 1600000000.5'],
  [{ seconds: FIRST, nanoseconds: 1n }, 'expected `nanoseconds` as a whole number, got bigint'],
  [{ seconds: FIRST, random: [1] }, 'expected `random` as a Uint8Array, got Array object'],
  [{ seconds: FIRST }, 'expected `random` as a Uint8Array, got undefined'],
  [null, 'expected an object, got null'],
])('names a part of the wrong type %#', (parts, message) => {
  expect(leftOf(Uuid.fromParts(parts))).toEqual({ _tag: 'WrongType', message })
})

test('no seconds of a strange type get through', () => {
  for (const seconds of awkwardValues) expect(Uuid.fromParts({ seconds, random })._tag).toBe('Left')
})
