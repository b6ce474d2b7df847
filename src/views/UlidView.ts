import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { crockford } from '../forms/crockford.js'
import { anyHint } from '../forms/formHints.js'
import type { AnyId, Wrap } from './AnyId.js'
import { type DerivedView, deriveView } from './deriveView.js'
import type { Ulid, UlidText } from './viewTypes.js'

export type { Ulid, UlidText }

export const core: DerivedView<Ulid> = /*#__PURE__*/ deriveView<Ulid>('Ulid', crockford, anyHint)

/**
 * Reads a ULID, which is 26 characters of Crockford's base32 in any letter case. Other input gives
 * a `Left` that says what is wrong, and nothing throws.
 *
 * @example
 * ```ts
 * console.log(Ulid.parse('01FWHE4YDGFK1SHH6W1G60EECF'))
 * // => { _tag: 'Right', right: Ulid(01FWHE4YDGFK1SHH6W1G60EECF) }
 * ```
 */
export const parse: (text: string) => Either<IdError, Ulid> = core.parse

/**
 * Writes an ID as a ULID, in upper case. The type of the text does not name an entity: for that,
 * use the entity's own `format`.
 *
 * @example
 * ```ts
 * console.log(Ulid.format(Ulid.max)) // => 7ZZZZZZZZZZZZZZZZZZZZZZZZZ
 * ```
 */
export const format: (id: Ulid) => UlidText = core.format

/** {@inheritDoc CustomView.from} */
export const from: <E extends string>(id: AnyId<E>) => Ulid<E> = core.from

/** {@inheritDoc CustomView.is} */
export const is: (input: unknown) => input is Ulid = core.is

export const wrap: Wrap<Ulid> = core.wrap

export const compare: (a: Ulid, b: Ulid) => -1 | 0 | 1 = core.compare
