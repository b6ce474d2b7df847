// ULID text: Crockford's base32 of two zero bits, then the 128. An EID pads the other end, so the two
// differ in more than their alphabet. I, L, O and U are refused, not read as others.
import { codeAt } from '../core/codeAt.js'
import { overflow } from '../core/error.js'
import { quote } from '../core/quote.js'
import { byteAt, fromOctets, type Value } from '../core/value.js'
import { caselessTable, codesOf, digitIn, type DigitTable } from './digits.js'
import { type Grammar, isOneCase, type TextForm } from './TextForm.js'

export const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
export const LENGTH = 26
const NOUN = 'a ULID'

const upperCase = /*#__PURE__*/ codesOf(ALPHABET)
const anyCase = /*#__PURE__*/ caselessTable(ALPHABET)

// This is unrolled, as the EID encoder is. `chars` holds the 32 character codes, in either case.
// prettier-ignore
export const encodeWith = (chars: ReadonlyArray<number>, value: Value): string => {
  let x: number
  return String.fromCharCode(
    chars[(x = byteAt(value,  0)) >> 5], chars[x & 31],
    chars[((x = (x << 8) | byteAt(value,  1)) >> 3) & 31],
    chars[((x = (x << 8) | byteAt(value,  2)) >> 6) & 31], chars[(x >> 1) & 31],
    chars[((x = (x << 8) | byteAt(value,  3)) >> 4) & 31],
    chars[((x = (x << 8) | byteAt(value,  4)) >> 7) & 31], chars[(x >> 2) & 31],
    chars[((x = (x << 8) | byteAt(value,  5)) >> 5) & 31], chars[x & 31],
    chars[((x = (x << 8) | byteAt(value,  6)) >> 3) & 31],
    chars[((x = (x << 8) | byteAt(value,  7)) >> 6) & 31], chars[(x >> 1) & 31],
    chars[((x = (x << 8) | byteAt(value,  8)) >> 4) & 31],
    chars[((x = (x << 8) | byteAt(value,  9)) >> 7) & 31], chars[(x >> 2) & 31],
    chars[((x = (x << 8) | byteAt(value, 10)) >> 5) & 31], chars[x & 31],
    chars[((x = (x << 8) | byteAt(value, 11)) >> 3) & 31],
    chars[((x = (x << 8) | byteAt(value, 12)) >> 6) & 31], chars[(x >> 1) & 31],
    chars[((x = (x << 8) | byteAt(value, 13)) >> 4) & 31],
    chars[((x = (x << 8) | byteAt(value, 14)) >> 7) & 31], chars[(x >> 2) & 31],
    chars[((x = (x << 8) | byteAt(value, 15)) >> 5) & 31], chars[x & 31],
  )
}

const encode = (value: Value): string => encodeWith(upperCase, value)

/** Reads the 26 digits that start at `at`, which the caller knows to be there. */
// This is unrolled, as the EID decoder is. Each of `a` to `f` is four digits, which is 20 bits.
// prettier-ignore
export const decodeAt = (text: string, at: number, table: DigitTable): Value | undefined => {
  const head = (digitIn(table, codeAt(text, at)) << 5) | digitIn(table, codeAt(text, at + 1))
  const a = (digitIn(table, codeAt(text, at +  2)) << 15) | (digitIn(table, codeAt(text, at +  3)) << 10)
          | (digitIn(table, codeAt(text, at +  4)) <<  5) |  digitIn(table, codeAt(text, at +  5))
  const b = (digitIn(table, codeAt(text, at +  6)) << 15) | (digitIn(table, codeAt(text, at +  7)) << 10)
          | (digitIn(table, codeAt(text, at +  8)) <<  5) |  digitIn(table, codeAt(text, at +  9))
  const c = (digitIn(table, codeAt(text, at + 10)) << 15) | (digitIn(table, codeAt(text, at + 11)) << 10)
          | (digitIn(table, codeAt(text, at + 12)) <<  5) |  digitIn(table, codeAt(text, at + 13))
  const d = (digitIn(table, codeAt(text, at + 14)) << 15) | (digitIn(table, codeAt(text, at + 15)) << 10)
          | (digitIn(table, codeAt(text, at + 16)) <<  5) |  digitIn(table, codeAt(text, at + 17))
  const e = (digitIn(table, codeAt(text, at + 18)) << 15) | (digitIn(table, codeAt(text, at + 19)) << 10)
          | (digitIn(table, codeAt(text, at + 20)) <<  5) |  digitIn(table, codeAt(text, at + 21))
  const f = (digitIn(table, codeAt(text, at + 22)) << 15) | (digitIn(table, codeAt(text, at + 23)) << 10)
          | (digitIn(table, codeAt(text, at + 24)) <<  5) |  digitIn(table, codeAt(text, at + 25))
  if ((head | a | b | c | d | e | f) < 0 || head > 255) return undefined
  return fromOctets(
    head,
    a >> 12, (a >> 4) & 255, ((a << 4) & 255) | (b >> 16), (b >> 8) & 255, b & 255,
    c >> 12, (c >> 4) & 255, ((c << 4) & 255) | (d >> 16), (d >> 8) & 255, d & 255,
    e >> 12, (e >> 4) & 255, ((e << 4) & 255) | (f >> 16), (f >> 8) & 255, f & 255,
  )
}

export const grammar: Grammar = {
  noun: NOUN,
  pattern: '[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}',
  minLength: LENGTH,
  maxLength: LENGTH,
  isLikely: isOneCase,
}

/** Reads any letter case and writes upper case. */
export const crockford: TextForm<'Ulid'> = {
  name: 'Ulid',
  grammar,
  decode: (text) =>
    typeof text === 'string' && text.length === LENGTH ? decodeAt(text, 0, anyCase) : undefined,
  encode,
  allows: (code) => digitIn(anyCase, code) >= 0,
  writes: (i) => (i === 0 ? ALPHABET.slice(0, 8) : ALPHABET),
  badValue: (text) => overflow(NOUN, quote(text)),
  description: 'A ULID',
}
