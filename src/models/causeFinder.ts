// The `IdError` behind an error. It comes from giving the value to its codec again, because a cause
// that was hidden in each error would make every refusal cost half as much again.
import type * as t from 'io-ts'
import type { IdError } from '../core/error.js'
import { CAUSE, type Refusal, type Root } from '../codecs/failure.js'
import { type Parts, unwrapped } from './codecParts.js'

/**
 * How often a recursive codec is asked about a value that holds one it was asked about. Each time
 * validates the inner one again, so without a limit the work would grow faster than the input.
 */
const MAX_NESTING = 8

const lookUp = ({ context, value }: t.ValidationError): IdError | undefined => {
  const [root] = context
  const last = context.length - 1
  // A clone's `decode` leaves the input out of the context.
  const givenTo = (entry: t.ContextEntry): unknown => ('actual' in entry ? entry.actual : value)
  /** Validates the value of entry `at` in the context that it had, but for the root. */
  const ask = (codec: Parts, entries: t.Context, at: number, first: Root = root) =>
    codec.validate(givenTo(entries[at]), [first, ...entries.slice(1, at + 1)])

  const refusals = new Map<t.ValidationError, IdError>()
  // A codec of release 0.6.0 or earlier gives only the cause.
  const push = (cause: IdError, refusal = { context, value }): unknown =>
    refusals.set(refusal, cause)
  const asking = Object.defineProperty({ ...root }, 'causes', { value: { push } })
  const result = ask(context[last].type, context, last, asking)
  if (result._tag === 'Right') return undefined
  for (const error of result.left) {
    if (refusals.has(error) && error.context.length === context.length) return refusals.get(error)
    refusals.delete(error)
  }

  // The other refusals were put under a message of the user's, or were no fault at all.
  const accepted = new Set<t.ContextEntry>()
  const nesting = new Map<t.ContextEntry, number>()
  const isFault = ({ context: entries, [CAUSE]: known }: Refusal): boolean => {
    if (entries.some((entry) => accepted.has(entry))) return false
    // Each codec is asked only at its nearest entry, or a recursive one would be at every depth.
    const seen = new Set<Parts>([context[last].type])
    for (let at = entries.length - (known ? 2 : 1); at >= last; at--) {
      const [entry, field] = entries.slice(at, at + 2)
      const inner = unwrapped(entry.type)
      // `t.partial` tries a missing field, and drops the error.
      if (inner._tag === 'PartialType' && field && field.actual === undefined) return false
      const codecs = [entry.type, inner].filter((codec) => !seen.has(codec) && seen.add(codec))
      if (codecs.length === 0) continue
      const times = (nesting.get(entry) ?? 0) + 1
      if (times > MAX_NESTING) return false
      for (const outer of entries) {
        if (outer.type === entry.type) nesting.set(outer, Math.max(times, nesting.get(outer) ?? 0))
      }
      if (codecs.some((codec) => ask(codec, entries, at)._tag === 'Right')) {
        accepted.add(entry)
        return false
      }
    }
    return true
  }
  for (const [refusal, cause] of refusals) if (isFault(refusal)) return cause
  return undefined
}

/**
 * Makes the function that finds the cause of each error of one validation. A refusal is no cause if
 * a codec around it, such as a union, accepts the value.
 */
export const causeFinder = (): ((error: Refusal) => IdError | undefined) => {
  // A codec may give many errors for one value, and is asked only once. They follow one another.
  let asked: t.ContextEntry | undefined
  let cause: IdError | undefined
  return (error) => {
    if (error[CAUSE]) return error[CAUSE]
    const entry = error.context[error.context.length - 1]
    if (entry === asked) return cause
    asked = entry
    try {
      return (cause = lookUp(error))
    } catch {
      return (cause = undefined) // The user's codec did not stand a second call.
    }
  }
}
