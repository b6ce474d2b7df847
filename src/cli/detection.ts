// Reads pasted text whose form the user may not have named.
import { quote } from '../core/quote.js'
import { chain, left, map, type Result, right } from '../core/result.js'
import { MAX, type Value } from '../core/value.js'
import { LIKELY_LENGTH } from '../forms/base62.js'
import { LENGTH } from '../forms/crockford.js'
import { type FormName, FORMS, read as readStrictly } from '../forms/knownForms.js'
import * as pasted from '../forms/pasted.js'
import { prefixBefore, prefixedForm } from '../forms/prefixed.js'
import { prefixOf } from '../forms/typeId.js'
import type { Doubt } from './doubts.js'
import type { Source } from './formFlags.js'

export interface Reading {
  readonly form: FormName
  readonly value: Value
  readonly prefix: string
  /** What follows the prefix, without the space and quotes around the text. */
  readonly digits: string
}

const DETECTED = 'a hex UUID, an EID, a base62 UUID, a ULID or a TypeID'
const NAMES = Object.keys(FORMS) as Array<FormName>

export const textOf = ({ prefix, digits }: Reading): string =>
  prefix ? `${prefix}_${digits}` : digits

const flagsOf = (form: FormName, prefix: string): string =>
  `--from ${form}${prefix && ` --from-prefix ${prefix}`}`

const readAs = (form: FormName, text: string, known = ''): Result<Reading> => {
  const prefix = form === 'typeid' ? prefixOf(text) : known
  const digits = prefix ? text.slice(prefix.length + 1) : text
  const result = pasted.readAs(form, form === 'typeid' ? text : digits)
  return map(result, (value) => ({ form, value, prefix, digits }))
}

/** Every way to read a text. Short base62 is left out, because any word is that. */
export const readingsOf = (text: string): Array<Reading> =>
  NAMES.flatMap((form) => {
    const prefix = prefixBefore(FORMS[form], text)
    const digits = prefix === undefined ? text : text.slice(prefix.length + 1)
    const isLoose = form === 'hex' || digits.endsWith('=')
    // A failed read works out its cause, which is slow. Hex and padded EIDs are pasted in more ways.
    if (digits.length < LIKELY_LENGTH || !(isLoose || FORMS[form].decode(digits))) return []
    if (prefix !== undefined && prefixedForm(prefix, FORMS[form])._tag === 'Left') return []
    const result = readAs(form, text, prefix)
    return result._tag === 'Right' ? result.right : []
  })

/** A TypeID is no rival, since it reads as the ULID does. All have one shape, which is quicker. */
const RIVALS = NAMES.filter((it) => it !== 'typeid').map((name) => {
  const { grammar, decode, writes } = FORMS[name]
  const { noun, minLength, maxLength } = grammar
  const starts = writes(0).toLowerCase() + writes(0).toUpperCase()
  return { name, noun, minLength, maxLength, decode, starts }
})

/** The doubt of text whose form the user did not name, if it is another ID in another form. */
export const asOtherForm = (reading: Reading): Doubt | undefined => {
  const { form, value, prefix, digits } = reading
  const { length } = digits
  for (const { name, noun, minLength, maxLength, starts, decode } of RIVALS) {
    // Most forms are ruled out without decoding, which the benchmark pays for.
    if (name === form || length < minLength || length > maxLength) continue
    if (length === maxLength && !starts.includes(digits[0])) continue
    if ((decode(digits) ?? value) === value) continue
    const both = `${FORMS[form].grammar.noun}, or ${noun}`
    const flags = `--from ${form}, or ${flagsOf(name, prefix)}`
    return { text: () => `${quote(textOf(reading))} may be ${both}. Give ${flags}` }
  }
  return undefined
}

/**
 * Whether text that fits a form is more likely an integer, such as an old key. Fixtures are not: hex
 * such as 1111..., a ULID with a leading zero, and base62 with sixteen. Nor is the greatest EID.
 */
const isInteger = (text: string, form: FormName): boolean =>
  /^\d+$/.test(text) &&
  form !== 'hex' &&
  text !== FORMS.eid.encode(MAX) &&
  !text.startsWith('0'.repeat(form === 'base62' ? 16 : 1))

const readDetected = (text: string): Result<Reading> => {
  if (text.length > LENGTH && text.includes('_')) return readAs('typeid', text)
  // No EID starts with 0 or 1, and every ULID minted before the year 4199 does.
  const isUlid = text.length === LENGTH && (text[0] === '0' || text[0] === '1')
  const form = isUlid ? right('ulid' as const) : pasted.detect(text, DETECTED)
  if (form._tag === 'Left') return form
  if (!isInteger(text, form.right)) return readAs(form.right, text)
  return left({ _tag: 'WrongType', message: `${quote(text)} looks like an integer` })
}

const readBare = (text: string, { from, prefixed }: Source): Result<Reading> => {
  if (from === undefined) return readDetected(text)
  const result = readAs(from, text, prefixed?.prefix)
  if (prefixed === undefined) return result
  const isRead = result._tag === 'Right' && result.right.prefix === prefixed.prefix
  return isRead && textOf(result.right) === text
    ? result
    : chain(readStrictly(prefixed, text), () => result)
}

/** Reads pasted text in the given form, or else in the one that it appears to have. */
export const read = (input: string, source: Source): Result<Reading> =>
  pasted.readPasted(input, (text) => {
    const result = readBare(text, source)
    if (result._tag === 'Right') return result
    // The advice keeps the prefix that the user gave or, without one, the form.
    const { from, prefixed } = source
    const flags = readingsOf(text)
      .filter((it) => (prefixed ? it.prefix === prefixed.prefix : it.form === (from ?? it.form)))
      .map(({ form, prefix }) => flagsOf(form, prefix))
    const advice = flags.length > 0 ? `. It is valid if you give ${flags.join(', or ')}` : ''
    return left({ ...result.left, message: result.left.message + advice })
  })
