import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { crockford } from '../text/forms/crockford.js'
import { anyHint } from '../text/formHints.js'
import type { AnyId, Wrap } from './AnyId.js'
import { type DerivedView, deriveView } from './deriveView.js'

/** The text of a `Ulid`. `E` is the entity that it identifies. */
export type UlidText<E extends string = string> = string & {
  readonly _text: 'UlidText'
  readonly _entity: E
}

/** An ID written as a ULID. `E` is the entity that it identifies. */
export interface Ulid<E extends string = string> extends AnyId<E> {
  readonly _view: 'Ulid'
  toString(): UlidText
}

export const core: DerivedView<Ulid> = /*#__PURE__*/ deriveView<Ulid>('Ulid', crockford, anyHint)

/** Reads 26 characters of Crockford's base32 in any letter case. Never throws. */
export const parse: (text: string) => Either<IdError, Ulid> = core.parse

/** Writes 26 characters, upper case. */
export const format: (id: Ulid) => UlidText = core.format

/** The same bytes and entity in this view. Nothing is parsed or copied. */
export const from: <E extends string>(id: AnyId<E>) => Ulid<E> = core.from

export const is: (input: unknown) => input is Ulid = core.is

export const wrap: Wrap<Ulid> = core.wrap

export const compare: (a: Ulid, b: Ulid) => -1 | 0 | 1 = core.compare
