import { mismatch, wrongType } from '../core/error.js'
import { hasLabel, hideLabel, showLabel } from '../core/label.js'
import { raise } from '../core/result.js'
import { isValue, type Value } from '../core/value.js'
import * as hex from '../forms/hex.js'
import type { TextForm } from '../forms/TextForm.js'

/** Puts a value in one view. */
export type Wrap<V> = (value: Value) => V

/**
 * The text of an ID in any view, as a branded string. `E` is the entity that it identifies, and `F`
 * is the name of its view.
 */
export type IdText<E extends string = string, F extends string = string> = string & {
  readonly _text: F
  readonly _entity: E
}

// Members that start with `_` are ordinary members, because `private` or a unique symbol would give
// each copy of the package (ESM, CommonJS) a type of its own.

/**
 * An ID object in any view. `E` is the entity that it identifies, and `F` is the name of its view.
 */
export abstract class AnyId<E extends string = string, F extends string = string> {
  /** This is private. It is an own property, so that deep equality sees the bytes. */
  declare readonly _value: Value
  /** This is private, and exists only at compile time. */
  declare readonly _entity: E
  /** This is private. It is the name of the view. */
  abstract get _view(): F
  /** @internal */
  abstract get _form(): TextForm<F>
  /** @internal Makes another ID of the same view. */
  abstract get _wrap(): Wrap<AnyId<E, F>>
  /** @internal Two views are one, also across copies of the package, if this is. */
  abstract get _label(): string

  /** Gives the ID's text in its own view. */
  abstract toString(): IdText<E, F>

  /** Gives the ID's text in its own view, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString()
  }

  /** Gives the ID's text in its own view, for `bson` and so for the MongoDB driver. */
  toBSON(): string {
    return this.toString()
  }

  /**
   * Gives the ID as hex whatever its view, for the `pg` driver, because that is what a `uuid`
   * column reads.
   */
  toPostgres(): string {
    return hex.encode(valueOf(this))
  }

  /** @internal Ramda calls this. Like deep equality, it wants the same bytes in the same view. */
  'fantasy-land/equals'(other: AnyId | undefined): boolean {
    return other?._label === this._label && other._value === valueOf(this)
  }

  get [Symbol.toStringTag](): string {
    return showLabel(this, this._label)
  }

  /** @internal */
  set [Symbol.toStringTag](assigned: unknown) {
    hideLabel(this, assigned)
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this._view}(${this.toString()})`
  }
}

/**
 * Checks in full what may be an ID of another copy of the package, a clone of one, or anything that
 * an untyped caller passes.
 */
const verify = (id: unknown, value: unknown): Value => {
  if (isValue(value)) return value
  const damaged = 'a value that is not 16 bytes'
  return raise(
    value === undefined
      ? wrongType('an ID', id)
      : { _tag: 'WrongType', message: mismatch('an ID', damaged) },
  )
}

/** V8 compiles `instanceof` to a few loads only for a constant, which an export is not. */
const Base = AnyId

/** The length is enough for an instance of ours, unless a copying tool has made it empty. */
const isOwn = (id: unknown, value: unknown): boolean =>
  id instanceof Base && typeof value === 'string' && value.length === 16

export const valueOf = (id: AnyId): Value => {
  const value = id?._value
  return isOwn(id, value) ? value : verify(id, value)
}

export const isView = (label: string, input: unknown): input is AnyId =>
  hasLabel(label, input) && (isOwn(input, input._value) || isValue(input._value))

/** An ID in any view, of any copy of the package. */
export const isId = (input: unknown): input is AnyId =>
  typeof input === 'object' &&
  input !== null &&
  '_label' in input &&
  isView(String(input._label), input)
