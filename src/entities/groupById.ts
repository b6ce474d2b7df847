import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { IdMap } from '../collections/IdMap.js'
import type { AnyId } from '../views/AnyId.js'
import { checkEntity } from './declaration.js'
import type { ObjectEntity, TextEntity } from './entityTypes.js'

type Key = AnyId | string

/** What a `Map` and an `IdMap` have in common. */
interface Groups<Item> {
  get(key: Key): NonEmptyArray<Item> | undefined
  set(key: Key, group: NonEmptyArray<Item>): unknown
}

// `Id` is a parameter of its own, so that the entity alone decides the type of the keys.

/**
 * Groups items by one of their IDs, in a `Map` for a text entity. Groups and items keep their order.
 * The keys keep their entity, so looking up another entity's ID does not compile, where it does in
 * the record that fp-ts's `groupBy` gives.
 *
 * @throws If `entity` is not an entity, or if `idOf` is not a function.
 * @example
 * ```ts
 * const orders = [{ buyer: UserId.min, item: 'tea' }]
 * const byBuyer = pipe(orders, groupById(UserId, (order) => order.buyer))
 * console.log(byBuyer.get(UserId.min)?.[0].item) // => tea
 * ```
 */
export function groupById<A extends AnyId, T extends string, Item, Id extends T = T>(
  entity: TextEntity<A, T>,
  idOf: (item: Item) => Id,
): (items: Iterable<Item>) => Map<T, NonEmptyArray<Item>>
/**
 * Groups items by one of their IDs, in an `IdMap` for an object entity. Groups and items keep their
 * order.
 *
 * @throws If `entity` is not an entity, or if `idOf` is not a function.
 */
export function groupById<A extends AnyId, T extends string, Item, Id extends A = A>(
  entity: ObjectEntity<A, T>,
  idOf: (item: Item) => Id,
): (items: Iterable<Item>) => IdMap<A, NonEmptyArray<Item>>
export function groupById<Item>(
  entity: { readonly name: string },
  idOf: (item: Item) => Key,
): (items: Iterable<Item>) => Groups<Item> {
  const { givesObjects } = checkEntity(entity)
  if (typeof idOf !== 'function') raise(wrongType("a function that gives an item's ID", idOf))
  return (items) => {
    const groups: Groups<Item> = givesObjects
      ? new IdMap<AnyId, NonEmptyArray<Item>>()
      : new Map<string, NonEmptyArray<Item>>()
    for (const item of items) {
      const id = idOf(item)
      const group = groups.get(id)
      if (group === undefined) groups.set(id, [item])
      else group.push(item)
    }
    return groups
  }
}
