// A prefix names its entity. Writing an ID with another would turn an order into a user, so only
// `from` may change one.
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { otherPrefix, prefixOfTypeId } from '../forms/typeId.js'
import type { TextForm } from '../forms/TextForm.js'
import { type AnyId, valueOf } from './AnyId.js'

/**
 * Throws if an ID, or the text of one, carries a prefix other than `prefix`. The message names
 * `form`, which also reads the prefix of text.
 */
export const refuseOtherPrefix = (prefix: string, input: AnyId | string, form: TextForm): void => {
  const { grammar, prefixIn = prefixOfTypeId } = form
  const actual = typeof input === 'string' ? prefixIn(input) : input?._core?.form.prefix
  if (actual !== undefined && actual !== prefix) raise(otherPrefix(grammar.noun, prefix, actual))
}

/** `valueOf`, for an ID that stands for one of this form. Any view will do but another prefix's. */
export const valueReaderFor = (form: TextForm): ((id: AnyId) => Value) => {
  const { prefix } = form
  if (prefix === undefined) return valueOf
  return (id) => {
    const value = valueOf(id)
    if (id._core?.form !== form) refuseOtherPrefix(prefix, id, form)
    return value
  }
}
