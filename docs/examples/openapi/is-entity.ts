// Tells a client generator which schemas to give the type that their title names.
import * as ids from './ids.js'

type Entity = { readonly min: unknown; readonly max: unknown }

/** An entity has its title in every view, but its type fits only the text of its own. */
export const isEntity = ({ title = '', pattern = '' }: { title?: string; pattern?: string }) => {
  if (!title.endsWith('Id') || pattern === '') return false
  const entity: Entity | undefined = Object(ids)[title]
  if (entity === undefined) throw new Error(`ids.ts has to export the entity ${title}`)
  return [entity.min, entity.max].every((id) => new RegExp(pattern).test(String(id)))
}
