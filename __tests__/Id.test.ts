import fc from 'fast-check'
import { Eid, HexUuid, Id, Uuid } from '../src'
import { anyNumber, idOf, views } from './support/ids'

test.each(views)('toSqlLiteral is hex for a $name', ({ view }) => {
  const id = view.from(HexUuid.unsafeParse('27A532F4-5BC8-4810-B602-88475A93167C'))
  expect(Id.toSqlLiteral(id)).toBe("'27a532f4-5bc8-4810-b602-88475a93167c'")
})

test('tag changes nothing at run time', () => {
  // eslint-disable-next-line branded-uuid/no-identity -- the very same object
  expect(Id.tag('User')(Eid.max)).toBe(Eid.max)
})

test('key and hash follow the bytes, not the view', () => {
  fc.assert(
    fc.property(anyNumber, (n) => {
      const dictionary = { [Id.key(idOf(Eid, n))]: 'found' }
      expect(dictionary[Id.key(idOf(Uuid, n))]).toBe('found')
      expect(Id.key(idOf(Eid, n))).toBe(Id.key(idOf(HexUuid, n)))
      expect(Id.key(idOf(Eid, n))).not.toBe(Id.key(idOf(Eid, n ^ 1n)))
      expect(Id.hash(idOf(Eid, n))).toBe(Id.hash(idOf(Uuid, n)) >>> 0)
    }),
  )
})

test('every bit counts in the hash', () => {
  const ids = [Eid.min, ...Array.from({ length: 128 }, (_, bit) => idOf(Eid, 1n << BigInt(bit)))]
  expect(new Set(ids.map(Id.hash)).size).toBe(129)
})

test.each([0n, 116n])('IDs that count up from bit %p spread over the buckets', (shift) => {
  const buckets = Array(16).fill(0)
  for (let n = 0n; n < 4096n; n++) buckets[Id.hash(idOf(Eid, n << shift)) % 16]++
  expect(Math.min(...buckets)).toBeGreaterThan(200)
})
