// A prefix names its entity. Writing an ID with another would turn an order into a user, so only
// `from` may change one.
import { mismatch } from '../core/error.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import type { TextForm } from '../forms/TextForm.js'
import { type AnyId, valueOf } from './AnyId.js'

const described = (prefix: string): string =>
  prefix === '' ? 'no prefix' : `the prefix "${prefix}_"`

/** `valueOf`, for an ID that stands for one of this form. Any view will do but another prefix's. */
export const valueReaderFor = ({ prefix, grammar }: TextForm): ((id: AnyId) => Value) => {
  if (prefix === undefined) return valueOf
  return (id) => {
    const value = valueOf(id)
    const actual = id._form?.prefix ?? prefix
    if (actual === prefix) return value
    const expected = `${grammar.noun} with ${described(prefix)}`
    return raise({
      _tag: 'WrongPrefix',
      message: mismatch(expected, `one with ${described(actual)}`),
    })
  }
}
