import { mismatch, wrongType } from '../core/error.js'
import { hasLabel, Labelled } from '../core/Labelled.js'
import { raise } from '../core/result.js'
import { isValue, type Value } from '../core/value.js'
import * as hex from '../text/hex.js'

/**
 * What all views share. Members that start with `_` are private to the package. They are ordinary
 * members, because `private` or a unique symbol would give each copy of the package (ESM, CommonJS)
 * a type of its own.
 */
export abstract class View<E extends string = string> extends Labelled {
  /** Private. The only own property: deep equality sees it, and a second would add 8 bytes. */
  declare readonly _value: Value
  /** Private. Exists only at compile time. */
  declare readonly _entity: E
  /** Private. */
  abstract get _view(): string

  /** @internal */
  get _label(): string {
    return this._view
  }

  abstract override toString(): string

  toJSON(): string {
    return this.toString()
  }

  /** Called by `bson`, and so by the MongoDB driver. The view's own text. */
  toBSON(): string {
    return this.toString()
  }

  /** Called by the `pg` driver. Always hex, the form that a `uuid` column reads. */
  toPostgres(): string {
    return hex.encode(valueOf(this))
  }

  /** @internal Called by Ramda. As deep equality: the same bytes in the same view. */
  'fantasy-land/equals'(other: unknown): boolean {
    return isView(this._label, other) && valueOf(other) === valueOf(this)
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this._view}(${this.toString()})`
  }
}

/** Puts a value in one view. */
export type Wrap<V> = (value: Value) => V

/** For an ID of another copy of the package, a clone of one, or what an untyped caller passes. */
const verify = (id: unknown, value: unknown): Value => {
  if (isValue(value)) return value
  const damaged = 'an object whose `_value` is not 16 bytes: damaged, or from another release'
  return raise(
    value === undefined
      ? wrongType('an ID', id)
      : { _tag: 'WrongType', message: mismatch('an ID', damaged) },
  )
}

/** An instance of ours was built from bytes, unless a copying tool made it empty. */
const isOwn = (id: unknown, value: unknown): boolean =>
  id instanceof View && typeof value === 'string' && value.length === 16

/**
 * `value`, which the caller has read from `id`. V8 keeps a property read fast for up to four shapes
 * of object, and each view has two, frozen or not. So hot paths have a read of their own.
 */
export const checked = (id: View, value: Value): Value =>
  isOwn(id, value) ? value : verify(id, value)

export const valueOf = (id: View): Value => checked(id, id?._value)

export const isView = (label: string, input: unknown): input is View =>
  hasLabel(label, input) &&
  '_value' in input &&
  (isOwn(input, input._value) || isValue(input._value))
