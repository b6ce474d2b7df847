// RFC 9562: the version is the top 4 bits of word 3, the variant the top bits of word 4.
import { mismatch } from '../core/error.js'
import { left, type Result, right } from '../core/result.js'
import { fromOctets, type Value, wordAt } from '../core/value.js'
import { type Bits, bitsWord } from './bits.js'
import type { Layout } from './layout.js'
import { MAX_STAMP, packStamp } from './unixMs.js'

/** A UUID version that RFC 9562 defines. */
export type Version = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8

export const isVersion = (input: unknown): input is Version =>
  typeof input === 'number' && Number.isInteger(input) && input >= 1 && input <= 8

/** The family of a UUID, which its variant bits name. Every version of RFC 9562 has `'RFC9562'`. */
export type Variant = 'NCS' | 'RFC9562' | 'Microsoft' | 'Future'

export const version = (value: Value): number => wordAt(value, 3) >> 12

export const variant = (value: Value): Variant => {
  const bits = wordAt(value, 4) >> 13
  if (bits < 0b100) return 'NCS'
  if (bits < 0b110) return 'RFC9562'
  return bits === 0b110 ? 'Microsoft' : 'Future'
}

/** The version bits only mean a version from 1 to 8, and under the RFC's own variant. */
export const rfcVersion = (value: Value): Version | undefined => {
  const bits = version(value)
  return variant(value) === 'RFC9562' && isVersion(bits) ? bits : undefined
}

export const checkVersion = (versions: ReadonlyArray<Version>, value: Value): Result<Value> => {
  const actual = rfcVersion(value)
  if (actual !== undefined && versions.includes(actual)) return right(value)
  const got = actual === undefined ? 'one with no RFC 9562 version' : `version ${actual}`
  return left({
    _tag: 'WrongVersion',
    message: mismatch(`a UUID of version ${versions.join(' or ')}`, got),
  })
}

export const versionWord = (number: number, word: number): number =>
  (number << 12) | (word & 0x0fff)

export const variantWord = (word: number): number => 0x8000 | (word & 0x3fff)

/** Overwrites the six version and variant bits. */
// prettier-ignore
export const withVersion = (number: number, { bytes, at }: Bits): Value =>
  fromOctets(
    bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3], bytes[at + 4], bytes[at + 5],
    (number << 4) | (bytes[at + 6] & 0x0f), bytes[at + 7],
    0x80 | (bytes[at + 8] & 0x3f), bytes[at + 9],
    bytes[at + 10], bytes[at + 11], bytes[at + 12], bytes[at + 13], bytes[at + 14], bytes[at + 15],
  )

/**
 * Version 7 is the Unix-ms layout with a 26-bit counter, of which 12 bits follow the version and 14
 * the variant.
 */
export const v7: Layout = {
  minTime: 0,
  maxTime: MAX_STAMP,
  maxCounter: 0x3ff_ffff,
  seed: (random) => ((bitsWord(random, 3) & 0x0fff) << 14) | (bitsWord(random, 4) & 0x3fff),
  pack: (time, counter, random) =>
    packStamp(time, 0x7000_8000 | ((counter >> 14) << 16) | (counter & 0x3fff), random),
}
