// IDs as people paste them: the three first forms, in their usual dress.
import { badCharacter, mismatch, wrongLength, wrongType } from '../core/error.js'
import { MAX_READ, quote } from '../core/quote.js'
import { left, type Result, right } from '../core/result.js'
import { valueFromEachWord, type Value } from '../core/value.js'
import { base32 } from './base32.js'
import { base62, LIKELY_LENGTH, MAX_LENGTH, patternFrom } from './base62.js'
import { crockford } from './crockford.js'
import { DIGIT, hex } from './hex.js'
import { type FormName, FORMS, read } from './knownForms.js'

const QUOTES: ReadonlyArray<string> = ['""', "''", '``', '\u201c\u201d', '\u2018\u2019']
const BRACKETS: ReadonlyArray<string> = ['{}', '()']
const PADDING = '======'

const isWrapped = (text: string, pairs: ReadonlyArray<string>): boolean =>
  text.length > 1 && pairs.includes(text[0] + text[text.length - 1])

/** Drops space (`trim` counts a BOM as space), then one pair of quotes, then space again. */
const unwrap = (text: string): string => {
  const trimmed = text.trim()
  return isWrapped(trimmed, QUOTES) ? trimmed.slice(1, -1).trim() : trimmed
}

/** Reads what is inside the space and quotes. An error's index still counts from the input's start. */
export const readPasted = <A>(input: unknown, readBare: (text: string) => Result<A>): Result<A> => {
  if (typeof input !== 'string') return left(wrongType('an ID as a string', input))
  if (input.length > MAX_READ) {
    return left(
      wrongLength(`an ID in at most ${MAX_READ} characters`, input.length, `${input.length}`),
    )
  }
  const text = unwrap(input)
  const result = readBare(text)
  return result._tag === 'Left' && result.left._tag === 'BadCharacter'
    ? left({ ...result.left, index: result.left.index + input.indexOf(text) })
    : result
}

const HEX_PREFIX = '(?:[Uu][Rr][Nn]:[Uu][Uu][Ii][Dd]:|[0\\\\][Xx])?'
const hexPrefix = /*#__PURE__*/ (() => new RegExp(`^${HEX_PREFIX}`))()

const readHex = (text: string): Result<Value> => {
  const strict = hex.decode(text)
  if (strict !== undefined) return right(strict)

  const { noun } = hex.grammar
  const margin = isWrapped(text, BRACKETS) ? 1 : 0
  const end = text.length - margin
  const start = end - text.slice(margin, end).replace(hexPrefix, '').length
  let digits = ''
  for (let i = start; i < end; i++) {
    const afterGroup = digits.length % 4 === 0 && i > start && i < end - 1 && text[i - 1] !== '-'
    if (/[\da-f]/i.test(text[i])) digits += text[i]
    else if (text[i] !== '-' || !afterGroup) return left(badCharacter(noun, text, i))
  }
  return digits.length === 32
    ? right(valueFromEachWord((i) => parseInt(digits.slice(4 * i, 4 * i + 4), 16)))
    : left(wrongLength(`${noun} of 32 digits`, digits.length, `${digits.length}: ${quote(text)}`))
}

const readEid = (text: string): Result<Value> => {
  const result = read(base32, text.endsWith(PADDING) ? text.slice(0, -PADDING.length) : text)
  if (result._tag === 'Right' || crockford.decode(text) === undefined) return result
  const message = mismatch(base32.grammar.noun, `what may be a ULID: ${quote(text)}`)
  return left({ ...result.left, message })
}

/** Reads unwrapped text in the given form. */
export const readAs = (form: FormName, text: string): Result<Value> => {
  if (form === 'hex') return readHex(text)
  return form === 'eid' ? readEid(text) : read(FORMS[form], text)
}

export type PastedForm = 'hex' | 'base62' | 'eid'

/** The only form that unwrapped text can be: the forms share no length, bar a padded EID. */
export const detect = (
  text: string,
  expected = 'a hex UUID, an EID or a base62 UUID',
): Result<PastedForm> => {
  const { length } = text
  if (length === 26 || text.endsWith('=')) return right('eid')
  if (length >= 32 || text.includes('-')) return right('hex')
  if (length >= LIKELY_LENGTH && length <= MAX_LENGTH) return right('base62')
  const got = `text of length ${length}: ${quote(text)}`
  return base62.decode(text) === undefined
    ? left(wrongLength(expected, length, got))
    : left(
        wrongLength(
          'an ID',
          length,
          `${quote(text)}: valid base62, but under ${LIKELY_LENGTH} characters, so not guessed at`,
        ),
      )
}

/** What `readPasted`, `detect` and `readAs` take together, as a pattern. */
export const pastedPattern = (): string => {
  const digits = `${HEX_PREFIX}${DIGIT}{4}(?:-?${DIGIT}{4}){7}`
  const bracketed = BRACKETS.map((pair) => `\\${pair[0]}${digits}\\${pair[1]}`)
  const eid = `${base32.grammar.pattern}(?:={${PADDING.length}})?`
  const bare = `(?:${[digits, ...bracketed, eid, patternFrom(LIKELY_LENGTH)].join('|')})`
  const quoted = QUOTES.map((pair) => `${pair[0]}\\s*${bare}\\s*${pair[1]}`)
  return `\\s*(?:${[bare, ...quoted].join('|')})\\s*`
}
