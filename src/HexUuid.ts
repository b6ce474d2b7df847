/**
 * The view that writes an ID as an ordinary UUID, and the generators of the versions in RFC 9562.
 *
 * @module branded-uuid/HexUuid
 */

import type { Either } from 'fp-ts/lib/Either.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { Option } from 'fp-ts/lib/Option.js'
import * as bigint from './core/bigint.js'
import * as core from './core/bytes.js'
import type { IdError } from './core/error.js'
import { swapOrder } from './core/byteOrders.js'
import { map } from './core/result.js'
import { bitsOf } from './layouts/bits.js'
import * as gregorian from './layouts/gregorian.js'
import type { DateParts } from './layouts/layout.js'
import * as named from './layouts/named.js'
import { drawDefault, drawFrom } from './layouts/random.js'
import * as rfc from './layouts/rfc.js'
import { rfcTime } from './layouts/rfcTime.js'
import { checkSources, type Sources } from './layouts/sources.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import { hexUuid as view } from './views/mainViews.js'
import { nextV7 } from './views/sharedGenerators.js'
import type { ViewModule } from './views/ViewModule.js'
import type { HexUuid } from './views/viewTypes.js'
import * as common from './views/commonNames.js'
import * as timed from './views/timed.js'

export type { HexUuid, HexUuidText } from './views/viewTypes.js'

const wrap = view.min._wrap

/** {@inheritDoc ViewModule.parse} */
export const parse: ViewModule<HexUuid>['parse'] = view.parse

/** {@inheritDoc ViewModule.unsafeParse} */
export const unsafeParse: ViewModule<HexUuid>['unsafeParse'] = view.unsafeParse

/** {@inheritDoc ViewModule.format} */
export const format: ViewModule<HexUuid>['format'] = view.format

/** {@inheritDoc ViewModule.from} */
export const from: ViewModule<HexUuid>['from'] = view.from

/** {@inheritDoc ViewModule.is} */
export const is: ViewModule<HexUuid>['is'] = view.is

/** {@inheritDoc ViewModule.equals} */
export const equals: ViewModule<HexUuid>['equals'] = view.equals

/** {@inheritDoc ViewModule.fromBytes} */
export const fromBytes: ViewModule<HexUuid>['fromBytes'] = /*#__PURE__*/ common.fromBytes(wrap)

/** {@inheritDoc ViewModule.readBytes} */
export const readBytes: ViewModule<HexUuid>['readBytes'] = /*#__PURE__*/ common.readBytes(wrap)

/** {@inheritDoc ViewModule.min} */
export const min: HexUuid = view.min

/** {@inheritDoc ViewModule.max} */
export const max: HexUuid = view.max

/** {@inheritDoc ViewModule.Eq} */
export const Eq: ViewModule<HexUuid>['Eq'] = view.Eq

/** {@inheritDoc ViewModule.Ord} */
export const Ord: ViewModule<HexUuid>['Ord'] = view.Ord

/** {@inheritDoc ViewModule.Show} */
export const Show: ViewModule<HexUuid>['Show'] = view.Show

/** {@inheritDoc ViewModule.Bounded} */
export const Bounded: ViewModule<HexUuid>['Bounded'] = view.Bounded

/**
 * Makes an ID from exactly 16 bytes in Microsoft's order, as .NET's `Guid.ToByteArray()` gives
 * them. Any other length gives a `Left`.
 *
 * @example
 * ```ts
 * const bytes = Id.toMicrosoftBytes(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
 * console.log(HexUuid.fromMicrosoftBytes(bytes))
 * // => { _tag: 'Right', right: HexUuid(017f22e2-79b0-7cc3-98c4-dc0c0c07398f) }
 * ```
 */
export const fromMicrosoftBytes = (bytes: Uint8Array): Either<IdError, HexUuid> =>
  core.fromBytes(bytes, (value) => wrap(swapOrder(value)))

/**
 * Makes the ID whose bytes are the given integer, big-endian. An integer outside 0 to 2^128 - 1
 * gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.fromBigInt(255n))
 * // => { _tag: 'Right', right: HexUuid(00000000-0000-0000-0000-0000000000ff) }
 * ```
 */
export const fromBigInt = (n: bigint): Either<IdError, HexUuid> => map(bigint.fromBigInt(n), wrap)

/**
 * Makes a generator like `v4` from your own randomness, which it asks once for each ID.
 *
 * @throws If `random` is not a function.
 * @example
 * ```ts
 * const next = HexUuid.v4Generator({ random: (bytes) => bytes.fill(0) })
 * console.log(next()) // => HexUuid(00000000-0000-4000-8000-000000000000)
 * ```
 */
export const v4Generator = (sources?: Pick<Sources, 'random'>): IO<HexUuid> => {
  const draw = drawFrom(checkSources(sources).random)
  return () => wrap(rfc.withVersion(4, draw()))
}

/**
 * Makes a new random UUID, of version 4. It does not show when it was made.
 *
 * @throws If there is no Web Crypto.
 * @example
 * ```ts
 * console.log(HexUuid.version(HexUuid.v4())) // => 4
 * ```
 */
export const v4: IO<HexUuid> = () => wrap(rfc.withVersion(4, drawDefault()))

/**
 * Makes a generator like `v7` from your own clock and randomness, with a counter of its own. Give
 * each test or backfill its own, because a generator does not follow a clock that is set back by up
 * to 10 seconds.
 *
 * @throws If `clock` or `random` is not a function.
 * @example
 * ```ts
 * const next = HexUuid.v7Generator({ clock: () => Date.UTC(2030, 0) })
 * console.log(HexUuid.time(next())) // => { _tag: 'Some', value: 2030-01-01T00:00:00.000Z }
 * ```
 */
export const v7Generator: (sources?: Sources) => IO<HexUuid> = /*#__PURE__*/ timed.generator(
  rfc.v7,
  wrap,
)

/**
 * Makes a new UUID of version 7, which starts with the time and is greater than the last one.
 *
 * @throws If there is no Web Crypto, or if the clock is before 1970.
 * @example
 * ```ts
 * console.log(HexUuid.version(HexUuid.v7())) // => 7
 * ```
 */
export const v7: IO<HexUuid> = () => wrap(nextV7())

/**
 * Builds the version 7 UUID that has a given time and given random bytes. It is pure, and gives a
 * `Left` for a time before 1970, or for fewer than 10 random bytes.
 *
 * Only the first 10 bytes of `random` count, less the six bits of the version and variant. A mostly
 * equal `random`, such as an integer key, gives duplicates. The bytes of a `v5` of the key do not.
 *
 * @example
 * ```ts
 * const random = Id.toBytes(HexUuid.v5(HexUuid.namespaces.url)('users/42'))
 * console.log(E.isRight(HexUuid.v7FromDate({ date: new Date('2020-01-01'), random })))
 * // => true
 * ```
 */
export const v7FromDate: (parts: DateParts) => Either<IdError, HexUuid> =
  /*#__PURE__*/ timed.fromDate(rfc.v7, wrap)

/**
 * Gives the least version 7 UUID of a millisecond, as the inclusive lower bound of a range query. A
 * time before 1970 gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.v7FirstAt(new Date(1)))
 * // => { _tag: 'Right', right: HexUuid(00000000-0001-7000-8000-000000000000) }
 * ```
 */
export const v7FirstAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.firstAt(
  rfc.v7,
  wrap,
)

/**
 * Gives the greatest version 7 UUID of a millisecond, as the inclusive upper bound of a range
 * query. A time before 1970 gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.v7LastAt(new Date(1)))
 * // => { _tag: 'Right', right: HexUuid(00000000-0001-7fff-bfff-ffffffffffff) }
 * ```
 */
export const v7LastAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.lastAt(
  rfc.v7,
  wrap,
)

/**
 * Makes a generator like `v6` from your own clock and randomness, with a counter of its own.
 *
 * @throws If `clock` or `random` is not a function.
 * @example
 * ```ts
 * const next = HexUuid.v6Generator({ clock: () => Date.UTC(2030, 0) })
 * console.log(HexUuid.time(next())) // => { _tag: 'Some', value: 2030-01-01T00:00:00.000Z }
 * ```
 */
export const v6Generator: (sources?: Sources) => IO<HexUuid> = /*#__PURE__*/ timed.generator(
  gregorian.v6,
  wrap,
)

/**
 * Makes a new UUID of version 6, which starts with the time and is greater than the last one.
 * Prefer `v7`, unless you have to work with version 1.
 *
 * @throws If there is no Web Crypto, or if the clock is outside the years 1582 to 5236.
 * @example
 * ```ts
 * console.log(HexUuid.version(HexUuid.v6())) // => 6
 * ```
 */
export const v6: IO<HexUuid> = /*#__PURE__*/ timed.defaultGenerator(gregorian.v6, wrap)

/**
 * Builds the version 6 UUID that has a given time and given random bytes. It is pure, and gives a
 * `Left` for a time outside the years 1582 to 5236. It takes `random` as `v7FromDate` does.
 *
 * @example
 * ```ts
 * const random = crypto.getRandomValues(new Uint8Array(10))
 * console.log(E.isRight(HexUuid.v6FromDate({ date: new Date('1900-01-01'), random })))
 * // => true
 * ```
 */
export const v6FromDate: (parts: DateParts) => Either<IdError, HexUuid> =
  /*#__PURE__*/ timed.fromDate(gregorian.v6, wrap)

/**
 * Gives the least version 6 UUID of a millisecond, as the inclusive lower bound of a range query. A
 * time outside the years 1582 to 5236 gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.v6FirstAt(new Date('1582-10-15')))
 * // => { _tag: 'Right', right: HexUuid(00000000-0000-6000-8000-000000000000) }
 * ```
 */
export const v6FirstAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.firstAt(
  gregorian.v6,
  wrap,
)

/**
 * Gives the greatest version 6 UUID of a millisecond, as the inclusive upper bound of a range
 * query. A time outside the years 1582 to 5236 gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.v6LastAt(new Date('1582-10-15')))
 * // => { _tag: 'Right', right: HexUuid(00000000-0002-670f-bfff-ffffffffffff) }
 * ```
 */
export const v6LastAt: (date: Date) => Either<IdError, HexUuid> = /*#__PURE__*/ timed.lastAt(
  gregorian.v6,
  wrap,
)

/**
 * Makes a new UUID of version 1, with a random clock sequence and node. It holds the time, but its
 * bytes do not sort by it.
 *
 * @throws If there is no Web Crypto, or if the clock is outside the years 1582 to 5236.
 * @example
 * ```ts
 * console.log(HexUuid.version(HexUuid.v1())) // => 1
 * ```
 */
export const v1: IO<HexUuid> = /*#__PURE__*/ timed.defaultGenerator(gregorian.v1, wrap)

/**
 * Turns a version 1 UUID into the version 6 UUID with the same time, clock sequence and node.
 * Another version gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(pipe(HexUuid.v1ToV6(HexUuid.v1()), E.map(HexUuid.version)))
 * // => { _tag: 'Right', right: 6 }
 * ```
 */
export const v1ToV6 = <E extends string>(id: HexUuid<E>): Either<IdError, HexUuid<E>> =>
  map(rfc.checkVersion([1], valueOf(id)), (value) => view.from(id)._wrap(gregorian.v1ToV6(value)))

/**
 * Turns a version 6 UUID into the version 1 UUID with the same time, clock sequence and node.
 * Another version gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(pipe(HexUuid.v6ToV1(HexUuid.v6()), E.map(HexUuid.version)))
 * // => { _tag: 'Right', right: 1 }
 * ```
 */
export const v6ToV1 = <E extends string>(id: HexUuid<E>): Either<IdError, HexUuid<E>> =>
  map(rfc.checkVersion([6], valueOf(id)), (value) => view.from(id)._wrap(gregorian.v6ToV1(value)))

const standardNamespace = (digit: number): HexUuid =>
  Object.freeze(unsafeParse(`6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`))

/** The four namespaces that RFC 9562 defines for `v3` and `v5`. */
export const namespaces: Readonly<Record<'dns' | 'url' | 'oid' | 'x500', HexUuid>> =
  /*#__PURE__*/ Object.freeze({
    dns: /*#__PURE__*/ standardNamespace(0),
    url: /*#__PURE__*/ standardNamespace(1),
    oid: /*#__PURE__*/ standardNamespace(2),
    x500: /*#__PURE__*/ standardNamespace(4),
  })

/**
 * Derives a version 5 UUID from a namespace and a name, with SHA-1. The same two always give the
 * same ID. A name that is text is hashed as UTF-8.
 *
 * @throws If the name has a lone surrogate, which has no UTF-8 form.
 * @example
 * ```ts
 * console.log(HexUuid.v5(HexUuid.namespaces.dns)('www.example.com'))
 * // => HexUuid(2ed6657d-e927-568b-95e1-2665a8aea6a2)
 * ```
 */
export const v5 =
  (namespace: AnyId) =>
  (name: string | Uint8Array): HexUuid =>
    wrap(named.v5(valueOf(namespace), name))

/**
 * Derives a version 3 UUID from a namespace and a name, with MD5. Prefer `v5`, unless you have to
 * match existing IDs.
 *
 * @throws If the name has a lone surrogate, which has no UTF-8 form.
 * @example
 * ```ts
 * console.log(HexUuid.v3(HexUuid.namespaces.dns)('www.example.com'))
 * // => HexUuid(5df41881-3aed-3515-88a7-2f4a814cf09e)
 * ```
 */
export const v3 =
  (namespace: AnyId) =>
  (name: string | Uint8Array): HexUuid =>
    wrap(named.v3(valueOf(namespace), name))

/**
 * Makes a version 8 UUID from exactly 16 bytes of your own, and gives a `Left` for any other
 * length. The version and variant overwrite six of the bits.
 *
 * @example
 * ```ts
 * console.log(HexUuid.v8(new Uint8Array(16)))
 * // => { _tag: 'Right', right: HexUuid(00000000-0000-8000-8000-000000000000) }
 * ```
 */
export const v8 = (bytes: Uint8Array): Either<IdError, HexUuid> =>
  core.fromBytes(bytes, () => wrap(rfc.withVersion(8, bitsOf(bytes))))

/**
 * Reads the four version bits of an ID, as a number from 0 to 15. They name a UUID version only if
 * `variant` is `'RFC9562'`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.version(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')))
 * // => 7
 * ```
 */
export const version = (id: HexUuid): number => rfc.version(valueOf(id))

/**
 * Reads the variant bits of an ID, which say whose rules the other bits follow.
 *
 * @example
 * ```ts
 * console.log(HexUuid.variant(HexUuid.v4())) // => RFC9562
 * ```
 */
export const variant = (id: HexUuid): rfc.Variant => rfc.variant(valueOf(id))

/**
 * Reads the time from a UUID of version 1, 6 or 7, rounded down to a millisecond, and gives `None`
 * for any other. An ID that was made in another layout can have these version bits by chance.
 *
 * @example
 * ```ts
 * console.log(HexUuid.time(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')))
 * // => { _tag: 'Some', value: 2022-02-22T19:22:22.000Z }
 * ```
 */
export const time = (id: HexUuid): Option<Date> => {
  const ms = rfcTime(valueOf(id))
  return ms === undefined ? { _tag: 'None' } : { _tag: 'Some', value: new Date(ms) }
}
