import type * as fpBounded from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type * as fpEq from 'fp-ts/lib/Eq.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type * as fpOrd from 'fp-ts/lib/Ord.js'
import type * as fpShow from 'fp-ts/lib/Show.js'
import type { IdError } from './core/error.js'
import { attempt, chain, map, orThrow } from './core/result.js'
import { MAX, MIN } from './core/value.js'
import type { Sources } from './layouts/sources.js'
import type { DateParts } from './layouts/layout.js'
import * as sortable from './layouts/sortable.js'
import * as ascii from './text/ascii.js'
import { grammar, MAX_LENGTH, paddedBase62 } from './text/forms/base62.js'
import { compare, type Uuid, type UuidText, format, parse, wrap } from './views/UuidView.js'
import { type Equals, equals as equalIds } from './views/equals.js'
import * as shared from './views/shared.js'
import * as timed from './views/timed.js'
import { valueOf } from './views/AnyId.js'

export type { Uuid, UuidText } from './views/UuidView.js'
export { format, from, is, parse } from './views/UuidView.js'

/** As `parse`, but throws an `Error` whose `cause` is the `IdError`. */
export const unsafeParse = (text: string): Uuid => orThrow(parse(text))

/** Copies exactly 16 bytes. */
export const fromBytes: (bytes: Uint8Array) => Either<IdError, Uuid> =
  /*#__PURE__*/ shared.fromBytes(wrap)

/** Copies the 16 bytes at `offset` out of a longer buffer. */
export const readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, Uuid> =
  /*#__PURE__*/ shared.readBytes(wrap)

/** All bits zero. */
export const min: Uuid = /*#__PURE__*/ shared.frozen(wrap, MIN)

/** All bits one. */
export const max: Uuid = /*#__PURE__*/ shared.frozen(wrap, MAX)

/** `equals(a, b)` or `equals(a)(b)`. Two entities, or two views, do not compile. */
export const equals: Equals<Uuid> = equalIds

export const Eq: fpEq.Eq<Uuid> = shared.eq

/** Byte order, as Postgres orders `uuid`. */
export const Ord: fpOrd.Ord<Uuid> = /*#__PURE__*/ shared.ord(compare)

export const Show: fpShow.Show<Uuid> = { show: format }

export const Bounded: fpBounded.Bounded<Uuid> = /*#__PURE__*/ shared.bounded(Ord, min, max)

/** Makes a generator like `generate`, with its own counter, from your clock and randomness. */
export const generator: (sources?: Sources) => IO<Uuid> = /*#__PURE__*/ timed.generator(
  sortable.layout,
  wrap,
)

/** A new sortable ID, greater than the last one. Throws if the clock or Web Crypto fails. */
export const generate: IO<Uuid> = /*#__PURE__*/ timed.defaultGenerator(sortable.layout, wrap)

/** The sortable ID for a given time and random bytes. Pure. */
export const fromDate: (parts: DateParts) => Either<IdError, Uuid> = /*#__PURE__*/ timed.fromDate(
  sortable.layout,
  wrap,
)

/** The least sortable ID of a millisecond, for range queries. */
export const firstAt: (date: Date) => Either<IdError, Uuid> = /*#__PURE__*/ timed.firstAt(
  sortable.layout,
  wrap,
)

/** The greatest sortable ID of a millisecond, for range queries. */
export const lastAt: (date: Date) => Either<IdError, Uuid> = /*#__PURE__*/ timed.lastAt(
  sortable.layout,
  wrap,
)

/** As `generate`, and sharing its order, but a failure is a `Left`. */
export const tryGenerate: IOEither<IdError, Uuid> = () => attempt(generate)

/** The sortable ID for a Unix time and random bytes, as Go's `New`. Pure. */
export const fromParts = (parts: sortable.Parts): Either<IdError, Uuid> =>
  map(sortable.fromParts(parts), wrap)

/**
 * The time under the sortable layout. The bytes do not record their layout: for an ID made any
 * other way, this date means nothing.
 */
export const time = (id: Uuid): Date => new Date(sortable.time(valueOf(id)))

/** The sortable layout's time fields as stored. Like `time`, it cannot tell the layout. */
export const timestamp = (id: Uuid): sortable.Timestamp => sortable.timestamp(valueOf(id))

/** Writes 22 characters with leading zeros. This text sorts like the ID. */
export const formatPadded = (id: Uuid): UuidText => paddedBase62.encode(valueOf(id)) as UuidText

/** The length of the longest text. */
export const maxLength: 22 = MAX_LENGTH

/**
 * Writes the text as ASCII at the end of `target` and gives the offset where it starts. If it does
 * not fit, writes nothing.
 */
export const encodeInto =
  (target: Uint8Array) =>
  (id: Uuid): Either<IdError, number> =>
    ascii.writeAtEnd(format(id), target)

/** As `parse`, from ASCII bytes. */
export const parseAscii = (bytes: Uint8Array): Either<IdError, Uuid> =>
  chain(ascii.read(grammar, bytes), parse)
