// This view is written by hand, where `deriveView` would do, because call sites that see only one
// view are measurably quicker.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { left, right } from '../core/result.js'
import { compare as compareValues, type Value } from '../core/value.js'
import { coreHint } from '../forms/coreHint.js'
import { diagnose } from '../forms/diagnose.js'
import { decode, encode, hex } from '../forms/hex.js'
import { AnyId, checkedValue, isView, hasValueLength, valueOf, type ViewCore } from './AnyId.js'

/** The text of a `HexUuid`, as a branded string. `E` is the entity that it identifies. */
export type HexUuidText<E extends string = string> = string & {
  readonly _text: 'HexUuidText'
  readonly _entity: E
}

/**
 * An ID object that is written as an ordinary UUID, in the hex of RFC 9562. `E` is the entity that
 * it identifies.
 */
export class HexUuid<E extends string = string> extends AnyId<E> {
  declare readonly _value: Value

  constructor(value: Value) {
    super()
    this._value = value
  }

  get _view(): 'HexUuid' {
    return 'HexUuid'
  }

  /** Gives the ID as lower-case hex with hyphens. */
  override toString(): HexUuidText {
    return format(this)
  }
}

/**
 * Reads an ordinary UUID, which is 8-4-4-4-12 hex digits, in any letter case and of any version.
 * Other input gives a `Left` that says what is wrong, and nothing throws.
 *
 * @example
 * ```ts
 * console.log(E.isRight(HexUuid.parse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))) // => true
 * ```
 */
export const parse = (text: string): Either<IdError, HexUuid> => {
  const value = decode(text)
  return value === undefined ? left(diagnose(hex, text, coreHint)) : right(new HexUuid(value))
}

/**
 * Writes an ID as an ordinary UUID, in lower case. The type of the text does not name an entity:
 * for that, use the entity's own `format` or `toHex`.
 *
 * @example
 * ```ts
 * console.log(HexUuid.format(HexUuid.max)) // => ffffffff-ffff-ffff-ffff-ffffffffffff
 * ```
 */
export const format = (id: HexUuid): HexUuidText =>
  encode(checkedValue(id, id?._value)) as HexUuidText

// V8 compiles `instanceof` to a few loads only for a constant, which an export is not.
const Own = HexUuid
const Base = AnyId

/** {@inheritDoc CustomView.from} */
export const from = <E extends string>(id: AnyId<E>): HexUuid<E> =>
  id instanceof Own
    ? (id as HexUuid<E>)
    : new Own(id instanceof Base && hasValueLength(id._value) ? id._value : valueOf(id))

export const compare = (a: HexUuid, b: HexUuid): -1 | 0 | 1 =>
  compareValues(checkedValue(a, a?._value), checkedValue(b, b?._value))

/** {@inheritDoc CustomView.is} */
export const is = (input: unknown): input is HexUuid => isView('HexUuid', input)

export const wrap = (value: Value): HexUuid => new HexUuid(value)

const read = (input: unknown): HexUuid | undefined => {
  const value = decode(input)
  return value === undefined ? undefined : new Own(value)
}

export const core: ViewCore<HexUuid> = { form: hex, wrap, parse, read, is, format, compare }
