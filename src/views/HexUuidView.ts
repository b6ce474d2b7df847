// Spelled out, where `deriveView` would do: the benchmark pays for call sites that see one view.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { left, right } from '../core/result.js'
import { compare as compareValues, type Value } from '../core/value.js'
import { coreHint } from '../text/coreHint.js'
import { diagnose } from '../text/diagnose.js'
import { decode, encode, hex } from '../text/forms/hex.js'
import { AnyId, checkedValue, isView, hasValueLength, valueOf, type ViewCore } from './AnyId.js'

/** The text of a `HexUuid`. `E` is the entity that it identifies. */
export type HexUuidText<E extends string = string> = string & {
  readonly _text: 'HexUuidText'
  readonly _entity: E
}

/** An ID written in hex, as RFC 9562 does. `E` is the entity that it identifies. */
export class HexUuid<E extends string = string> extends AnyId<E> {
  declare readonly _value: Value

  constructor(value: Value) {
    super()
    this._value = value
  }

  get _view(): 'HexUuid' {
    return 'HexUuid'
  }

  override toString(): HexUuidText {
    return format(this)
  }
}

/** Reads 8-4-4-4-12 hex of any letter case, version and variant. Never throws. */
export const parse = (text: string): Either<IdError, HexUuid> => {
  const value = decode(text)
  return value === undefined ? left(diagnose(hex, text, coreHint)) : right(new HexUuid(value))
}

/** Writes 36 characters, lower case. */
export const format = (id: HexUuid): HexUuidText =>
  encode(checkedValue(id, id?._value)) as HexUuidText

// Constants, for `instanceof`, as in AnyId.ts.
const Own = HexUuid
const Base = AnyId

/** The same bytes and entity in this view. Nothing is parsed or copied. */
export const from = <E extends string>(id: AnyId<E>): HexUuid<E> =>
  id instanceof Own
    ? (id as HexUuid<E>)
    : new Own(id instanceof Base && hasValueLength(id._value) ? id._value : valueOf(id))

export const compare = (a: HexUuid, b: HexUuid): -1 | 0 | 1 =>
  compareValues(checkedValue(a, a?._value), checkedValue(b, b?._value))

export const is = (input: unknown): input is HexUuid => isView('HexUuid', input)

export const wrap = (value: Value): HexUuid => new HexUuid(value)

const read = (input: unknown): HexUuid | undefined => {
  const value = decode(input)
  return value === undefined ? undefined : new Own(value)
}

export const core: ViewCore<HexUuid> = { form: hex, wrap, parse, read, is, format, compare }
