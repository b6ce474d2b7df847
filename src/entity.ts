import type { IO } from 'fp-ts/lib/IO.js'
import { asObjects } from './entities/asObjects.js'
import { asText } from './entities/asText.js'
import { checkDeclaration } from './entities/declaration.js'
import type { EntityOptions, ObjectEntity, TextEntity } from './entities/entityTypes.js'
import { v7 } from './HexUuid.js'
import * as Uuid from './Uuid.js'
import type { AnyId } from './views/AnyId.js'
import type { Tagged, TextOf, ViewModule } from './views/viewTypes.js'

const defaultGenerator = (min: AnyId): IO<AnyId> => (Uuid.is(min) ? Uuid.generate : v7)

/**
 * One kind of ID, held as objects of one view: its codec, generator and instances, typed for it alone.
 *
 *     export const UserId = entity('User', Eid)
 *     export type UserId = t.TypeOf<typeof UserId>
 */
export function entity<E extends string, V extends AnyId>(
  name: E,
  view: ViewModule<V>,
  options?: EntityOptions,
): ObjectEntity<Tagged<V, E>, TextOf<V, E>>
export function entity(name: string, view: ViewModule<AnyId>, options: EntityOptions = {}): object {
  return asObjects(checkDeclaration(name, view, options, defaultGenerator))
}

/**
 * As `entity`, held as branded strings. It is `entity(...).Text`.
 *
 *     export const UserId = textEntity('User', typeIdView('usr'))
 *     export type UserId = t.TypeOf<typeof UserId>
 */
export function textEntity<E extends string, V extends AnyId>(
  name: E,
  view: ViewModule<V>,
  options?: EntityOptions,
): TextEntity<Tagged<V, E>, TextOf<V, E>>
export function textEntity(
  name: string,
  view: ViewModule<AnyId>,
  options: EntityOptions = {},
): object {
  return asText(checkDeclaration(name, view, options, defaultGenerator), {
    encodeChecksPrefix: true,
  })
}
