import type * as t from 'io-ts'
import { callable } from '../codecs/interop/callable.js'
import { followingClones, REBIND, type Rebindable } from '../codecs/interop/clones.js'
import { bareMessageOf } from './messages.js'
import { countThatFit, leftOut } from './pathBudget.js'
import { pathFinder, pathOf } from './pathFinder.js'
import type { InferenceFor, Standard, StandardSchema } from '../codecs/standardTypes.js'

type ToIssues = (errors: t.Errors, codec: t.Any) => Array<{ readonly message: string }>

const withoutPaths: ToIssues = (errors, codec) =>
  errors.map((error) => ({ message: bareMessageOf(error, codec) }))

const withPaths: ToIssues = (errors, codec) => {
  const { stepsOf } = pathFinder(errors)
  const issues = errors.map((error) => ({
    message: bareMessageOf(error, codec),
    path: pathOf(stepsOf(error)),
  }))
  const shown = countThatFit(issues, ({ path }) => path)
  if (shown === issues.length) return issues
  return [...issues.slice(0, shown), { message: leftOut(issues.length - shown), path: [] }]
}

/** The `~standard` of a codec, with the members of `extras`. */
const standardOf = <I, A, X extends object>(
  codec: t.Type<A, t.Any['_O'], t.Any['_I']>,
  extras: X,
  toIssues: ToIssues,
): X & Standard<I, A> & Rebindable => {
  const own: Standard<I, A> & Rebindable = {
    version: 1,
    vendor: 'branded-uuid',
    validate: (input) => {
      const result = codec.validate(input, [{ key: '', type: codec, actual: input }])
      if (result._tag === 'Right') return { value: result.right }
      // Frameworks read the first issue without looking, and some take an empty list for success.
      const errors = result.left.length > 0 ? result.left : [{ value: input, context: [] }]
      return { issues: toIssues(errors, codec) }
    },
    [REBIND]: (clone) => standardOf(clone, extras, toIssues),
  }
  return { ...extras, ...own }
}

/** Makes a codec that nobody else holds yet a Standard Schema. */
const implement = <C extends t.Any, S>(codec: C, standard: S): C & { readonly '~standard': S } =>
  followingClones(Object.assign(codec, { '~standard': standard }), '~standard')

/**
 * Makes a new codec of one string a Standard Schema, whose issues need no path. `extras` join its
 * `~standard`.
 */
export const implementForText = <C extends t.Any, X extends object>(
  codec: C,
  extras: X,
): C & { readonly '~standard': X & Standard<string, C['_A']> } =>
  implement(codec, standardOf<string, C['_A'], X>(codec, extras, withoutPaths))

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
    standardOf<C['_O'], C['_A'], object>(copy, extras ?? {}, withPaths),
  )
  // Like a brand, what tRPC infers from exists only in the type.
  return schema as typeof schema & InferenceFor<C, C['_O'], C['_A']>
}
