import { hideLabel, showLabel } from '../core/label.js'
import type { Value } from '../core/value.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { uncopyable } from '../views/uncopyable.js'
import type { Id } from '../views/viewTypes.js'

/**
 * A mutable map whose keys are ID objects, compared by their bytes. A native `Map` would take two
 * objects of one ID for two keys. It iterates in the order of insertion, and is not a subclass of
 * `Map`.
 *
 * Every method that takes a key throws if it is given text. For a text entity, use a native `Map`.
 *
 * @example
 * ```ts
 * const names = new IdMap([[Eid.min, 'nobody']])
 * console.log(names.get(Eid.from(HexUuid.min))) // => nobody
 * ```
 */
export class IdMap<K extends AnyId = Id, V = unknown> implements Iterable<[K, V]> {
  /** @internal Without this, a serializer such as msgpack would write an empty object. */
  readonly _uncopyable = uncopyable
  /** This is private, but it is an own, enumerable property so that deep equality sees it. */
  readonly _entries = new Map<Value, { readonly key: K; readonly value: V }>()

  /** Makes a map with the given entries. Of two entries for one ID, the later wins. */
  constructor(entries: Iterable<readonly [K, V]> = []) {
    for (const [key, value] of entries) this.set(key, value)
  }

  /**
   * Groups items by the ID that `keyOf` gives for each, as `Map.groupBy` does.
   *
   * @example
   * ```ts
   * console.log(IdMap.groupBy(['a', 'b'], () => Eid.min).get(Eid.min)) // => [ 'a', 'b' ]
   * ```
   */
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

  /** The number of entries in the map. */
  get size(): number {
    return this._entries.size
  }

  /** Tells whether the map has an entry for this ID. */
  has(key: K): boolean {
    return this._entries.has(valueOf(key))
  }

  /** Gives the value for this ID, or `undefined` if there is none. */
  get(key: K): V | undefined {
    return this._entries.get(valueOf(key))?.value
  }

  /** Sets the value for this ID, and gives the map itself. */
  set(key: K, value: V): this {
    this._entries.set(valueOf(key), { key, value })
    return this
  }

  /** Removes the entry for this ID, and tells whether there was one. */
  delete(key: K): boolean {
    return this._entries.delete(valueOf(key))
  }

  /** Removes every entry from the map. */
  clear(): void {
    this._entries.clear()
  }

  /** Calls `visit` with the value and the key of each entry. */
  forEach(visit: (value: V, key: K, map: this) => void): void {
    for (const { key, value } of this._entries.values()) visit(value, key, this)
  }

  /** Iterates over the IDs that are the map's keys. */
  *keys(): IterableIterator<K> {
    for (const { key } of this._entries.values()) yield key
  }

  /** Iterates over the map's values. */
  *values(): IterableIterator<V> {
    for (const { value } of this._entries.values()) yield value
  }

  /** Iterates over the map's pairs of ID and value. */
  *entries(): IterableIterator<[K, V]> {
    for (const { key, value } of this._entries.values()) yield [key, value]
  }

  /** Iterates over the map's pairs of ID and value. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries()
  }

  /** Gives a plain object that is keyed by each ID's text, for `JSON.stringify`. */
  toJSON(): Record<string, V> {
    return Object.fromEntries(Array.from(this, ([key, value]) => [key.toString(), value]))
  }

  /** Gives the same object as `toJSON`, for `bson`. */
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
