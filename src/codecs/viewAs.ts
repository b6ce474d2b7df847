import * as t from 'io-ts'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { coreOf, SPELLED_OUT } from '../views/coreOf.js'
import { derivedViews } from '../views/deriveView.js'
import type { Tagged, ViewModule } from '../views/viewTypes.js'
import { viewInside } from './formCodec.js'
import { schemaOf } from './schemas.js'
import { type IdCodec, inheritSchemas, type StringCodec } from './StringCodec.js'

/** Keeps a codec's outer form and entity, and gives the program another view. */
export function viewAs<V extends AnyId, A extends AnyId, O extends string>(
  view: ViewModule<V>,
  codec: StringCodec<A, O>,
): IdCodec<Tagged<V, A['_entity']>, O>
export function viewAs<V extends AnyId, A extends AnyId, O, I>(
  view: ViewModule<V>,
  codec: t.Type<A, O, I>,
): t.Type<Tagged<V, A['_entity']>, O, I>
export function viewAs(
  view: ViewModule<AnyId>,
  codec: t.Type<AnyId, string>,
): t.Type<AnyId, string> {
  const inside = viewInside(codec)

  // The codec may be a union, a refinement or the caller's own: only its guard knows what it takes.
  const asInner = (id: AnyId): AnyId | undefined => {
    const value = valueOf(id)
    if (codec.is(id)) return id
    const views = [...Object.values(SPELLED_OUT), ...derivedViews.values()]
    for (const { wrap } of inside ? [inside, ...views] : views) {
      const converted = wrap(value)
      if (codec.is(converted)) return converted
    }
    return undefined
  }

  const encodeChecked = (id: AnyId): string => {
    const inner = asInner(id)
    if (inner === undefined) throw new Error(`${codec.name} cannot encode ${id.toString()}`)
    return codec.encode(inner)
  }

  const takesAnyId = inside?.is === codec.is
  const outer = new t.Type<AnyId, string>(
    `viewAs(${view.min._view}, ${codec.name})`,
    takesAnyId
      ? view.is
      : (input): input is AnyId => view.is(input) && asInner(input) !== undefined,
    (input, context) => {
      const result = codec.validate(input, context)
      return result._tag === 'Left' ? result : t.success(view.from(result.right))
    },
    takesAnyId ? codec.encode : encodeChecked,
  )
  return inheritSchemas(codec, outer, schemaOf(coreOf(view.min).form))
}
