/**
 * The view that writes an ID in base62, as the Go package rsms/go-uuid does. For the ordinary UUID
 * with hyphens, see `HexUuid`.
 *
 * @module branded-uuid/Uuid
 */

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
import * as ascii from './forms/ascii.js'
import { grammar, MAX_LENGTH, paddedBase62 } from './forms/base62.js'
import { compare, type Uuid, type UuidText, format, parse, wrap } from './views/UuidView.js'
import { type Equals, equals as equalIds } from './views/equals.js'
import * as shared from './views/shared.js'
import * as timed from './views/timed.js'
import { valueOf } from './views/AnyId.js'

export type { Uuid, UuidText } from './views/UuidView.js'
export { format, from, is, parse } from './views/UuidView.js'

/** {@inheritDoc CommonNames.unsafeParse} */
export const unsafeParse = (text: string): Uuid => orThrow(parse(text))

/** {@inheritDoc CommonNames.fromBytes} */
export const fromBytes: (bytes: Uint8Array) => Either<IdError, Uuid> =
  /*#__PURE__*/ shared.fromBytes(wrap)

/** {@inheritDoc CommonNames.readBytes} */
export const readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, Uuid> =
  /*#__PURE__*/ shared.readBytes(wrap)

/** {@inheritDoc CommonNames.min} */
export const min: Uuid = /*#__PURE__*/ shared.frozen(wrap, MIN)

/** {@inheritDoc CommonNames.max} */
export const max: Uuid = /*#__PURE__*/ shared.frozen(wrap, MAX)

/** {@inheritDoc CustomView.equals} */
export const equals: Equals<Uuid> = equalIds

/** {@inheritDoc CommonNames.Eq} */
export const Eq: fpEq.Eq<Uuid> = shared.eq

/** {@inheritDoc CommonNames.Ord} */
export const Ord: fpOrd.Ord<Uuid> = /*#__PURE__*/ shared.ord(compare)

/** {@inheritDoc CommonNames.Show} */
export const Show: fpShow.Show<Uuid> = { show: format }

/** {@inheritDoc CommonNames.Bounded} */
export const Bounded: fpBounded.Bounded<Uuid> = /*#__PURE__*/ shared.bounded(Ord, min, max)

/** {@inheritDoc Eid.generator} */
export const generator: (sources?: Sources) => IO<Uuid> = /*#__PURE__*/ timed.generator(
  sortable.layout,
  wrap,
)

/**
 * Makes a new ID in the sortable layout of rsms/go-uuid, which is greater than the last one. It has
 * no UUID version bits, so strict validators such as `z.uuid()` refuse most of them.
 *
 * @throws If there is no Web Crypto, or if the clock is before 2020-09-13 or after 2156-10-20.
 * @example
 * ```ts
 * console.log(Uuid.Ord.compare(Uuid.generate(), Uuid.generate())) // => -1
 * ```
 */
export const generate: IO<Uuid> = /*#__PURE__*/ timed.defaultGenerator(sortable.layout, wrap)

/** {@inheritDoc Eid.fromDate} */
export const fromDate: (parts: DateParts) => Either<IdError, Uuid> = /*#__PURE__*/ timed.fromDate(
  sortable.layout,
  wrap,
)

/** {@inheritDoc Eid.firstAt} */
export const firstAt: (date: Date) => Either<IdError, Uuid> = /*#__PURE__*/ timed.firstAt(
  sortable.layout,
  wrap,
)

/** {@inheritDoc Eid.lastAt} */
export const lastAt: (date: Date) => Either<IdError, Uuid> = /*#__PURE__*/ timed.lastAt(
  sortable.layout,
  wrap,
)

/**
 * Makes a new ID as `generate` does, and in the same rising order, but gives a `Left` where that
 * would throw.
 *
 * @example
 * ```ts
 * console.log(E.isRight(Uuid.tryGenerate())) // => true
 * ```
 */
export const tryGenerate: IOEither<IdError, Uuid> = () => attempt(generate)

/**
 * Builds the sortable ID that has a given Unix time and given random bytes, as Go's `New` does. It
 * is pure, and gives a `Left` for a time that the layout cannot hold. Without `random`, all IDs of
 * one millisecond are the same.
 *
 * @example
 * ```ts
 * console.log(Uuid.fromParts({ seconds: 1_600_000_000 }))
 * // => { _tag: 'Right', right: Uuid(0) }
 * ```
 */
export const fromParts = (parts: sortable.Parts): Either<IdError, Uuid> =>
  map(sortable.fromParts(parts), wrap)

/**
 * Reads the time from an ID in the sortable layout, which `Uuid.generate` makes. The bytes do not
 * record their layout, so for any other ID the date means nothing.
 *
 * @example
 * ```ts
 * console.log(Uuid.time(Uuid.min)) // => 2020-09-13T12:26:40.000Z
 * ```
 */
export const time = (id: Uuid): Date => new Date(sortable.time(valueOf(id)))

/**
 * Reads the two time fields of an ID in the sortable layout, as they are stored. For an ID in
 * another layout they mean nothing.
 *
 * @example
 * ```ts
 * console.log(Uuid.timestamp(Uuid.min)) // => { seconds: 0, milliseconds: 0 }
 * ```
 */
export const timestamp = (id: Uuid): sortable.Timestamp => sortable.timestamp(valueOf(id))

/**
 * Writes an ID as exactly 22 characters of base62, with leading zeros. This text sorts like the
 * IDs.
 *
 * @example
 * ```ts
 * console.log(Uuid.formatPadded(Uuid.unsafeParse('z'))) // => 000000000000000000000z
 * ```
 */
export const formatPadded = (id: Uuid): UuidText => paddedBase62.encode(valueOf(id)) as UuidText

/** The number of characters in the longest base62 text. */
export const maxLength: 22 = MAX_LENGTH

/**
 * Writes an ID's text as ASCII at the end of `target`, and gives the offset at which it starts. If
 * the text does not fit, it writes nothing and gives a `Left`.
 *
 * @example
 * ```ts
 * console.log(Uuid.encodeInto(new Uint8Array(22))(Uuid.min))
 * // => { _tag: 'Right', right: 21 }
 * ```
 */
export const encodeInto =
  (target: Uint8Array) =>
  (id: Uuid): Either<IdError, number> =>
    ascii.writeAtEnd(format(id), target)

/**
 * Reads base62 from ASCII bytes, by the same rules as `parse`.
 *
 * @example
 * ```ts
 * console.log(Uuid.parseAscii(Uint8Array.of(0x34, 0x32)))
 * // => { _tag: 'Right', right: Uuid(42) }
 * ```
 */
export const parseAscii = (bytes: Uint8Array): Either<IdError, Uuid> =>
  chain(ascii.read(grammar, bytes), parse)
