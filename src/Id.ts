import type { Either } from 'fp-ts/lib/Either.js'
import * as bigint from './core/bigint.js'
import * as bytes from './core/bytes.js'
import type { IdError } from './core/error.js'
import { swapOrder } from './core/byteOrders.js'
import { hash as hashValue } from './core/value.js'
import * as crockford from './text/forms/crockford.js'
import * as hex from './text/forms/hex.js'
import { type AnyId, checkedValue, valueOf } from './views/AnyId.js'
import type { UlidText } from './views/UlidView.js'
import type { Taggable, Tagged } from './views/viewTypes.js'

export type { UlidText } from './views/UlidView.js'
export type { Id } from './views/viewTypes.js'

// The types in the signatures of the entry points that load no io-ts. The compiler has to find each
// in an entry point before it can write a library's declarations.
export type { FreshBytes } from './core/bytes.js'
export type { IdError } from './core/error.js'
export type { DateParts } from './layouts/layout.js'
export type { Variant, Version } from './layouts/rfc.js'
export type { Parts as UuidParts, Timestamp } from './layouts/sortable.js'
export type { Sources } from './layouts/sources.js'
export type { AnyId } from './views/AnyId.js'
export type { Equals } from './views/equals.js'
export type {
  AlphabetId,
  AlphabetText,
  Base64Url,
  Base64UrlText,
  Taggable,
  Tagged,
  TextOf,
  TypeId,
  TypeIdText,
  ViewModule,
} from './views/viewTypes.js'

export { parseLoose } from './views/parseLoose.js'

/** Opaque. For use in memory only: it is not text, and not a storage format. */
export type IdKey = string & { readonly _brand: 'IdKey' }

/** A fresh copy of the 16 bytes. */
export const toBytes = (id: AnyId): bytes.FreshBytes => bytes.toBytes(checkedValue(id, id?._value))

/**
 * Writes the 16 bytes at `offset` and gives the offset just past them. If they do not fit, writes
 * nothing.
 */
export const writeBytes =
  (target: Uint8Array, offset: number) =>
  (id: AnyId): Either<IdError, number> =>
    bytes.writeBytes(valueOf(id), target, offset)

/** Attaches an entity, at compile time only. An ID that has another one does not compile. */
export const tag: <E extends string>(
  entity: E,
) => <V extends AnyId>(id: V & Taggable<V, E>) => Tagged<V, E> = () => (id) => id as never

/** A primitive that is `===` for equal bytes, whatever the view: a key for a native `Map`. */
export const key = (id: AnyId): IdKey => valueOf(id) as string as IdKey

/** An unsigned 32-bit hash of all 16 bytes. Not cryptographic, and not for storage. */
export const hash = (id: AnyId): number => hashValue(valueOf(id))

/** The hex form in single quotes, whatever the view. */
export const toSqlLiteral = (id: AnyId): string => `'${hex.encode(valueOf(id))}'`

/**
 * 26 characters, upper case.
 *
 * @deprecated Use `Ulid.format(Ulid.from(id))`.
 */
export const toUlid = (id: AnyId): UlidText => crockford.encode(valueOf(id)) as UlidText

/** The 16 bytes in Microsoft's order, as .NET's `new Guid(bytes)` takes them. */
export const toMicrosoftBytes = (id: AnyId): bytes.FreshBytes =>
  bytes.toBytes(swapOrder(valueOf(id)))

/** The bytes as one unsigned big-endian integer. */
export const toBigInt = (id: AnyId): bigint => bigint.toBigInt(valueOf(id))
