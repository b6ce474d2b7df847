// Short names for the types of the views that the manual shows. Nothing depends on this list.
import type { AnyId, IdText } from './AnyId.js'

/** An ID object that is written as an EID. `E` is the entity that it identifies. */
export type Eid<E extends string = string> = AnyId<E, 'Eid'>

/** The text of an `Eid`, as a branded string. */
export type EidText<E extends string = string> = IdText<E, 'Eid'>

/** An ID object that is written as an ordinary UUID. `E` is the entity that it identifies. */
export type HexUuid<E extends string = string> = AnyId<E, 'HexUuid'>

/** The text of a `HexUuid`, as a branded string. */
export type HexUuidText<E extends string = string> = IdText<E, 'HexUuid'>

/** An ID object that is written in base62. `E` is the entity that it identifies. */
export type Uuid<E extends string = string> = AnyId<E, 'Uuid'>

/** The text of a `Uuid`, as a branded string. */
export type UuidText<E extends string = string> = IdText<E, 'Uuid'>

/** An ID object that is written as a ULID. `E` is the entity that it identifies. */
export type Ulid<E extends string = string> = AnyId<E, 'Ulid'>

/** The text of a `Ulid`, as a branded string. */
export type UlidText<E extends string = string> = IdText<E, 'Ulid'>

/** The text of a `Base64Url`, as a branded string. */
export type Base64UrlText<E extends string = string> = IdText<E, 'Base64Url'>

/** The text of a `Base62Padded`, as a branded string. */
export type Base62PaddedText<E extends string = string> = IdText<E, 'Base62Padded'>

/** An ID object that is written as a TypeID with the prefix `P`, for the entity `E`. */
export type TypeId<P extends string = string, E extends string = string> = AnyId<E, `TypeId<${P}>`>

/** The text of a `TypeId`, as a branded string. */
export type TypeIdText<P extends string = string, E extends string = string> = IdText<
  E,
  `TypeId<${P}>`
>

/** An ID object that is written in the alphabet named `N`, for the entity `E`. */
export type AlphabetId<N extends string = string, E extends string = string> = AnyId<
  E,
  `AlphabetId<${N}>`
>

/** The text of an `AlphabetId`, as a branded string. */
export type AlphabetText<N extends string = string, E extends string = string> = IdText<
  E,
  `AlphabetId<${N}>`
>

/**
 * An ID object that is written as the prefix `P`, `_`, and the text of the view whose objects are
 * `V`, as in `Prefixed<'cl', Eid, 'Cluster'>`. `E` is the entity that it identifies.
 */
export type Prefixed<
  P extends string = string,
  V extends AnyId = AnyId,
  E extends string = string,
> = AnyId<E, `Prefixed<${P}, ${V['_view']}>`>

/** The text of a `Prefixed`, as a branded string. */
export type PrefixedText<
  P extends string = string,
  V extends AnyId = AnyId,
  E extends string = string,
> = IdText<E, `Prefixed<${P}, ${V['_view']}>`>

/** An ID object that is a `Uuid`, a `HexUuid` or an `Eid`. The type `AnyId` takes every view. */
export type Id<E extends string = string> = Uuid<E> | HexUuid<E> | Eid<E>

/**
 * A constraint that holds if the entity `Own` is `E`, or is none. Otherwise nothing meets it, and
 * the compiler's message names `Own`.
 */
export type Taggable<Own extends string, E extends string> = string extends Own
  ? unknown
  : [Own] extends [E]
    ? unknown
    : { readonly 'is already tagged as': Own }
