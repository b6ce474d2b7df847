import { quote } from '../core/quote.js'
import { map } from '../core/result.js'
import { prefixedForm } from '../forms/prefixed.js'
import { checkPrefix, typeIdForm } from '../forms/typeId.js'
import { type FormName, FORMS } from '../forms/knownForms.js'
import type { TextForm } from '../forms/TextForm.js'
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

/** Only a TypeID's prefix may be empty. */
const withPrefix = (flag: string, name: FormName, prefix: string): TextForm => {
  if (prefix === '' && name !== 'typeid') {
    throw new UsageError(`${flag} cannot be empty for ${name}: only a TypeID's prefix may be`)
  }
  const form =
    name === 'typeid' ? map(checkPrefix(prefix), typeIdForm) : prefixedForm(prefix, FORMS[name])
  if (form._tag === 'Left') throw new UsageError(`${flag}: ${form.left.message}`)
  return form.right
}

export const FROM_FLAGS = { from: { type: 'string' }, 'from-prefix': { type: 'string' } } as const

/** What the user has said of the input's form. */
export interface Source {
  readonly from?: FormName
  /** That form with the one prefix to take. */
  readonly prefixed?: TextForm
}

/** `--from-prefix` alone implies `--from typeid`. */
export const chooseSource = (flags: { from?: string; 'from-prefix'?: string }): Source => {
  const prefix = flags['from-prefix']
  if (flags.from === undefined && prefix === undefined) return {}
  const from = chooseForm('--from', FORMS, flags.from ?? 'typeid')
  return prefix === undefined
    ? { from }
    : { from, prefixed: withPrefix('--from-prefix', from, prefix) }
}

export const TO_FLAGS = { to: { type: 'string' }, prefix: { type: 'string' } } as const

export const chooseTo = ({ to, prefix }: { to?: string; prefix?: string }): TextForm => {
  const name = chooseForm('--to', FORMS, to)
  if (prefix !== undefined) return withPrefix('--prefix', name, prefix)
  if (name === 'typeid') throw new UsageError('--to typeid needs --prefix, which may be empty')
  return FORMS[name]
}
