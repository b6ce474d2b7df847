// The value as one big-endian integer in any base. Arithmetic is on doubles, which are exact below
// 2^53 and, unlike BigInt, allocate nothing.
import { codeAt } from '../core/codeAt.js'
import { fromWords, uint32At, type Value } from '../core/value.js'
import { codesOf, digitIn, digitTable } from './digits.js'

// The value is four limbs of 32 bits, worked three digits at a time: LIMB * 94^3 < 2^52.
const LIMB = 0x1_0000_0000

/** The fewest digits that hold 128 bits. */
export const widthIn = (base: number): number => {
  let width = 0
  // Doubles will do: the only powers within their rounding of 2^128 are those of two, and exact.
  for (let power = 1; power < LIMB * LIMB * LIMB * LIMB; power *= base) width++
  return width
}

export interface Radix {
  /** Reads from `minLength` digits up to the full width. */
  readonly decode: (text: unknown) => Value | undefined
  /** Writes at least `minLength` digits. */
  readonly encode: (value: Value) => string
  readonly allows: (code: number) => boolean
  readonly writes: () => string
}

export const radix = (alphabet: string, minLength: number): Radix => {
  const base = alphabet.length
  const width = widthIn(base)
  const chars = codesOf(alphabet)
  const table = digitTable(alphabet)
  const square = base * base
  const group = square * base

  /**
   * This holds the character codes of the value last written, and is reused to save an array for
   * each ID.
   */
  const codes = Array.from({ length: width }, () => 0)

  // Long division: each round's remainder is the next three digits, from the right.
  const encode = (value: Value): string => {
    let a = uint32At(value, 0)
    let b = uint32At(value, 2)
    let c = uint32At(value, 4)
    let d = uint32At(value, 6)
    let end = width
    for (; end > 2; end -= 3) {
      let dividend = a
      a = Math.floor(dividend / group)
      dividend = (dividend - a * group) * LIMB + b
      b = Math.floor(dividend / group)
      dividend = (dividend - b * group) * LIMB + c
      c = Math.floor(dividend / group)
      dividend = (dividend - c * group) * LIMB + d
      d = Math.floor(dividend / group)
      const three = (dividend - d * group) | 0
      const two = (three / base) | 0
      const one = (three / square) | 0
      codes[end - 1] = chars[three - two * base]
      codes[end - 2] = chars[two - one * base]
      codes[end - 3] = chars[one]
    }
    for (; end > 0; d = (d / base) | 0) codes[--end] = chars[d % base]
    // Trims the codes, not the string: a slice of a string keeps the whole of it alive.
    let start = 0
    while (start < width - minLength && codes[start] === chars[0]) start++
    return String.fromCharCode(...(start === 0 ? codes : codes.slice(start)))
  }

  const decode = (text: unknown): Value | undefined => {
    if (typeof text !== 'string') return undefined
    const { length } = text
    if (length < minLength || length > width) return undefined
    let a = 0
    let b = 0
    let c = 0
    let d = 0
    let signs = 0
    // The first group is the short one. The limbs are still zero then, so its scale is of no matter.
    for (let at = 0, end = length % 3 || 3; at < length; end += 3) {
      let digits = 0
      for (; at < end; at++) {
        const next = digitIn(table, codeAt(text, at))
        signs |= next
        digits = digits * base + next
      }
      d = d * group + digits
      let carry = Math.floor(d / LIMB)
      d -= carry * LIMB
      c = c * group + carry
      carry = Math.floor(c / LIMB)
      c -= carry * LIMB
      b = b * group + carry
      carry = Math.floor(b / LIMB)
      b -= carry * LIMB
      a = a * group + carry // never reduced: base^width < 2^135, so it stays below 2^39
    }
    return signs < 0 || a >= LIMB
      ? undefined
      : fromWords(a >>> 16, a, b >>> 16, b, c >>> 16, c, d >>> 16, d)
  }

  return { decode, encode, allows: (code) => digitIn(table, code) >= 0, writes: () => alphabet }
}
