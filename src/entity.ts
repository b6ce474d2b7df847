import type { IO } from 'fp-ts/lib/IO.js'
import { asObjects } from './entities/asObjects.js'
import { asText } from './entities/asText.js'
import { checkDeclaration, isSortableByDefault } from './entities/declaration.js'
import type { EntityOptions, ObjectEntity, TextEntity } from './entities/entityTypes.js'
import { v7 } from './HexUuid.js'
import * as Uuid from './Uuid.js'
import type { AnyId } from './views/AnyId.js'
import type { Tagged, TextOf, ViewModule } from './views/viewTypes.js'

const defaultGenerator = (min: AnyId): IO<AnyId> => (isSortableByDefault(min) ? Uuid.generate : v7)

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
  view: ViewModule<V>,
  options: EntityOptions = {},
): ObjectEntity<Tagged<V, E>, TextOf<V, E>> => {
  const unbranded: ObjectEntity<AnyId, string> = asObjects(
    checkDeclaration(name, view, options, defaultGenerator),
  )
  return unbranded as unknown as ObjectEntity<Tagged<V, E>, TextOf<V, E>>
}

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
  view: ViewModule<V>,
  options: EntityOptions = {},
): TextEntity<Tagged<V, E>, TextOf<V, E>> => {
  const declaration = checkDeclaration(name, view, options, defaultGenerator)
  const unbranded: TextEntity<AnyId, string> = asText(declaration, { encodeChecksPrefix: true })
  return unbranded as unknown as TextEntity<Tagged<V, E>, TextOf<V, E>>
}
