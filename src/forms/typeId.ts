// TypeID 0.3: a prefix, an underscore, and lower-case Crockford base32. With an empty prefix there
// is no underscore.
import { type IdError, mismatch, overflow, wrongType } from '../core/error.js'
import { quote } from '../core/quote.js'
import { left, type Result, right } from '../core/result.js'
import { lengthOrCharacterFault } from './diagnose.js'
import { codesOf, digitIn, digitTable } from './digits.js'
import type { Grammar, TextForm } from './TextForm.js'
import { ALPHABET, crockford, decodeAt, encodeWith, LENGTH } from './crockford.js'

const NOUN = 'a TypeID'
export const MAX_PREFIX = 63
const PREFIX = `[a-z](?:[a-z_]{0,${MAX_PREFIX - 2}}[a-z])?`
const SUFFIX = '[0-7][0-9a-hjkmnp-tv-z]{25}'

const LOWER_CASE = /*#__PURE__*/ ALPHABET.toLowerCase()
const chars = /*#__PURE__*/ codesOf(LOWER_CASE)
const lowerCase = /*#__PURE__*/ digitTable(LOWER_CASE)
const wholePrefix = /*#__PURE__*/ new RegExp(`^(?:${PREFIX})?$`)

const wrongPrefix = (expected: string, got: string): IdError => ({
  _tag: 'WrongPrefix',
  message: mismatch(expected, got),
})

export const checkPrefix = (prefix: unknown): Result<string> => {
  if (typeof prefix !== 'string') return left(wrongType('a TypeID prefix as a string', prefix))
  const expected = `a TypeID prefix of up to ${MAX_PREFIX} of a-z and _, with no _ at either end`
  return wholePrefix.test(prefix) ? right(prefix) : left(wrongPrefix(expected, quote(prefix)))
}

/** All that comes before the base32. */
const headOf = (text: string): string => text.slice(0, text.lastIndexOf('_') + 1)

export const prefixOf = (text: string): string => headOf(text).slice(0, -1)

/**
 * Makes the form of one prefix, which the caller has checked. It is no `prefixedForm`, because its
 * prefix may be empty, and because it is quicker to decode the digits where they stand.
 */
export const typeIdForm = <P extends string>(prefix: P): TextForm<`TypeId<${P}>`> => {
  const head = prefix === '' ? '' : `${prefix}_`
  const length = head.length + LENGTH
  const expected = `${NOUN} with ${head ? `the prefix "${head}"` : 'no prefix'}`
  return {
    name: `TypeId<${prefix}>`,
    grammar: {
      noun: NOUN,
      pattern: head + SUFFIX,
      minLength: length,
      maxLength: length,
    },
    decode: (text) =>
      typeof text === 'string' && text.length === length && text.startsWith(head)
        ? decodeAt(text, head.length, lowerCase)
        : undefined,
    encode: (value) => head + encodeWith(chars, value),
    allows: (code, index) => index < head.length || digitIn(lowerCase, code) >= 0,
    writes: (index) => head[index] ?? crockford.writes(index - head.length).toLowerCase(),
    prefix,
    hasOneSpelling: true,
    badValue: (text) => overflow(NOUN, quote(text)),
    firstFault: (text, shown) => (headOf(text) === head ? undefined : wrongPrefix(expected, shown)),
    description: 'A TypeID',
  }
}

/** The grammar of a TypeID with any prefix, or with none. */
export const grammar: Grammar = {
  noun: NOUN,
  pattern: `(?:${PREFIX}_)?${SUFFIX}`,
  minLength: LENGTH,
  maxLength: MAX_PREFIX + 1 + LENGTH,
}

const wholeTypeId = /*#__PURE__*/ new RegExp(`^${grammar.pattern}$`)

const isTypeId = (input: unknown): input is string =>
  typeof input === 'string' && wholeTypeId.test(input)

const withAnyPrefix = (): TextForm => {
  const bare = typeIdForm('')
  const firstFault = (text: string, shown: string): IdError => {
    const prefix = checkPrefix(prefixOf(text))
    if (prefix._tag === 'Left') return prefix.left
    const form = typeIdForm(prefix.right)
    return form.firstFault?.(text, shown) ?? lengthOrCharacterFault(form, text, quote(text))
  }
  return {
    ...bare,
    grammar,
    firstFault,
    decode: (text) =>
      isTypeId(text) ? decodeAt(text, text.length - LENGTH, lowerCase) : undefined,
  }
}

/** Reads any prefix, and writes none. */
export const anyTypeId: TextForm = /*#__PURE__*/ withAnyPrefix()
