// io-ts-types clones a codec by assigning its properties to a new object of the same prototype, and
// then swaps `validate` and `decode`. A member that closes over the codec would go on using the
// original.
import type * as t from 'io-ts'

export const REBIND = Symbol.for('branded-uuid.rebind')

/** A member of ours, which can make one like itself for a clone of its codec. */
export type Rebindable = { readonly [REBIND]?: (clone: t.Any) => object }

const define = (codec: object, key: string, value: unknown): void =>
  void Object.defineProperty(codec, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })

/** For each member's key, the prototypes that were made so far, by the prototype that they extend. */
const prototypes = {
  '~standard': /*#__PURE__*/ new WeakMap<object, object>(),
  unsafeDecode: /*#__PURE__*/ new WeakMap<object, object>(),
}

/** Gives a new codec a prototype that binds its member `key` anew to a clone that it lands on. */
export const followingClones = <C extends t.Any>(codec: C, key: keyof typeof prototypes): C => {
  const base = Reflect.getPrototypeOf(codec) ?? Object.prototype
  const prototype = prototypes[key].get(base) ?? {
    __proto__: base,
    set [key](assigned: Rebindable | undefined) {
      define(this, key, assigned?.[REBIND]?.(this as t.Any) ?? assigned)
    },
  }
  prototypes[key].set(base, prototype)
  Object.setPrototypeOf(codec, prototype)
  return codec
}

/**
 * Gives a test of whether a value is the one that a new clone is validating, in the `validate` or
 * the `decode` that it is about to get.
 */
export const watchValidation = (clone: t.Any): ((input: unknown) => boolean) => {
  const inputs: Array<unknown> = []
  for (const key of ['validate', 'decode']) {
    const copied: unknown = Reflect.get(clone, key)
    Object.defineProperty(clone, key, {
      configurable: true,
      get: () => copied,
      set(this: object, own: (...args: Array<unknown>) => unknown) {
        define(this, key, (...args: Array<unknown>) => {
          inputs.push(args[0])
          try {
            return own.apply(this, args)
          } finally {
            inputs.pop()
          }
        })
      },
    })
  }
  return (input) => inputs.length > 0 && Object.is(inputs[inputs.length - 1], input)
}
