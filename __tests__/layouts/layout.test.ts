import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { awkwardValues, leftOf, numberOf, rightOf } from '../support/ids'
import { layouts, rising } from '../support/layouts'

describe.each(layouts)('$name', ({ view, generator, fromDate, firstAt, lastAt, time, range }) => {
  const [min, max] = range
  const random = new Uint8Array(10)
  const builders = [firstAt, lastAt, (date) => fromDate({ date, random })]

  test('an ID for a time reads that time back, and lies within its bounds', () => {
    fc.assert(
      fc.property(
        fc.integer({ min, max: max - 1 }),
        fc.uint8Array({ minLength: 10 }),
        (ms, random) => {
          const date = new Date(ms)
          const id = rightOf(fromDate({ date, random }))
          const [first, last] = [rightOf(firstAt(date)), rightOf(lastAt(date))]
          expect([first, id, last].map(time)).toEqual([date, date, date])
          expect([first, id, last].every(view.is)).toBe(true)
          expect(numberOf(id)).toBeGreaterThanOrEqual(numberOf(first))
          expect(numberOf(id)).toBeLessThanOrEqual(numberOf(last))
          expect(rising([last, rightOf(firstAt(new Date(ms + 1)))])).toBe(true)
        },
      ),
      { examples: [0, 255].map((byte) => [min + 999, new Uint8Array(10).fill(byte)]) },
    )
  })

  test.each([0, 1, 9])('%d random bytes are too few', (available) => {
    const parts = { date: new Date(1.7e12), random: new Uint8Array(available).fill(7) }
    expect(leftOf(fromDate(parts))).toEqual({
      _tag: 'ShortBuffer',
      needed: 10,
      available,
      message: `expected at least 10 bytes in \`random\`, got ${available}`,
    })
  })

  test('the range ends exactly at its limits', () => {
    for (const build of builders) {
      for (const ms of range) expect(+time(rightOf(build(new Date(ms))))).toBe(ms)
      for (const ms of [min - 1, max + 1, NaN]) {
        expect(leftOf(build(new Date(ms)))._tag).toBe('TimeOutOfRange')
      }
    }
  })

  test('takes a Date of any realm, and nothing else', () => {
    for (const build of builders) {
      expect(+time(rightOf(build(runInNewContext('new Date(1.7e12)'))))).toBe(1.7e12)
      for (const input of [1.7e12, '2024-01-01', ...awkwardValues]) {
        expect(leftOf(build(input))._tag).toBe('WrongType')
      }
    }
  })

  test('an ID for a time does not move a generator', () => {
    const generate = generator({ clock: () => 1.7e12, random: (bytes) => bytes.fill(0) })
    generate()
    builders.forEach((build) => build(new Date(1.7e12 + 5000)))
    expect(+time(generate())).toBe(1.7e12)
  })
})
