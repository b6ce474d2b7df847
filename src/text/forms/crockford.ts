// ULID text: Crockford's base32 of two zero bits, then the 128. An EID pads the other end, so the two
// differ in more than their alphabet. I, L, O and U are refused, not read as others.
import { codeAt } from '../../core/codeAt.js'
import { overflow } from '../../core/error.js'
import { quote } from '../../core/quote.js'
import { byteAt, fromWords, type Value } from '../../core/value.js'
import { caselessTable, charLookup, digitIn, type DigitTable } from '../digits.js'
import { isOneCase, type TextForm } from '../TextForm.js'

export const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
export const LENGTH = 26
const NOUN = 'a ULID'

const char = /*#__PURE__*/ charLookup(ALPHABET, 31)
const anyCase = /*#__PURE__*/ caselessTable(ALPHABET)

// Unrolled, as the EID encoder is.
// prettier-ignore
export const encode = (value: Value): string => {
  let x: number
  return String.fromCharCode(
    char((x = byteAt(value,  0)) >> 5), char(x),
    char((x = (x << 8) | byteAt(value,  1)) >> 3),
    char((x = (x << 8) | byteAt(value,  2)) >> 6), char(x >> 1),
    char((x = (x << 8) | byteAt(value,  3)) >> 4),
    char((x = (x << 8) | byteAt(value,  4)) >> 7), char(x >> 2),
    char((x = (x << 8) | byteAt(value,  5)) >> 5), char(x),
    char((x = (x << 8) | byteAt(value,  6)) >> 3),
    char((x = (x << 8) | byteAt(value,  7)) >> 6), char(x >> 1),
    char((x = (x << 8) | byteAt(value,  8)) >> 4),
    char((x = (x << 8) | byteAt(value,  9)) >> 7), char(x >> 2),
    char((x = (x << 8) | byteAt(value, 10)) >> 5), char(x),
    char((x = (x << 8) | byteAt(value, 11)) >> 3),
    char((x = (x << 8) | byteAt(value, 12)) >> 6), char(x >> 1),
    char((x = (x << 8) | byteAt(value, 13)) >> 4),
    char((x = (x << 8) | byteAt(value, 14)) >> 7), char(x >> 2),
    char((x = (x << 8) | byteAt(value, 15)) >> 5), char(x),
  )
}

/** Up to 30 bits, or -1. */
const digitsAt = (text: string, at: number, count: number, table: DigitTable): number => {
  let bits = 0
  let signs = 0
  for (let i = at; i < at + count; i++) {
    const next = digitIn(table, codeAt(text, i))
    signs |= next
    bits = (bits << 5) | next
  }
  return bits | (signs >> 31)
}

/** The 26 digits at `at`, which the caller knows to be there. */
export const decodeAt = (text: string, at: number, table: DigitTable): Value | undefined => {
  const head = digitsAt(text, at, 2, table)
  const a = digitsAt(text, at + 2, 6, table)
  const b = digitsAt(text, at + 8, 6, table)
  const c = digitsAt(text, at + 14, 6, table)
  const d = digitsAt(text, at + 20, 6, table)
  if ((head | a | b | c | d) < 0 || head > 255) return undefined
  // prettier-ignore
  return fromWords(
    (head << 8) | (a >> 22), a >> 6, (a << 10) | (b >> 20), b >> 4,
    (b << 12) | (c >> 18), c >> 2, (c << 14) | (d >> 16), d,
  )
}

/** Reads any letter case and writes upper case. */
export const crockford: TextForm = {
  grammar: {
    noun: NOUN,
    pattern: '[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}',
    minLength: LENGTH,
    maxLength: LENGTH,
    isLikely: isOneCase,
  },
  decode: (text) =>
    typeof text === 'string' && text.length === LENGTH ? decodeAt(text, 0, anyCase) : undefined,
  encode,
  allows: (code) => digitIn(anyCase, code) >= 0,
  writes: (i) => (i === 0 ? ALPHABET.slice(0, 8) : ALPHABET),
  badValue: (text) => overflow(NOUN, quote(text)),
  description: 'A ULID',
}
