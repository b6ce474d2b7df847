// io-ts gives an error for each member of a union. A form has room for one at each field.
import { mismatch } from '../core/error.js'
import { quote } from '../core/quote.js'
import type { Fault } from './Fault.js'

const joined = (texts: ReadonlyArray<string>, by: string): string => [...new Set(texts)].join(by)

/** How much of a text the codec's prefix fits, or -1. Having no prefix fits text without a `_`. */
const fitOf = ({ form, cause, value }: Fault): number => {
  if (typeof value !== 'string' || /WrongPrefix|WrongType/.test(`${cause?._tag}`)) return -1
  if (form?.prefix) return value.startsWith(`${form.prefix}_`) ? form.prefix.length : -1
  return cause && !(form && value.includes('_')) ? 0 : -1
}

/** A codec that hides one of ours, such as a pipe, shows its prefix only in its message. */
const everyPrefix = (faults: ReadonlyArray<Fault>, text: string): string => {
  const forms = faults.flatMap(({ form }) => form ?? [])
  const messages = faults.flatMap(({ cause }) => cause?.message ?? [])
  const prefixes = forms.flatMap(({ prefix }) => (prefix ? `"${prefix}_"` : []))
  if (forms.length < faults.length || new Set(prefixes).size < 2) return joined(messages, '; or ')
  const others = forms.flatMap(({ prefix, grammar }) => (prefix ? [] : grammar.noun))
  const expected = [`an ID with the prefix ${joined(prefixes, ' or ')}`, ...others]
  return mismatch(joined(expected, ', or '), quote(text))
}

/** Of the faults of one value, the one that says the most, or one that names all that would do. */
export const clearest = (faults: ReadonlyArray<Fault>): Fault => {
  const fitting = faults.reduce((best, each) => (fitOf(each) > fitOf(best) ? each : best))
  if (faults.length === 1 || fitOf(fitting) >= 0) return fitting
  const ours = faults.filter(({ cause }) => cause)
  if (ours.length > 1 && ours.some(({ cause }) => cause?._tag === 'WrongPrefix')) {
    const message = everyPrefix(ours, String(ours[0].value))
    const own = ours.find((each) => each.message !== each.cause?.message)?.message
    const cause = { _tag: 'WrongPrefix', message } as const
    return { ...ours[0], message: own ?? message, cause, form: undefined }
  }
  const told = ours[0] ?? faults.find(({ message }) => message)
  if (told || !faults[0].isMember) return told ?? faults[0]
  const due = faults.map(({ expected }) => expected)
  return { ...faults[0], expected: joined(due, ' | ') }
}
