/**
 * Functions that take an ID object of any view.
 *
 * @module branded-uuid/Id
 */

import type { Either } from 'fp-ts/lib/Either.js'
import * as bigint from './core/bigint.js'
import * as bytes from './core/bytes.js'
import type { IdError } from './core/error.js'
import { swapOrder } from './core/byteOrders.js'
import { hash as hashValue } from './core/value.js'
import * as hex from './forms/hex.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import type { Taggable } from './views/viewTypes.js'

// The types in the signatures of the entry points that load no io-ts. The compiler has to find each
// in an entry point before it can write a library's declarations.
export type { FreshBytes } from './core/bytes.js'
export type { IdError } from './core/error.js'
export type { DateParts } from './layouts/layout.js'
export type { Variant, Version } from './layouts/rfc.js'
export type { Parts as UuidParts, Timestamp } from './layouts/sortable.js'
export type { Sources } from './layouts/sources.js'
export type { AnyId, IdText } from './views/AnyId.js'
export type { ViewModule, ViewOf } from './views/ViewModule.js'
export type { Id, Taggable } from './views/viewTypes.js'

export { parseLoose } from './views/parseLoose.js'

/**
 * The opaque string that `Id.key` gives. It is for use in memory only: it is neither readable text
 * nor a storage format.
 */
export type IdKey = string & { readonly _brand: 'IdKey' }

/**
 * Gives a fresh copy of an ID's 16 bytes.
 *
 * @example
 * ```ts
 * console.log(Id.toBytes(Eid.max).length) // => 16
 * ```
 */
export const toBytes = (id: AnyId): bytes.FreshBytes => bytes.toBytes(valueOf(id))

/**
 * Writes an ID's 16 bytes into `target` at `offset`, and gives the offset just past them. If they
 * do not fit, it writes nothing and gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(Id.writeBytes(new Uint8Array(32), 4)(Eid.max))
 * // => { _tag: 'Right', right: 20 }
 * ```
 */
export const writeBytes =
  (target: Uint8Array, offset: number) =>
  (id: AnyId): Either<IdError, number> =>
    bytes.writeBytes(valueOf(id), target, offset)

/**
 * Gives an ID an entity, in its type only. An ID that has another entity does not compile. If you
 * have declared the entity, its `from` does the same.
 *
 * @example
 * ```ts
 * const user: Eid<'User'> = Id.tag('User')(Eid.generate())
 * ```
 */
export const tag: <E extends string>(
  entity: E,
) => <V extends AnyId>(
  id: V & Taggable<V['_entity'], E>,
) => V extends unknown ? AnyId<E, V['_view']> : never = () => (id) => id as never

/**
 * Gives a primitive that is `===` for IDs with the same bytes, whatever their views. Use it as a
 * key in a native `Map`, or in a library that compares by identity.
 *
 * @example
 * ```ts
 * console.log(Id.key(Eid.max) === Id.key(HexUuid.max)) // => true
 * ```
 */
export const key = (id: AnyId): IdKey => valueOf(id) as string as IdKey

/**
 * Gives an unsigned 32-bit hash of all 16 bytes. It is not cryptographic, and may change in a later
 * release, so do not store it.
 *
 * @example
 * ```ts
 * console.log(Id.hash(Eid.max) === Id.hash(HexUuid.max)) // => true
 * ```
 */
export const hash = (id: AnyId): number => hashValue(valueOf(id))

/**
 * Writes an ID of any view as hex in single quotes, for SQL that cannot take parameters.
 *
 * @example
 * ```ts
 * console.log(Id.toSqlLiteral(Eid.min)) // => '00000000-0000-0000-0000-000000000000'
 * ```
 */
export const toSqlLiteral = (id: AnyId): string => `'${hex.encode(valueOf(id))}'`

/**
 * Gives an ID's 16 bytes in Microsoft's order, as .NET's `new Guid(bytes)` takes them.
 *
 * @example
 * ```ts
 * console.log(Id.toMicrosoftBytes(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))[0])
 * // => 226
 * ```
 */
export const toMicrosoftBytes = (id: AnyId): bytes.FreshBytes =>
  bytes.toBytes(swapOrder(valueOf(id)))

/**
 * Gives an ID's bytes as one unsigned big-endian integer.
 *
 * @example
 * ```ts
 * console.log(Id.toBigInt(Uuid.unsafeParse('10'))) // => 62n
 * ```
 */
export const toBigInt = (id: AnyId): bigint => bigint.toBigInt(valueOf(id))
