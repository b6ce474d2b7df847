import assert from 'node:assert'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { Eid } from '../../src'
import { anyNumber, idOf, numberOf, views } from '../support/ids'
import { hex, LIMIT } from '../support/reference'
import { EID } from '../support/vectors'

describe.each(views)('$name', ({ name, view, slow }) => {
  const n = LIMIT / 7n
  const id = idOf(view, n)
  const text = slow.format(n)

  test('prints as its own text', () => {
    expect([`${id}`, String(id), '' + id, view.Show.show(id)]).toEqual(Array(4).fill(text))
    expect(JSON.stringify({ id })).toBe(`{"id":"${text}"}`)
    expect(inspect({ id })).toBe(`{ id: ${name}(${text}) }`)
    expect(id.toPostgres()).toBe(hex.format(n))
  })

  test('deep equality follows the bytes and the view', () => {
    expect(id).toStrictEqual(view.unsafeParse(text))
    assert.deepStrictEqual(id, view.unsafeParse(text))
    const otherViews = views.filter((other) => other.view !== view).map((o) => o.view.from(id))
    for (const other of [idOf(view, n + 1n), ...otherViews]) {
      expect(id).not.toEqual(other)
      assert.notDeepStrictEqual(id, other)
    }
  })

  test('converts from every view, and knows only its own', () => {
    for (const other of views) {
      const converted = other.view.from(id)
      expect(numberOf(converted)).toBe(n)
      expect(view.from(converted)).toStrictEqual(id)
      expect(view.is(converted)).toBe(other.view === view)
    }
  })

  test('is refuses look-alikes', () => {
    const forged = JSON.parse(JSON.stringify({ ...id, _view: name }))
    const fakes = [text, null, undefined, { ...id }, forged, Object.getPrototypeOf(id)]
    expect(fakes.filter(view.is)).toEqual([])
  })

  test('text in place of an ID throws', () => {
    expect(() => view.from(EID)).toThrow('expected an ID, got string')
    expect(() => view.format(undefined)).toThrow('expected an ID, got undefined')
    expect(() => view.equals(text, text)).toThrow('expected an ID, got string')
  })

  test('min and max are the frozen bounds', () => {
    expect([view.min, view.max].map(numberOf)).toEqual([0n, LIMIT - 1n])
    expect([view.min, view.max].map(Object.isFrozen)).toEqual([true, true])
    expect(view.Bounded).toMatchObject({ ...view.Ord, bottom: view.min, top: view.max })
  })

  test('Eq and Ord are those of the 128-bit number', () => {
    const close = fc
      .tuple(anyNumber, fc.bigInt(0n, 128n))
      .map(([a, bit]) => [a, (a ^ (1n << bit)) % LIMIT])
    fc.assert(
      fc.property(fc.oneof(close, fc.tuple(anyNumber, anyNumber)), ([a, b]) => {
        const [x, y] = [idOf(view, a), idOf(view, b)]
        expect(view.Ord.compare(x, y)).toBe(a < b ? -1 : a > b ? 1 : 0)
        expect([view.Eq.equals(x, y), view.Ord.equals(x, y), view.equals(x, y)]).toEqual(
          Array(3).fill(a === b),
        )
      }),
    )
  })

  test('Eq and Ord obey their laws', () => {
    const { equals, compare } = view.Ord
    const anyId = fc.oneof(anyNumber, fc.bigInt(0n, 2n)).map((each) => idOf(view, each))
    fc.assert(
      fc.property(anyId, anyId, anyId, (a, b, c) => {
        expect(equals(a, view.from(a))).toBe(true)
        expect(equals(a, b)).toBe(equals(b, a))
        expect(equals(a, b)).toBe(compare(a, b) === 0)
        expect(compare(a, b) + compare(b, a)).toBe(0)
        expect(compare(a, b) <= 0 && compare(b, c) <= 0 && compare(a, c) > 0).toBe(false)
      }),
    )
  })
})

test('a second copy of the package shares guards and equality', () => {
  jest.isolateModules(() => {
    const copy = jest.requireActual('../../src')
    const id = copy.Eid.unsafeParse(EID)
    expect(id.constructor).not.toBe(Eid.min.constructor)
    expect(Eid.is(id)).toBe(true)
    expect(Eid.equals(id, Eid.unsafeParse(EID))).toBe(true)
    expect(id).toEqual(Eid.unsafeParse(EID))
  })
})
