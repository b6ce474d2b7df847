// tRPC chooses what to call by a validator's shape. Version 10 calls a function, or else one of the
// methods below. Version 11 calls a function's `assert`, then those methods, and `~standard` last.
// An entity's `parse` gives an `Either`, which both would take for valid input.
import type * as t from 'io-ts'

const PREFERRED = ['parseAsync', 'parse', 'validateSync', 'create', 'assert']

type Outcome = { readonly value?: unknown; readonly issues?: ReadonlyArray<{ message: string }> }
type Validator = { readonly '~standard': { readonly validate: (input: unknown) => Outcome } }

/**
 * A copy of `codec` and `members` that is, at run time only, also a function: it gives what its
 * `~standard` gives, or throws.
 */
export const callable = <C extends t.Mixed, M extends object>(codec: C, members: M): C & M => {
  const assert = (input: unknown): unknown => {
    const { value, issues } = (copy as object as Validator)['~standard'].validate(input)
    if (issues === undefined) return value
    throw Object.assign(new Error(issues[0].message), { issues })
  }
  const copy = (input: unknown): unknown => assert(input)

  // Defined, not assigned, because a function's `name` is read-only.
  Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...codec, ...members }))
  Object.setPrototypeOf(copy, Reflect.getPrototypeOf(codec))
  const hide = (name: string, value: unknown): void =>
    void Object.defineProperty(copy, name, { value, writable: true, configurable: true })

  // None of these is enumerable, so that a clone with a `validate` of its own does not take it along.
  if (PREFERRED.some((name) => name in copy)) hide('assert', assert)
  // The codec's prototype has replaced a function's, and JSON leaves out a function without `toJSON`.
  for (const name of ['call', 'apply', 'bind']) {
    if (!(name in copy)) hide(name, Reflect.get(Function.prototype, name))
  }
  if (!('toJSON' in copy)) hide('toJSON', () => ({ ...copy }))
  return copy as object as C & M
}
