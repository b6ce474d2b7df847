// What Drizzle's types say about a column, a query or a table.
import type { TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { calleeOf, lastNameOf, propertyOf, unwrap, variableOf } from '../callee.js'
import {
  casesOf,
  elementsOf,
  isNullish,
  type Kind,
  kindsOf,
  kindsWithin,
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
  /** Whether it is a `uuidColumn` that the type of `zodColumns` has. */
  readonly isInZodColumns: boolean
  /** Whether it is Drizzle's own `uuid()` and holds hex, which drizzle-zod checks by itself. */
  readonly isPlainUuid: boolean
}

/** The kind of ID that a value, or a list at any depth, holds. Of several entities, it names none. */
export const kindIn = (typed: Typed, type: ts.Type | undefined, depth = 5): Kind | undefined => {
  if (type === undefined || depth < 0) return undefined
  const lists = casesOf(typed, type).filter((each) => each.getProperty('map'))
  const [element] = lists.flatMap((list) => elementsOf(typed, list))
  const [kind, ...others] = kindsOf(typed, type)
  if (kind === undefined) return kindIn(typed, element, depth - 1)
  return others.every(({ entity }) => entity === kind.entity)
    ? kind
    : { ...kind, entity: undefined }
}

export const isHexText = ({ view, isText }: Kind): boolean => isText && view === 'HexUuid'

/** Drizzle keeps what its types know of a column, a builder or a query in a member named `_`. */
const factOf = (typed: Typed, type: ts.Type | undefined, name: string): ts.Type | undefined =>
  memberOf(typed, memberOf(typed, type, '_'), name)

/** `uuidColumn` marks the type of what it gives the driver, which is a list for an array column. */
const isMarked = (typed: Typed, type: ts.Type, depth = 5): boolean =>
  casesOf(typed, type).some((each) =>
    each.getProperty('map')
      ? depth > 0 && elementsOf(typed, each).some((inner) => isMarked(typed, inner, depth - 1))
      : each.getProperty('_uuidColumn'),
  )

/** Before Drizzle 1.0, an array column keeps the column of its elements. */
const isUuidType = (typed: Typed, type: ts.Type | undefined, depth = 5): boolean =>
  type !== undefined &&
  (literalOf(factOf(typed, type, 'columnType')) === 'PgUUID' ||
    literalOf(factOf(typed, type, 'dataType')) === 'string uuid' ||
    (depth > 0 && isUuidType(typed, factOf(typed, type, 'baseColumn'), depth - 1)))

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
  const generated = factOf(typed, type, 'generated')
  const isGenerated = generated !== undefined && !isNullish(typed, generated)
  return {
    kind,
    converts: isCustom && (isBytes || !isHexText(kind)),
    isInZodColumns: !isGenerated && driverParam !== undefined && isMarked(typed, driverParam),
    isPlainUuid: isHexText(kind) && isUuidType(typed, type),
  }
}

/**
 * The builder behind `t.id` in `pgTable(name, { id }, (t) => ...)`. Drizzle's type for that `t` has
 * lost what each column holds.
 */
const builderBehind = (typed: Typed, node: Node): ts.Type | undefined => {
  const member = unwrap(node)
  const isMember = member.type === 'MemberExpression'
  const definition = variableOf(typed.source, isMember ? member.object : member)?.defs[0]
  const call = definition?.type === 'Parameter' ? definition.node.parent : undefined
  if (call?.type !== 'CallExpression' || call.arguments[2] !== definition?.node) return undefined
  const builders = typed.typeOf(call.arguments[1])
  const key = isMember ? propertyOf(member) : typed.source.getText(member)
  return memberOf(typed, resultsOf(builders).at(0) ?? builders, key ?? '')
}

const columnsOf = (typed: Typed, table: ts.Type | undefined): ts.Type | undefined =>
  factOf(typed, table, 'columns') ?? factOf(typed, table, 'selectedFields')

export const isRelationColumn = (type: ts.Type): boolean =>
  type.getSymbol()?.name === 'RelationsBuilderColumn'

/**
 * The column behind `r.users.id` in Drizzle 1.0's `defineRelations(schema, (r) => ...)`. Its type
 * has only the name of the table.
 */
const columnInRelation = (typed: Typed, node: Node): ts.Type | undefined => {
  const type = typed.typeOf(node)
  if (!isRelationColumn(type)) return undefined
  const isDefinition = (each: Node): each is TSESTree.CallExpression =>
    each.type === 'CallExpression' &&
    calleeOf(typed, each).names.some((name) => name.startsWith('defineRelations'))
  const schema = typed.source.getAncestors(node).find(isDefinition)?.arguments[0]
  const name = literalOf(factOf(typed, type, 'tableName')) ?? ''
  const table = memberOf(typed, schema && typed.typeOf(schema), name)
  return memberOf(typed, columnsOf(typed, table), lastNameOf(node) ?? '')
}

export const idColumnAt = (typed: Typed, node: Node): IdColumn | undefined =>
  idColumnOf(typed, typed.typeOf(node)) ??
  idColumnOf(typed, columnInRelation(typed, node) ?? builderBehind(typed, node))

/** The kind of ID that a `sql<T>` expression, or a subquery of one column, gives. */
export const selectedKind = (typed: Typed, type: ts.Type): Kind | undefined => {
  const rows = factOf(typed, type, 'result')
  if (rows === undefined) return kindIn(typed, factOf(typed, type, 'type'))
  const fields = elementsOf(typed, rows).flatMap((row) => row.getProperties())
  return fields.length === 1 ? kindIn(typed, typed.checker.getTypeOfSymbol(fields[0])) : undefined
}

/** The kinds of ID that a column holds inside other values, as one of JSON does. */
export const kindsInside = (typed: Typed, column: ts.Type): ReadonlyArray<Kind> => {
  const data = factOf(typed, column, 'data')
  return data && !idColumnOf(typed, column) ? kindsWithin(typed, data) : []
}

export const isTable = (typed: Typed, type: ts.Type): boolean =>
  factOf(typed, type, 'columns') !== undefined

/** The types of the columns of a table, or of a view, by their keys. */
export const columnTypesOf = (typed: Typed, table: ts.Type): Array<[string, ts.Type]> =>
  columnsOf(typed, table)
    ?.getProperties()
    .map((each) => [each.name, typed.checker.getTypeOfSymbol(each)]) ?? []

/** The columns of a table, or of a view, that hold IDs, by their keys. */
export const idColumnsOf = (typed: Typed, table: ts.Type): Map<string, IdColumn> =>
  new Map(
    columnTypesOf(typed, table).flatMap(([name, type]) => {
      const column = idColumnOf(typed, type)
      return column ? [[name, column] as const] : []
    }),
  )
