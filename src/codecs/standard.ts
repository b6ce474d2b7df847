// Standard Schema, version 1. Its specification asks libraries to declare these shapes themselves.
import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { pathOf, pathPrefix } from './failure.js'

interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<string | number>
}

export interface Standard<I, A> {
  readonly version: 1
  readonly vendor: string
  readonly validate: (
    input: unknown,
  ) =>
    { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Issue> }
  readonly types?: { readonly input: I; readonly output: A } | undefined
}

/** What `standard` adds to a codec that encodes to `O` and decodes to `A`. */
export interface StandardSchema<O, A> {
  readonly '~standard': Standard<O, A>
}

type Decoder = t.Decoder<unknown, unknown>

/** The path is a field of its own here, so it is taken off the front of our messages. */
const issueOf = ({ value, context, message }: t.ValidationError): Required<Issue> => {
  const prefix = pathPrefix(context)
  const text = message ?? wrongType(context[context.length - 1].type.name, value).message
  return {
    message: text.startsWith(prefix) ? text.slice(prefix.length) : text,
    path: pathOf(context),
  }
}

const REBIND = Symbol.for('branded-uuid.rebind')

type Bound = Standard<unknown, unknown> & { readonly [REBIND]?: (codec: Decoder) => Bound }

const bind = (
  codec: Decoder,
  extras: object,
  toIssue: (error: t.ValidationError) => Issue,
): Bound => ({
  ...extras,
  version: 1,
  vendor: 'branded-uuid',
  validate: (input) => {
    const result = codec.validate(input, [{ key: '', type: codec, actual: input }])
    return result._tag === 'Right' ? { value: result.right } : { issues: result.left.map(toIssue) }
  },
  [REBIND]: (other) => bind(other, extras, toIssue),
})

const define = (codec: object, value: Bound): void =>
  void Object.defineProperty(codec, '~standard', {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })

const prototypes = /*#__PURE__*/ new WeakMap<object, object>()

/**
 * io-ts-types clones a codec by assigning its properties to a new object of the same prototype, and
 * then swaps `validate`. This prototype binds our `~standard` anew to the clone that it lands on.
 */
const rebinding = (base: object): object => {
  const prototype = prototypes.get(base) ?? {
    __proto__: base,
    set '~standard'(assigned: Bound) {
      define(this, assigned[REBIND]?.(this as Decoder) ?? assigned)
    },
  }
  prototypes.set(base, prototype)
  return prototype
}

/** Makes a codec that nobody else holds yet a Standard Schema. */
const implement = (codec: Decoder, standard: Bound): void => {
  Object.setPrototypeOf(codec, rebinding(Reflect.getPrototypeOf(codec) ?? Object.prototype))
  define(codec, standard)
}

/** For a new codec of one string, whose issues need no path. `extras` join its `~standard`. */
export const implementForText = (codec: Decoder, extras: object): void =>
  implement(
    codec,
    bind(codec, extras, (error) => ({ message: issueOf(error).message })),
  )

/** A copy of any codec that is also a Standard Schema, with a path in each issue. */
export function standard<C extends t.Mixed>(codec: C): C & StandardSchema<C['_O'], C['_A']>
export function standard(codec: t.Mixed & Partial<StandardSchema<unknown, unknown>>): Decoder {
  const copy = Object.assign({}, codec)
  Object.setPrototypeOf(copy, Reflect.getPrototypeOf(codec))
  implement(copy, bind(copy, codec['~standard'] ?? {}, issueOf))
  return copy
}
