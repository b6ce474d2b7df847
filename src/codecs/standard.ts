// Standard Schema, version 1. Its specification asks libraries to declare these shapes themselves.
import type * as t from 'io-ts'
import { callable } from './callable.js'
import { messageOf } from './failure.js'
import { pathOf, pathPrefix } from './issuePath.js'

type Issue = {
  readonly message: string
  readonly path?: ReadonlyArray<string | number>
}

/** The `~standard` member of a Standard Schema, version 1, that reads `I` and gives `A`. */
export interface Standard<I, A> {
  /** The version of the Standard Schema specification. */
  readonly version: 1
  /** The name of the library that made the schema. */
  readonly vendor: string
  /** Decodes the input, and gives either its value or a list of issues. */
  readonly validate: (
    input: unknown,
  ) =>
    { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Issue> }
  /** The types of the input and the output, for inference. It does not exist at run time. */
  readonly types?: { readonly input: I; readonly output: A } | undefined
}

/** The member that `standard` adds to a codec that encodes to `O` and decodes to `A`. */
export interface StandardSchema<O, A> {
  /**
   * The Standard Schema interface, through which frameworks such as tRPC and Hono use the codec.
   */
  readonly '~standard': Standard<O, A>
}

/**
 * The member from which tRPC 10, which is older than Standard Schema, infers a validator's types.
 */
export interface InferredTypes<O, A> {
  /** The types of the input and the output, for inference. It does not exist at run time. */
  readonly types?: { readonly input: O; readonly output: A }
}

/**
 * The members from which tRPC 10 infers the types of the codec `C`. A union, an intersection and a
 * tuple keep their own members in `types`, so they get the two other names that tRPC knows.
 */
export type InferenceFor<C, O, A> = C extends { readonly types: unknown }
  ? { readonly _input: O; readonly _output: A }
  : InferredTypes<O, A>

type ToIssue = (error: t.ValidationError, errors: t.Errors, codec: t.Any) => Issue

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

/** A `~standard` of ours, which can make one like itself for a clone of its codec. */
type Rebindable = { readonly [REBIND]?: (clone: t.Any) => object }

/** The `~standard` of a codec, with the members of `extras`. */
const standardOf = <I, A, X extends object>(
  codec: t.Type<A, t.Any['_O'], t.Any['_I']>,
  extras: X,
  toIssue: ToIssue,
): X & Standard<I, A> & Rebindable => {
  const own: Standard<I, A> & Rebindable = {
    version: 1,
    vendor: 'branded-uuid',
    validate: (input) => {
      const result = codec.validate(input, [{ key: '', type: codec, actual: input }])
      if (result._tag === 'Right') return { value: result.right }
      // Frameworks read the first issue without looking, and some take an empty list for success.
      const errors = result.left.length > 0 ? result.left : [{ value: input, context: [] }]
      return { issues: errors.map((error) => toIssue(error, errors, codec)) }
    },
    [REBIND]: (clone) => standardOf(clone, extras, toIssue),
  }
  return { ...extras, ...own }
}

const prototypes = /*#__PURE__*/ new WeakMap<object, object>()

/**
 * io-ts-types clones a codec by assigning its properties to a new object of the same prototype, and
 * then swaps `validate`. This prototype binds our `~standard` anew to the clone that it lands on.
 */
const rebindingPrototype = (base: object): object => {
  const prototype = prototypes.get(base) ?? {
    __proto__: base,
    set '~standard'(assigned: Rebindable) {
      const value = assigned[REBIND]?.(this as t.Any) ?? assigned
      const asAssigned = { enumerable: true, writable: true, configurable: true }
      Object.defineProperty(this, '~standard', { value, ...asAssigned })
    },
  }
  prototypes.set(base, prototype)
  return prototype
}

/** Makes a codec that nobody else holds yet a Standard Schema. */
const implement = <C extends t.Any, S>(codec: C, standard: S): C & { readonly '~standard': S } => {
  const schema = Object.assign(codec, { '~standard': standard })
  Object.setPrototypeOf(
    schema,
    rebindingPrototype(Reflect.getPrototypeOf(schema) ?? Object.prototype),
  )
  return schema
}

/**
 * Makes a new codec of one string a Standard Schema, whose issues need no path. `extras` join its
 * `~standard`.
 */
export const implementForText = <C extends t.Any, X extends object>(
  codec: C,
  extras: X,
): C & { readonly '~standard': X & Standard<string, C['_A']> } =>
  implement(codec, standardOf<string, C['_A'], X>(codec, extras, withoutPath))

/**
 * Gives a copy of any io-ts codec that is also a Standard Schema, with a path in each issue. An
 * entity is one already, so you need this for a codec that contains one, or for a clone of one.
 *
 * @example
 * ```ts
 * const Params = standard(t.type({ id: UserId }))
 * console.log(Params['~standard'].validate({ id: 7 }).issues?.[0].path) // => [ 'id' ]
 * ```
 */
export const standard = <C extends t.Mixed>(
  codec: C,
): C & StandardSchema<C['_O'], C['_A']> & InferenceFor<C, C['_O'], C['_A']> => {
  const { '~standard': extras }: t.Mixed & { readonly '~standard'?: object } = codec
  const copy = callable(codec, {})
  const schema: C & StandardSchema<C['_O'], C['_A']> = implement(
    copy,
    standardOf<C['_O'], C['_A'], object>(copy, extras ?? {}, withPath),
  )
  // Like a brand, what tRPC infers from exists only in the type.
  return schema as typeof schema & InferenceFor<C, C['_O'], C['_A']>
}
