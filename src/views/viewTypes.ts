import type { AnyId } from './AnyId.js'
import type { Eid, EidText } from './EidView.js'
import type { HexUuid, HexUuidText } from './HexUuidView.js'
import type { Uuid, UuidText } from './UuidView.js'

/**
 * An ID object that is a `Uuid`, a `HexUuid` or an `Eid`. It will never gain another view, because
 * programs narrow it to the end. For a parameter that takes every view, you want `AnyId`.
 */
export type Id<E extends string = string> = Uuid<E> | HexUuid<E> | Eid<E>

/** The text of a `Ulid`, as a branded string. `E` is the entity that it identifies. */
export type UlidText<E extends string = string> = string & {
  readonly _text: 'UlidText'
  readonly _entity: E
}

/** An ID object that is written as a ULID. `E` is the entity that it identifies. */
export interface Ulid<E extends string = string> extends AnyId<E> {
  readonly _view: 'Ulid'
  /** Gives the ID as a ULID, in upper case. */
  toString(): UlidText
}

/**
 * An ID object that is written as a TypeID with the prefix `P`. `E` is the entity that it
 * identifies.
 */
export interface TypeId<P extends string = string, E extends string = string> extends AnyId<E> {
  readonly _view: `TypeId<${P}>`
  /** Gives the ID as a TypeID, with its prefix. */
  toString(): TypeIdText<P>
}

/**
 * The text of a TypeID with the prefix `P`, as a branded string. `E` is the entity that it
 * identifies.
 */
export type TypeIdText<P extends string = string, E extends string = string> = string & {
  readonly _text: `TypeIdText<${P}>`
  readonly _entity: E
}

/** An ID object that is written in the alphabet named `N`. `E` is the entity that it identifies. */
export interface AlphabetId<N extends string = string, E extends string = string> extends AnyId<E> {
  readonly _view: `AlphabetId<${N}>`
  /**
   * This is private, and exists only at compile time. It is optional, so that the IDs of an older
   * copy of the package fit.
   */
  readonly _alphabet?: true
  /** Gives the ID in its alphabet. */
  toString(): AlphabetText<N>
}

/**
 * The text of an ID in the alphabet named `N`, as a branded string. `E` is the entity that it
 * identifies.
 */
export type AlphabetText<N extends string = string, E extends string = string> = string & {
  readonly _text: `AlphabetText<${N}>`
  readonly _entity: E
}

/** An ID object that is written in base64url. `E` is the entity that it identifies. */
export interface Base64Url<E extends string = string> extends AnyId<E> {
  readonly _view: 'Base64Url'
  /** Gives the ID as 22 characters of base64url. */
  toString(): Base64UrlText
}

/** The text of a `Base64Url`, as a branded string. `E` is the entity that it identifies. */
export type Base64UrlText<E extends string = string> = string & {
  readonly _text: 'Base64UrlText'
  readonly _entity: E
}

/**
 * An ID object that is written as 22 characters of base62. `E` is the entity that it identifies.
 */
export interface Base62Padded<E extends string = string> extends AnyId<E> {
  readonly _view: 'Base62Padded'
  /** Gives the ID as 22 characters of base62, with leading zeros. */
  toString(): Base62PaddedText
}

/** The text of a `Base62Padded`, as a branded string. `E` is the entity that it identifies. */
export type Base62PaddedText<E extends string = string> = string & {
  readonly _text: 'Base62PaddedText'
  readonly _entity: E
}

/**
 * An ID object that is written as the prefix `P`, `_`, and the text of the view whose objects are
 * `V`, as in `Prefixed<'cl', Eid, 'Cluster'>`. `E` is the entity that it identifies.
 */
export interface Prefixed<
  P extends string = string,
  V extends AnyId = AnyId,
  E extends string = string,
> extends AnyId<E> {
  readonly _view: `Prefixed<${P}, ${V['_view']}>`
  /** This is private, and exists only at compile time. */
  readonly _inner?: V
  /** Gives the ID as its prefix, `_`, and the text of the inner view. */
  toString(): PrefixedText<P, V>
}

/**
 * The text of a `Prefixed`, as a branded string, as in `PrefixedText<'cl', Eid, 'Cluster'>`. It names
 * the prefix `P`, the inner view's objects `V`, and the entity `E`.
 */
export type PrefixedText<
  P extends string = string,
  V extends AnyId = AnyId,
  E extends string = string,
> = string & {
  readonly _text: `PrefixedText<${P}, ${V['_view']}>`
  readonly _entity: E
}

// The compiler puts off any test that a generic prefix or name might pass. So the views that have
// one come first, and are told apart by a key.

/** The type of an ID object that has the view of `V` and the entity `E`. */
// prettier-ignore
export type Tagged<V extends AnyId, E extends string> =
  V extends unknown ?
    '_alphabet' extends keyof V ? (V extends AlphabetId<infer N> ? AlphabetId<N, E> : AnyId<E>) :
    '_inner' extends keyof V ? (V extends Prefixed<infer P, infer I> ? Prefixed<P, I, E> : AnyId<E>) :
    V extends TypeId<infer P> ? TypeId<P, E> :
    V extends Eid ? Eid<E> :
    V extends HexUuid ? HexUuid<E> :
    V extends Uuid ? Uuid<E> :
    V extends Ulid ? Ulid<E> :
    V extends Base64Url ? Base64Url<E> :
    V extends Base62Padded ? Base62Padded<E> :
    V extends AlphabetId<infer N> ? AlphabetId<N, E> :
    AnyId<E>
  : never

/** The type of the text of an ID that has the view of `V` and the entity `E`. */
// prettier-ignore
export type TextOf<V extends AnyId, E extends string = string> =
  V extends unknown ?
    '_alphabet' extends keyof V ? (V extends AlphabetId<infer N> ? AlphabetText<N, E> : string) :
    '_inner' extends keyof V ? (V extends Prefixed<infer P, infer I> ? PrefixedText<P, I, E> : string) :
    V extends TypeId<infer P> ? TypeIdText<P, E> :
    V extends Eid ? EidText<E> :
    V extends HexUuid ? HexUuidText<E> :
    V extends Uuid ? UuidText<E> :
    V extends Ulid ? UlidText<E> :
    V extends Base64Url ? Base64UrlText<E> :
    V extends Base62Padded ? Base62PaddedText<E> :
    V extends AlphabetId<infer N> ? AlphabetText<N, E> :
    string
  : never

/**
 * A constraint that holds if `V` has no entity or has the entity `E`. Otherwise nothing meets it,
 * and the compiler's message names the entity that `V` has.
 */
export type Taggable<V extends AnyId, E extends string> = string extends V['_entity']
  ? unknown
  : V['_entity'] extends E
    ? unknown
    : { readonly 'is already tagged as': V['_entity'] }

/**
 * The module of a view, such as `Eid` or `typeIdView('usr')`, which you pass to choose that view.
 */
export interface ViewModule<V extends AnyId> {
  /** The least ID of the view, from which the view is recognised. */
  readonly min: V
  /** Tells whether a value is an ID object in the view. */
  readonly is: (input: unknown) => input is V
  /**
   * Gives the same ID in the view. It is declared as a method, so that a `from` that takes only an
   * `Id` fits.
   */
  from(this: void, id: AnyId): V
}

/**
 * A view's module, such as `HexUuid`, or `'own'` for each entity's own view. An entity is not one.
 * Bound a type parameter by it, and one model serves every view.
 *
 * @example
 * ```ts
 * const user = <V extends View>(view: V) => t.strict({ id: UserId.via(view) })
 * console.log(user('own').encode({ id: UserId.min }), user(Uuid).encode({ id: UserId.min }))
 * // => { id: 'usr_00000000000000000000000000' } { id: '0' }
 * ```
 */
export type View = 'own' | (ViewModule<AnyId> & { readonly validate?: never })

/**
 * The type of the text that the view `V` gives IDs of the type `A`, whose entity is `E`. For `any`,
 * which may be a codec, it is `string`.
 */
// prettier-ignore
export type TextInView<V extends View, A, E extends string> =
  0 extends 1 & V ? string :
  V extends { readonly min: infer Min extends AnyId } ? TextOf<Min, E> :
  A extends AnyId ? TextOf<A, E> :
  Extract<A, string>
