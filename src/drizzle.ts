/**
 * Entities as columns of Drizzle's Postgres tables.
 *
 * @module branded-uuid/drizzle
 */

import { is, SQL, sql } from 'drizzle-orm'
import { PgCustomColumnBuilder } from 'drizzle-orm/pg-core'
import { checkEntity } from './entities/declaration.js'
import type { EntityMembers } from './entities/entityTypes.js'
import { arrayLiteral, NULL_IN_ARRAY } from './forms/postgresArray.js'
import { isId } from './views/AnyId.js'

/** An entity whose IDs have the type `A`. */
type EntityOf<A> = Pick<EntityMembers<A, string, string>, 'name' | 'generate' | 'toHex'> & {
  readonly fromHex: (hex: never) => A
}

/** An entity's guard, and its way to hex. */
type Guarded<A> = {
  readonly is: (value: unknown) => value is A
  readonly encode: (id: A) => string
}

// Drizzle's own `ConvertCustomConfig` would do, but it takes other arguments in each version.

/**
 * The facts that Drizzle's types keep about a `uuidColumn` that is named `Name` and holds IDs of
 * type `A`.
 */
export type UuidColumnConfig<Name extends string, A> = {
  name: Name
  dataType: 'custom'
  columnType: 'PgCustomColumn'
  data: A
  /** Hex. Its mark exists only in the type, where `zodColumns` finds it, and any string fits. */
  driverParam: string & { readonly _uuidColumn?: true }
  enumValues: undefined
}

/** The column builder that `uuidColumn` gives. It is Drizzle's own, with `defaultRandom` added. */
export interface UuidColumnBuilder<Name extends string, A> extends PgCustomColumnBuilder<
  UuidColumnConfig<Name, A>
> {
  /** Lets Postgres make a random ID for each new row, with the same SQL as Drizzle's `uuid()`. */
  defaultRandom(): ReturnType<this['default']>
}

/**
 * Converts a value, or each element of a list, as `sql.param(ids, column)` and `array_agg` give.
 * Drizzle passes NULL through a column for an array's element and for a placeholder.
 */
const forEachId = (convert: (value: never) => unknown) => {
  const convertAll = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(convertAll)
    return value === null ? null : convert(value as never)
  }
  return convertAll
}

class IdColumnBuilder<Name extends string, A> extends PgCustomColumnBuilder<
  UuidColumnConfig<Name, A>
> {
  constructor(name: Name, entity: EntityOf<A>) {
    // `zodColumns`, of any copy of the package, finds the entity in the column's options.
    super(
      name,
      { brandedUuidEntity: entity },
      {
        dataType: () => 'uuid',
        toDriver: forEachId(entity.toHex),
        fromDriver: forEachId((hex: unknown) =>
          // With our parsers set, the driver gives an object, in whichever view they were given.
          hex === NULL_IN_ARRAY
            ? null
            : entity.fromHex((isId(hex) ? hex.toPostgres() : hex) as never),
        ),
      },
    )
    // Schema generators let any value into a column whose data type is 'custom'.
    if (!checkEntity(entity).givesObjects) this.config.dataType = 'string'
  }

  defaultRandom(): ReturnType<this['default']> {
    return this.default(sql`gen_random_uuid()`) as ReturnType<this['default']>
  }
}

interface Builder {
  default(value: unknown): unknown
  array(size?: number): Builder
  /** Private to Drizzle, and absent from 0.30. */
  buildExtraConfigColumn?: (table: unknown) => object
}

/** drizzle-kit writes a default into the table's SQL without asking `toDriver`. */
const writeDefaultsAsHex = <A>(builder: Builder, { encode }: Guarded<A>, quote: string): void => {
  const text = (value: unknown): string =>
    Array.isArray(value)
      ? arrayLiteral(value, (id) => quote + encode(id) + quote)
      : encode(value as never)
  const setDefault = builder.default.bind(builder)
  builder.default = (value) =>
    setDefault(value === null || is(value, SQL) ? value : sql.raw(`'${text(value)}'`))
}

/**
 * A table's checks, policies and indexes get a copy of each column that converts nothing. This makes
 * it convert the entity's IDs, and still pass on other values, such as hex. An ID or a list is
 * written into the SQL itself, because a migration has no parameters.
 */
const convertInTableConfig = <A>(builder: Builder, { is: isOwn, encode }: Guarded<A>): void => {
  const build = builder.buildExtraConfigColumn?.bind(builder)
  if (build === undefined) return
  // Programs also call `mapToDriverValue` themselves, and put the result in a string.
  const inline = (text: string): SQL =>
    Object.assign(sql`${text}`.inlineParams(), { toString: () => text })
  const element = (id: unknown): string => (isOwn(id) ? encode(id) : String(id))
  const mapToDriverValue = (value: unknown): unknown => {
    if (isOwn(value)) return inline(encode(value))
    return Array.isArray(value) ? inline(arrayLiteral(value, element)) : value
  }
  builder.buildExtraConfigColumn = (table) => Object.assign(build(table), { mapToDriverValue })
}

/**
 * Makes a builder, and each array that is made of it, write hex into migrations. The methods are
 * replaced, not overridden, because before Drizzle 1.0 `array` gives a builder of Drizzle's own class.
 */
const convertInMigrations = <A>(builder: Builder, Hex: Guarded<A>, quote = ''): void => {
  writeDefaultsAsHex(builder, Hex, quote)
  convertInTableConfig(builder, Hex)
  const toArray = builder.array.bind(builder)
  builder.array = (size) => {
    const array = toArray(size)
    // drizzle-kit compares a default with the text that it reads back, and quotes each element of
    // that only before 1.0.
    if (array !== builder) convertInMigrations(array, Hex, '"')
    return array
  }
}

/**
 * Declares a Postgres `uuid` column that holds an entity's IDs, as text or as objects. Without a
 * name, the column takes the name of its key.
 *
 * Drizzle converts an ID only where it knows the column. In a `sql` template or for a placeholder,
 * write `sql.param(id, column)`.
 *
 * @throws If `entity` is not an entity, or if there is no name and Drizzle is too old to supply
 * one.
 * @example
 * ```ts
 * const users = pgTable('users', { id: uuidColumn(UserId).primaryKey().defaultRandom() })
 * console.log(users.id.getSQLType()) // => uuid
 * ```
 */
export function uuidColumn<A>(entity: EntityOf<A>): UuidColumnBuilder<'', A>
export function uuidColumn<A, Name extends string>(
  entity: EntityOf<A>,
  name: Name,
): UuidColumnBuilder<Name, A>
export function uuidColumn<A>(entity: EntityOf<A>, name = ''): UuidColumnBuilder<string, A> {
  const { is: isOwn } = checkEntity<A>(entity)
  if (name === '' && !('setName' in PgCustomColumnBuilder.prototype)) {
    throw new Error(
      "this version of drizzle-orm cannot name a column after its key: write uuidColumn(entity, 'name')",
    )
  }
  // As a callback of `map`, this is given an index for a name.
  const builder = new IdColumnBuilder(typeof name === 'string' ? name : '', entity)
  convertInMigrations(builder, { is: isOwn, encode: entity.toHex })
  return builder
}
