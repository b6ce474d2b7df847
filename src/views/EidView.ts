// Spelled out, where `deriveView` would do: the benchmark pays for call sites that see one view.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { left, right } from '../core/result.js'
import { compare as compareValues, type Value } from '../core/value.js'
import { coreHint } from '../text/coreHint.js'
import { diagnose } from '../text/diagnose.js'
import { base32, decode, encode } from '../text/forms/base32.js'
import { AnyId, checkedValue, isView, hasValueLength, valueOf, type ViewCore } from './AnyId.js'

/** The text of an `Eid`. `E` is the entity that it identifies. */
export type EidText<E extends string = string> = string & {
  readonly _text: 'EidText'
  readonly _entity: E
}

/** An ID written in base32, as Crunchy Bridge does. `E` is the entity that it identifies. */
export class Eid<E extends string = string> extends AnyId<E> {
  declare readonly _value: Value

  constructor(value: Value) {
    super()
    this._value = value
  }

  get _view(): 'Eid' {
    return 'Eid'
  }

  override toString(): EidText {
    return format(this)
  }
}

/** Reads 26 base32 characters in any letter case. Never throws. */
export const parse = (text: string): Either<IdError, Eid> => {
  const value = decode(text)
  return value === undefined ? left(diagnose(base32, text, coreHint)) : right(new Eid(value))
}

/** Writes 26 characters, lower case. */
export const format = (id: Eid): EidText => encode(checkedValue(id, id?._value)) as EidText

// Constants, for `instanceof`, as in AnyId.ts.
const Own = Eid
const Base = AnyId

/** The same bytes and entity in this view. Nothing is parsed or copied. */
export const from = <E extends string>(id: AnyId<E>): Eid<E> =>
  id instanceof Own
    ? (id as Eid<E>)
    : new Own(id instanceof Base && hasValueLength(id._value) ? id._value : valueOf(id))

export const compare = (a: Eid, b: Eid): -1 | 0 | 1 =>
  compareValues(checkedValue(a, a?._value), checkedValue(b, b?._value))

export const is = (input: unknown): input is Eid => isView('Eid', input)

export const wrap = (value: Value): Eid => new Eid(value)

const read = (input: unknown): Eid | undefined => {
  const value = decode(input)
  return value === undefined ? undefined : new Own(value)
}

export const core: ViewCore<Eid> = { form: base32, wrap, parse, read, is, format, compare }
