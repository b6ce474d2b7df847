// A prefix, an underscore, and the text of another form.
import { type IdError, mismatch, wrongType } from '../core/error.js'
import { quote } from '../core/quote.js'
import { left, type Result, right } from '../core/result.js'
import { anyHint } from './knownForms.js'
import type { TextForm } from './TextForm.js'
import { MAX_PREFIX } from './typeId.js'

/** Unlike a TypeID's prefix, this is never empty, and may have digits after its first letter. */
export const ANY_PREFIX = `[a-z](?:[a-z0-9_]{0,${MAX_PREFIX - 2}}[a-z0-9])?`

const hasFixedWidth = ({ grammar }: TextForm): boolean => grammar.minLength === grammar.maxLength

const refuse = (_tag: 'WrongPrefix' | 'WrongType', expected: string, got: string): Result<never> =>
  left({ _tag, message: mismatch(expected, got) })

/**
 * What stands before the `_` that ends a text's prefix, if there is one. Both a prefix and the text
 * after it may hold `_`, so the form's fixed width decides where it can, and else the last `_` does.
 */
export const prefixBefore = (inner: TextForm, text: string): string | undefined => {
  const byWidth = text.length - inner.grammar.maxLength - 1
  const end = hasFixedWidth(inner) && text[byWidth] === '_' ? byWidth : text.lastIndexOf('_')
  return end < 0 || inner.decode(text) !== undefined ? undefined : text.slice(0, end)
}

type PrefixedForm<P extends string, F extends string> = TextForm<`Prefixed<${P}, ${F}>`>

const formOf = <P extends string, F extends string>(
  prefix: P,
  inner: TextForm<F>,
): PrefixedForm<P, F> => {
  const { name, label = name, decode, encode, badValue, hint = anyHint } = inner
  const { noun, pattern } = inner.grammar
  const head = `${prefix}_`
  const minLength = head.length + inner.grammar.minLength
  const maxLength = head.length + inner.grammar.maxLength

  /** After the right prefix, a further `_` ends a longer one only if a whole ID follows it. */
  const carriedBy = (text: string): string | undefined => {
    const actual = prefixBefore(inner, text)
    if (actual === undefined || !text.startsWith(head)) return actual
    return decode(text.slice(actual.length + 1)) === undefined ? prefix : actual
  }

  const firstFault = (text: string, shown: string): IdError | undefined => {
    const actual = carriedBy(text)
    if (actual === prefix) return undefined
    const expected = `${noun} with the prefix "${head}"`
    const message = actual
      ? mismatch(expected, `the prefix ${quote(`${actual}_`)}`)
      : `expected ${expected}, but the prefix is missing from ${shown}`
    return { _tag: 'WrongPrefix', message }
  }

  return {
    name: `Prefixed<${prefix}, ${name}>`,
    label: `Prefixed<${prefix}, ${label}>`,
    grammar: { noun, pattern: head + pattern, minLength, maxLength },
    decode: (text) =>
      typeof text === 'string' && text.length <= maxLength && text.startsWith(head)
        ? decode(text.slice(head.length))
        : undefined,
    encode: (value) => head + encode(value),
    allows: (code, index) => index < head.length || inner.allows(code, index - head.length),
    writes: (index) => head[index] ?? inner.writes(index - head.length),
    prefix,
    inner,
    // After the right prefix, a hint is about the rest of the text.
    hint: (text, own) => hint(text.startsWith(head) ? text.slice(head.length) : text, own),
    ...(badValue && { badValue }),
    firstFault,
    description: `${inner.description}, after the prefix ${head}`,
  }
}

/** Makes the form of a prefix and another form, or says why they cannot go together. */
export const prefixedForm = <P extends string, F extends string>(
  prefix: P,
  inner: TextForm<F>,
): Result<PrefixedForm<P, F>> => {
  if (typeof prefix !== 'string') return left(wrongType('a prefix as a string', prefix))
  if (!new RegExp(`^${ANY_PREFIX}$`).test(prefix)) {
    const expected = `a prefix of 1 to ${MAX_PREFIX} of a-z, 0-9 and _, which starts with a letter and does not end with _`
    return refuse('WrongPrefix', expected, quote(prefix))
  }
  if (inner.prefix !== undefined) {
    return refuse('WrongPrefix', 'a view without a prefix', 'a TypeID or a prefixed view')
  }
  return hasFixedWidth(inner) || !inner.writes(0).includes('_')
    ? right(formOf(prefix, inner))
    : refuse('WrongType', 'a view whose text can be told from a prefix', 'unpadded text with "_"')
}
