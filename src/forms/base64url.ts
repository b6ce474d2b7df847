// RFC 4648 base64url without padding, as slugid writes it: 22 digits of 6 bits, the last 4 bits spare.
import { codeAt } from '../core/codeAt.js'
import { mismatch } from '../core/error.js'
import { quote } from '../core/quote.js'
import { byteAt, fromOctets, type Value } from '../core/value.js'
import { charLookup, digitIn, digitTable } from './digits.js'
import { type Grammar, isOneCase, type TextForm } from './TextForm.js'

const NOUN = 'a base64url ID'
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
const LAST = 'AQgw'
const char = /*#__PURE__*/ charLookup(ALPHABET, 63)
const table = /*#__PURE__*/ digitTable(ALPHABET)

/** Reads three bytes, which are four digits. */
const bytesAt = (value: Value, at: number): number =>
  (byteAt(value, at) << 16) | (byteAt(value, at + 1) << 8) | byteAt(value, at + 2)

// This is unrolled, as the hex encoder is.
// prettier-ignore
const encode = (value: Value): string => {
  let x: number
  return String.fromCharCode(
    char((x = bytesAt(value,  0)) >> 18), char(x >> 12), char(x >> 6), char(x),
    char((x = bytesAt(value,  3)) >> 18), char(x >> 12), char(x >> 6), char(x),
    char((x = bytesAt(value,  6)) >> 18), char(x >> 12), char(x >> 6), char(x),
    char((x = bytesAt(value,  9)) >> 18), char(x >> 12), char(x >> 6), char(x),
    char((x = bytesAt(value, 12)) >> 18), char(x >> 12), char(x >> 6), char(x),
    char((x = byteAt(value, 15)) >> 2), char(x << 4),
  )
}

/** Reads two digits as 12 bits, or gives a negative number if either is bad. */
const pairAt = (text: string, at: number): number =>
  (digitIn(table, codeAt(text, at)) << 6) | digitIn(table, codeAt(text, at + 1))

const digitsAt = (text: string, at: number): number =>
  (pairAt(text, at) << 12) | pairAt(text, at + 2)

// prettier-ignore
const decode = (text: unknown): Value | undefined => {
  if (typeof text !== 'string' || text.length !== 22) return undefined
  const a = digitsAt(text, 0), b = digitsAt(text, 4), c = digitsAt(text, 8)
  const d = digitsAt(text, 12), e = digitsAt(text, 16), tail = pairAt(text, 20)
  // With a spare bit set, one ID would have sixteen spellings.
  if ((a | b | c | d | e | tail) < 0 || (tail & 15) !== 0) return undefined
  return fromOctets(
    a >> 16, (a >> 8) & 255, a & 255, b >> 16, (b >> 8) & 255, b & 255,
    c >> 16, (c >> 8) & 255, c & 255, d >> 16, (d >> 8) & 255, d & 255,
    e >> 16, (e >> 8) & 255, e & 255, tail >> 4,
  )
}

export const grammar: Grammar = {
  noun: NOUN,
  pattern: '[A-Za-z0-9_\\-]{21}[AQgw]',
  minLength: 22,
  maxLength: 22,
  // Where it cannot be base62, whose 22 characters start with at most a 7.
  isLikely: (text) => /^[^0-7]|[_-]/.test(text) && !isOneCase(text),
  matchesWords: true,
}

export const base64url: TextForm<'Base64Url'> = {
  name: 'Base64Url',
  grammar,
  decode,
  encode,
  allows: (code) => digitIn(table, code) >= 0,
  writes: (i) => (i < 21 ? ALPHABET : LAST),
  badValue: (text) => ({
    _tag: 'SpareBits',
    message: mismatch(`${NOUN} ending in one of "${LAST}"`, quote(text)),
  }),
  description: 'An ID in base64url',
}
