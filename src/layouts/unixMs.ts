// As ULID:   | 0-5 Unix milliseconds | 6-9 counter | 10-15 random |
import { fromOctets, uint32At, type Value, wordAt } from '../core/value.js'
import { type Bits, bitsWord } from './bits.js'
import type { Layout } from './layout.js'

export const MAX_STAMP = 0xffff_ffff_ffff

/** Takes bytes 0 to 5 from `stamp`, 6 to 9 from `middle`, and the last six from `random`. */
export const packStamp = (stamp: number, middle: number, { bytes, at }: Bits): Value => {
  const high = (stamp / 0x1_0000_0000) >>> 0
  const low = stamp | 0
  // prettier-ignore
  return fromOctets(
    high >> 8, high & 255, low >>> 24, (low >> 16) & 255, (low >> 8) & 255, low & 255,
    middle >>> 24, (middle >> 16) & 255, (middle >> 8) & 255, middle & 255,
    bytes[at + 10], bytes[at + 11], bytes[at + 12], bytes[at + 13], bytes[at + 14], bytes[at + 15],
  )
}

export const middleOf = (random: Bits): number =>
  bitsWord(random, 3) * 0x1_0000 + bitsWord(random, 4)

export const time = (value: Value): number => uint32At(value, 0) * 0x1_0000 + wordAt(value, 2)

export const layout: Layout = {
  minTime: 0,
  maxTime: MAX_STAMP,
  maxCounter: 0xffff_ffff,
  seed: middleOf,
  pack: packStamp,
}
