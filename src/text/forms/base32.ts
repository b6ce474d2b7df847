// RFC 4648 base32, lower case, unpadded: 26 digits of 5 bits, the last 2 bits spare.
import { codeAt } from '../../core/codeAt.js'
import { mismatch } from '../../core/error.js'
import { quote } from '../../core/quote.js'
import { byteAt, fromWords, type Value } from '../../core/value.js'
import { caselessDigitLookup, charLookup } from '../digits.js'
import { type Grammar, isOneCase, type TextForm } from '../TextForm.js'

const NOUN = 'an EID'
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567'
const char = /*#__PURE__*/ charLookup(ALPHABET, 31)
const digit = /*#__PURE__*/ caselessDigitLookup(ALPHABET)

// Unrolled: one call with fixed arguments is the fastest way to a flat string. A row is a word;
// a digit that straddles two words ends its row.
// prettier-ignore
export const encode = (value: Value): string => {
  const a = (byteAt(value,  0) << 8) | byteAt(value,  1)
  const b = (byteAt(value,  2) << 8) | byteAt(value,  3)
  const c = (byteAt(value,  4) << 8) | byteAt(value,  5)
  const d = (byteAt(value,  6) << 8) | byteAt(value,  7)
  const e = (byteAt(value,  8) << 8) | byteAt(value,  9)
  const f = (byteAt(value, 10) << 8) | byteAt(value, 11)
  const g = (byteAt(value, 12) << 8) | byteAt(value, 13)
  const h = (byteAt(value, 14) << 8) | byteAt(value, 15)
  return String.fromCharCode(
    char(a >> 11), char(a >> 6), char(a >> 1), char((a << 4) | (b >> 12)),
    char(b >> 7), char(b >> 2), char((b << 3) | (c >> 13)),
    char(c >> 8), char(c >> 3), char((c << 2) | (d >> 14)),
    char(d >> 9), char(d >> 4), char((d << 1) | (e >> 15)),
    char(e >> 10), char(e >> 5), char(e),
    char(f >> 11), char(f >> 6), char(f >> 1), char((f << 4) | (g >> 12)),
    char(g >> 7), char(g >> 2), char((g << 3) | (h >> 13)),
    char(h >> 8), char(h >> 3), char(h << 2),
  )
}

// Unrolled, as the hex decoder is, for inlining. Each of `a` to `f` is four digits: 20 bits.
// prettier-ignore
export const decode = (text: unknown): Value | undefined => {
  if (typeof text !== 'string' || text.length !== 26) return undefined
  const a = (digit(codeAt(text,  0)) << 15) | (digit(codeAt(text,  1)) << 10)
          | (digit(codeAt(text,  2)) <<  5) |  digit(codeAt(text,  3))
  const b = (digit(codeAt(text,  4)) << 15) | (digit(codeAt(text,  5)) << 10)
          | (digit(codeAt(text,  6)) <<  5) |  digit(codeAt(text,  7))
  const c = (digit(codeAt(text,  8)) << 15) | (digit(codeAt(text,  9)) << 10)
          | (digit(codeAt(text, 10)) <<  5) |  digit(codeAt(text, 11))
  const d = (digit(codeAt(text, 12)) << 15) | (digit(codeAt(text, 13)) << 10)
          | (digit(codeAt(text, 14)) <<  5) |  digit(codeAt(text, 15))
  const e = (digit(codeAt(text, 16)) << 15) | (digit(codeAt(text, 17)) << 10)
          | (digit(codeAt(text, 18)) <<  5) |  digit(codeAt(text, 19))
  const f = (digit(codeAt(text, 20)) << 15) | (digit(codeAt(text, 21)) << 10)
          | (digit(codeAt(text, 22)) <<  5) |  digit(codeAt(text, 23))
  const tail = (digit(codeAt(text, 24)) << 5) | digit(codeAt(text, 25))
  // With a spare bit set, one ID would have four spellings.
  if ((a | b | c | d | e | f | tail) < 0 || (tail & 3) !== 0) return undefined
  return fromWords(
    a >> 4, (a << 12) | (b >> 8), (b << 8) | (c >> 12), (c << 4) | (d >> 16), d,
    e >> 4, (e << 12) | (f >> 8), (f << 8) | (tail >> 2),
  )
}

export const grammar: Grammar = {
  noun: NOUN,
  pattern: '[A-Za-z2-7]{25}[AEIMQUYaeimquy4]',
  minLength: 26,
  maxLength: 26,
  isLikely: isOneCase,
}

/** Reads any letter case and writes lower case. */
export const base32: TextForm = {
  grammar,
  decode,
  encode,
  allows: (code) => digit(code) >= 0,
  badValue: (text) => ({
    _tag: 'SpareBits',
    message: mismatch(`${NOUN} ending in one of "aeimquy4"`, quote(text)),
  }),
  description: 'An EID (base32)',
}
