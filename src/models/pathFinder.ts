// The paths of one validation's errors, as lists of keys. Each codec that hides its value is looked
// at once, however many errors are below it.
import type * as t from 'io-ts'
import type { Parts } from '../codecs/codecParts.js'
import { isIndex, isPipeToMembers, type Numbered, type Path, stepTo } from '../codecs/issuePath.js'

/** Members of a union are different codecs that all fail on one value. */
const areMembers = (children: ReadonlyArray<t.ContextEntry>): boolean =>
  children.every(({ key, actual }) => isIndex(key) && Object.is(actual, children[0].actual)) &&
  children.some(({ type }) => type !== children[0].type)

/**
 * io-ts's own name for a codec shows a list, but the user may have chosen another. The input shows
 * one too, as the JSON of a list, or as a field without a key that a comma follows.
 */
const isList = ({ type: { name }, actual }: t.ContextEntry): boolean =>
  Array.isArray(actual) ||
  /[>\]]\)$/.test(name) ||
  (!name.endsWith('})') && typeof actual === 'string' && /^(\s*\[|[^=:{,]*,)/.test(actual))

const numberedIn = (parent: t.ContextEntry, children: ReadonlyArray<t.ContextEntry>): Numbered => {
  const { name, _tag = '', types = [] }: Parts = parent.type
  // A clone's `decode` leaves the input out of the context, but the clone keeps its kind.
  if (parent.actual === undefined && /Array|Tuple/.test(_tag)) return 'indexes'
  // A clone's `validate` may also hand its members another value than it was given.
  const areOwn = parent.actual === undefined || types.includes(children[0].type)
  if (areOwn && /Union|Intersection/.test(_tag)) return 'members'
  if (isPipeToMembers(name) || (!name.endsWith('])') && areMembers(children))) return 'members'
  return isList(parent) ? 'indexes' : 'keys'
}

const childrenByParent = (errors: t.Errors): Map<t.ContextEntry, Array<t.ContextEntry>> => {
  const found = new Map<t.ContextEntry, Array<t.ContextEntry>>()
  for (const { context } of errors) {
    for (let at = 1; at < context.length; at++) {
      const children = found.get(context[at - 1])
      if (children === undefined) found.set(context[at - 1], [context[at]])
      else if (children[children.length - 1] !== context[at]) children.push(context[at])
    }
  }
  return found
}

/** For each entry of a context, its key or index. The root and a member of a union have none. */
export type Steps = Array<Path[number] | undefined>

export const pathOf = (steps: Steps): Path => steps.filter((step) => step !== undefined)

export interface PathFinder {
  readonly stepsOf: (error: t.ValidationError) => Steps
  /** The entries directly below this one that have errors. */
  readonly childrenOf: (parent: t.ContextEntry) => ReadonlyArray<t.ContextEntry>
}

/** Makes the functions that find where each of these errors is. */
export const pathFinder = (errors: t.Errors): PathFinder => {
  let children: ReturnType<typeof childrenByParent> | undefined
  const childrenOf = (parent: t.ContextEntry): ReadonlyArray<t.ContextEntry> =>
    (children ??= childrenByParent(errors)).get(parent) ?? []
  const known = new Map<t.ContextEntry, Numbered>()
  const hiddenIn = (parent: t.ContextEntry): Numbered => {
    const numbered = known.get(parent) ?? numberedIn(parent, childrenOf(parent))
    known.set(parent, numbered)
    return numbered
  }
  return {
    stepsOf: ({ context }) =>
      context.map((entry, at) => (at > 0 ? stepTo(entry, context[at - 1], hiddenIn) : undefined)),
    childrenOf,
  }
}
