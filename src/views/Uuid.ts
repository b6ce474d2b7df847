import { left, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import * as base62 from '../text/base62.js'
import { diagnose } from '../text/diagnose.js'
import type { Id } from './Id.js'
import { checked, isView, valueOf, View } from './View.js'

/** The text of a `Uuid`. */
export type UuidText = string & { readonly _text: 'UuidText' }

/** An ID written in base62, as the Go package rsms/go-uuid does. `E` is the entity that it identifies. */
export class Uuid<E extends string = string> extends View<E> {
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
export const parse = (text: string): Result<Uuid> => {
  const value = base62.decode(text)
  return value === undefined ? left(diagnose(base62.grammar, text)) : right(new Uuid(value))
}

/** Writes 1 to 22 characters without leading zeros. This text does not sort like the ID. */
export const format = (id: Uuid): UuidText => base62.encode(checked(id, id?._value)) as UuidText

/** The same bytes and entity in this view. Nothing is parsed or copied. */
export const from = <E extends string>(id: Id<E>): Uuid<E> => {
  if (!(id instanceof Uuid)) return new Uuid(checked(id, id?._value))
  checked(id, id._value)
  return id
}

export const is = (input: unknown): input is Uuid => isView('Uuid', input)

/** Writes 22 characters with leading zeros. This text sorts like the ID. */
export const formatPadded = (id: Uuid): UuidText => base62.encodePadded(valueOf(id)) as UuidText

export const parsePadded = (text: string): Result<Uuid> => {
  const value = base62.decodePadded(text)
  return value === undefined ? left(diagnose(base62.paddedGrammar, text)) : right(new Uuid(value))
}

export const wrap = (value: Value): Uuid => new Uuid(value)
