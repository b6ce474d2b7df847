import * as t from 'io-ts'
import type { AnyId } from '../views/AnyId.js'
import type { Taggable, Tagged } from '../views/viewTypes.js'
import { type IdCodec, inheritSchemas, type StringCodec } from './StringCodec.js'

/**
 * Makes a codec like `codec` whose IDs also have an entity in their type. A codec that has another
 * entity does not compile. `entity` does this and more.
 *
 * @example
 * ```ts
 * const UserEid = tagged('User', EidFromString)
 * type UserEid = t.TypeOf<typeof UserEid> // Eid<'User'>
 * ```
 */
export function tagged<E extends string, A extends AnyId, O extends string>(
  entity: E,
  codec: StringCodec<A, O> & Taggable<A, E>,
): IdCodec<Tagged<A, E>, O>
export function tagged<E extends string, A extends AnyId, O, I>(
  entity: E,
  codec: t.Type<A, O, I> & Taggable<A, E>,
): t.Type<Tagged<A, E>, O, I>
export function tagged<A extends AnyId, O, I>(
  entity: string,
  codec: t.Type<A, O, I>,
): t.Type<A, O, I> {
  const name = `${codec.name}<${entity}>`
  return inheritSchemas(codec, new t.Type(name, codec.is, codec.validate, codec.encode))
}
