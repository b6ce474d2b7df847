import type { TextForm } from '../../forms/TextForm.js'
import { idTest } from './matches.js'
import { SEARCHABLE } from './searchedForm.js'

/** Why the start of the input may hold no ID of this form. */
export const zeroHint = (
  { grammar: { noun } }: TextForm,
  sample: string,
  prefix?: string,
): string => {
  if (sample === '') return 'The input is empty.'
  if (/\0[^\0]\0/.test(sample)) {
    return 'The input may be UTF-16 without a byte-order mark: save it as UTF-8 text.'
  }
  const other = Object.entries(SEARCHABLE).find(
    ([, form]) => form.grammar.noun !== noun && idTest(form)(sample),
  )
  if (other !== undefined) {
    const flags = `--from ${other[0]}${prefix ? ` --from-prefix ${prefix}` : ''}`
    return `The input holds ${other[1].grammar.noun}: try ${flags}.`
  }
  return /(?<![\da-f])[\da-f]{32}(?![\da-f])/i.test(sample)
    ? 'The input holds 32 hex digits without hyphens, which may be a hash: a hex UUID has to stand whole, with its hyphens. convert takes a list without them.'
    : `Check --from: ${noun} has to stand whole, with no letter or digit next to it.`
}
