// This view is written by hand, where `deriveView` would do, because call sites that see only one
// view are measurably quicker.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { left, right } from '../core/result.js'
import { compare as compareValues, type Value } from '../core/value.js'
import { coreHint } from '../forms/coreHint.js'
import { diagnose } from '../forms/diagnose.js'
import { base62 } from '../forms/base62.js'
import { AnyId, checkedValue, isView, hasValueLength, valueOf, type ViewCore } from './AnyId.js'

/** The text of a `Uuid`, as a branded string. `E` is the entity that it identifies. */
export type UuidText<E extends string = string> = string & {
  readonly _text: 'UuidText'
  readonly _entity: E
}

/**
 * An ID object that is written in base62, as the Go package rsms/go-uuid does. For the ordinary
 * UUID with hyphens, use `HexUuid`. `E` is the entity that it identifies.
 */
export class Uuid<E extends string = string> extends AnyId<E> {
  declare readonly _value: Value

  constructor(value: Value) {
    super()
    this._value = value
  }

  get _view(): 'Uuid' {
    return 'Uuid'
  }

  /** Gives the ID as 1 to 22 characters of base62. */
  override toString(): UuidText {
    return format(this)
  }
}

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
export const parse = (text: string): Either<IdError, Uuid> => {
  const value = base62.decode(text)
  return value === undefined ? left(diagnose(base62, text, coreHint)) : right(new Uuid(value))
}

/**
 * Writes an ID as 1 to 22 characters of base62, without leading zeros. This text does not sort like
 * the IDs, and its type does not name an entity. `formatPadded` sorts, and an entity's own `format`
 * keeps the entity.
 *
 * @example
 * ```ts
 * console.log(Uuid.format(Uuid.max)) // => 7n42DGM5Tflk9n8mt7Fhc7
 * ```
 */
export const format = (id: Uuid): UuidText =>
  base62.encode(checkedValue(id, id?._value)) as UuidText

// V8 compiles `instanceof` to a few loads only for a constant, which an export is not.
const Own = Uuid
const Base = AnyId

/** {@inheritDoc CustomView.from} */
export const from = <E extends string>(id: AnyId<E>): Uuid<E> =>
  id instanceof Own
    ? (id as Uuid<E>)
    : new Own(id instanceof Base && hasValueLength(id._value) ? id._value : valueOf(id))

export const compare = (a: Uuid, b: Uuid): -1 | 0 | 1 =>
  compareValues(checkedValue(a, a?._value), checkedValue(b, b?._value))

/** {@inheritDoc CustomView.is} */
export const is = (input: unknown): input is Uuid => isView('Uuid', input)

export const wrap = (value: Value): Uuid => new Uuid(value)

const read = (input: unknown): Uuid | undefined => {
  const value = base62.decode(input)
  return value === undefined ? undefined : new Own(value)
}

export const core: ViewCore<Uuid> = { form: base62, wrap, parse, read, is, format, compare }
