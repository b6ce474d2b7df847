/**
 * Parsers that make `pg`, postgres.js and PGlite give ID objects for `uuid` columns. No driver is
 * imported, and nothing is set globally.
 *
 * @module branded-uuid/postgres
 */

import * as hex from './forms/hex.js'
import { NULL_IN_ARRAY, splitArray } from './forms/postgresArray.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import { hexUuid } from './views/mainViews.js'
import { checkView } from './views/makeView.js'
import type { ViewOf } from './views/ViewModule.js'
import type { Id } from './views/viewTypes.js'

/** The number by which Postgres knows the type `uuid`. */
export const uuidOid = 2950
/** The number by which Postgres knows the type `uuid[]`. */
export const uuidArrayOid = 2951

/** The value of a `uuid[]` column, which may hold NULL and may have several dimensions. */
export type IdArray<V> = Array<V | null | IdArray<V>>

/**
 * An entry for the `types` option of postgres.js. The driver infers what a query may bind from both
 * functions at once, so they have to name one type.
 */
export interface PostgresJsType<V extends AnyId = Id> {
  /** The number of the Postgres type that is written. */
  readonly to: number
  /** The numbers of the Postgres types that are read. */
  readonly from: Array<number>
  /** Writes an ID object as hex. A plain string goes to Postgres as it is. */
  readonly serialize: (value: V | string | null) => string | null
  /** Reads hex as an ID object, and the NULL of an array as `null`. */
  readonly parse: (text: string) => V | string | null
}

/**
 * Makes a parser for `setTypeParser(uuidOid, ...)` in `pg`, which gives objects of a view.
 *
 * @throws If it is given an entity, because a parser takes every `uuid` column. The parser
 * throws for text that is not a hex UUID.
 * @example
 * ```ts
 * console.log(uuidParser(Eid)('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
 * // => Eid(af7sfytzwb6mhgge3qgaybzzr4)
 * ```
 */
export const uuidParser = <V extends AnyId>(view: ViewOf<V>): ((text: string) => V) => {
  const { from } = checkView(view)
  return (text) => from(hexUuid.unsafeParse(text)) as V
}

const elementParser = <V extends AnyId>(view: ViewOf<V>): ((text: string) => V | null) => {
  const parseId = uuidParser(view)
  return (text) => (text === NULL_IN_ARRAY ? null : parseId(text))
}

/**
 * Makes a parser for `setTypeParser(uuidArrayOid, ...)` in `pg`, which gives arrays of objects of a
 * view.
 *
 * @throws The parser throws for text that is not a `uuid[]`.
 * @example
 * ```ts
 * console.log(uuidArrayParser(Eid)('{017f22e2-79b0-7cc3-98c4-dc0c0c07398f,NULL}'))
 * // => [ Eid(af7sfytzwb6mhgge3qgaybzzr4), null ]
 * ```
 */
export const uuidArrayParser = <V extends AnyId>(
  view: ViewOf<V>,
): ((text: string) => IdArray<V>) => {
  const parseElement = elementParser(view)
  const parseAll = (texts: Array<unknown>): IdArray<V> =>
    texts.map((each) => (Array.isArray(each) ? parseAll(each) : parseElement(String(each))))
  return (text) => parseAll(splitArray(text))
}

/**
 * Makes the entry for `postgres(url, { types: { uuid } })` that lets postgres.js bind ID objects of
 * any view, and give objects of this one. The driver derives `uuid[]` from it.
 *
 * @example
 * ```ts
 * console.log(postgresJsType(Eid).serialize(Eid.min))
 * // => 00000000-0000-0000-0000-000000000000
 * ```
 */
export function postgresJsType(view: ViewOf<Id>): PostgresJsType & PostgresJsType<AnyId>
export function postgresJsType(view: ViewOf<AnyId>): PostgresJsType<AnyId>
export function postgresJsType(view: ViewOf<AnyId>): PostgresJsType<AnyId> {
  return {
    to: uuidOid,
    from: [uuidOid],
    serialize: (value) =>
      value === null || typeof value === 'string' ? value : hex.encode(valueOf(value)),
    parse: elementParser(view),
  }
}
