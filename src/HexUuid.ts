import type * as fpBounded from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type * as fpEq from 'fp-ts/lib/Eq.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type * as fpOrd from 'fp-ts/lib/Ord.js'
import type * as fpShow from 'fp-ts/lib/Show.js'
import * as bigint from './core/bigint.js'
import * as core from './core/bytes.js'
import type { IdError } from './core/error.js'
import { swapOrder } from './core/byteOrders.js'
import { map, orThrow } from './core/result.js'
import { MAX, MIN } from './core/value.js'
import { bitsOf } from './layouts/bits.js'
import * as gregorian from './layouts/gregorian.js'
import type { DateParts } from './layouts/layout.js'
import * as named from './layouts/named.js'
import { drawDefault, drawFrom } from './layouts/random.js'
import * as rfc from './layouts/rfc.js'
import { rfcTime } from './layouts/rfcTime.js'
import { checkSources, type Sources } from './layouts/sources.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import { type Equals, equals as equalIds } from './views/equals.js'
import { compare, format, HexUuid, parse, wrap } from './views/HexUuidView.js'
import * as shared from './views/shared.js'
import * as timed from './views/timed.js'

export type { HexUuid, HexUuidText } from './views/HexUuidView.js'
export { format, from, is, parse } from './views/HexUuidView.js'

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
  core.fromBytes(bytes, (value) => wrap(swapOrder(value)))

/** The ID whose bytes are this integer, big-endian: 0 to 2^128 - 1. */
export const fromBigInt = (n: bigint): Either<IdError, HexUuid> => map(bigint.fromBigInt(n), wrap)

/** All bits zero. */
export const min: HexUuid = /*#__PURE__*/ shared.frozen(wrap, MIN)

/** All bits one. */
export const max: HexUuid = /*#__PURE__*/ shared.frozen(wrap, MAX)

/** `equals(a, b)` or `equals(a)(b)`. Two entities, or two views, do not compile. */
export const equals: Equals<HexUuid> = equalIds

export const Eq: fpEq.Eq<HexUuid> = shared.eq

/** Byte order, as Postgres orders `uuid`. */
export const Ord: fpOrd.Ord<HexUuid> = /*#__PURE__*/ shared.ord(compare)

export const Show: fpShow.Show<HexUuid> = { show: format }

export const Bounded: fpBounded.Bounded<HexUuid> = /*#__PURE__*/ shared.bounded(Ord, min, max)

/** Makes a generator like `v4` from your randomness. */
export const v4Generator = (sources?: Pick<Sources, 'random'>): IO<HexUuid> => {
  const draw = drawFrom(checkSources(sources).random)
  return () => new HexUuid(rfc.withVersion(4, draw()))
}

/** A new random ID, version 4. Throws without Web Crypto. */
export const v4: IO<HexUuid> = () => new HexUuid(rfc.withVersion(4, drawDefault()))

/** Makes a generator like `v7`, with its own counter, from your clock and randomness. */
export const v7Generator: (sources?: Sources) => IO<HexUuid> = /*#__PURE__*/ timed.generator(
  rfc.v7,
  wrap,
)

/** A new version 7 ID, greater than the last one. Throws if the clock or Web Crypto fails. */
export const v7: IO<HexUuid> = /*#__PURE__*/ timed.defaultGenerator(rfc.v7, wrap)

/** The version 7 ID for a given time and random bytes. Pure. */
export const v7FromDate: (parts: DateParts) => Either<IdError, HexUuid> =
  /*#__PURE__*/ timed.fromDate(rfc.v7, wrap)

/** The least version 7 ID of a millisecond, for range queries. */
export const v7FirstAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.firstAt(
  rfc.v7,
  wrap,
)

/** The greatest version 7 ID of a millisecond, for range queries. */
export const v7LastAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.lastAt(
  rfc.v7,
  wrap,
)

/** Makes a generator like `v6`, with its own counter, from your clock and randomness. */
export const v6Generator: (sources?: Sources) => IO<HexUuid> = /*#__PURE__*/ timed.generator(
  gregorian.v6,
  wrap,
)

/** A new version 6 ID, greater than the last one. Throws if the clock or Web Crypto fails. */
export const v6: IO<HexUuid> = /*#__PURE__*/ timed.defaultGenerator(gregorian.v6, wrap)

/** The version 6 ID for a given time and random bytes. Pure. */
export const v6FromDate: (parts: DateParts) => Either<IdError, HexUuid> =
  /*#__PURE__*/ timed.fromDate(gregorian.v6, wrap)

/** The least version 6 ID of a millisecond, for range queries. */
export const v6FirstAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.firstAt(
  gregorian.v6,
  wrap,
)

/** The greatest version 6 ID of a millisecond, for range queries. */
export const v6LastAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.lastAt(
  gregorian.v6,
  wrap,
)

/** A new version 1 ID, with a random clock sequence and node. Throws as `v6` does. */
export const v1: IO<HexUuid> = /*#__PURE__*/ timed.defaultGenerator(gregorian.v1, wrap)

/** The version 6 ID with the same time, clock sequence and node. Another version is a `Left`. */
export const v1ToV6 = <E extends string>(id: HexUuid<E>): Either<IdError, HexUuid<E>> =>
  map(rfc.checkVersion([1], valueOf(id)), (value) => new HexUuid(gregorian.v1ToV6(value)))

/** The version 1 ID with the same time, clock sequence and node. Another version is a `Left`. */
export const v6ToV1 = <E extends string>(id: HexUuid<E>): Either<IdError, HexUuid<E>> =>
  map(rfc.checkVersion([6], valueOf(id)), (value) => new HexUuid(gregorian.v6ToV1(value)))

const standardNamespace = (digit: number): HexUuid =>
  Object.freeze(orThrow(parse(`6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`)))

/** The standard namespaces for `v3` and `v5`. */
export const namespaces: Readonly<Record<'dns' | 'url' | 'oid' | 'x500', HexUuid>> =
  /*#__PURE__*/ Object.freeze({
    dns: /*#__PURE__*/ standardNamespace(0),
    url: /*#__PURE__*/ standardNamespace(1),
    oid: /*#__PURE__*/ standardNamespace(2),
    x500: /*#__PURE__*/ standardNamespace(4),
  })

/** The SHA-1 ID of a name. Text is hashed as UTF-8, so text with a lone surrogate throws. */
export const v5 =
  (namespace: AnyId) =>
  (name: string | Uint8Array): HexUuid =>
    wrap(named.v5(valueOf(namespace), name))

/** As `v5`, with MD5. */
export const v3 =
  (namespace: AnyId) =>
  (name: string | Uint8Array): HexUuid =>
    wrap(named.v3(valueOf(namespace), name))

/** Exactly 16 bytes of your own, with six bits overwritten by the version and variant. */
export const v8 = (bytes: Uint8Array): Either<IdError, HexUuid> =>
  core.fromBytes(bytes, () => wrap(rfc.withVersion(8, bitsOf(bytes))))

/** The four version bits, 0 to 15. They name an RFC version only if `variant` is `'RFC9562'`. */
export const version = (id: HexUuid): number => rfc.version(valueOf(id))

export const variant = (id: HexUuid): rfc.Variant => rfc.variant(valueOf(id))

/**
 * The time of a version 1, 6 or 7 ID, rounded down to a millisecond. The bytes do not record their
 * layout: an ID made another way can carry these version bits by chance.
 */
export const time = (id: HexUuid): Option<Date> => {
  const ms = rfcTime(valueOf(id))
  return ms === undefined ? { _tag: 'None' } : { _tag: 'Some', value: new Date(ms) }
}
