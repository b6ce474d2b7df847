// Where fp-ts takes an entity's text for a plain `string`, as a key or as a member of a collection.
import type ts from 'typescript'
import { nameOf } from '../callee.js'
import {
  elementsOf,
  entityTextsIn,
  keysOf,
  type Kind,
  memberOf,
  recordKeysOf,
  resultsOf,
} from '../idTypes.js'
import type { Typed } from '../typed.js'

const TAKES_KEY =
  /^(lookup|has|hasOwnProperty|pop|singleton|(upsert|insert|update|modify|delete)At)$/
const TAKES_ENTRIES = /^from(Entries|Foldable|FoldableMap)$/
/** These only put a collection in order, and their callbacks may well give text. */
const FOLDS = /^(reduce|foldMap)/

/** A pair's key, a list's element, a set's member or a map's key, a map's value, and a result. */
const partsOf = (typed: Typed, type: ts.Type): ReadonlyArray<ts.Type | undefined> => [
  memberOf(typed, type, '0') ?? elementsOf(typed, type)[0],
  keysOf(typed, type)[0],
  resultsOf(memberOf(typed, type, 'get'))[0]?.getNonNullableType(),
  resultsOf(type)[0],
]

/** The entity's text that `given` has in a place where `taken` has `string`. */
const widened = (typed: Typed, given: ts.Type, taken: ts.Type, depth = 2): Kind | undefined => {
  if (typed.checker.typeToString(taken) === 'string') return entityTextsIn(typed, given)[0]
  if (depth === 0) return undefined
  const places = partsOf(typed, taken)
  return partsOf(typed, given)
    .map((part, i) => part && places[i] && widened(typed, part, places[i], depth - 1))
    .find(Boolean)
}

/** The export that a function comes from, however many arguments it has been given since. */
const exportAround = (node: ts.Node | undefined): ts.Node | undefined =>
  node && (exportAround(node.parent) ?? (nameOf(node) === undefined ? undefined : node))

const takesEq = (typed: Typed, declaration: ts.Node): boolean =>
  typed.checker
    .getTypeAtLocation(declaration)
    .getCallSignatures()
    .flatMap(({ parameters }) => parameters)
    .some((each) => memberOf(typed, typed.checker.getTypeOfSymbol(each), 'equals'))

export interface Widening {
  readonly messageId: 'groupBy' | 'record' | 'instance'
  readonly kind: Kind
}

/** `later` is what the function's result is given in turn, which may be the record. */
export const wideningIn = (
  typed: Typed,
  signature: ts.Signature,
  given: ReadonlyArray<ts.Type>,
  later: () => ReadonlyArray<ts.Type>,
): Widening | undefined => {
  const { checker } = typed
  const file = signature.declaration?.getSourceFile().fileName ?? ''
  const module = /\/fp-ts\/\w+\/(?:Readonly)?(\w+)\.d\.ts$/.exec(file)?.[1]
  const declaration = exportAround(signature.declaration)
  if (module === undefined || declaration === undefined) return undefined
  const name = nameOf(declaration) ?? ''

  if (module === 'Record' && TAKES_KEY.test(name)) {
    const [kind] = given.slice(0, 1).flatMap((key) => entityTextsIn(typed, key))
    const recordKeys = [...given.slice(1), ...later()].flatMap((it) => recordKeysOf(typed, it))
    const isKept = recordKeys.some(
      ({ entity, view }) => entity === kind?.entity && view === kind?.view,
    )
    return kind && !isKept ? { messageId: 'record', kind } : undefined
  }

  const kind = signature.parameters
    .map((taken, i) => given[i] && widened(typed, given[i], checker.getTypeOfSymbol(taken)))
    .find(Boolean)
  if (kind === undefined) return undefined
  if (name === 'groupBy') return { messageId: 'groupBy', kind }
  if (module === 'Record' && TAKES_ENTRIES.test(name)) return { messageId: 'record', kind }
  const isCollection = /^(Map|Set|(NonEmpty)?Array)$/.test(module) && !FOLDS.test(name)
  return isCollection && takesEq(typed, declaration) ? { messageId: 'instance', kind } : undefined
}
