// What Drizzle's types say about a column, a query or a table.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { propertyOf, unwrap, variableOf } from '../callee.js'
import {
  casesOf,
  elementsOf,
  type Kind,
  kindsOf,
  literalOf,
  memberOf,
  resultsOf,
} from '../idTypes.js'
import type { Typed } from '../typed.js'

type Node = TSESTree.Node

export interface IdColumn {
  readonly kind: Kind
  /** Whether the database holds something other than the ID's own text, as with `uuidColumn`. */
  readonly converts: boolean
}

/** The kind of ID that a value, or a list at any depth, holds. */
export const kindIn = (typed: Typed, type: ts.Type | undefined, depth = 5): Kind | undefined => {
  if (type === undefined || depth < 0) return undefined
  const lists = casesOf(typed, type).filter((each) => each.getProperty('map'))
  const [element] = lists.flatMap((list) => elementsOf(typed, list))
  return kindsOf(typed, type).at(0) ?? kindIn(typed, element, depth - 1)
}

export const isHexText = ({ view }: Kind): boolean => view === 'HexUuidText'

/** Drizzle keeps what its types know of a column, a builder or a query in a member named `_`. */
const factOf = (typed: Typed, type: ts.Type | undefined, name: string): ts.Type | undefined =>
  memberOf(typed, memberOf(typed, type, '_'), name)

/** Describes the IDs in a column, given the type of the column or of its builder. */
export const idColumnOf = (typed: Typed, type: ts.Type | undefined): IdColumn | undefined => {
  const kind =
    kindIn(typed, factOf(typed, type, '$type')) ?? kindIn(typed, factOf(typed, type, 'data'))
  if (kind === undefined) return undefined
  const base = factOf(typed, type, 'baseColumn')
  const isCustom = [type, base].some(
    (each) => literalOf(factOf(typed, each, 'dataType')) === 'custom',
  )
  const driverParam = factOf(typed, type, 'driverParam')
  const isBytes = memberOf(typed, driverParam, 'byteLength') !== undefined
  return { kind, converts: isCustom && (isBytes || !isHexText(kind)) }
}

/**
 * The builder behind `t.id` in `pgTable(name, { id }, (t) => ...)`. Drizzle's type for that `t` has
 * lost what each column holds.
 */
const builderBehind = (
  typed: Typed,
  source: TSESLint.SourceCode,
  node: Node,
): ts.Type | undefined => {
  const member = unwrap(node)
  const isMember = member.type === 'MemberExpression'
  const definition = variableOf(source, isMember ? member.object : member)?.defs[0]
  const call = definition?.type === 'Parameter' ? definition.node.parent : undefined
  if (call?.type !== 'CallExpression' || call.arguments[2] !== definition?.node) return undefined
  const builders = typed.typeOf(call.arguments[1])
  const key = isMember ? propertyOf(member) : source.getText(member)
  return memberOf(typed, resultsOf(builders).at(0) ?? builders, key ?? '')
}

export const idColumnAt = (
  typed: Typed,
  source: TSESLint.SourceCode,
  node: Node,
): IdColumn | undefined =>
  idColumnOf(typed, typed.typeOf(node)) ?? idColumnOf(typed, builderBehind(typed, source, node))

/** The kind of ID that a `sql<T>` expression, or a subquery of one column, gives. */
export const selectedKind = (typed: Typed, type: ts.Type): Kind | undefined => {
  const rows = factOf(typed, type, 'result')
  if (rows === undefined) return kindIn(typed, factOf(typed, type, 'type'))
  const fields = elementsOf(typed, rows).flatMap((row) => row.getProperties())
  return fields.length === 1 ? kindIn(typed, typed.checker.getTypeOfSymbol(fields[0])) : undefined
}

/** The keys of the columns of a table, or of a view, that hold IDs. */
export const idKeysOf = (typed: Typed, table: ts.Type): Array<string> => {
  const columns = factOf(typed, table, 'columns') ?? factOf(typed, table, 'selectedFields')
  const keys = columns?.getProperties().map(({ name }) => name) ?? []
  return keys.filter((key) => idColumnOf(typed, memberOf(typed, columns, key)))
}
