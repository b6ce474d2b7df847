import fc from 'fast-check'
import { Eid } from '../../src'
import { idOf } from './ids'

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

/** Asserts that a collection of IDs does what the native one does with their text. */
export const behavesAsNative = (Ours, Native, methodNames) =>
  fc.assert(
    fc.property(steps, (list) => {
      const [ours, native] = [new Ours(), new Native()]
      for (const [step, n, value] of list) {
        const method = methodNames[step] ?? step
        const expected = native[method](`${idOf(Eid, n)}`, value)
        expect(ours[method](idOf(Eid, n), value)).toBe(expected === native ? ours : expected)
      }
      expect(contents(ours)).toBe(contents(native))
      expect(contents(new Ours(ours))).toBe(contents(native))
    }),
  )
