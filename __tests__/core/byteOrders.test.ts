import fc from 'fast-check'
import { Eid, HexUuid, Id } from '../../src'
import { anyNumber, awkwardValues, idOf, leftOf, rightOf } from '../support/ids'
import { LIMIT, toBytes } from '../support/reference'

test("Microsoft's byte order gives the known answer", () => {
  const id = HexUuid.unsafeParse('27a532f4-5bc8-4810-b602-88475a93167c')
  const bytes = Buffer.from('f432a527c85b1048b60288475a93167c', 'hex')
  expect(Id.toMicrosoftBytes(id)).toEqual(new Uint8Array(bytes))
  expect(rightOf(HexUuid.fromMicrosoftBytes(bytes))).toEqual(id)
  expect(leftOf(HexUuid.fromMicrosoftBytes(bytes.subarray(1)))._tag).toBe('WrongLength')
})

test("Microsoft's byte order and BigInt go both ways", () => {
  const order = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15]
  fc.assert(
    fc.property(anyNumber, (n) => {
      const swapped = Uint8Array.from(order, (i) => toBytes(n)[i])
      expect(Id.toMicrosoftBytes(idOf(Eid, n))).toEqual(swapped)
      expect(rightOf(HexUuid.fromMicrosoftBytes(swapped))).toEqual(idOf(HexUuid, n))
      expect(Id.toBigInt(idOf(Eid, n))).toBe(n)
      expect(rightOf(HexUuid.fromBigInt(n))).toEqual(idOf(HexUuid, n))
    }),
    { examples: [[0n], [LIMIT - 1n]] },
  )
})

test('fromBigInt neither wraps nor rounds', () => {
  expect([-1n, LIMIT].map((n) => leftOf(HexUuid.fromBigInt(n))._tag)).toEqual([
    'Overflow',
    'Overflow',
  ])
  for (const input of awkwardValues.filter((each) => typeof each !== 'bigint')) {
    expect(leftOf(HexUuid.fromBigInt(input))._tag).toBe('WrongType')
  }
})
