import { Id, Uuid } from '../../src'
import { leftOf, rightOf, thrownBy } from '../support/ids'
import { layouts, rising, take } from '../support/layouts'

const T = 1_700_000_000_000
const zeros = (bytes) => bytes.fill(0)
const ones = (bytes) => bytes.fill(255)

afterEach(() => jest.useRealTimers())

describe.each(layouts)('$name', ({ name, view, generate, generator, time, range }) => {
  const at = (readings, random) => {
    const queue = [...readings]
    return take(readings.length, generator({ clock: () => queue.shift(), random }))
  }
  const offsets = (ids) => ids.map((id) => time(id) - T)

  test('the default generator rises, and carries the present time', () => {
    const before = Date.now()
    const ids = take(20_000, generate)
    expect(rising(ids)).toBe(true)
    expect(ids.every(view.is)).toBe(true)
    expect(+time(ids[0])).toBeGreaterThanOrEqual(before)
    expect(+time(ids.at(-1))).toBeLessThan(Date.now() + 100)
  })

  test('follows fake timers', () => {
    jest.useFakeTimers({ now: T })
    const ids = take(3, generate)
    expect(rising(ids)).toBe(true)
    expect(offsets(ids)[0]).toBe(0)
  })

  test('order holds when the clock steps back exactly 10 s', () => {
    const ids = at([T, T - 1, T - 10_000, T, T + 1], zeros)
    expect(rising(ids)).toBe(true)
    expect(offsets(ids)).toEqual([0, 0, 0, 0, 1])
  })

  test('follows the clock after a step back of 10.001 s', () => {
    const ids = at([T, T - 10_001, T - 10_001, T - 10_000], zeros)
    expect(offsets(ids)).toEqual([0, -10_001, -10_001, -10_000])
    expect(rising(ids.slice(1))).toBe(true)
  })

  test('a step back is measured from the highest reading, so two of 6 s are followed', () => {
    expect(offsets(at([T, T - 6000, T - 12_000], zeros))).toEqual([0, 0, -12_000])
  })

  test('rounds a fractional clock down', () => {
    const ids = at([T + 0.1, T + 0.9], zeros)
    expect(offsets(ids)).toEqual([0, 0])
    expect(rising(ids)).toBe(true)
  })

  test('the last 48 bits are fresh in every ID, and the counter in every millisecond', () => {
    const part = (from, to) => (id) => Id.toBytes(id).slice(from, to).join()
    expect(new Set(at(Array(200).fill(T)).map(part(10, 16))).size).toBe(200)
    expect(new Set(at(take(200, (_, i) => T + i)).map(part(6, 10))).size).toBeGreaterThan(190)
  })

  test('a clock out of range throws and does not taint later IDs', () => {
    const readings = [T, NaN, range[0] - 1, range[1] + 1, T]
    const next = generator({ clock: () => readings.shift(), random: zeros })
    const first = next()
    expect(take(3, () => thrownBy(next).cause._tag)).toEqual(Array(3).fill('TimeOutOfRange'))
    const second = next()
    expect(rising([first, second])).toBe(true)
    expect(offsets([first, second])).toEqual([0, 0])
  })

  // No seed brings version 6 near its limit; gregorian.test.ts counts up to it instead.
  if (name === 'v6') return

  describe('a full counter', () => {
    test('moves to the next millisecond exactly when it fills', () => {
      const oneShort = (bytes) => (ones(bytes)[9] = 254)
      const ids = at(Array(5).fill(T), oneShort)
      expect(offsets(ids)).toEqual([0, 0, 1, 1, 2])
      expect(rising(ids)).toBe(true)
    })

    test('is not mistaken for a clock that stepped back', () => {
      const ids = at([...Array(10_050).fill(T), T - 10_000], ones)
      expect(rising(ids)).toBe(true)
      expect(offsets(ids).at(-1)).toBe(10_050)
    })

    test('throws in the last millisecond instead of wrapping', () => {
      expect(thrownBy(() => at([range[1], range[1]], ones)).cause._tag).toBe('TimeOutOfRange')
    })
  })
})

test('tryGenerate shares the order of generate', () => {
  jest.useFakeTimers({ now: T })
  const ids = take(50, (_, i) => (i % 2 ? Uuid.generate() : rightOf(Uuid.tryGenerate())))
  expect(rising(ids)).toBe(true)
})

test('tryGenerate gives a Left before September 2020', () => {
  jest.useFakeTimers({ now: 0 })
  expect(leftOf(Uuid.tryGenerate())._tag).toBe('TimeOutOfRange')
})
