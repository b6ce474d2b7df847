import assert from 'node:assert'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { Eid, IdMap, IdSet } from '../../src'
import { idOf } from '../support/ids'
import { behavesAsNative } from '../support/collections'
import { EID } from '../support/vectors'

const id = () => Eid.unsafeParse(EID)

test('it behaves as a native Set of texts does', () => {
  behavesAsNative(IdSet, Set, { put: 'add', get: 'has' })
})

test('deep equality sees its contents', () => {
  const [make, other] = [() => new IdSet([id()]), new IdSet([Eid.min])]
  expect(make()).toEqual(make())
  assert.deepStrictEqual(make(), make())
  expect(make()).not.toEqual(other)
  assert.notDeepStrictEqual(make(), other)
})

test('JSON and logs show its IDs', () => {
  const collection = new IdSet([id()])
  expect([JSON.stringify(collection), inspect(collection)]).toEqual([
    `["${EID}"]`,
    `Set(1) { Eid(${EID}) }`,
  ])
})

test('text in place of an ID throws', () => {
  expect(() => new IdSet([EID])).toThrow('expected an ID, got string')
})

test('set operations agree with those on numbers, order included, and change neither set', () => {
  const numbers = fc.uniqueArray(fc.bigInt(0n, 7n))
  const idsOf = (list) => list.map((n) => idOf(Eid, n))
  const kinds = [
    (ids) => new IdSet(ids),
    (ids) => new IdMap(ids.map((each) => [each, 1])),
    (ids) => new Set(ids),
  ]
  fc.assert(
    fc.property(numbers, numbers, fc.constantFrom(...kinds), (a, b, kind) => {
      const [ours, theirs] = [new IdSet(idsOf(a)), kind(idsOf(b))]
      const [fewer, more] = a.length <= b.length ? [a, b] : [b, a]
      expect([...ours.union(theirs)]).toEqual(idsOf([...new Set([...a, ...b])]))
      expect([...ours.intersection(theirs)]).toEqual(idsOf(fewer.filter((n) => more.includes(n))))
      expect([...ours.difference(theirs)]).toEqual(idsOf(a.filter((n) => !b.includes(n))))
      expect(ours.isSubsetOf(theirs)).toBe(a.every((n) => b.includes(n)))
      expect([[...ours], [...theirs.keys()]]).toEqual([idsOf(a), idsOf(b)])
    }),
  )
})

test('an array is no set', () => {
  expect(() => new IdSet().union([id()])).toThrow('expected a set or a map of IDs, got Array')
})
