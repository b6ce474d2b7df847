// The faults in the errors of a `t.Type`.
import type * as t from 'io-ts'
import type { IdError } from '../../core/error.js'
import { CAUSE, causesOf, withoutPath } from '../failure.js'
import { placeFinder } from '../interop/placeFinder.js'
import type { Fault } from './Fault.js'

type Entry = t.ContextEntry & { readonly type: { readonly _tag?: string } }
type Reported = t.ValidationError & { readonly [CAUSE]?: IdError }

/** A clone's `decode` leaves the input out of the context. */
const givenTo = (entry: Entry, { value }: Reported): unknown =>
  'actual' in entry ? entry.actual : value

export const validationFaults = (errors: Array<Reported>): Array<Fault> => {
  const placeOf = placeFinder(errors)
  // A codec may give many errors for one value, and is asked only once. They follow one another.
  let asked: { readonly entry: Entry; readonly cause: IdError | undefined } | undefined
  const causeAt = (entry: Entry, error: Reported): IdError | undefined => {
    if (asked?.entry !== entry) {
      asked = { entry, cause: causesOf(entry.type, givenTo(entry, error))[0] }
    }
    return asked.cause
  }

  return errors.map((error) => {
    const { context, value } = error
    // From JavaScript, a lookup that failed may have given `withMessage` a `null`.
    const message = error.message ?? undefined
    const last: Entry | undefined = context[context.length - 1]
    const around: Entry | undefined = context[context.length - 2]
    const { path, isMember } = placeOf(error)
    return {
      path,
      value,
      expected: last?.type.name ?? 'another value',
      message: message && withoutPath(message, context),
      cause: error[CAUSE] ?? (message !== undefined && last ? causeAt(last, error) : undefined),
      isKey: typeof value === 'string' && value === path[path.length - 1],
      isMember: isMember && around?.type._tag !== 'IntersectionType',
    }
  })
}
