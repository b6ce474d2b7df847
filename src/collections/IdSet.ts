import { wrongType } from '../core/error.js'
import { hasLabel, hideLabel, showLabel } from '../core/label.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { uncopyable } from '../views/uncopyable.js'
import type { Id } from '../views/viewTypes.js'

const isIdSet = <K extends AnyId>(input: unknown): input is IdSet<K> => hasLabel('IdSet', input)

/** An `IdSet`, or the keys of an `IdMap` or of a native set or map. */
type SetLike<K> = {
  readonly size: number
  has(id: K): boolean
  keys(): Iterable<K>
}

/** A native set's own `has` would compare objects, so only its keys are used. */
const asIdSet = <K extends AnyId>(other: SetLike<K>): IdSet<K> => {
  if (typeof other?.size !== 'number') raise(wrongType('a set or a map of IDs', other))
  return isIdSet<K>(other) ? other : new IdSet(other.keys())
}

/**
 * A mutable set of ID objects, compared by their bytes. A native `Set` would take two objects of
 * one ID for two members. It iterates in the order of insertion, and is not a subclass of `Set`.
 *
 * Every method that takes an ID throws if it is given text. For a text entity, use a native `Set`.
 *
 * @example
 * ```ts
 * console.log(new IdSet([Eid.min, Eid.from(HexUuid.min)]).size) // => 1
 * ```
 */
export class IdSet<K extends AnyId = Id> implements Iterable<K> {
  /** @internal Without this, a serializer such as msgpack would write an empty object. */
  readonly _uncopyable = uncopyable
  /** This is private, but it is an own, enumerable property so that deep equality sees it. */
  readonly _ids = new Map<Value, K>()

  /** Makes a set of the given IDs. */
  constructor(ids: Iterable<K> = []) {
    for (const id of ids) this.add(id)
  }

  /** The number of IDs in the set. */
  get size(): number {
    return this._ids.size
  }

  /** Tells whether the set has this ID. */
  has(id: K): boolean {
    return this._ids.has(valueOf(id))
  }

  /** Adds an ID, and gives the set itself. */
  add(id: K): this {
    this._ids.set(valueOf(id), id)
    return this
  }

  /** Removes an ID, and tells whether it was there. */
  delete(id: K): boolean {
    return this._ids.delete(valueOf(id))
  }

  /** Removes every ID from the set. */
  clear(): void {
    this._ids.clear()
  }

  /**
   * Gives a new set of the IDs that are in this set or in `other`, which is any set or map of IDs.
   */
  union(other: SetLike<K>): IdSet<K> {
    return new IdSet([...this, ...asIdSet(other).difference(this)])
  }

  /**
   * Gives a new set of the IDs that are in both this set and `other`, in the order of the smaller
   * one.
   */
  intersection(other: SetLike<K>): IdSet<K> {
    const theirs = asIdSet(other)
    const [fewer, more] = this.size <= theirs.size ? [this, theirs] : [theirs, this]
    return new IdSet([...fewer].filter((id) => more.has(id)))
  }

  /** Gives a new set of the IDs that are in this set and not in `other`. */
  difference(other: SetLike<K>): IdSet<K> {
    const theirs = asIdSet(other)
    return new IdSet([...this].filter((id) => !theirs.has(id)))
  }

  /** Tells whether every ID of this set is also in `other`. */
  isSubsetOf(other: SetLike<K>): boolean {
    const theirs = asIdSet(other)
    return this.size <= theirs.size && [...this].every((id) => theirs.has(id))
  }

  /** Calls `visit` with each ID. It passes the ID twice, as a native `Set` does. */
  forEach(visit: (id: K, sameId: K, set: this) => void): void {
    for (const id of this) visit(id, id, this)
  }

  /** Iterates over the set's IDs, as `values` does. */
  keys(): IterableIterator<K> {
    return this._ids.values()
  }

  /** Iterates over the set's IDs. */
  values(): IterableIterator<K> {
    return this._ids.values()
  }

  /** Iterates over pairs that hold each ID twice, as a native `Set` does. */
  *entries(): IterableIterator<[K, K]> {
    for (const id of this) yield [id, id]
  }

  /** Iterates over the set's IDs. */
  [Symbol.iterator](): IterableIterator<K> {
    return this._ids.values()
  }

  /** Gives an array of the IDs, which `JSON.stringify` writes as their text. */
  toJSON(): Array<K> {
    return [...this]
  }

  /** Gives the same array as `toJSON`, for `bson`. */
  toBSON(): Array<K> {
    return this.toJSON()
  }

  /** @internal Ramda calls this to compare two sets. */
  'fantasy-land/equals'(other: unknown): boolean {
    return (
      isIdSet(other) &&
      other.size === this.size &&
      [...this._ids].every(([value, id]) => id['fantasy-land/equals'](other._ids.get(value)))
    )
  }

  get [Symbol.toStringTag](): string {
    return showLabel(this, 'IdSet')
  }

  /** @internal */
  set [Symbol.toStringTag](assigned: unknown) {
    hideLabel(this, assigned)
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    // eslint-disable-next-line branded-uuid/no-identity -- only to print
    return new Set(this)
  }
}
