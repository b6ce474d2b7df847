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
 * As `entity`, held as branded strings. It is `entity(...).Text`.
 *
 *     export const UserId = textEntity('User', typeIdView('usr'))
 *     export type UserId = t.TypeOf<typeof UserId>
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
