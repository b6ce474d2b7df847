// A TypeID's prefix names its entity. Writing it with another would turn an order into a user, so
// only `from` may change one.
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { isTypeId, otherPrefix, prefixOf } from '../text/forms/typeId.js'
import type { TextForm } from '../text/TextForm.js'
import { type AnyId, valueOf } from './AnyId.js'

const prefixIn = (input: AnyId | string): string | undefined => {
  if (typeof input !== 'string') return /^TypeId<(.*)>$/.exec(input?._view)?.[1]
  return isTypeId(input) ? prefixOf(input) : undefined
}

/** Throws if `input` is a TypeID, or the text of one, with a prefix other than `prefix`. */
export const refuseOtherPrefix = (prefix: string, input: AnyId | string): void => {
  const actual = prefixIn(input)
  if (actual !== undefined && actual !== prefix) raise(otherPrefix(prefix, actual))
}

/** `valueOf`, for an ID that stands for one of this form. Any view will do but another TypeID's. */
export const valueReaderFor = (form: TextForm): ((id: AnyId) => Value) => {
  const { prefix } = form
  if (prefix === undefined) return valueOf
  return (id) => {
    const value = valueOf(id)
    if (id._core?.form !== form) refuseOtherPrefix(prefix, id)
    return value
  }
}
