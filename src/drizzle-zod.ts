/**
 * Checks of IDs for the schemas that drizzle-zod, or `drizzle-orm/zod` in Drizzle 1.0, makes from a
 * table.
 *
 * @module branded-uuid/drizzle-zod
 */

import { getTableColumns, is, Table } from 'drizzle-orm'
import * as z from 'zod'
import { wrongType } from './core/error.js'
import { raise } from './core/result.js'
import { checkEntity } from './entities/declaration.js'
import type { ObjectEntity, TextEntity } from './entities/entityTypes.js'
import type { AnyId } from './views/AnyId.js'
import { zodId, type ZodInput, type ZodText, zodText } from './zod.js'

/** The schema that `zodColumns` gives a column whose values have the type `Data`. */
export type ZodColumn<Data> =
  Data extends ReadonlyArray<infer Element>
    ? z.ZodArray<ZodColumn<Element>>
    : Data extends string
      ? ZodText<Data>
      : Data extends AnyId
        ? z.ZodType<Data, Data | ZodInput<Data>>
        : never

/** The type of the innermost values of a column, which may be an array of arrays. */
type Innermost<Data> = Data extends ReadonlyArray<infer Element> ? Innermost<Element> : Data

/** Gives `true` for the type of what a `uuidColumn`, or an array of them, hands to the driver. */
type IsMarked<Param> =
  Param extends ReadonlyArray<infer Element>
    ? IsMarked<Element>
    : '_uuidColumn' extends keyof Param
      ? true
      : never

/** A generated column is left out of the type, because an insert's refinements must not name it. */
type IsChecked<Column> = Column extends {
  readonly generated: undefined
  readonly data: infer Data
  readonly driverParam: infer Param
}
  ? Innermost<Data> extends { readonly _entity: string }
    ? IsMarked<Param>
    : never
  : never

/** drizzle-zod's types make a refined column required on insert, so its input says otherwise. */
type Omissible<Column> = Column extends { readonly notNull: false } | { readonly hasDefault: true }
  ? { _zod: { optin: 'optional' } }
  : unknown

/**
 * The refinements that `zodColumns` gives for the columns of a table, one for each `uuidColumn`.
 */
export type ZodColumns<Columns extends Table['_']['columns']> = {
  [
    Key in keyof Columns as true extends IsChecked<Columns[Key]['_']> ? Key : never
  ]: () => ZodColumn<Columns[Key]['_']['data']> & Omissible<Columns[Key]['_']>
}

type Entity = TextEntity<AnyId, string> | ObjectEntity<AnyId, string>

/** What is read of a column. An array has a `baseColumn` before Drizzle 1.0, and `dimensions` in it. */
interface ColumnInternals {
  readonly name: string
  readonly config?: { readonly fieldConfig?: { readonly brandedUuidEntity?: Entity } }
  readonly baseColumn?: ColumnInternals
  readonly size?: number
  readonly dimensions?: number
}

const entityOf = ({ baseColumn, config }: ColumnInternals): Entity | undefined =>
  baseColumn ? entityOf(baseColumn) : config?.fieldConfig?.brandedUuidEntity

const holdsObjects = (entity: Entity): entity is ObjectEntity<AnyId, string> =>
  checkEntity<unknown>(entity).givesObjects

const idSchema = (entity: Entity): z.ZodType => {
  if (!holdsObjects(entity)) return zodText(entity)
  // A request has text, and a selected row has objects.
  return z.preprocess((input) => (entity.is(input) ? entity.format(input) : input), zodId(entity))
}

const nested = (schema: z.ZodType, depth: number): z.ZodType =>
  depth === 0 ? schema : z.array(nested(schema, depth - 1))

const columnSchema = (column: ColumnInternals, id: z.ZodType): z.ZodType => {
  const { baseColumn, size, dimensions = 0 } = column
  if (baseColumn === undefined) return nested(id, dimensions)
  const array = z.array(columnSchema(baseColumn, id))
  return size ? array.length(size) : array
}

/**
 * Makes the second argument of `createInsertSchema`, `createSelectSchema` and `createUpdateSchema`,
 * so that each `uuidColumn` is checked by its entity. You can spread it beside refinements of your
 * own. It leaves out every other column, even one that holds IDs.
 *
 * Each ID is optional and nullable as its column is. However, drizzle-zod types the output of any
 * refined column as present, even where an insert may leave it out. Add `.partial({ id: true })` to
 * the insert schema if you read such a field.
 *
 * @throws If `table` is not a Drizzle table.
 * @example
 * ```ts
 * const users = pgTable('users', { id: uuidColumn(UserId).primaryKey() })
 * const NewUser = createInsertSchema(users, zodColumns(users))
 * console.log(NewUser.safeParse({ id: 'ord_01fwhe4ydgfk1shh6w1g60eecf' }).success)
 * // => false
 * ```
 */
export const zodColumns = <T extends Table>(table: T): ZodColumns<T['_']['columns']> => {
  if (!is(table, Table)) raise(wrongType('a Drizzle table', table))
  const columns: Record<string, Pick<ColumnInternals, 'name'>> = getTableColumns(table)
  // drizzle-zod makes a refinement optional and nullable as its column is, but only if it is a function.
  const refinements = Object.entries(columns).flatMap(([key, column]) => {
    const entity = entityOf(column)
    return entity ? [[key, () => columnSchema(column, idSchema(entity))] as const] : []
  })
  return Object.fromEntries(refinements) as ZodColumns<T['_']['columns']>
}
