// 8-4-4-4-12 hex, as in RFC 9562.
//
//   27a5 32f4 - 5bc8 - 4810 - b602 - 8847 5a93 167c    eight words of four digits
//   0    4      9      14     19     24   28   32      where each starts
import { codeAt } from '../../core/codeAt.js'
import { byteAt, fromWords, type Value } from '../../core/value.js'
import { caselessDigitLookup, charLookup } from '../digits.js'
import type { Grammar, TextForm } from '../TextForm.js'

const ALPHABET = '0123456789abcdef'
const char = /*#__PURE__*/ charLookup(ALPHABET, 15)
const digit = /*#__PURE__*/ caselessDigitLookup(ALPHABET)
const HYPHEN = 45

// Unrolled: one call with fixed arguments is the fastest way to a flat string.
// prettier-ignore
export const encode = (value: Value): string => {
  const a = byteAt(value,  0), b = byteAt(value,  1), c = byteAt(value,  2), d = byteAt(value,  3)
  const e = byteAt(value,  4), f = byteAt(value,  5), g = byteAt(value,  6), h = byteAt(value,  7)
  const i = byteAt(value,  8), j = byteAt(value,  9), k = byteAt(value, 10), l = byteAt(value, 11)
  const m = byteAt(value, 12), n = byteAt(value, 13), o = byteAt(value, 14), p = byteAt(value, 15)
  return String.fromCharCode(
    char(a >> 4), char(a), char(b >> 4), char(b),
    char(c >> 4), char(c), char(d >> 4), char(d), HYPHEN,
    char(e >> 4), char(e), char(f >> 4), char(f), HYPHEN,
    char(g >> 4), char(g), char(h >> 4), char(h), HYPHEN,
    char(i >> 4), char(i), char(j >> 4), char(j), HYPHEN,
    char(k >> 4), char(k), char(l >> 4), char(l),
    char(m >> 4), char(m), char(n >> 4), char(n),
    char(o >> 4), char(o), char(p >> 4), char(p),
  )
}

// Unrolled: a helper for each word is too large to inline that often, and doubles the time.
// prettier-ignore
export const decode = (text: unknown): Value | undefined => {
  if (typeof text !== 'string' || text.length !== 36) return undefined
  const a = (digit(codeAt(text,  0)) << 12) | (digit(codeAt(text,  1)) << 8)
          | (digit(codeAt(text,  2)) <<  4) |  digit(codeAt(text,  3))
  const b = (digit(codeAt(text,  4)) << 12) | (digit(codeAt(text,  5)) << 8)
          | (digit(codeAt(text,  6)) <<  4) |  digit(codeAt(text,  7))
  const c = (digit(codeAt(text,  9)) << 12) | (digit(codeAt(text, 10)) << 8)
          | (digit(codeAt(text, 11)) <<  4) |  digit(codeAt(text, 12))
  const d = (digit(codeAt(text, 14)) << 12) | (digit(codeAt(text, 15)) << 8)
          | (digit(codeAt(text, 16)) <<  4) |  digit(codeAt(text, 17))
  const e = (digit(codeAt(text, 19)) << 12) | (digit(codeAt(text, 20)) << 8)
          | (digit(codeAt(text, 21)) <<  4) |  digit(codeAt(text, 22))
  const f = (digit(codeAt(text, 24)) << 12) | (digit(codeAt(text, 25)) << 8)
          | (digit(codeAt(text, 26)) <<  4) |  digit(codeAt(text, 27))
  const g = (digit(codeAt(text, 28)) << 12) | (digit(codeAt(text, 29)) << 8)
          | (digit(codeAt(text, 30)) <<  4) |  digit(codeAt(text, 31))
  const h = (digit(codeAt(text, 32)) << 12) | (digit(codeAt(text, 33)) << 8)
          | (digit(codeAt(text, 34)) <<  4) |  digit(codeAt(text, 35))
  const hyphens =
    codeAt(text, 8) === HYPHEN && codeAt(text, 13) === HYPHEN &&
    codeAt(text, 18) === HYPHEN && codeAt(text, 23) === HYPHEN
  return hyphens && (a | b | c | d | e | f | g | h) >= 0
    ? fromWords(a, b, c, d, e, f, g, h)
    : undefined
}

export const DIGIT = '[0-9A-Fa-f]'

export const grammar: Grammar = {
  noun: 'a hex UUID',
  pattern: `${DIGIT}{8}(?:-${DIGIT}{4}){3}-${DIGIT}{12}`,
  minLength: 36,
  maxLength: 36,
}

/** Reads any letter case and writes lower case. */
export const hex: TextForm = {
  grammar,
  decode,
  encode,
  allows: (code, i) =>
    i === 8 || i === 13 || i === 18 || i === 23 ? code === HYPHEN : digit(code) >= 0,
  description: 'A UUID',
  schemaFormat: 'uuid',
}
