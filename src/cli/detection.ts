// Reads pasted text whose form the user may not have named.
import { quote } from '../core/quote.js'
import { chain, left, map, type Result, right } from '../core/result.js'
import { MAX, type Value } from '../core/value.js'
import { LIKELY_LENGTH } from '../forms/base62.js'
import { LENGTH } from '../forms/crockford.js'
import { prefixBefore, prefixedForm } from '../forms/prefixed.js'
import { type FormName, FORMS, read as readStrictly } from '../forms/knownForms.js'
import * as pasted from '../forms/pasted.js'
import type { Source } from './formFlags.js'

export interface Reading {
  readonly form: FormName
  readonly value: Value
  /** Without the space and quotes around it. */
  readonly text: string
}

/** No EID starts with 0 or 1, and every ULID minted before the year 4199 does. */
const formOf = (text: string): Result<FormName> => {
  if (text.length > LENGTH && text.includes('_')) return right('typeid')
  if (text.length === LENGTH && (text[0] === '0' || text[0] === '1')) return right('ulid')
  return pasted.detect(text, 'a hex UUID, an EID, a base62 UUID, a ULID or a TypeID')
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

const readAs = (form: FormName, text: string): Result<Reading> =>
  map(pasted.readAs(form, text), (value) => ({ form, value, text }))

/** Whether a form and a prefix keep the prefix that the user gave or, without one, the form. */
const agreesWith = ({ from, prefixed }: Source, name: string, prefix?: string): boolean =>
  prefixed ? prefix === prefixed.prefix : from === undefined || name === from

/** The flags under which a text is valid. Short base62 is left out, because any word is that. */
const flagsFor = (text: string, source: Source): Array<string> =>
  Object.entries(FORMS).flatMap(([name, form]) => {
    const prefix = prefixBefore(form, text)
    if (!agreesWith(source, name, prefix)) return []
    const rest = prefix === undefined ? text : text.slice(prefix.length + 1)
    if (rest.length < LIKELY_LENGTH || form.decode(rest) === undefined) return []
    if (prefix === undefined) return `--from ${name}`
    return prefixedForm(prefix, form)._tag === 'Right'
      ? `--from ${name} --from-prefix ${prefix}`
      : []
  })

const withFlags = (message: string, text: string, source: Source): string => {
  const flags = flagsFor(text, source)
  return flags.length === 0 ? message : `${message}. It is valid with ${flags.join(', or with ')}`
}

/** Base64url is never guessed: some of it is valid base62, and would read as another ID. */
const withAdvice = (message: string, text: string): string => {
  const { decode, grammar } = FORMS.base64url
  if (decode(text) !== undefined && grammar.isLikely?.(text)) {
    return `${quote(text)} looks like base64url, which is never guessed: give --from base64url`
  }
  return withFlags(message, text, {})
}

const readDetected = (text: string): Result<Reading> => {
  const form = formOf(text)
  if (form._tag === 'Right' && isInteger(text, form.right)) {
    const message = `${quote(text)} looks like an integer. If it is an ID, give --from ${form.right}`
    return left({ _tag: 'WrongType', message })
  }
  const result = chain(form, (name) => readAs(name, text))
  if (result._tag === 'Right') return result
  return left({ ...result.left, message: withAdvice(result.left.message, text) })
}

/** Reads pasted text in the given form, or else in the one that it appears to have. */
export const read = (input: string, source: Source): Result<Reading> =>
  pasted.readPasted(input, (text) => {
    const { from, prefixed } = source
    if (from === undefined) return readDetected(text)
    const result = prefixed
      ? map(readStrictly(prefixed, text), (value) => ({ form: from, value, text }))
      : readAs(from, text)
    if (result._tag === 'Right') return result
    return left({ ...result.left, message: withFlags(result.left.message, text, source) })
  })
