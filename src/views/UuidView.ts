// Spelled out, where `deriveView` would do: the benchmark pays for call sites that see one view.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { left, right } from '../core/result.js'
import { compare as compareValues, type Value } from '../core/value.js'
import { coreHint } from '../text/coreHint.js'
import { diagnose } from '../text/diagnose.js'
import { base62 } from '../text/forms/base62.js'
import { AnyId, checkedValue, isView, hasValueLength, valueOf, type ViewCore } from './AnyId.js'

/** The text of a `Uuid`. `E` is the entity that it identifies. */
export type UuidText<E extends string = string> = string & {
  readonly _text: 'UuidText'
  readonly _entity: E
}

/** An ID written in base62, as the Go package rsms/go-uuid does. `E` is the entity that it identifies. */
export class Uuid<E extends string = string> extends AnyId<E> {
  declare readonly _value: Value

  constructor(value: Value) {
    super()
    this._value = value
  }

  get _view(): 'Uuid' {
    return 'Uuid'
  }

  override toString(): UuidText {
    return format(this)
  }
}

/** Reads 1 to 22 base62 characters, leading zeros allowed. Never throws. */
export const parse = (text: string): Either<IdError, Uuid> => {
  const value = base62.decode(text)
  return value === undefined ? left(diagnose(base62, text, coreHint)) : right(new Uuid(value))
}

/** Writes 1 to 22 characters without leading zeros. This text does not sort like the ID. */
export const format = (id: Uuid): UuidText =>
  base62.encode(checkedValue(id, id?._value)) as UuidText

// Constants, for `instanceof`, as in AnyId.ts.
const Own = Uuid
const Base = AnyId

/** The same bytes and entity in this view. Nothing is parsed or copied. */
export const from = <E extends string>(id: AnyId<E>): Uuid<E> =>
  id instanceof Own
    ? (id as Uuid<E>)
    : new Own(id instanceof Base && hasValueLength(id._value) ? id._value : valueOf(id))

export const compare = (a: Uuid, b: Uuid): -1 | 0 | 1 =>
  compareValues(checkedValue(a, a?._value), checkedValue(b, b?._value))

export const is = (input: unknown): input is Uuid => isView('Uuid', input)

export const wrap = (value: Value): Uuid => new Uuid(value)

const read = (input: unknown): Uuid | undefined => {
  const value = base62.decode(input)
  return value === undefined ? undefined : new Own(value)
}

export const core: ViewCore<Uuid> = { form: base62, wrap, parse, read, is, format, compare }
