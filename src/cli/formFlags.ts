import { quote } from '../core/quote.js'
import { map } from '../core/result.js'
import { prefixedForm } from '../forms/prefixed.js'
import { checkPrefix, typeIdForm } from '../forms/typeId.js'
import { type FormName, FORMS } from '../forms/knownForms.js'
import type { TextForm } from '../forms/TextForm.js'
import { TEXT } from './flags.js'
import { choose, UsageError } from './usage.js'

/** A newcomer asks for `uuid`, which could mean two forms, and is told which is which. */
const chooseForm = (flag: string, value: string | undefined): FormName => {
  if (value === undefined || !/^[ug]uid$/i.test(value)) return choose(flag, FORMS, value)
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
  if (form._tag === 'Right') return form.right
  const advice =
    name === 'typeid' && /\d/.test(prefix) ? '. Digits need another form than typeid' : ''
  throw new UsageError(`${flag}: ${form.left.message}${advice}`)
}

export const FORM_FLAGS = { from: TEXT, 'from-prefix': TEXT, to: TEXT, prefix: TEXT }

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
  const from = chooseForm('--from', flags.from ?? 'typeid')
  return prefix === undefined
    ? { from }
    : { from, prefixed: withPrefix('--from-prefix', from, prefix) }
}

export const chooseTo = ({ to, prefix }: { to?: string; prefix?: string }): TextForm => {
  const name = chooseForm('--to', to)
  if (prefix !== undefined) return withPrefix('--prefix', name, prefix)
  if (name === 'typeid') throw new UsageError('--to typeid needs --prefix, which may be empty')
  return FORMS[name]
}
