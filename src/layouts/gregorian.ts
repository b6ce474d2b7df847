// Versions 1 and 6: a 60-bit count of 100 ns ticks since 1582-10-15, then a clock sequence and a
// node, both random here. Version 6 puts the high bits first, so that it sorts.
//
//   v1   | ticks 31-0  | ticks 47-32 | 1, ticks 59-48 | variant, sequence | node |
//   v6   | ticks 59-28 | ticks 27-12 | 6, ticks 11-0  | variant, sequence | node |
//
// A double cannot hold 60 bits, so ticks are two numbers here: bits 59-28 and bits 27-0.
import { fromWords, uint32At, type Value, wordAt } from '../core/value.js'
import { bitsWord } from './bits.js'
import type { Layout } from './layout.js'
import { variantWord, versionWord } from './rfc.js'

const EPOCH = -12_219_292_800_000
const TICKS_PER_MS = 10_000
const LOW = 0x1000_0000

/** Marks the node as not being a network address. */
const MULTICAST = 0x0100

/**
 * Builds a value from the two parts of the ticks, the clock sequence and the node's three words.
 */
type Join = (high: number, low: number, sequence: number, a: number, b: number, c: number) => Value

const joinV1: Join = (high, low, sequence, a, b, c) =>
  fromWords(
    (high << 12) | (low >> 16),
    low,
    high >>> 4,
    versionWord(1, high >>> 20),
    sequence,
    a,
    b,
    c,
  )

const joinV6: Join = (high, low, sequence, a, b, c) =>
  fromWords(high >>> 16, high, low >> 12, versionWord(6, low), sequence, a, b, c)

const rejoin = (join: Join, high: number, low: number, value: Value): Value =>
  join(high, low, wordAt(value, 4), wordAt(value, 5), wordAt(value, 6), wordAt(value, 7))

const v6Low = (value: Value): number => (wordAt(value, 2) << 12) | (wordAt(value, 3) & 0x0fff)

export const v1ToV6 = (value: Value): Value => {
  const high = (wordAt(value, 3) << 20) | (wordAt(value, 2) << 4) | (wordAt(value, 0) >> 12)
  return rejoin(joinV6, high, uint32At(value, 0) % LOW, value)
}

export const v6ToV1 = (value: Value): Value =>
  rejoin(joinV1, uint32At(value, 0), v6Low(value), value)

/** Reads Unix milliseconds by long division, so that each step is exact. */
export const v6Time = (value: Value): number => {
  const high = uint32At(value, 0)
  const rest = (high % TICKS_PER_MS) * LOW + v6Low(value)
  return Math.floor(high / TICKS_PER_MS) * LOW + Math.floor(rest / TICKS_PER_MS) + EPOCH
}

export const v1Time = (value: Value): number => v6Time(v1ToV6(value))

/** The counter is the tick within the millisecond. It starts below 4,096, to leave room. */
const layoutOf = (join: Join): Layout => {
  const at = (
    time: number,
    tick: number,
    sequence: number,
    a: number,
    b: number,
    c: number,
  ): Value => {
    const highMs = Math.floor((time - EPOCH) / LOW)
    const ticks = (time - EPOCH - highMs * LOW) * TICKS_PER_MS + tick
    const carry = Math.floor(ticks / LOW)
    return join(highMs * TICKS_PER_MS + carry, ticks - carry * LOW, variantWord(sequence), a, b, c)
  }
  return {
    minTime: EPOCH,
    maxTime: 103_072_857_660_683, // the last millisecond whose ticks are all below 2^60
    maxCounter: 9999,
    seed: (random) => bitsWord(random, 3) & 0x0fff,
    pack: (time, tick, random) =>
      at(
        time,
        tick,
        bitsWord(random, 4),
        bitsWord(random, 5) | MULTICAST,
        bitsWord(random, 6),
        bitsWord(random, 7),
      ),
    first: (time) => at(time, 0, 0, 0, 0, 0),
  }
}

export const v1: Layout = /*#__PURE__*/ layoutOf(joinV1)

export const v6: Layout = /*#__PURE__*/ layoutOf(joinV6)
