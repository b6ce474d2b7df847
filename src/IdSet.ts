import { hasLabel, Labelled } from './core/Labelled.js'
import type { Value } from './core/value.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import type { Id } from './views/viewTypes.js'

const isIdSet = (input: unknown): input is IdSet<AnyId> => hasLabel('IdSet', input)

/** A `Set` of IDs, compared by their bytes. Iterates in insertion order. */
export class IdSet<K extends AnyId = Id> extends Labelled implements Iterable<K> {
  /** Private, but own and enumerable so that deep equality sees it. */
  readonly _ids = new Map<Value, K>()

  constructor(ids: Iterable<K> = []) {
    super()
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

  /** @internal */
  get _label(): string {
    return 'IdSet'
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    // eslint-disable-next-line branded-uuid/no-identity -- only to print
    return new Set(this)
  }
}
