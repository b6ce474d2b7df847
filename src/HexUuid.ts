import type * as fpBounded from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type * as fpEq from 'fp-ts/lib/Eq.js'
import type * as fpOrd from 'fp-ts/lib/Ord.js'
import type * as fpShow from 'fp-ts/lib/Show.js'
import * as bigint from './core/bigint.js'
import * as core from './core/bytes.js'
import type { IdError } from './core/error.js'
import { swapOrder } from './core/microsoft.js'
import { map, orThrow } from './core/result.js'
import { MAX, MIN } from './core/value.js'
import { type HexUuid, format, parse, wrap } from './views/HexUuid.js'
import {
  equals as equalIds,
  type EqualsRest,
  type EqualsResult,
  type Nullable,
} from './views/equals.js'
import * as shared from './views/shared.js'

export type { HexUuid, HexUuidText } from './views/HexUuid.js'
export { format, from, is, parse } from './views/HexUuid.js'
export {
  namespaces,
  time,
  v1,
  v1ToV6,
  v3,
  v4,
  v4Generator,
  v5,
  v6,
  v6FirstAt,
  v6FromDate,
  v6Generator,
  v6LastAt,
  v6ToV1,
  v7,
  v7FirstAt,
  v7FromDate,
  v7Generator,
  v7LastAt,
  v8,
  variant,
  version,
} from './views/versions.js'

/** As `parse`, but throws an `Error` whose `cause` is the `IdError`. */
export const unsafeParse = (text: string): HexUuid => orThrow(parse(text))

/** Copies exactly 16 bytes. */
export const fromBytes: (bytes: Uint8Array) => Either<IdError, HexUuid> =
  /*#__PURE__*/ shared.fromBytes(wrap)

/** Copies the 16 bytes at `offset` out of a longer buffer. */
export const readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, HexUuid> =
  /*#__PURE__*/ shared.readBytes(wrap)

/** Exactly 16 bytes in Microsoft's order, as .NET's `Guid.ToByteArray()` gives them. */
export const fromMicrosoftBytes = (bytes: Uint8Array): Either<IdError, HexUuid> =>
  map(core.fromBytes(bytes), (value) => wrap(swapOrder(value)))

/** The ID whose bytes are this integer, big-endian: 0 to 2^128 - 1. */
export const fromBigInt = (n: bigint): Either<IdError, HexUuid> => map(bigint.fromBigInt(n), wrap)

/** All bits zero. */
export const min: HexUuid = /*#__PURE__*/ shared.frozen(wrap, MIN)

/** All bits one. */
export const max: HexUuid = /*#__PURE__*/ shared.frozen(wrap, MAX)

/** `equals(a, b)` or `equals(a)(b)`. Two entities, or two views, do not compile. */
export const equals: <E extends string, Rest extends EqualsRest<HexUuid<E>> = []>(
  a: Nullable<HexUuid<E>>,
  ...rest: Rest
) => EqualsResult<HexUuid<E>, Rest> = equalIds

export const Eq: fpEq.Eq<HexUuid> = shared.eq

/** Byte order, as Postgres orders `uuid`. */
export const Ord: fpOrd.Ord<HexUuid> = shared.ord

export const Show: fpShow.Show<HexUuid> = { show: format }

export const Bounded: fpBounded.Bounded<HexUuid> = /*#__PURE__*/ shared.bounded(min, max)
