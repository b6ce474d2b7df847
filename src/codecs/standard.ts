// Standard Schema, version 1. Its specification asks libraries to declare these shapes themselves.
import type * as t from 'io-ts'
import { callable } from './callable.js'
import { messageOf } from './failure.js'
import { pathOf, pathPrefix } from './issuePath.js'

type Issue = {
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

/** Never there at run time. tRPC 10, which is older than the standard, infers from it. */
export interface InferredTypes<O, A> {
  readonly types?: { readonly input: O; readonly output: A }
}

/**
 * What tRPC 10 infers from. A union, an intersection and a tuple keep their members in `types`, so
 * for them it reads the two other names that it knows.
 */
export type InferenceFor<C, O, A> = C extends { readonly types: unknown }
  ? { readonly _input: O; readonly _output: A }
  : InferredTypes<O, A>

type ToIssue = (error: t.ValidationError, errors: t.Errors, codec: t.Mixed) => Issue

/** The path is a field of its own here, so it is taken off the front of our messages. */
const withoutPath: ToIssue = (error, _errors, codec) => {
  const [text, prefix] = [messageOf(error, codec), pathPrefix(error.context)]
  return { message: text.startsWith(prefix) ? text.slice(prefix.length) : text }
}

const withPath: ToIssue = (error, errors, codec) => ({
  ...withoutPath(error, errors, codec),
  path: pathOf(error.context, errors),
})

const REBIND = Symbol.for('branded-uuid.rebind')

type Bound = Standard<unknown, unknown> & { readonly [REBIND]?: (codec: t.Mixed) => Bound }

const bind = (codec: t.Mixed, extras: object, toIssue: ToIssue): Bound => ({
  ...extras,
  version: 1,
  vendor: 'branded-uuid',
  validate: (input) => {
    const result = codec.validate(input, [{ key: '', type: codec, actual: input }])
    if (result._tag === 'Right') return { value: result.right as unknown }
    // Takers read the first issue without looking, and some take an empty list for success.
    const errors = result.left.length > 0 ? result.left : [{ value: input, context: [] }]
    return { issues: errors.map((error) => toIssue(error, errors, codec)) }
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
      define(this, assigned[REBIND]?.(this as t.Mixed) ?? assigned)
    },
  }
  prototypes.set(base, prototype)
  return prototype
}

/** Makes a codec that nobody else holds yet a Standard Schema. */
const implement = (codec: t.Mixed, standard: Bound): void => {
  Object.setPrototypeOf(codec, rebinding(Reflect.getPrototypeOf(codec) ?? Object.prototype))
  define(codec, standard)
}

/** For a new codec of one string, whose issues need no path. `extras` join its `~standard`. */
export const implementForText = (codec: t.Mixed, extras: object): void =>
  implement(codec, bind(codec, extras, withoutPath))

type Schema = t.Mixed & Partial<StandardSchema<unknown, unknown>>

/** A copy of any codec that is also a Standard Schema, with a path in each issue. */
export function standard<C extends t.Mixed>(
  codec: C,
): C & StandardSchema<C['_O'], C['_A']> & InferenceFor<C, C['_O'], C['_A']>
export function standard(codec: Schema): t.Mixed {
  const copy = callable(codec, {})
  implement(copy, bind(copy, codec['~standard'] ?? {}, withPath))
  return copy
}
