// Entities as Drizzle columns for Postgres. Only this entry point loads drizzle-orm.
import { is, SQL, sql } from 'drizzle-orm'
import {
  type ConvertCustomConfig,
  customType,
  type PgCustomColumnBuilder,
} from 'drizzle-orm/pg-core'
import { wrongType } from './core/error.js'
import { raise } from './core/result.js'
import type { UnsafeDecoder } from './entities/entityTypes.js'
import { type AnyId, isId } from './views/AnyId.js'

/** What a column needs of an entity of either kind. */
type Stored<A> = { readonly Hex: UnsafeDecoder<A> & { readonly encode: (id: A) => string } }

type Builder<Name extends string, A> = PgCustomColumnBuilder<
  ConvertCustomConfig<Name, { data: A; driverData: string }>
>

interface Defaults {
  default(value: unknown): unknown
  array(size?: number): Defaults
}

/** drizzle-kit writes a default into the table's SQL without asking `toDriver`. */
const withHexDefaults = (builder: Defaults, encode: (id: unknown) => string): Defaults => {
  const literal = (value: unknown): string => {
    if (Array.isArray(value)) return `{${value.map(literal).join()}}`
    return value === null ? 'NULL' : encode(value)
  }
  const [setDefault, toArray] = [builder.default.bind(builder), builder.array.bind(builder)]
  builder.default = (value) =>
    setDefault(value === null || is(value, SQL) ? value : sql.raw(`'${literal(value)}'`))
  builder.array = (size) => withHexDefaults(toArray(size), encode)
  return builder
}

/** A `uuid` column that holds an entity's IDs. Without a name, it takes its key's. */
export function uuidColumn<A>(entity: Stored<A>): Builder<'', A>
export function uuidColumn<A, Name extends string>(entity: Stored<A>, name: Name): Builder<Name, A>
export function uuidColumn(entity: Stored<unknown>, name = ''): object {
  if (entity?.Hex?.unsafeDecode === undefined) raise(wrongType('an entity', entity))
  const { encode, unsafeDecode } = entity.Hex

  // Drizzle passes NULL through these for an array's element and for a placeholder. With our
  // parsers set, the driver gives an object, in whichever view they were given.
  const builder = customType<{ data: unknown; driverData: string | AnyId | null }>({
    dataType: () => 'uuid',
    toDriver: (id) => (id === null ? null : encode(id)),
    fromDriver: (value) =>
      value === null ? null : unsafeDecode(isId(value) ? value.toPostgres() : value),
  })(name)
  return withHexDefaults(builder, encode)
}
