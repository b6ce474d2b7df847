import assert from 'node:assert'
import { inspect } from 'node:util'
import { Eid, IdMap } from '../../src'
import { behavesAsNative } from '../support/collections'
import { EID } from '../support/vectors'

const id = () => Eid.unsafeParse(EID)

test('it behaves as a native Map of texts does', () => {
  behavesAsNative(IdMap, Map, { put: 'set' })
})

test('deep equality sees its contents', () => {
  const [make, other] = [() => new IdMap([[id(), 1]]), new IdMap([[id(), 2]])]
  expect(make()).toEqual(make())
  assert.deepStrictEqual(make(), make())
  expect(make()).not.toEqual(other)
  assert.notDeepStrictEqual(make(), other)
})

test('JSON and logs show its IDs', () => {
  const collection = new IdMap([[id(), 1]])
  expect([JSON.stringify(collection), inspect(collection)]).toEqual([
    `{"${EID}":1}`,
    `Map(1) { Eid(${EID}) => 1 }`,
  ])
})

test('text in place of an ID throws', () => {
  expect(() => new IdMap().get(EID)).toThrow('expected an ID, got string')
})

test('groupBy groups equal IDs, in order, and passes the index', () => {
  const owners = [id(), Eid.min, id()]
  expect([...IdMap.groupBy('abc', (_, i) => owners[i])]).toEqual([
    [id(), ['a', 'c']],
    [Eid.min, ['b']],
  ])
})
