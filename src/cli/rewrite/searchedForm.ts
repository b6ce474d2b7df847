// The form that `rewrite` searches for.
import { ANY_PREFIX } from '../../forms/prefixed.js'
import { MAX_PREFIX } from '../../forms/typeId.js'
import { type FormName, FORMS } from '../../forms/knownForms.js'
import type { TextForm } from '../../forms/TextForm.js'
import type { Source } from '../formFlags.js'
import { choose, UsageError } from '../usage.js'

/** The forms that text can be searched for without a prefix. */
export const SEARCHABLE = Object.fromEntries(
  Object.entries(FORMS).filter(
    ([name, { grammar }]) => !grammar.matchesWords && name !== 'base62-padded',
  ),
)

/** A form of one width after any prefix or none, so that IDs of another prefix can be counted. */
const afterAnyPrefix = (inner: TextForm): TextForm => {
  const { noun, pattern, minLength } = inner.grammar
  return {
    ...inner,
    grammar: {
      noun,
      pattern: `(?:${ANY_PREFIX}_)?${pattern}`,
      minLength,
      maxLength: MAX_PREFIX + 1 + minLength,
    },
    decode: (token) => inner.decode(String(token).slice(-minLength)),
  }
}

const refuse = (from: FormName, why: string, remedy = ''): never => {
  throw new UsageError(
    `--from cannot be ${from} here: ${why} would be rewritten too. ${remedy}Use convert on a list of the IDs`,
  )
}

export const searchedForm = ({ from, prefixed }: Source): TextForm => {
  if (from === undefined) return SEARCHABLE[choose('--from', SEARCHABLE, from)]
  const form = FORMS[from]
  if (form.grammar.matchesWords) refuse(from, `any long word is valid ${from}, so words`)
  if (prefixed !== undefined && from !== 'typeid') return afterAnyPrefix(form)
  if (Object.hasOwn(SEARCHABLE, from)) return form
  const why = 'many keys and tokens of 22 characters are valid in it, so those'
  return refuse(from, why, 'Give --from-prefix if the IDs have a prefix. ')
}
