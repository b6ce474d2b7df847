import { mismatch, wrongType } from '../core/error.js'
import { hasLabel, hideLabel, showLabel } from '../core/label.js'
import { raise, type Result } from '../core/result.js'
import { isValue, type Value } from '../core/value.js'
import type { Hint } from '../forms/diagnose.js'
import * as hex from '../forms/hex.js'
import type { TextForm } from '../forms/TextForm.js'

/** Puts a value in one view. */
export type Wrap<V> = (value: Value) => V

/** All that codecs and entities need to know of a view. */
export interface ViewCore<V = AnyId> {
  readonly form: TextForm
  readonly wrap: Wrap<V>
  readonly parse: (text: string) => Result<V>
  /** `parse` without the reason. Spelled out where that saves a codec one indirect call. */
  readonly read?: (input: unknown) => V | undefined
  readonly is: (input: unknown) => input is V
  /** Takes any view, whatever its type says. A method, so that such a type fits. */
  format(this: void, id: V): string
  compare(this: void, a: V, b: V): -1 | 0 | 1
  /** Its codecs' messages use this hint, where the usual one would mislead. */
  readonly hint?: Hint
  /** For a prefixed view, the least ID of the view whose text follows the prefix. */
  readonly innerMin?: AnyId
}

// Members that start with `_` are ordinary members, because `private` or a unique symbol would give
// each copy of the package (ESM, CommonJS) a type of its own.

/**
 * An ID object in any view. Use this type for a parameter that takes every view, because the type
 * `Id` has only `Uuid`, `HexUuid` and `Eid`. `E` is the entity that it identifies.
 */
export abstract class AnyId<E extends string = string> {
  /**
   * This is private. It is the only own property, so that deep equality sees the bytes and an ID
   * stays small.
   */
  declare readonly _value: Value
  /** This is private, and exists only at compile time. */
  declare readonly _entity: E
  /** This is private. It is the name of the view. */
  abstract get _view(): string

  /** @internal A derived view keeps its core on the prototype, where `viewOfId` finds it. */
  declare readonly _core?: ViewCore

  /** @internal */
  get _label(): string {
    return this._view
  }

  /** Gives the ID's text in its own view. */
  abstract toString(): string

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
  const damaged = 'an object whose `_value` is not 16 bytes: damaged, or from another release'
  return raise(
    value === undefined
      ? wrongType('an ID', id)
      : { _tag: 'WrongType', message: mismatch('an ID', damaged) },
  )
}

/** V8 compiles `instanceof` to a few loads only for a constant, which an export is not. */
const Base = AnyId

/**
 * This check is enough for an instance of ours, which was built from bytes unless a copying tool
 * made it empty.
 */
export const hasValueLength = (value: unknown): boolean =>
  typeof value === 'string' && value.length === 16

const isOwn = (id: unknown, value: unknown): boolean => id instanceof Base && hasValueLength(value)

/**
 * `value`, which the caller has read from `id`. V8 keeps a property read fast for up to four shapes
 * of object, and each view has two, frozen or not. So hot paths have a read of their own.
 */
export const checkedValue = (id: AnyId, value: Value): Value =>
  isOwn(id, value) ? value : verify(id, value)

export const valueOf = (id: AnyId): Value => checkedValue(id, id?._value)

export const isView = (label: string, input: unknown): input is AnyId =>
  hasLabel(label, input) &&
  '_value' in input &&
  (isOwn(input, input._value) || isValue(input._value))

/** An ID in any view, of any copy of the package. */
export const isId = (input: unknown): input is AnyId =>
  typeof input === 'object' &&
  input !== null &&
  '_label' in input &&
  isView(String(input._label), input)
