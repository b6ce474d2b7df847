import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { HexUuid, Id, IdSet } from '../../src'
import { hexOf, leftOf, rightOf } from '../support/ids'
import { rising, take } from '../support/layouts'

const v1 = HexUuid.unsafeParse('c232ab00-9414-11ec-b3c8-9f6bdeced846')
const v6 = HexUuid.unsafeParse('1ec9414c-232a-6b00-b3c8-9f6bdeced846')
const date = new Date('2022-02-22T19:22:22Z')

test('v1 and v6 agree with the examples of RFC 9562', () => {
  expect([v1, v6].map(HexUuid.time)).toEqual([O.some(date), O.some(date)])
  expect(rightOf(HexUuid.v1ToV6(v1))).toEqual(v6)
  expect(rightOf(HexUuid.v6ToV1(v6))).toEqual(v1)
})

test('conversion refuses another version', () => {
  expect(leftOf(HexUuid.v1ToV6(v6))).toEqual({
    _tag: 'WrongVersion',
    message: 'expected a UUID of version 1, got version 6',
  })
  expect(leftOf(HexUuid.v6ToV1(HexUuid.max)).message).toMatch(/got one with no RFC 9562 version$/)
})

test.each([1, 6])('v%i has the present time and a fresh node with the multicast bit', (version) => {
  const before = Date.now()
  const ids = take(100, HexUuid[`v${version}`])
  expect(new Set(ids.map((id) => Number(`${id}`[14])))).toEqual(new Set([version]))
  expect(new IdSet(ids).size).toBe(100)
  expect(new Set(ids.map((id) => `${id}`.slice(24))).size).toBe(100)
  expect(ids.every((id) => Id.toBytes(id)[10] & 1)).toBe(true)
  expect(+HexUuid.time(ids[0]).value).toBeGreaterThanOrEqual(before)
  expect(+HexUuid.time(ids[0]).value).toBeLessThanOrEqual(Date.now())
})

test('a millisecond holds exactly 10,000 ticks', () => {
  const ids = take(
    10_001,
    HexUuid.v6Generator({ clock: () => +date, random: (bytes) => bytes.fill(0) }),
  )
  expect(rising(ids)).toBe(true)
  expect(ids.slice(-2).map((id) => HexUuid.time(id).value - date)).toEqual([0, 1])
})

test('the bounds of an instant take in IDs with any node', () => {
  expect([HexUuid.v6FirstAt, HexUuid.v6LastAt].map((bound) => hexOf(rightOf(bound(date))))).toEqual(
    ['1ec9414c-232a-6b00-8000-000000000000', '1ec9414c-232d-620f-bfff-ffffffffffff'],
  )
})

test('any 60 bits of ticks convert and read as in BigInt arithmetic', () => {
  const epoch = Date.parse('1582-10-15T00:00:00Z')
  const ofTicks = (fields) => rightOf(HexUuid.fromBigInt((fields << 64n) | (1n << 63n)))
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 60n - 1n), (ticks) => {
      const six = ofTicks(((ticks >> 12n) << 16n) | 0x6000n | (ticks & 0xfffn))
      const one = ofTicks(
        ((ticks & 0xffffffffn) << 32n) |
          (((ticks >> 32n) & 0xffffn) << 16n) |
          0x1000n |
          (ticks >> 48n),
      )
      expect([rightOf(HexUuid.v6ToV1(six)), rightOf(HexUuid.v1ToV6(one))]).toEqual([one, six])
      const time = Number(ticks / 10_000n) + epoch
      expect([one, six].map((id) => +HexUuid.time(id).value)).toEqual([time, time])
    }),
    { examples: [[0n], [2n ** 60n - 1n]] },
  )
})
