import type * as fpBounded from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type * as fpEq from 'fp-ts/lib/Eq.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type * as fpOrd from 'fp-ts/lib/Ord.js'
import type * as fpShow from 'fp-ts/lib/Show.js'
import type { IdError } from './core/error.js'
import { orThrow } from './core/result.js'
import { MAX, MIN } from './core/value.js'
import type { Sources } from './layouts/sources.js'
import type { DateParts } from './layouts/layout.js'
import { drawDefault } from './layouts/random.js'
import { withVersion } from './layouts/rfc.js'
import { layout, time as readTime } from './layouts/unixMs.js'
import { compare, format, parse, type Ulid, wrap } from './views/UlidView.js'
import { type Equals, equals as equalIds } from './views/equals.js'
import * as shared from './views/shared.js'
import * as timed from './views/timed.js'
import { valueOf } from './views/AnyId.js'

export type { Ulid, UlidText } from './views/UlidView.js'
export { format, from, is, parse } from './views/UlidView.js'

/** As `parse`, but throws an `Error` whose `cause` is the `IdError`. */
export const unsafeParse = (text: string): Ulid => orThrow(parse(text))

/** Copies exactly 16 bytes. */
export const fromBytes: (bytes: Uint8Array) => Either<IdError, Ulid> =
  /*#__PURE__*/ shared.fromBytes(wrap)

/** Copies the 16 bytes at `offset` out of a longer buffer. */
export const readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, Ulid> =
  /*#__PURE__*/ shared.readBytes(wrap)

/** All bits zero. */
export const min: Ulid = /*#__PURE__*/ shared.frozen(wrap, MIN)

/** All bits one. */
export const max: Ulid = /*#__PURE__*/ shared.frozen(wrap, MAX)

/** `equals(a, b)` or `equals(a)(b)`. Two entities, or two views, do not compile. */
export const equals: Equals<Ulid> = equalIds

export const Eq: fpEq.Eq<Ulid> = shared.eq

/** Byte order, as Postgres orders `uuid`. */
export const Ord: fpOrd.Ord<Ulid> = /*#__PURE__*/ shared.ord(compare)

export const Show: fpShow.Show<Ulid> = { show: format }

export const Bounded: fpBounded.Bounded<Ulid> = /*#__PURE__*/ shared.bounded(Ord, min, max)

/** Makes a generator like `generate`, with its own counter, from your clock and randomness. */
export const generator: (sources?: Sources) => IO<Ulid> = /*#__PURE__*/ timed.generator(
  layout,
  wrap,
)

/** A new Unix-ms ID, greater than the last one. Throws if the clock or Web Crypto fails. */
export const generate: IO<Ulid> = /*#__PURE__*/ timed.defaultGenerator(layout, wrap)

/** The Unix-ms ID for a given time and random bytes. Pure. */
export const fromDate: (parts: DateParts) => Either<IdError, Ulid> = /*#__PURE__*/ timed.fromDate(
  layout,
  wrap,
)

/** The least Unix-ms ID of a millisecond, for range queries. */
export const firstAt: (date: Date) => Either<IdError, Ulid> = /*#__PURE__*/ timed.firstAt(
  layout,
  wrap,
)

/** The greatest Unix-ms ID of a millisecond, for range queries. */
export const lastAt: (date: Date) => Either<IdError, Ulid> = /*#__PURE__*/ timed.lastAt(
  layout,
  wrap,
)

/** A new random ID, laid out as a version 4 UUID. Throws without Web Crypto. */
export const random: IO<Ulid> = () => wrap(withVersion(4, drawDefault()))

/**
 * The time under the Unix-ms layout. The bytes do not record their layout: for an ID made any
 * other way (version 7 aside), this date means nothing.
 */
export const time = (id: Ulid): Date => new Date(readTime(valueOf(id)))
