import assert from 'node:assert'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { Eid, IdMap, IdSet } from '../src'
import { idOf } from './support/ids'
import { EID } from './support/vectors'

const id = () => Eid.unsafeParse(EID)

const steps = fc.array(
  fc.tuple(
    fc.constantFrom('put', 'put', 'put', 'delete', 'has', 'get', 'clear'),
    fc.constantFrom(0n, 1n, 1n << 64n, 1n << 127n),
    fc.nat(),
  ),
  { maxLength: 30 },
)

/** Everything that can be read from a map or a set, with IDs as their text. */
const contents = (collection) => {
  const visits = []
  collection.forEach((value, key, self) => visits.push([value, key, self === collection]))
  const lists = [collection, collection.keys(), collection.values(), collection.entries()]
  return JSON.stringify([collection.size, visits, ...lists.map((list) => [...list])])
}

test.each([
  ['IdMap', IdMap, Map, { put: 'set' }],
  ['IdSet', IdSet, Set, { put: 'add', get: 'has' }],
])('%s behaves as the native one does on texts', (_, Ours, Native, names) => {
  fc.assert(
    fc.property(steps, (list) => {
      const [ours, native] = [new Ours(), new Native()]
      for (const [step, n, value] of list) {
        const method = names[step] ?? step
        const expected = native[method](`${idOf(Eid, n)}`, value)
        expect(ours[method](idOf(Eid, n), value)).toBe(expected === native ? ours : expected)
      }
      expect(contents(ours)).toBe(contents(native))
      expect(contents(new Ours(ours))).toBe(contents(native))
    }),
  )
})

test('deep equality sees the contents', () => {
  const pairs = [
    [() => new IdMap([[id(), 1]]), new IdMap([[id(), 2]])],
    [() => new IdSet([id()]), new IdSet([Eid.min])],
  ]
  for (const [make, other] of pairs) {
    expect(make()).toEqual(make())
    assert.deepStrictEqual(make(), make())
    expect(make()).not.toEqual(other)
    assert.notDeepStrictEqual(make(), other)
  }
})

test('JSON and logs show the IDs', () => {
  const both = [new IdMap([[id(), 1]]), new IdSet([id()])]
  expect(JSON.stringify(both)).toBe(`[{"${EID}":1},["${EID}"]]`)
  expect(both.map((each) => inspect(each))).toEqual([
    `Map(1) { Eid(${EID}) => 1 }`,
    `Set(1) { Eid(${EID}) }`,
  ])
})

test('text in place of a key throws', () => {
  expect(() => new IdMap().get(EID)).toThrow('expected an ID, got string')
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

test('groupBy groups equal IDs, in order, and passes the index', () => {
  const owners = [id(), Eid.min, id()]
  expect([...IdMap.groupBy('abc', (_, i) => owners[i])]).toEqual([
    [id(), ['a', 'c']],
    [Eid.min, ['b']],
  ])
})
