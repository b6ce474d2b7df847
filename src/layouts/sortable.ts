// As rsms/go-uuid:   | 0-3 seconds since EPOCH | 4-5 milliseconds | 6-9 counter | 10-15 random |
import { wrongType } from '../core/error.js'
import { chain, left, type Result } from '../core/result.js'
import { uint32At, type Value, wordAt } from '../core/value.js'
import { build, checkTime, type Layout } from './layout.js'
import { middleOf, packStamp } from './unixMs.js'

const EPOCH = 1_600_000_000_000

/** The two time fields of the sortable layout, as they are stored. */
export interface Timestamp {
  /** The seconds since 2020-09-13T12:26:40Z, which is Unix time 1600000000. */
  readonly seconds: number
  /** The milliseconds within that second. Bytes of another layout may give up to 65535. */
  readonly milliseconds: number
}

/** The Unix time and the random bytes from which `Uuid.fromParts` builds an ID. */
export interface Parts {
  /** The Unix time, in whole seconds. */
  readonly seconds: number
  /**
   * A whole number of nanoseconds to add, which is 0 if it is left out. The sum is rounded down to
   * a millisecond.
   */
  readonly nanoseconds?: number | undefined
  /**
   * The bytes that tell apart the IDs of one millisecond. The first 10 are used, and missing ones
   * are zero, as in Go.
   */
  readonly random: Uint8Array
}

export const layout: Layout = {
  minTime: EPOCH,
  // The end of second 0xffff_ffff. A bundler would keep all of this object for the sake of a sum.
  maxTime: 5_894_967_295_999,
  maxCounter: 0xffff_ffff,
  seed: middleOf,
  pack: (time, counter, random) => {
    const seconds = Math.floor((time - EPOCH) / 1000)
    return packStamp(seconds * 0x1_0000 + (time - EPOCH - seconds * 1000), counter, random)
  },
}

export const timestamp = (value: Value): Timestamp => ({
  seconds: uint32At(value, 0),
  milliseconds: wordAt(value, 2),
})

export const time = (value: Value): number => EPOCH + uint32At(value, 0) * 1000 + wordAt(value, 2)

/**
 * This uses BigInt, because nanoseconds since 1970 are past the range where doubles divide exactly.
 */
const toMilliseconds = (seconds: number, nanoseconds: number): number =>
  Number.isFinite(seconds + nanoseconds)
    ? Number((BigInt(seconds) * 1_000_000_000n + BigInt(nanoseconds)) / 1_000_000n)
    : seconds + nanoseconds

export const fromParts = (parts: Parts): Result<Value> => {
  if (typeof parts !== 'object' || parts === null) return left(wrongType('an object', parts))
  const { seconds, nanoseconds = 0, random } = parts
  for (const [name, field] of Object.entries({ seconds, nanoseconds })) {
    // NaN and the infinities are left to the range check.
    if (typeof field !== 'number' || (Number.isFinite(field) && !Number.isInteger(field))) {
      return left(wrongType(`\`${name}\` as a whole number`, field))
    }
  }
  return chain(checkTime(layout, toMilliseconds(seconds, nanoseconds)), (time) =>
    build(layout, time, random, 0),
  )
}
