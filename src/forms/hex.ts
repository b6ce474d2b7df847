// 8-4-4-4-12 hex, as in RFC 9562.
//
//   27a5 32f4 - 5bc8 - 4810 - b602 - 8847 5a93 167c    sixteen bytes of two digits
//   0    4      9      14     19     24   28   32      where each pair starts
import { codeAt } from '../core/codeAt.js'
import { byteAt, fromOctets, type Value } from '../core/value.js'
import { caselessDigitLookup, charLookup } from './digits.js'
import type { Grammar, TextForm } from './TextForm.js'

const ALPHABET = '0123456789abcdef'
const char = /*#__PURE__*/ charLookup(ALPHABET, 15)
const digit = /*#__PURE__*/ caselessDigitLookup(ALPHABET)
const HYPHEN = 45

// This is unrolled, because one call with fixed arguments is the fastest way to a flat string. Each
// byte is used as soon as it is read, which is quicker than reading them all first.
// prettier-ignore
export const encode = (value: Value): string => {
  let b: number
  return String.fromCharCode(
    char((b = byteAt(value,  0)) >> 4), char(b), char((b = byteAt(value,  1)) >> 4), char(b),
    char((b = byteAt(value,  2)) >> 4), char(b), char((b = byteAt(value,  3)) >> 4), char(b), HYPHEN,
    char((b = byteAt(value,  4)) >> 4), char(b), char((b = byteAt(value,  5)) >> 4), char(b), HYPHEN,
    char((b = byteAt(value,  6)) >> 4), char(b), char((b = byteAt(value,  7)) >> 4), char(b), HYPHEN,
    char((b = byteAt(value,  8)) >> 4), char(b), char((b = byteAt(value,  9)) >> 4), char(b), HYPHEN,
    char((b = byteAt(value, 10)) >> 4), char(b), char((b = byteAt(value, 11)) >> 4), char(b),
    char((b = byteAt(value, 12)) >> 4), char(b), char((b = byteAt(value, 13)) >> 4), char(b),
    char((b = byteAt(value, 14)) >> 4), char(b), char((b = byteAt(value, 15)) >> 4), char(b),
  )
}

// This is unrolled, because a helper for each byte is too large to inline that often, and doubles
// the time.
// prettier-ignore
export const decode = (text: unknown): Value | undefined => {
  if (typeof text !== 'string' || text.length !== 36) return undefined
  const a = (digit(codeAt(text,  0)) << 4) | digit(codeAt(text,  1))
  const b = (digit(codeAt(text,  2)) << 4) | digit(codeAt(text,  3))
  const c = (digit(codeAt(text,  4)) << 4) | digit(codeAt(text,  5))
  const d = (digit(codeAt(text,  6)) << 4) | digit(codeAt(text,  7))
  const e = (digit(codeAt(text,  9)) << 4) | digit(codeAt(text, 10))
  const f = (digit(codeAt(text, 11)) << 4) | digit(codeAt(text, 12))
  const g = (digit(codeAt(text, 14)) << 4) | digit(codeAt(text, 15))
  const h = (digit(codeAt(text, 16)) << 4) | digit(codeAt(text, 17))
  const i = (digit(codeAt(text, 19)) << 4) | digit(codeAt(text, 20))
  const j = (digit(codeAt(text, 21)) << 4) | digit(codeAt(text, 22))
  const k = (digit(codeAt(text, 24)) << 4) | digit(codeAt(text, 25))
  const l = (digit(codeAt(text, 26)) << 4) | digit(codeAt(text, 27))
  const m = (digit(codeAt(text, 28)) << 4) | digit(codeAt(text, 29))
  const n = (digit(codeAt(text, 30)) << 4) | digit(codeAt(text, 31))
  const o = (digit(codeAt(text, 32)) << 4) | digit(codeAt(text, 33))
  const p = (digit(codeAt(text, 34)) << 4) | digit(codeAt(text, 35))
  const hyphens =
    codeAt(text, 8) === HYPHEN && codeAt(text, 13) === HYPHEN &&
    codeAt(text, 18) === HYPHEN && codeAt(text, 23) === HYPHEN
  return hyphens && (a | b | c | d | e | f | g | h | i | j | k | l | m | n | o | p) >= 0
    ? fromOctets(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
    : undefined
}

export const DIGIT = '[0-9A-Fa-f]'

export const grammar: Grammar = {
  noun: 'a hex UUID',
  pattern: `${DIGIT}{8}(?:-${DIGIT}{4}){3}-${DIGIT}{12}`,
  minLength: 36,
  maxLength: 36,
}

const isHyphenAt = (i: number): boolean => i === 8 || i === 13 || i === 18 || i === 23

/** Reads any letter case and writes lower case. */
export const hex: TextForm<'HexUuid'> = {
  name: 'HexUuid',
  grammar,
  decode,
  encode,
  allows: (code, i) => (isHyphenAt(i) ? code === HYPHEN : digit(code) >= 0),
  writes: (i) => (isHyphenAt(i) ? '-' : ALPHABET),
  description: 'A UUID',
  schemaFormat: 'uuid',
}
