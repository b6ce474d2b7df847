import { quote } from '../core/quote.js'
import { chain, left, map, type Result, right } from '../core/result.js'
import { MAX, type Value } from '../core/value.js'
import { LENGTH } from '../text/forms/crockford.js'
import { checkPrefix, typeIdForm } from '../text/forms/typeId.js'
import { type FormName, FORMS, read as readStrictly } from '../text/knownForms.js'
import * as pasted from '../text/pasted.js'
import type { TextForm } from '../text/TextForm.js'
import { choose, UsageError } from './usage.js'

/**
 * Chooses a form by its name. A newcomer asks for `uuid`, which could mean two forms, and is told
 * which is which.
 */
export const chooseForm = <K extends string>(
  flag: string,
  forms: Record<K, TextForm>,
  value: string | undefined,
): K => {
  if (value === undefined || !/^[ug]uid$/i.test(value)) return choose(flag, forms, value)
  throw new UsageError(
    `${flag} cannot be ${quote(value)}: the ordinary UUID is ${flag} hex, ` +
      "and the text of this library's Uuid is base62",
  )
}

export const chooseFrom = (flag: string | undefined): FormName | undefined =>
  flag === undefined ? undefined : chooseForm('--from', FORMS, flag)

const checkedPrefix = (flag: string, prefix: string): string => {
  const checked = checkPrefix(prefix)
  if (checked._tag === 'Left') throw new UsageError(`${flag}: ${checked.left.message}`)
  return prefix
}

export const FROM_FLAGS = { from: { type: 'string' }, 'from-prefix': { type: 'string' } } as const

/** `--from-prefix` implies `--from typeid`. */
export const chooseSource = (flags: {
  from?: string
  'from-prefix'?: string
}): { readonly from: string | undefined; readonly prefix?: string } => {
  const { from, 'from-prefix': prefix } = flags
  if (prefix === undefined) return { from }
  if (from !== undefined && from !== 'typeid') {
    throw new UsageError('--from-prefix goes with --from typeid')
  }
  return { from: 'typeid', prefix: checkedPrefix('--from-prefix', prefix) }
}

export const TO_FLAGS = { to: { type: 'string' }, prefix: { type: 'string' } } as const

export const chooseTo = ({ to, prefix }: { to?: string; prefix?: string }): TextForm => {
  const name = chooseForm('--to', FORMS, to)
  if (name !== 'typeid') {
    if (prefix !== undefined) throw new UsageError('--prefix goes with --to typeid')
    return FORMS[name]
  }
  if (prefix === undefined) throw new UsageError('--to typeid needs --prefix, which may be empty')
  return typeIdForm(checkedPrefix('--prefix', prefix))
}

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

const detect = (text: string): Result<FormName> =>
  chain(formOf(text), (form) => {
    if (!isInteger(text, form)) return right(form)
    const message = `${quote(text)} looks like an integer. If it is an ID, give --from ${form}`
    return left({ _tag: 'WrongType', message })
  })

/** Base64url is never guessed: some of it is valid base62, and would read as another ID. */
const withAdvice = <A>(result: Result<A>, text: string): Result<A> => {
  const { decode, grammar } = FORMS.base64url
  if (result._tag === 'Right' || decode(text) === undefined || !grammar.isLikely?.(text))
    return result
  const message = `${quote(text)} looks like base64url, which is never guessed: give --from base64url`
  return left({ ...result.left, message })
}

/** Reads pasted text in the given form, or else in the one that it appears to have. */
export const read = (input: string, from: FormName | undefined): Result<Reading> =>
  pasted.readPasted(input, (text) => {
    const readAs = (form: FormName): Result<Reading> =>
      map(pasted.readAs(form, text), (value) => ({ form, value, text }))
    return from === undefined ? withAdvice(chain(detect(text), readAs), text) : readAs(from)
  })

/** Reads pasted TypeIDs of one prefix. */
export const prefixReader = (prefix: string): ((input: string) => Result<Reading>) => {
  const form = typeIdForm(prefix)
  return (input) =>
    pasted.readPasted(input, (text) =>
      map(readStrictly(form, text), (value) => ({ form: 'typeid', value, text })),
    )
}
