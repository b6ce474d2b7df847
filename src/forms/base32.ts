// RFC 4648 base32, lower case, unpadded: 26 digits of 5 bits, the last 2 bits spare.
import { codeAt } from '../core/codeAt.js'
import { mismatch } from '../core/error.js'
import { quote } from '../core/quote.js'
import { byteAt, fromOctets, type Value } from '../core/value.js'
import { caselessDigitLookup, charLookup } from './digits.js'
import { type Grammar, isOneCase, type TextForm } from './TextForm.js'

const NOUN = 'an EID'
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567'
const LAST = 'aeimquy4'
const char = /*#__PURE__*/ charLookup(ALPHABET, 31)
const digit = /*#__PURE__*/ caselessDigitLookup(ALPHABET)

// This is unrolled, as the hex encoder is. A row shifts one byte into `x`, and writes the digits that it
// completes.
// prettier-ignore
export const encode = (value: Value): string => {
  let x: number
  return String.fromCharCode(
    char((x = byteAt(value,  0)) >> 3),
    char((x = (x << 8) | byteAt(value,  1)) >> 6), char(x >> 1),
    char((x = (x << 8) | byteAt(value,  2)) >> 4),
    char((x = (x << 8) | byteAt(value,  3)) >> 7), char(x >> 2),
    char((x = (x << 8) | byteAt(value,  4)) >> 5), char(x),
    char((x = (x << 8) | byteAt(value,  5)) >> 3),
    char((x = (x << 8) | byteAt(value,  6)) >> 6), char(x >> 1),
    char((x = (x << 8) | byteAt(value,  7)) >> 4),
    char((x = (x << 8) | byteAt(value,  8)) >> 7), char(x >> 2),
    char((x = (x << 8) | byteAt(value,  9)) >> 5), char(x),
    char((x = (x << 8) | byteAt(value, 10)) >> 3),
    char((x = (x << 8) | byteAt(value, 11)) >> 6), char(x >> 1),
    char((x = (x << 8) | byteAt(value, 12)) >> 4),
    char((x = (x << 8) | byteAt(value, 13)) >> 7), char(x >> 2),
    char((x = (x << 8) | byteAt(value, 14)) >> 5), char(x),
    char((x = (x << 8) | byteAt(value, 15)) >> 3), char(x << 2),
  )
}

// This is unrolled so that V8 inlines the lookups. Each of `a` to `f` is four digits, which is 20
// bits.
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
  return fromOctets(
    a >> 12, (a >> 4) & 255, ((a << 4) & 255) | (b >> 16), (b >> 8) & 255, b & 255,
    c >> 12, (c >> 4) & 255, ((c << 4) & 255) | (d >> 16), (d >> 8) & 255, d & 255,
    e >> 12, (e >> 4) & 255, ((e << 4) & 255) | (f >> 16), (f >> 8) & 255, f & 255,
    tail >> 2,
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
export const base32: TextForm<'Eid'> = {
  name: 'Eid',
  grammar,
  decode,
  encode,
  allows: (code) => digit(code) >= 0,
  writes: (i) => (i < 25 ? ALPHABET : LAST),
  badValue: (text) => ({
    _tag: 'SpareBits',
    message: mismatch(`${NOUN} ending in one of "${LAST}"`, quote(text)),
  }),
  description: 'An EID (base32)',
}
