import { hideLabel, showLabel } from './core/label.js'
import type { Value } from './core/value.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import type { Id } from './views/viewTypes.js'

/** A `Map` whose keys are IDs, compared by their bytes. Iterates in insertion order. */
export class IdMap<K extends AnyId = Id, V = unknown> implements Iterable<[K, V]> {
  /** Private, but own and enumerable so that deep equality sees it. */
  readonly _entries = new Map<Value, { readonly key: K; readonly value: V }>()

  constructor(entries: Iterable<readonly [K, V]> = []) {
    for (const [key, value] of entries) this.set(key, value)
  }

  /** As `Map.groupBy`. */
  static groupBy<K extends AnyId, A>(
    items: Iterable<A>,
    keyOf: (item: A, index: number) => K,
  ): IdMap<K, Array<A>> {
    const groups = new IdMap<K, Array<A>>()
    let index = 0
    for (const item of items) {
      const key = keyOf(item, index++)
      const group = groups.get(key)
      if (group === undefined) groups.set(key, [item])
      else group.push(item)
    }
    return groups
  }

  get size(): number {
    return this._entries.size
  }

  has(key: K): boolean {
    return this._entries.has(valueOf(key))
  }

  get(key: K): V | undefined {
    return this._entries.get(valueOf(key))?.value
  }

  set(key: K, value: V): this {
    this._entries.set(valueOf(key), { key, value })
    return this
  }

  delete(key: K): boolean {
    return this._entries.delete(valueOf(key))
  }

  clear(): void {
    this._entries.clear()
  }

  forEach(visit: (value: V, key: K, map: this) => void): void {
    for (const { key, value } of this._entries.values()) visit(value, key, this)
  }

  *keys(): IterableIterator<K> {
    for (const { key } of this._entries.values()) yield key
  }

  *values(): IterableIterator<V> {
    for (const { value } of this._entries.values()) yield value
  }

  *entries(): IterableIterator<[K, V]> {
    for (const { key, value } of this._entries.values()) yield [key, value]
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries()
  }

  /** An object keyed by each ID's own text. */
  toJSON(): Record<string, V> {
    return Object.fromEntries(Array.from(this, ([key, value]) => [key.toString(), value]))
  }

  /** Called by `bson`. As `toJSON`. */
  toBSON(): Record<string, V> {
    return this.toJSON()
  }

  get [Symbol.toStringTag](): string {
    return showLabel(this, 'IdMap')
  }

  /** @internal */
  set [Symbol.toStringTag](assigned: unknown) {
    hideLabel(this, assigned)
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    // eslint-disable-next-line branded-uuid/no-identity -- only to print
    return new Map(this)
  }
}
