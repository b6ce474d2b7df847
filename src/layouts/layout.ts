import { isBytes } from '../core/bytes.js'
import { type IdError, mismatch, wrongType } from '../core/error.js'
import { chain, left, map, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import { type Bits, bitsOf } from './bits.js'

/** A time-ordered layout: a time, then a counter, then random bits. Times are Unix milliseconds. */
export interface Layout {
  readonly minTime: number
  readonly maxTime: number
  readonly maxCounter: number
  /** A starting counter, taken from bits of `random` that `pack` does not use. */
  readonly seed: (random: Bits) => number
  readonly pack: (time: number, counter: number, random: Bits) => Value
  /** The least value of a time, where others can mint below anything that `pack` gives. */
  readonly first?: (time: number) => Value
}

/** The time and the random bytes from which `fromDate` and its kin build an ID. */
export interface DateParts {
  /** The time that the ID will hold. */
  readonly date: Date
  /** At least 10 bytes, of which the first 10 tell apart the IDs of one millisecond. */
  readonly random: Uint8Array
}

const showTime = (time: number): string => {
  const date = new Date(time)
  if (!Number.isNaN(date.getTime())) return date.toISOString()
  return Number.isNaN(time) ? 'an invalid time (NaN)' : `Unix time ${time} ms`
}

export const canHoldTime = (layout: Layout, time: number): boolean =>
  time >= layout.minTime && time <= layout.maxTime

export const timeOutOfRange = (layout: Layout, time: number): IdError => ({
  _tag: 'TimeOutOfRange',
  message: mismatch(
    `a time from ${showTime(layout.minTime)} to ${showTime(layout.maxTime)}`,
    showTime(time),
  ),
})

export const checkTime = (layout: Layout, time: number): Result<number> =>
  canHoldTime(layout, time) ? right(time) : left(timeOutOfRange(layout, time))

/** `getTime` is the one test for a `Date` that holds across realms and under fake timers. */
const checkDate = (layout: Layout, date: unknown): Result<number> => {
  try {
    return checkTime(layout, Date.prototype.getTime.call(date))
  } catch {
    return left(wrongType('`date` as a Date', date))
  }
}

/** The value for a checked time, with `random`, of at least `needed` bytes, as bytes 6 to 15. */
export const build = (
  layout: Layout,
  time: number,
  random: unknown,
  needed = 10,
): Result<Value> => {
  if (!isBytes(random)) return left(wrongType('`random` as a Uint8Array', random))
  if (random.length < needed) {
    const message = mismatch(`at least ${needed} bytes in \`random\``, `${random.length}`)
    return left({ _tag: 'ShortBuffer', needed, available: random.length, message })
  }
  const bytes = new Uint8Array(16)
  for (let i = 0; i < Math.min(random.length, 10); i++) bytes[6 + i] = random[i]
  const bits = bitsOf(bytes)
  return right(layout.pack(time, layout.seed(bits), bits))
}

export const fromDate = (layout: Layout, parts: DateParts): Result<Value> =>
  chain(checkDate(layout, parts?.date), (time) => build(layout, time, parts.random))

const allBytes = (byte: number): Bits => bitsOf(new Uint8Array(16).fill(byte))

export const firstAt = (layout: Layout, date: Date): Result<Value> =>
  map(checkDate(layout, date), (time) => layout.first?.(time) ?? layout.pack(time, 0, allBytes(0)))

export const lastAt = (layout: Layout, date: Date): Result<Value> =>
  map(checkDate(layout, date), (time) => layout.pack(time, layout.maxCounter, allBytes(0xff)))
