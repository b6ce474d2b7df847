// The faults in the errors of a `t.Type`.
import type * as t from 'io-ts'
import { unwrapped } from '../codecs/codecParts.js'
import { causeOf } from '../codecs/failure.js'
import { type Entry, givesLists, pathPrefix, stepTo } from '../codecs/issuePath.js'
import { expectedOf } from '../codecs/messages.js'
import { type Branch, branchesOf, branchOf } from './branches.js'
import type { Fault } from './Fault.js'
import { reported } from './reported.js'
import { type Tag, unknownTagOf, verdictOn } from './unionTags.js'

const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Members are different codecs that are given one value. A lone entry may be either. */
const hasIndexes = (pipe: Branch): boolean => {
  const [a, b] = branchesOf(pipe)
  return a && b ? a.type === b.type || !Object.is(a.actual, b.actual) : givesLists(pipe.type)
}

const tagFault = (path: Fault['path'], required: Array<boolean>, tag: Tag): Fault => {
  const expected = tag.values.map((each) => JSON.stringify(each)).join(' | ')
  return { path: [...path, tag.name], required, value: tag.value, expected }
}

function* faultsIn(errors: t.Errors): Generator<Fault | undefined> {
  /** Answers for an entry once, at the first error below it. */
  const once = <A>(find: (branch: Branch) => A): ((index: number, at: number) => A) => {
    const known = new Map<Entry, A>()
    return (index, at) => {
      const entry = errors[index].context[at]
      const answer = known.get(entry) ?? find(branchOf(errors, index, at))
      known.set(entry, answer)
      return answer
    }
  }
  const hasIndexesAt = once(hasIndexes)
  const verdictAt = once(verdictOn)

  /** A member of a union that refuses the object's tag has no fault but that. */
  const faultAt = (index: number): Fault | undefined => {
    const { context, value } = errors[index]
    // From JavaScript, a lookup that failed may have given `withMessage` a `null`.
    const message = errors[index].message ?? undefined
    const path: Fault['path'] = []
    const required: Array<boolean> = []
    let isMember = false
    let unknown: { tag: Tag; depth: number } | undefined
    for (let at = 1; at < context.length; at++) {
      const { key, actual } = context[at]
      const step = stepTo(context[at], context[at - 1], () => hasIndexesAt(index, at - 1))
      const { _tag } = unwrapped(context[at - 1].type)
      isMember = step === undefined && _tag !== 'IntersectionType'
      if (step !== undefined) {
        path.push(step)
        // As in io-ts's `Decoder`, an index is required only in a tuple, and a key only in a
        // struct. Where `pipe` hides the struct, only a missing key shows that it was required.
        const isMissing = typeof step === 'string' && actual === undefined
        required.push(_tag === 'TupleType' || _tag === 'InterfaceType' || isMissing)
      } else if (isMember && !unknown && isRecord(actual)) {
        const { refusing, unknown: tag } = verdictAt(index, at - 1)
        if (!refusing.includes(key)) continue
        if (!tag) return undefined
        unknown = { tag, depth: path.length }
      }
    }
    // The user's own message, for the tag or for the whole member, says more.
    if (unknown && !(message && (path[unknown.depth] ?? unknown.tag.name) === unknown.tag.name)) {
      return tagFault(path.slice(0, unknown.depth), required.slice(0, unknown.depth), unknown.tag)
    }
    const type = context[context.length - 1]?.type
    const tag = type && !message && isRecord(value) && unknownTagOf(type, value)
    if (tag) return tagFault(path, required, tag)
    const prefix = pathPrefix(context)
    const form = type && unwrapped(type)._traits?.outside
    return {
      path,
      required,
      value,
      expected: expectedOf(type, value),
      message: message?.startsWith(prefix) ? message.slice(prefix.length) : message,
      cause: causeOf(errors[index]),
      form: form === 'bytes' ? undefined : form,
      isKey: context.some(({ isKey }: Entry) => isKey),
      isMember,
    }
  }
  for (let index = 0; index < errors.length; index++) yield faultAt(index)
}

export const validationFaults = (errors: t.Errors): Array<Fault> =>
  reported(faultsIn(errors), errors.length)
