// This view is written by hand, where `deriveView` would do, because call sites that see only one
// view are measurably quicker.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from '../core/error.js'
import { left, right } from '../core/result.js'
import { compare as compareValues, type Value } from '../core/value.js'
import { coreHint } from '../forms/coreHint.js'
import { diagnose } from '../forms/diagnose.js'
import { base32, decode, encode } from '../forms/base32.js'
import { AnyId, checkedValue, isView, hasValueLength, valueOf, type ViewCore } from './AnyId.js'

/** The text of an `Eid`, as a branded string. `E` is the entity that it identifies. */
export type EidText<E extends string = string> = string & {
  readonly _text: 'EidText'
  readonly _entity: E
}

/**
 * An ID object that is written as an EID, the base32 of Crunchy Bridge. `E` is the entity that it
 * identifies.
 */
export class Eid<E extends string = string> extends AnyId<E> {
  declare readonly _value: Value

  constructor(value: Value) {
    super()
    this._value = value
  }

  get _view(): 'Eid' {
    return 'Eid'
  }

  /** Gives the ID as 26 characters of base32. */
  override toString(): EidText {
    return format(this)
  }
}

/**
 * Reads an EID, which is 26 characters of base32 in any letter case. Other input gives a `Left`
 * that says what is wrong, and nothing throws.
 *
 * @example
 * ```ts
 * console.log(Eid.parse('af7sfytzwb6mhgge3qgaybzzr4'))
 * // => { _tag: 'Right', right: Eid(af7sfytzwb6mhgge3qgaybzzr4) }
 * ```
 */
export const parse = (text: string): Either<IdError, Eid> => {
  const value = decode(text)
  return value === undefined ? left(diagnose(base32, text, coreHint)) : right(new Eid(value))
}

/**
 * Writes an ID as an EID, which is 26 characters of lower-case base32.
 *
 * The type of the text does not name an entity, because a view serves every entity and one variable
 * may hold the text of several. An entity's own `format`, such as `UserId.format`, keeps it.
 *
 * @example
 * ```ts
 * console.log(Eid.format(Eid.min)) // => aaaaaaaaaaaaaaaaaaaaaaaaaa
 * ```
 */
export const format = (id: Eid): EidText => encode(checkedValue(id, id?._value)) as EidText

// V8 compiles `instanceof` to a few loads only for a constant, which an export is not.
const Own = Eid
const Base = AnyId

/** {@inheritDoc CustomView.from} */
export const from = <E extends string>(id: AnyId<E>): Eid<E> =>
  id instanceof Own
    ? (id as Eid<E>)
    : new Own(id instanceof Base && hasValueLength(id._value) ? id._value : valueOf(id))

export const compare = (a: Eid, b: Eid): -1 | 0 | 1 =>
  compareValues(checkedValue(a, a?._value), checkedValue(b, b?._value))

/** {@inheritDoc CustomView.is} */
export const is = (input: unknown): input is Eid => isView('Eid', input)

export const wrap = (value: Value): Eid => new Eid(value)

const read = (input: unknown): Eid | undefined => {
  const value = decode(input)
  return value === undefined ? undefined : new Own(value)
}

export const core: ViewCore<Eid> = { form: base32, wrap, parse, read, is, format, compare }
