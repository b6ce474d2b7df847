import { wrongType } from './core/error.js'
import { hasLabel, hideLabel, showLabel } from './core/label.js'
import { raise } from './core/result.js'
import type { Value } from './core/value.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import type { Id } from './views/viewTypes.js'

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

/** A `Set` of IDs, compared by their bytes. Iterates in insertion order. */
export class IdSet<K extends AnyId = Id> implements Iterable<K> {
  /** Private, but own and enumerable so that deep equality sees it. */
  readonly _ids = new Map<Value, K>()

  constructor(ids: Iterable<K> = []) {
    for (const id of ids) this.add(id)
  }

  get size(): number {
    return this._ids.size
  }

  has(id: K): boolean {
    return this._ids.has(valueOf(id))
  }

  add(id: K): this {
    this._ids.set(valueOf(id), id)
    return this
  }

  delete(id: K): boolean {
    return this._ids.delete(valueOf(id))
  }

  clear(): void {
    this._ids.clear()
  }

  union(other: SetLike<K>): IdSet<K> {
    return new IdSet([...this, ...asIdSet(other).difference(this)])
  }

  /** In the order of the smaller set, as the native one is. */
  intersection(other: SetLike<K>): IdSet<K> {
    const theirs = asIdSet(other)
    const [fewer, more] = this.size <= theirs.size ? [this, theirs] : [theirs, this]
    return new IdSet([...fewer].filter((id) => more.has(id)))
  }

  difference(other: SetLike<K>): IdSet<K> {
    const theirs = asIdSet(other)
    return new IdSet([...this].filter((id) => !theirs.has(id)))
  }

  isSubsetOf(other: SetLike<K>): boolean {
    const theirs = asIdSet(other)
    return this.size <= theirs.size && [...this].every((id) => theirs.has(id))
  }

  forEach(visit: (id: K, sameId: K, set: this) => void): void {
    for (const id of this) visit(id, id, this)
  }

  keys(): IterableIterator<K> {
    return this._ids.values()
  }

  values(): IterableIterator<K> {
    return this._ids.values()
  }

  *entries(): IterableIterator<[K, K]> {
    for (const id of this) yield [id, id]
  }

  [Symbol.iterator](): IterableIterator<K> {
    return this._ids.values()
  }

  /** An array, in which each ID writes its own text. */
  toJSON(): Array<K> {
    return [...this]
  }

  /** Called by `bson`. As `toJSON`. */
  toBSON(): Array<K> {
    return this.toJSON()
  }

  /** @internal Called by Ramda. */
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
