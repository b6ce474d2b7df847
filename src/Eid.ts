/**
 * The view that writes an ID as an EID, the 26 characters of base32 that Crunchy Bridge uses.
 *
 * @module branded-uuid/Eid
 */

import type { Either } from 'fp-ts/lib/Either.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { IdError } from './core/error.js'
import type { Sources } from './layouts/sources.js'
import type { DateParts } from './layouts/layout.js'
import { drawDefault } from './layouts/random.js'
import { withVersion } from './layouts/rfc.js'
import { layout, time as readTime } from './layouts/unixMs.js'
import { eid as view } from './views/mainViews.js'
import type { ViewModule } from './views/ViewModule.js'
import type { Eid } from './views/viewTypes.js'
import * as common from './views/commonNames.js'
import * as timed from './views/timed.js'
import { valueOf } from './views/AnyId.js'

export type { Eid, EidText } from './views/viewTypes.js'

const wrap = view.min._wrap

/** {@inheritDoc ViewModule.parse} */
export const parse: ViewModule<Eid>['parse'] = view.parse

/** {@inheritDoc ViewModule.unsafeParse} */
export const unsafeParse: ViewModule<Eid>['unsafeParse'] = view.unsafeParse

/** {@inheritDoc ViewModule.format} */
export const format: ViewModule<Eid>['format'] = view.format

/** {@inheritDoc ViewModule.from} */
export const from: ViewModule<Eid>['from'] = view.from

/** {@inheritDoc ViewModule.is} */
export const is: ViewModule<Eid>['is'] = view.is

/** {@inheritDoc ViewModule.equals} */
export const equals: ViewModule<Eid>['equals'] = view.equals

/** {@inheritDoc ViewModule.fromBytes} */
export const fromBytes: ViewModule<Eid>['fromBytes'] = /*#__PURE__*/ common.fromBytes(wrap)

/** {@inheritDoc ViewModule.readBytes} */
export const readBytes: ViewModule<Eid>['readBytes'] = /*#__PURE__*/ common.readBytes(wrap)

/** {@inheritDoc ViewModule.min} */
export const min: Eid = view.min

/** {@inheritDoc ViewModule.max} */
export const max: Eid = view.max

/** {@inheritDoc ViewModule.Eq} */
export const Eq: ViewModule<Eid>['Eq'] = view.Eq

/** {@inheritDoc ViewModule.Ord} */
export const Ord: ViewModule<Eid>['Ord'] = view.Ord

/** {@inheritDoc ViewModule.Show} */
export const Show: ViewModule<Eid>['Show'] = view.Show

/** {@inheritDoc ViewModule.Bounded} */
export const Bounded: ViewModule<Eid>['Bounded'] = view.Bounded

/**
 * Makes a generator like `generate` from your own clock and randomness, with a counter of its own.
 * Give each test or backfill its own, because a generator does not follow a clock that is set back
 * by up to 10 seconds.
 *
 * @throws If `clock` or `random` is not a function.
 * @example
 * ```ts
 * const next = Eid.generator({ clock: () => Date.UTC(2030, 0) })
 * console.log(Eid.time(next())) // => 2030-01-01T00:00:00.000Z
 * ```
 */
export const generator: (sources?: Sources) => IO<Eid> = /*#__PURE__*/ timed.generator(layout, wrap)

/**
 * Makes a new ID that starts with the Unix time in milliseconds, and is greater than the last one.
 * It has no UUID version bits, so strict validators such as `z.uuid()` refuse most of them. An
 * entity's `generate` makes version 7.
 *
 * @throws If there is no Web Crypto, or if the clock is before 1970.
 * @example
 * ```ts
 * console.log(Eid.Ord.compare(Eid.generate(), Eid.generate())) // => -1
 * ```
 */
export const generate: IO<Eid> = /*#__PURE__*/ timed.defaultGenerator(layout, wrap)

/**
 * Builds the ID that has a given time and given random bytes, in the layout of this view's
 * `generate`. It is pure, and gives a `Left` for a time that the layout cannot hold, or for fewer
 * than 10 random bytes. Only the first 10 count.
 *
 * @example
 * ```ts
 * const random = crypto.getRandomValues(new Uint8Array(10))
 * console.log(pipe(Eid.fromDate({ date: new Date(0), random }), E.map(Eid.time)))
 * // => { _tag: 'Right', right: 1970-01-01T00:00:00.000Z }
 * ```
 */
export const fromDate: (parts: DateParts) => Either<IdError, Eid> = /*#__PURE__*/ timed.fromDate(
  layout,
  wrap,
)

/**
 * Gives the least ID that this view's `generate` could make in a millisecond, as the inclusive
 * lower bound of a range query. A time that the layout cannot hold gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(Eid.firstAt(new Date(0)))
 * // => { _tag: 'Right', right: Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa) }
 * ```
 */
export const firstAt: (date: Date) => Either<IdError, Eid> = /*#__PURE__*/ timed.firstAt(
  layout,
  wrap,
)

/**
 * Gives the greatest ID that this view's `generate` could make in a millisecond, as the inclusive
 * upper bound of a range query. A time that the layout cannot hold gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(Eid.lastAt(new Date(0)))
 * // => { _tag: 'Right', right: Eid(aaaaaaaaad7777777777777774) }
 * ```
 */
export const lastAt: (date: Date) => Either<IdError, Eid> = /*#__PURE__*/ timed.lastAt(layout, wrap)

/**
 * Makes a new random ID, whose bytes are those of a version 4 UUID. It does not show when it was
 * made.
 *
 * @throws If there is no Web Crypto.
 * @example
 * ```ts
 * console.log(HexUuid.version(HexUuid.from(Eid.random()))) // => 4
 * ```
 */
export const random: IO<Eid> = () => wrap(withVersion(4, drawDefault()))

/**
 * Reads the time from an ID that starts with Unix milliseconds, as those of `generate` and version
 * 7 UUIDs do. The bytes do not record their layout, so for any other ID the date means nothing.
 *
 * @example
 * ```ts
 * console.log(Eid.time(Eid.unsafeParse('af7sfytzwb6mhgge3qgaybzzr4')))
 * // => 2022-02-22T19:22:22.000Z
 * ```
 */
export const time = (id: Eid): Date => new Date(readTime(valueOf(id)))
