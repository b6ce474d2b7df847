// Questions about types. They use the checker's methods, not its flags, whose numbers change
// between versions of TypeScript.
import type ts from 'typescript'
import type { Value } from '../core/value.js'
import { FORMS } from '../forms/knownForms.js'
import type { TextForm } from '../forms/TextForm.js'
import type { Typed } from './typed.js'

const BRAND: Value['_brand'] = 'branded-uuid/Value'

/** Beyond this, a generic type is taken to expand without end. */
const MAX_DEPTH = 32

/** What a value of this type may be, with a type parameter replaced by its bound. */
export const casesOf = ({ checker }: Typed, type: ts.Type): ReadonlyArray<ts.Type> => {
  const bound = checker.getBaseConstraintOfType(type) ?? type
  return bound.isUnion() ? bound.types : [bound]
}

export const memberOf = (
  { checker }: Typed,
  type: ts.Type | undefined,
  name: string,
): ts.Type | undefined => {
  const member = type?.getProperty(name)
  return member && checker.getTypeOfSymbol(member)
}

export const literalOf = (type: ts.Type | undefined): string | undefined =>
  type?.isStringLiteral() ? type.value : undefined

export const isId = (typed: Typed, type: ts.Type): boolean =>
  literalOf(memberOf(typed, memberOf(typed, type, '_value'), '_brand')) === BRAND

export const mayBeId = (typed: Typed, type: ts.Type): boolean =>
  casesOf(typed, type).some((each) => isId(typed, each))

export const isAny = ({ checker }: Typed, type: ts.Type): boolean =>
  checker.typeToString(type) === 'any'

/** `any`, `unknown`, or a type parameter without a bound. */
export const isOpen = (typed: Typed, type: ts.Type): boolean =>
  casesOf(typed, type).some(
    (each) =>
      ['any', 'unknown', 'object', '{}'].includes(typed.checker.typeToString(each)) ||
      each.isTypeParameter(),
  )

export const isNullish = ({ checker }: Typed, type: ts.Type): boolean =>
  ['null', 'undefined'].includes(checker.typeToString(type))

const isReference = (type: ts.Type): type is ts.TypeReference => 'target' in type

/** The keys and values of a native collection, which no property shows. */
const argumentsOf = (typed: Typed, type: ts.Type): ReadonlyArray<ts.Type> =>
  /^(Readonly|Weak)?(Map|Set)$/.test(type.getSymbol()?.name ?? '') && isReference(type)
    ? typed.checker.getTypeArguments(type)
    : []

/** The keys of a native map or set, and of a class that extends one. */
export const keysOf = (typed: Typed, type: ts.Type): ReadonlyArray<ts.Type> =>
  casesOf(typed, type).flatMap(
    (each) =>
      memberOf(typed, each, 'has')
        ?.getCallSignatures()
        .flatMap(({ parameters }) => (parameters.length === 1 ? parameters : []))
        .map((key) => typed.checker.getTypeOfSymbol(key)) ?? [],
  )

export const elementsOf = (typed: Typed, type: ts.Type): ReadonlyArray<ts.Type> =>
  casesOf(typed, type).flatMap((each) => each.getNumberIndexType() ?? [])

export const listsIds = (typed: Typed, type: ts.Type): boolean =>
  elementsOf(typed, type).some((element) => mayBeId(typed, element))

const partsOf = (typed: Typed, type: ts.Type): ReadonlyArray<ts.Type> => {
  const { checker } = typed
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return []
  const indexed = checker.getIndexInfosOfType(type).map((info) => info.type)
  if (checker.isArrayType(type) || checker.isTupleType(type)) return indexed
  const members = type.getProperties().map((member) => checker.getTypeOfSymbol(member))
  return [...indexed, ...argumentsOf(typed, type), ...members]
}

/** Every type that may be anywhere in a value: breadth first, so that the depth limit is fair. */
function* typesWithin(typed: Typed, type: ts.Type): Generator<ts.Type> {
  const seen = new Set<ts.Type>()
  let level = [type]
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0 && seen.size < 10_000; depth++) {
    const cases = level.flatMap((each) => casesOf(typed, each))
    const fresh = cases.filter((each) => !seen.has(each) && seen.add(each))
    yield* fresh
    level = fresh.flatMap((each) => partsOf(typed, each))
  }
}

export const holdsId = (typed: Typed, type: ts.Type): boolean => {
  for (const each of typesWithin(typed, type)) if (isId(typed, each)) return true
  return false
}

/** Recognises typed text, which is a branded string. */
const isText = (typed: Typed, type: ts.Type): boolean =>
  type.isIntersection() && ['_text', '_entity'].every((name) => memberOf(typed, type, name))

/** Tells whether a value may be a string other than a literal one. */
export const mayBeText = (typed: Typed, type: ts.Type): boolean =>
  casesOf(typed, type).some((each) => each.getProperty('charAt') && !each.isStringLiteral())

export const mayBeAbsent = (typed: Typed, type: ts.Type): boolean =>
  casesOf(typed, type).some((each) => isNullish(typed, each))

/**
 * Tells whether one is an ID and the other may be, which `null`, `undefined` and a marker such as
 * `'all'` cannot.
 */
export const bothIds = (typed: Typed, a: ts.Type, b: ts.Type): boolean =>
  [a, b].some((type) => mayBeId(typed, type)) &&
  [a, b].every((type) => mayBeId(typed, type) || isOpen(typed, type))

export const resultsOf = (type: ts.Type | undefined): ReadonlyArray<ts.Type> =>
  type?.getCallSignatures().map((signature) => signature.getReturnType()) ?? []

/** The type of a function's first parameter. */
export const takenBy = ({ checker }: Typed, type: ts.Type | undefined): ts.Type | undefined => {
  const first = type?.getNonNullableType().getCallSignatures()[0]?.parameters[0]
  return first && checker.getTypeOfSymbol(first)
}

/** The names of a view and an entity. Each is `undefined` where it is not one literal. */
export interface Kind {
  readonly view: string | undefined
  readonly entity: string | undefined
  readonly isText: boolean
}

/** Whether both are objects of one view, or both are its text. */
export const lookAlike = (a: Kind, b: Kind): boolean => a.view === b.view && a.isText === b.isText

/** The prefix of a TypeID or of a prefixed view. */
export const prefixOf = ({ view = '' }: Kind): string | undefined =>
  /^(?:TypeId|Prefixed)<(\w*)/.exec(view)?.[1]

const withoutPrefix = (view: string): string => view.replace(/^Prefixed<\w*, |[<>].*/g, '')

/** The listed form that writes an ID's digits after any prefix, with its name in the list. */
export const formOf = ({ view = '' }: Kind): [string, TextForm] | undefined =>
  Object.entries(FORMS).find(([, { name }]) => withoutPrefix(name) === withoutPrefix(view))

/** The kind of each ID or typed text that a value may be. */
export const kindsOf = (typed: Typed, type: ts.Type): ReadonlyArray<Kind> =>
  casesOf(typed, type)
    .filter((each) => isId(typed, each) || isText(typed, each))
    .map((each) => ({
      view: literalOf(memberOf(typed, each, '_view') ?? memberOf(typed, each, '_text')),
      entity: literalOf(memberOf(typed, each, '_entity')),
      isText: isText(typed, each),
    }))

export const kindsIn = (typed: Typed, types: ReadonlyArray<ts.Type | undefined>): Array<Kind> =>
  types.flatMap((type) => (type ? kindsOf(typed, type) : []))

/** The kind of each ID or typed text that may be anywhere in a value. */
export const kindsWithin = (typed: Typed, type: ts.Type): ReadonlyArray<Kind> =>
  kindsIn(typed, [...typesWithin(typed, type)])

export const entityTextsIn = (typed: Typed, type: ts.Type): ReadonlyArray<Kind> =>
  kindsOf(typed, type).filter((kind) => kind.isText && kind.entity !== undefined)

/** The kinds of typed text that a record is keyed by. */
export const recordKeysOf = (typed: Typed, type: ts.Type): ReadonlyArray<Kind> =>
  casesOf(typed, type)
    .flatMap((each) => typed.checker.getIndexInfosOfType(each))
    .flatMap(({ keyType }) => kindsOf(typed, keyType))

/** Whether both are of an entity, and not of the same one. */
export const areApart = (a: Kind, b: Kind): boolean =>
  a.entity !== undefined && b.entity !== undefined && a.entity !== b.entity
