import type { AnyId, IdText } from '../views/AnyId.js'
import type { ViewOf } from '../views/ViewModule.js'
import { asObjects } from './asObjects.js'
import { asText } from './asText.js'
import { checkArguments } from './declaration.js'
import type { EntityOptions, ObjectEntity, TextEntity } from './entityTypes.js'

/**
 * Declares an entity whose IDs are objects of the given view. The result is their io-ts codec, and
 * has their generator, their `Eq` and `Ord`, and their codecs for a database.
 *
 * Objects change view for free, but `===` and a native `Set` compare them by identity. If you want
 * IDs that are strings, use `textEntity`. Give the name as a literal, because only the compiler
 * tells entities apart by it.
 *
 * @throws If `view` is not the module of a view, or if `generate` is not a function.
 * @example
 * ```ts
 * const TokenId = entity('Token', Eid)
 * type TokenId = t.TypeOf<typeof TokenId> // Eid<'Token'>
 * console.log(HexUuid.version(HexUuid.from(TokenId.generate()))) // => 7
 * ```
 */
export const entity = <E extends string, V extends AnyId>(
  name: E,
  view: ViewOf<V>,
  options: EntityOptions = {},
): ObjectEntity<AnyId<E, V['_view']>, IdText<E, V['_view']>> =>
  asObjects(checkArguments(name, view, options)) as never

/**
 * Declares an entity whose IDs are branded strings, written in the given view. The result is their
 * io-ts codec, and has their generator, their `Eq` and `Ord`, and their codecs for a database.
 *
 * Each ID has one spelling, so `===`, `Set` and `Record` are right. If you want objects, use
 * `entity`. Give the name as a literal, because only the compiler tells entities apart by it.
 *
 * @throws If `view` is not the module of a view, or if `generate` is not a function.
 * @example
 * ```ts
 * const UserId = textEntity('User', typeIdView('usr'))
 * type UserId = t.TypeOf<typeof UserId> // TypeIdText<'usr', 'User'>
 * console.log(UserId.generate().startsWith('usr_')) // => true
 * ```
 */
export const textEntity = <E extends string, V extends AnyId>(
  name: E,
  view: ViewOf<V>,
  options: EntityOptions = {},
): TextEntity<AnyId<E, V['_view']>, IdText<E, V['_view']>> =>
  asText(checkArguments(name, view, options)) as never
