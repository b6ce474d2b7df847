/**
 * The view that writes an ID in base62, as the Go package rsms/go-uuid does. For the ordinary UUID
 * with hyphens, see `HexUuid`.
 *
 * @module branded-uuid/Uuid
 */

import type { Either } from 'fp-ts/lib/Either.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { IdError } from './core/error.js'
import { attempt, chain, map, orThrow, right } from './core/result.js'
import type { Sources } from './layouts/sources.js'
import type { DateParts } from './layouts/layout.js'
import * as sortable from './layouts/sortable.js'
import * as ascii from './forms/ascii.js'
import { base62, grammar, MAX_LENGTH } from './forms/base62.js'
import { uuid as view } from './views/mainViews.js'
import { nextSortable } from './views/sharedGenerators.js'
import type { ViewModule } from './views/ViewModule.js'
import type { Uuid } from './views/viewTypes.js'
import * as common from './views/commonNames.js'
import * as timed from './views/timed.js'
import { valueOf } from './views/AnyId.js'

export type { Uuid, UuidText } from './views/viewTypes.js'

const wrap = view.min._wrap

/**
 * Reads 1 to 22 characters of base62, with or without leading zeros. Other input gives a `Left`
 * that says what is wrong, and nothing throws.
 *
 * Any short word is valid base62, and so is an ID that has lost its last character.
 *
 * @example
 * ```ts
 * console.log(Uuid.parse('2p5oQZoHTv0zeY5yG21K3'))
 * // => { _tag: 'Right', right: Uuid(2p5oQZoHTv0zeY5yG21K3) }
 * ```
 */
export const parse: ViewModule<Uuid>['parse'] = (text) => {
  // Here V8 knows which base it decodes. Through the code that views share, that is a quarter slower.
  const value = base62.decode(text)
  return value === undefined ? view.parse(text) : right(wrap(value))
}

/** {@inheritDoc ViewModule.unsafeParse} */
export const unsafeParse: ViewModule<Uuid>['unsafeParse'] = (text) => orThrow(parse(text))

/** {@inheritDoc ViewModule.format} */
export const format: ViewModule<Uuid>['format'] = view.format

/** {@inheritDoc ViewModule.from} */
export const from: ViewModule<Uuid>['from'] = view.from

/** {@inheritDoc ViewModule.is} */
export const is: ViewModule<Uuid>['is'] = view.is

/** {@inheritDoc ViewModule.equals} */
export const equals: ViewModule<Uuid>['equals'] = view.equals

/** {@inheritDoc ViewModule.fromBytes} */
export const fromBytes: ViewModule<Uuid>['fromBytes'] = /*#__PURE__*/ common.fromBytes(wrap)

/** {@inheritDoc ViewModule.readBytes} */
export const readBytes: ViewModule<Uuid>['readBytes'] = /*#__PURE__*/ common.readBytes(wrap)

/** {@inheritDoc ViewModule.min} */
export const min: Uuid = view.min

/** {@inheritDoc ViewModule.max} */
export const max: Uuid = view.max

/** {@inheritDoc ViewModule.Eq} */
export const Eq: ViewModule<Uuid>['Eq'] = view.Eq

/** {@inheritDoc ViewModule.Ord} */
export const Ord: ViewModule<Uuid>['Ord'] = view.Ord

/** {@inheritDoc ViewModule.Show} */
export const Show: ViewModule<Uuid>['Show'] = view.Show

/** {@inheritDoc ViewModule.Bounded} */
export const Bounded: ViewModule<Uuid>['Bounded'] = view.Bounded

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
export const generate: IO<Uuid> = () => wrap(nextSortable())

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
 * is pure, and gives a `Left` for a time that the layout cannot hold. As in Go, a `random` of
 * fewer than 10 bytes is filled with zeros.
 *
 * @example
 * ```ts
 * console.log(Uuid.fromParts({ seconds: 1_600_000_000, random: new Uint8Array(10) }))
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
