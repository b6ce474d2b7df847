// A TypeID's prefix names its entity. Writing it with another would turn an order into a user, so
// only `from` may change one.
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { isTypeId, otherPrefix, prefixOf } from '../text/forms/typeId.js'
import type { TextForm } from '../text/TextForm.js'
import { type AnyId, valueOf } from './AnyId.js'

/** Throws if `input` is a TypeID, or the text of one, with a prefix other than `prefix`. */
export const refuseOtherPrefix = (prefix: string, input: AnyId | string): void => {
  const actual =
    typeof input === 'string'
      ? isTypeId(input)
        ? prefixOf(input)
        : undefined
      : /^TypeId<(.*)>$/.exec(input?._view)?.[1]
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
