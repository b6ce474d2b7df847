import { left, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import * as base32 from '../text/base32.js'
import { diagnose } from '../text/diagnose.js'
import type { Id } from './Id.js'
import { checked, isView, View } from './View.js'

/** The text of an `Eid`. */
export type EidText = string & { readonly _text: 'EidText' }

/** An ID written in base32, as Crunchy Bridge does. `E` is the entity that it identifies. */
export class Eid<E extends string = string> extends View<E> {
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
export const parse = (text: string): Result<Eid> => {
  const value = base32.decode(text)
  return value === undefined ? left(diagnose(base32.grammar, text)) : right(new Eid(value))
}

/** Writes 26 characters, lower case. */
export const format = (id: Eid): EidText => base32.encode(checked(id, id?._value)) as EidText

/** The same bytes and entity in this view. Nothing is parsed or copied. */
export const from = <E extends string>(id: Id<E>): Eid<E> => {
  if (!(id instanceof Eid)) return new Eid(checked(id, id?._value))
  checked(id, id._value)
  return id
}

export const is = (input: unknown): input is Eid => isView('Eid', input)

export const wrap = (value: Value): Eid => new Eid(value)
