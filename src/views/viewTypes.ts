import type { AnyId } from './AnyId.js'
import type { Eid, EidText } from './EidView.js'
import type { HexUuid, HexUuidText } from './HexUuidView.js'
import type { Ulid, UlidText } from './UlidView.js'
import type { Uuid, UuidText } from './UuidView.js'

/** A `Uuid`, a `HexUuid` or an `Eid`, for good: programs narrow it to the end. See `AnyId`. */
export type Id<E extends string = string> = Uuid<E> | HexUuid<E> | Eid<E>

/** An ID written as a TypeID with the prefix `P`. `E` is the entity that it identifies. */
export interface TypeId<P extends string = string, E extends string = string> extends AnyId<E> {
  readonly _view: `TypeId<${P}>`
  toString(): TypeIdText<P>
}

/** The text of a `TypeId`. */
export type TypeIdText<P extends string = string, E extends string = string> = string & {
  readonly _text: `TypeIdText<${P}>`
  readonly _entity: E
}

/** An ID written in the alphabet named `N`. `E` is the entity that it identifies. */
export interface AlphabetId<N extends string = string, E extends string = string> extends AnyId<E> {
  readonly _view: `AlphabetId<${N}>`
  /** Private. Exists only at compile time, and not in release 0.2.0. */
  readonly _alphabet?: true
  toString(): AlphabetText<N>
}

/** The text of an `AlphabetId`. */
export type AlphabetText<N extends string = string, E extends string = string> = string & {
  readonly _text: `AlphabetText<${N}>`
  readonly _entity: E
}

/** An ID written in base64url. `E` is the entity that it identifies. */
export interface Base64Url<E extends string = string> extends AnyId<E> {
  readonly _view: 'Base64Url'
  toString(): Base64UrlText
}

/** The text of a `Base64Url`. */
export type Base64UrlText<E extends string = string> = string & {
  readonly _text: 'Base64UrlText'
  readonly _entity: E
}

// The compiler puts off any test that a generic prefix or name might pass. So the two views that have
// one come first, and are told apart by a key.

/** The view of `V` with the entity `E`. */
// prettier-ignore
export type Tagged<V extends AnyId, E extends string> =
  V extends unknown ?
    '_alphabet' extends keyof V ? (V extends AlphabetId<infer N> ? AlphabetId<N, E> : AnyId<E>) :
    V extends TypeId<infer P> ? TypeId<P, E> :
    V extends Eid ? Eid<E> :
    V extends HexUuid ? HexUuid<E> :
    V extends Uuid ? Uuid<E> :
    V extends Ulid ? Ulid<E> :
    V extends Base64Url ? Base64Url<E> :
    V extends AlphabetId<infer N> ? AlphabetId<N, E> :
    AnyId<E>
  : never

/** The text of `V` with the entity `E`. */
// prettier-ignore
export type TextOf<V extends AnyId, E extends string = string> =
  V extends unknown ?
    '_alphabet' extends keyof V ? (V extends AlphabetId<infer N> ? AlphabetText<N, E> : string) :
    V extends TypeId<infer P> ? TypeIdText<P, E> :
    V extends Eid ? EidText<E> :
    V extends HexUuid ? HexUuidText<E> :
    V extends Uuid ? UuidText<E> :
    V extends Ulid ? UlidText<E> :
    V extends Base64Url ? Base64UrlText<E> :
    V extends AlphabetId<infer N> ? AlphabetText<N, E> :
    string
  : never

/** No constraint if `V` has no tag or has `E`; otherwise one that no ID meets and that says why. */
export type Taggable<V extends AnyId, E extends string> = string extends V['_entity']
  ? unknown
  : V['_entity'] extends E
    ? unknown
    : { readonly 'is already tagged as': V['_entity'] }

/** A view's module, such as `Eid`, passed to choose that view. */
export interface ViewModule<V extends AnyId> {
  readonly min: V
  readonly is: (input: unknown) => input is V
  /** A method, so that a `from` declared for `Id` fits. */
  from(this: void, id: AnyId): V
}
