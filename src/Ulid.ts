/**
 * The view that writes an ID as a ULID.
 *
 * @module branded-uuid/Ulid
 */

import type { Either } from 'fp-ts/lib/Either.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { IdError } from './core/error.js'
import type { Sources } from './layouts/sources.js'
import type { DateParts } from './layouts/layout.js'
import { drawDefault } from './layouts/random.js'
import { withVersion } from './layouts/rfc.js'
import { layout, time as readTime } from './layouts/unixMs.js'
import { ulid as view } from './views/UlidView.js'
import type { ViewModule } from './views/ViewModule.js'
import type { Ulid } from './views/viewTypes.js'
import * as common from './views/commonNames.js'
import * as timed from './views/timed.js'
import { valueOf } from './views/AnyId.js'

export type { Ulid, UlidText } from './views/viewTypes.js'

const wrap = view.min._wrap

/** {@inheritDoc ViewModule.parse} */
export const parse: ViewModule<Ulid>['parse'] = view.parse

/** {@inheritDoc ViewModule.unsafeParse} */
export const unsafeParse: ViewModule<Ulid>['unsafeParse'] = view.unsafeParse

/** {@inheritDoc ViewModule.format} */
export const format: ViewModule<Ulid>['format'] = view.format

/** {@inheritDoc ViewModule.from} */
export const from: ViewModule<Ulid>['from'] = view.from

/** {@inheritDoc ViewModule.is} */
export const is: ViewModule<Ulid>['is'] = view.is

/** {@inheritDoc ViewModule.equals} */
export const equals: ViewModule<Ulid>['equals'] = view.equals

/** {@inheritDoc ViewModule.fromBytes} */
export const fromBytes: ViewModule<Ulid>['fromBytes'] = /*#__PURE__*/ common.fromBytes(wrap)

/** {@inheritDoc ViewModule.readBytes} */
export const readBytes: ViewModule<Ulid>['readBytes'] = /*#__PURE__*/ common.readBytes(wrap)

/** {@inheritDoc ViewModule.min} */
export const min: Ulid = view.min

/** {@inheritDoc ViewModule.max} */
export const max: Ulid = view.max

/** {@inheritDoc ViewModule.Eq} */
export const Eq: ViewModule<Ulid>['Eq'] = view.Eq

/** {@inheritDoc ViewModule.Ord} */
export const Ord: ViewModule<Ulid>['Ord'] = view.Ord

/** {@inheritDoc ViewModule.Show} */
export const Show: ViewModule<Ulid>['Show'] = view.Show

/** {@inheritDoc ViewModule.Bounded} */
export const Bounded: ViewModule<Ulid>['Bounded'] = view.Bounded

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
