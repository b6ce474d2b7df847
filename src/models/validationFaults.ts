// The faults in the errors of a `t.Type`.
import type * as t from 'io-ts'
import { causeOf } from '../codecs/failure.js'
import { unwrapped } from '../codecs/codecParts.js'
import { noteOn } from '../codecs/entryNotes.js'
import type { Fault } from './Fault.js'
import { withoutPath } from './bareMessages.js'
import { pathFinder, pathOf, type Steps } from './pathFinder.js'
import { verdictFinder } from './unionTags.js'

const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const tagAround = (context: t.Context, at: number): string | undefined =>
  unwrapped(context[at - 1].type)._tag

const isUnionMember = (context: t.Context, steps: Steps, at: number): boolean =>
  at > 0 && steps[at] === undefined && tagAround(context, at) !== 'IntersectionType'

/**
 * As in io-ts's `Decoder`, an index is required only in a tuple, and a key only in a struct. Where
 * `pipe` hides the struct, only a key that is missing shows that it was required.
 */
const requiredIn = (context: t.Context, steps: Steps): Array<boolean> =>
  steps.flatMap((step, at) => {
    if (step === undefined) return []
    const around = tagAround(context, at)
    if (typeof step === 'number') return around === 'TupleType'
    return around === 'InterfaceType' || context[at].actual === undefined
  })

/** Gives a fault for each error, but none for a member of a union that refuses the object's tag. */
export const validationFaults = (errors: t.Errors): Array<Fault> => {
  const { stepsOf, childrenOf } = pathFinder(errors)
  const verdictAt = verdictFinder(childrenOf)

  const faultOf = (error: t.ValidationError, steps: Steps): Fault => {
    const { context, value } = error
    // From JavaScript, a lookup that failed may have given `withMessage` a `null`.
    const message = error.message ?? undefined
    const last: t.ContextEntry | undefined = context[context.length - 1]
    const path = pathOf(steps)
    return {
      path,
      value,
      expected: last?.type.name ?? 'another value',
      message: message && withoutPath(message, context),
      cause: causeOf(error),
      isKey: context.some((entry) => noteOn(entry) === 'key'),
      isMember: isUnionMember(context, steps, context.length - 1),
      required: () => requiredIn(context, steps),
    }
  }

  const faultsOf = (error: t.ValidationError): Fault | [] => {
    const { context } = error
    const steps = stepsOf(error)
    for (let at = 1; at < context.length; at++) {
      // Asking only about objects saves most requests an index of all their errors.
      const mayHaveTag = isRecord(context[at].actual) && isUnionMember(context, steps, at)
      const verdict = mayHaveTag ? verdictAt(context[at - 1]) : undefined
      if (!verdict?.refusing.includes(context[at])) continue
      if (verdict.unknown === undefined) return []
      const { tag, value, expected } = verdict.unknown
      // The user's own message, for the tag or for the whole member, says more.
      if (error.message && (pathOf(steps.slice(at))[0] ?? tag) === tag) break
      const above = steps.slice(0, at)
      const required = (): Array<boolean> => requiredIn(context, above)
      return { path: [...pathOf(above), tag], value, expected, isMember: false, required }
    }
    return faultOf(error, steps)
  }
  return errors.flatMap(faultsOf)
}
