/**
 * The view that writes an ID as a ULID.
 *
 * @module branded-uuid/Ulid
 */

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

/** {@inheritDoc CommonNames.unsafeParse} */
export const unsafeParse = (text: string): Ulid => orThrow(parse(text))

/** {@inheritDoc CommonNames.fromBytes} */
export const fromBytes: (bytes: Uint8Array) => Either<IdError, Ulid> =
  /*#__PURE__*/ shared.fromBytes(wrap)

/** {@inheritDoc CommonNames.readBytes} */
export const readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, Ulid> =
  /*#__PURE__*/ shared.readBytes(wrap)

/** {@inheritDoc CommonNames.min} */
export const min: Ulid = /*#__PURE__*/ shared.frozen(wrap, MIN)

/** {@inheritDoc CommonNames.max} */
export const max: Ulid = /*#__PURE__*/ shared.frozen(wrap, MAX)

/** {@inheritDoc CustomView.equals} */
export const equals: Equals<Ulid> = equalIds

/** {@inheritDoc CommonNames.Eq} */
export const Eq: fpEq.Eq<Ulid> = shared.eq

/** {@inheritDoc CommonNames.Ord} */
export const Ord: fpOrd.Ord<Ulid> = /*#__PURE__*/ shared.ord(compare)

/** {@inheritDoc CommonNames.Show} */
export const Show: fpShow.Show<Ulid> = { show: format }

/** {@inheritDoc CommonNames.Bounded} */
export const Bounded: fpBounded.Bounded<Ulid> = /*#__PURE__*/ shared.bounded(Ord, min, max)

/** {@inheritDoc Eid.generator} */
export const generator: (sources?: Sources) => IO<Ulid> = /*#__PURE__*/ timed.generator(
  layout,
  wrap,
)

/** {@inheritDoc Eid.generate} */
export const generate: IO<Ulid> = /*#__PURE__*/ timed.defaultGenerator(layout, wrap)

/** {@inheritDoc Eid.fromDate} */
export const fromDate: (parts: DateParts) => Either<IdError, Ulid> = /*#__PURE__*/ timed.fromDate(
  layout,
  wrap,
)

/** {@inheritDoc Eid.firstAt} */
export const firstAt: (date: Date) => Either<IdError, Ulid> = /*#__PURE__*/ timed.firstAt(
  layout,
  wrap,
)

/** {@inheritDoc Eid.lastAt} */
export const lastAt: (date: Date) => Either<IdError, Ulid> = /*#__PURE__*/ timed.lastAt(
  layout,
  wrap,
)

/** {@inheritDoc Eid.random} */
export const random: IO<Ulid> = () => wrap(withVersion(4, drawDefault()))

/** {@inheritDoc Eid.time} */
export const time = (id: Ulid): Date => new Date(readTime(valueOf(id)))
