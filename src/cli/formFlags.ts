import { chain, map, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import { LENGTH } from '../text/forms/crockford.js'
import { checkPrefix, typeIdForm } from '../text/forms/typeId.js'
import { type FormName, FORMS } from '../text/knownForms.js'
import * as pasted from '../text/pasted.js'
import type { TextForm } from '../text/TextForm.js'
import { choose, UsageError } from './usage.js'

export const chooseFrom = (flag: string | undefined): FormName | undefined =>
  flag === undefined ? undefined : choose('--from', FORMS, flag)

export const TO_FLAGS = { to: { type: 'string' }, prefix: { type: 'string' } } as const

export const chooseTo = ({ to, prefix }: { to?: string; prefix?: string }): TextForm => {
  const name = choose('--to', FORMS, to)
  if (name !== 'typeid') {
    if (prefix !== undefined) throw new UsageError('--prefix goes with --to typeid')
    return FORMS[name]
  }
  if (prefix === undefined) throw new UsageError('--to typeid needs --prefix, which may be empty')
  const checked = checkPrefix(prefix)
  if (checked._tag === 'Left') throw new UsageError(`--prefix: ${checked.left.message}`)
  return typeIdForm(prefix)
}

export interface Reading {
  readonly form: FormName
  readonly value: Value
}

/** No EID starts with 0 or 1, and every ULID minted before the year 4199 does. */
const detect = (text: string): Result<FormName> => {
  if (text.length > LENGTH && text.includes('_')) return right('typeid')
  if (text.length === LENGTH && (text[0] === '0' || text[0] === '1')) return right('ulid')
  return pasted.detect(text)
}

/** Reads pasted text in the given form, or else in the one that it appears to have. */
export const read = (input: string, from: FormName | undefined): Result<Reading> =>
  pasted.readPasted(input, (text) =>
    chain(from === undefined ? detect(text) : right(from), (form) =>
      map(pasted.readAs(form, text), (value) => ({ form, value })),
    ),
  )
