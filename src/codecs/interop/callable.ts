// tRPC chooses what to call by a validator's shape. Version 10 calls a function, or else one of the
// methods below. Version 11 calls a function's `assert`, then those methods, and `~standard` last.
// An entity's `parse` gives an `Either`, which both would take for valid input.
import type * as t from 'io-ts'
import type { Standard } from '../standardTypes.js'

const METHODS_THAT_TRPC_PREFERS = ['parseAsync', 'parse', 'validateSync', 'create', 'assert']

/**
 * A copy of `codec` and `members` that is, at run time only, also a function: it gives what its
 * `~standard` gives, or throws.
 */
export const callable = <C extends t.Mixed, M extends object>(codec: C, members: M): C & M => {
  const assert = (input: unknown): unknown => {
    // The caller adds `~standard` to the copy afterwards, and a user may replace it.
    const result = (Reflect.get(copy, '~standard') as Standard<unknown, unknown>).validate(input)
    if (result.issues === undefined) return result.value
    throw Object.assign(new Error(result.issues[0].message), { issues: result.issues })
  }
  const bare = (input: unknown): unknown => assert(input)
  // These two are read-only in a function, and would refuse the codec's.
  for (const key of ['name', 'length']) {
    Object.defineProperty(bare, key, {
      writable: true,
      enumerable: Reflect.ownKeys(codec).includes(key),
    })
  }
  // So are `arguments` and `caller`, which it inherits.
  Object.setPrototypeOf(bare, null)
  const copy: C & M = Object.assign(bare, codec, members)
  Object.setPrototypeOf(copy, Reflect.getPrototypeOf(codec))
  const hide = (name: string, value: unknown): void =>
    void Object.defineProperty(copy, name, { value, writable: true, configurable: true })

  // None of these is enumerable, so that a clone with a `validate` of its own does not take it along.
  if (METHODS_THAT_TRPC_PREFERS.some((name) => name in copy)) hide('assert', assert)
  // The codec's prototype has replaced a function's, and JSON leaves out a function without `toJSON`.
  for (const name of ['call', 'apply', 'bind']) {
    if (!(name in copy)) hide(name, Reflect.get(Function.prototype, name))
  }
  if (!('toJSON' in copy)) hide('toJSON', () => ({ ...copy }))
  return copy
}
