// The value as one big-endian integer in base 62, as github.com/rsms/go-uuid writes it.
import { overflow } from '../core/error.js'
import { quote } from '../core/quote.js'
import { radix } from './radix.js'
import { type Grammar, isOneCase, type TextForm } from './TextForm.js'

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const NOUN = 'a base62 UUID'
const DIGIT = '[0-9A-Za-z]'

export const MAX_LENGTH = 22

/** Sortable IDs have been this long since 2020-09-15; shorter text is more likely a word. */
export const LIKELY_LENGTH = 20

export const patternFrom = (minLength: number): string => `${DIGIT}{${minLength},${MAX_LENGTH}}`

export const grammar: Grammar = {
  noun: NOUN,
  pattern: /*#__PURE__*/ patternFrom(1),
  minLength: 1,
  maxLength: MAX_LENGTH,
  // It has to show both letter cases, or an EID that was cut short would be called base62.
  // Text of the full length starts with at most a 7.
  isLikely: (text) =>
    text.length >= LIKELY_LENGTH && text.padStart(MAX_LENGTH) < '8' && !isOneCase(text),
  matchesWords: true,
}

const formOf = <F extends string>(name: F, own: Grammar, kind: string): TextForm<F> => ({
  name,
  grammar: own,
  ...radix(ALPHABET, own.minLength),
  badValue: (text) => overflow(NOUN, quote(text)),
  description: `A ${kind} UUID, at most 7n42DGM5Tflk9n8mt7Fhc7`,
})

export const base62: TextForm<'Uuid'> = /*#__PURE__*/ formOf('Uuid', grammar, 'base62')

/**
 * This form demands 22 characters, because shorter text has been cut and would read as another ID.
 * No word is valid, because the first character is at most a 7.
 */
export const paddedBase62: TextForm<'Base62Padded'> = /*#__PURE__*/ formOf(
  'Base62Padded',
  { noun: NOUN, pattern: '[0-9A-Za-z]{22}', minLength: MAX_LENGTH, maxLength: MAX_LENGTH },
  'zero-padded base62',
)
