/**
 * Entities as columns of Postgres tables, for Drizzle 0.45 or later.
 *
 * @module branded-uuid/drizzle
 */

import { is, SQL, sql } from 'drizzle-orm'
import { PgCustomColumnBuilder } from 'drizzle-orm/pg-core'
import { raise } from './core/result.js'
import { checkEntity } from './entities/declaration.js'
import type { EntityMembers } from './entities/entityTypes.js'
import { arrayLiteral, NULL_IN_ARRAY, splitArray } from './forms/postgresArray.js'
import { isId } from './views/AnyId.js'

/** An entity whose IDs have the type `A`. */
type EntityOf<A> = Pick<EntityMembers<A, string, string>, 'name' | 'generate' | 'toHex'> & {
  readonly fromHex: (hex: never) => A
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
  /**
   * Lets Postgres make a version 4 ID for each new row, with the same SQL as Drizzle's `uuid()`.
   *
   * @throws If the entity has the default generator, whose IDs are ordered by time.
   */
  defaultRandom(): ReturnType<this['default']>
}

// A value may be a list, as `sql.param(ids, column)` and `array_agg` give. Drizzle passes NULL
// through a column for an array's element and for a placeholder.
const customTypeOf = <A>({ toHex, fromHex }: EntityOf<A>) => {
  const toDriver = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(toDriver)
    return value === null ? null : toHex(value as A)
  }
  const fromDriver = (value: unknown): unknown => {
    // A driver that does not know the type `uuid[]` gives its text.
    if (typeof value === 'string' && value.endsWith('}')) return fromDriver(splitArray(value))
    if (Array.isArray(value)) return value.map(fromDriver)
    if (value === null || value === NULL_IN_ARRAY) return null
    // With our parsers set, the driver gives an object, in whichever view they were given.
    return fromHex((isId(value) ? value.toPostgres() : value) as never)
  }
  // By `codec`, Drizzle 1.0 casts a parameter and writes an array as each driver needs.
  return { dataType: () => 'uuid', codec: 'uuid', toDriver, fromDriver }
}

class IdColumnBuilder<A> extends PgCustomColumnBuilder<UuidColumnConfig<string, A>> {
  constructor(
    name: string,
    private readonly entity: EntityOf<A>,
  ) {
    // `zodColumns`, of any copy of the package, finds the entity in the column's options.
    super(name, { brandedUuidEntity: entity }, customTypeOf(entity))
    // Schema generators let any value into a column whose data type is 'custom'.
    if (!checkEntity(entity).givesObjects) this.config.dataType = 'string'
  }

  defaultRandom(): ReturnType<this['default']> {
    const { name } = this.entity
    if (!checkEntity(this.entity).hasOwnGenerator) {
      const message =
        `defaultRandom() makes version 4 IDs, but ${name} is ordered by time: declare it with ` +
        `{ generate: HexUuid.v4 }, or give a time-ordered default, such as $defaultFn(${name}.generate)`
      raise({ _tag: 'WrongType', message })
    }
    return this.default(sql`gen_random_uuid()`) as ReturnType<this['default']>
  }
}

interface Builder {
  default(value: unknown): unknown
  array(size?: number): Builder
}

/** drizzle-kit writes a default into the table's SQL without asking `toDriver`. */
const writeDefaultsAsHex = <A>(builder: Builder, { toHex }: EntityOf<A>, quote: string): void => {
  const text = (value: unknown): string =>
    Array.isArray(value)
      ? arrayLiteral(value, (id) => quote + toHex(id) + quote)
      : toHex(value as A)
  const setDefault = builder.default.bind(builder)
  builder.default = (value) =>
    setDefault(value === null || is(value, SQL) ? value : sql.raw(`'${text(value)}'`))
}

/**
 * A table's checks, policies and indexes get a copy of each column that converts nothing. This makes
 * it convert the entity's IDs, and still pass on other values, such as hex. An ID or a list is
 * written into the SQL itself, because a migration has no parameters.
 */
const convertInTableConfig = <A>(builder: Builder, entity: EntityOf<A>): void => {
  const { is: isOwn } = checkEntity<A>(entity)
  const internals = builder as Builder & { buildExtraConfigColumn(table: unknown): object }
  const build = internals.buildExtraConfigColumn.bind(builder)
  // Programs also call `mapToDriverValue` themselves, and put the result in a string.
  const inline = (text: string): SQL =>
    Object.assign(sql`${text}`.inlineParams(), { toString: () => text })
  const element = (id: unknown): string => (isOwn(id) ? entity.toHex(id) : String(id))
  const mapToDriverValue = (value: unknown): unknown => {
    if (isOwn(value)) return inline(entity.toHex(value))
    return Array.isArray(value) ? inline(arrayLiteral(value, element)) : value
  }
  internals.buildExtraConfigColumn = (table) => Object.assign(build(table), { mapToDriverValue })
}

/**
 * Makes a builder, and each array that is made of it, write hex into migrations. The methods are
 * replaced, not overridden, because before Drizzle 1.0 `array` gives a builder of Drizzle's own class.
 */
const convertInMigrations = <A>(builder: Builder, entity: EntityOf<A>, quote = ''): void => {
  writeDefaultsAsHex(builder, entity, quote)
  convertInTableConfig(builder, entity)
  const toArray = builder.array.bind(builder)
  builder.array = (size) => {
    const array = toArray(size)
    // drizzle-kit compares a default with the text that it reads back, and quotes each element of
    // that only before 1.0.
    if (array !== builder) convertInMigrations(array, entity, '"')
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
 * @throws If `entity` is not an entity.
 * @example
 * ```ts
 * const users = pgTable('users', { id: uuidColumn(UserId).primaryKey().$defaultFn(UserId.generate) })
 * console.log(users.id.getSQLType()) // => uuid
 * ```
 */
export function uuidColumn<A>(entity: EntityOf<A>): UuidColumnBuilder<'', A>
export function uuidColumn<A, Name extends string>(
  entity: EntityOf<A>,
  name: Name,
): UuidColumnBuilder<Name, A>
export function uuidColumn<A>(entity: EntityOf<A>, name = ''): UuidColumnBuilder<string, A> {
  checkEntity(entity)
  // As a callback of `map`, this is given an index for a name.
  const builder = new IdColumnBuilder(typeof name === 'string' ? name : '', entity)
  convertInMigrations(builder, entity)
  return builder
}
