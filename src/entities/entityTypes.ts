import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { IO } from 'fp-ts/lib/IO.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import type * as t from 'io-ts'
import type { JsonSchema } from '../codecs/schemas.js'
import type { FreshBytes } from '../core/bytes.js'
import type { IdError } from '../core/error.js'
import type { AnyId, IdText } from '../views/AnyId.js'
import type { View } from '../views/ViewModule.js'
import type { HexUuid, HexUuidText, Taggable } from '../views/viewTypes.js'
import type { EntityCodec, EntityTextCodec, Reader } from './entityCodec.js'

/** The text of the entity `E` in the view `V`, where `T` is its own. For `any` it is `string`. */
// prettier-ignore
export type TextInView<V extends View, T extends string, E extends string> =
  0 extends 1 & V ? string :
  V extends { readonly min: AnyId<string, infer F> } ? IdText<E, F> :
  T

/** What a codec writes, with the entity `E` if that is typed text. */
export type WithEntity<O, E extends string> = O extends IdText<string, infer F> ? IdText<E, F> : O

/**
 * What text entities and object entities both have. `A` is the type of the IDs, `T` is that of their
 * text, and `E` is the entity's name. An entity is also the codec between the two.
 */
export interface EntityMembers<A, T extends string, E extends string> extends EntityTextCodec<
  A,
  T,
  E
> {
  /**
   * Makes a new ID of this entity. It is a version 7 UUID, or has the sortable layout in
   * the `Uuid` view, unless the entity was declared with its own `generate`.
   *
   * @throws If there is no Web Crypto, or if the clock is outside the range of the layout.
   * @example
   * ```ts
   * console.log(UserId.generate() < UserId.generate()) // => true
   * ```
   */
  readonly generate: IO<A>
  /**
   * Reads text that you trust, such as a constant or a fixture.
   *
   * @throws An `Error` whose `cause` is an `IdError`, if the text is not such an ID.
   * @example
   * ```ts
   * console.log(UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf'))
   * // => usr_01fwhe4ydgfk1shh6w1g60eecf
   * ```
   */
  readonly unsafeParse: Reader<A, E, string, true>
  /**
   * Turns an ID object of any view into an ID of this entity. The object has to be of this entity
   * or of none: another entity's ID does not compile.
   *
   * @example
   * ```ts
   * console.log(UserId.from(HexUuid.min)) // => usr_00000000000000000000000000
   * ```
   */
  readonly from: <Own extends string>(id: AnyId<string extends Own ? Own : E>) => A
  /**
   * Tells whether two IDs of this entity are the same. `null` and `undefined` compare as they do with
   * `===`, which is all that typed text needs.
   *
   * @throws If an object entity is given text, or anything else that is not an ID object.
   * @example
   * ```ts
   * console.log(TokenId.equals(TokenId.min, TokenId.from(HexUuid.min))) // => true
   * ```
   */
  readonly equals: (a: A | null | undefined, b: A | null | undefined) => boolean
  /**
   * Makes a codec between another view's text and this entity's IDs. The type of that text names
   * the view and the entity. `'own'` gives the entity itself, so that a model can be a function of a
   * `View`. Given a codec that decodes to `HexUuid` objects, it reads and writes what that one does.
   *
   * @throws If it is given anything else. Encoding throws for what is not an ID of this entity's
   * view.
   * @example
   * ```ts
   * const link: UuidText<'User'> = UserId.via(Uuid).encode(UserId.max)
   * console.log(link) // => 7n42DGM5Tflk9n8mt7Fhc7
   * ```
   */
  // With four signatures, the compiler's message is about the last alone.
  readonly via: {
    /** Gives the entity itself, as the codec of its own view. */
    (view: 'own'): EntityTextCodec<A, T, E>
    /** Makes a codec between a view's text and this entity's IDs. The text's type names both. */
    <V extends View>(view: V): EntityTextCodec<A, TextInView<V, T, E>, E>
    /** Makes a codec that reads and writes the text of `codec`, but gives this entity's IDs. */
    <Own extends string, O extends string>(
      codec: t.Type<HexUuid<Own>, O> & { readonly jsonSchema: JsonSchema } & Taggable<Own, E>,
    ): EntityTextCodec<A, WithEntity<O, E>, E>
    /** Makes a codec that reads and writes what `codec` does, but gives this entity's IDs. */
    <Own extends string, O, I>(
      codec: t.Type<HexUuid<Own>, O, I> & Taggable<Own, E>,
    ): EntityCodec<A, WithEntity<O, E>, E, I>
  }
  /**
   * Writes an ID as hex, for a `uuid` column. The type of the result still names the entity, so a
   * column that is typed `HexUuidText<'User'>` takes no other.
   *
   * @throws If a cast or `any` has let through something that is not such an ID.
   * @example
   * ```ts
   * console.log(UserId.toHex(UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')))
   * // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
   * ```
   */
  readonly toHex: (id: A) => HexUuidText<E>
  /**
   * Reads an ID from hex whose type names this entity, such as the value of a typed column. For a
   * plain string, use `decode` or `unsafeDecode` of `via(HexUuid)`.
   *
   * @throws If the text is not a hex UUID.
   * @example
   * ```ts
   * console.log(UserId.fromHex(UserId.toHex(UserId.min))) // => usr_00000000000000000000000000
   * ```
   */
  readonly fromHex: (hex: HexUuidText<E>) => A
  /**
   * The codec between 16 bytes, as a `BLOB`, `BINARY(16)` or `bytea` column holds them, and this
   * entity's IDs.
   *
   * @example
   * ```ts
   * console.log(UserId.Bytes.unsafeDecode(new Uint8Array(16)))
   * // => usr_00000000000000000000000000
   * ```
   */
  readonly Bytes: EntityCodec<A, FreshBytes, E>
  /** {@inheritDoc ViewModule.fromBytes} */
  readonly fromBytes: (bytes: Uint8Array) => Either<IdError, A>
  /** {@inheritDoc ViewModule.readBytes} */
  readonly readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, A>
  /** {@inheritDoc ViewModule.min} */
  readonly min: A
  /** {@inheritDoc ViewModule.max} */
  readonly max: A
  /** {@inheritDoc ViewModule.Eq} */
  readonly Eq: Eq<A>
  /** {@inheritDoc ViewModule.Ord} */
  readonly Ord: Ord<A>
  /** {@inheritDoc ViewModule.Show} */
  readonly Show: Show<A>
  /** {@inheritDoc ViewModule.Bounded} */
  readonly Bounded: Bounded<A>
}

/**
 * An entity whose IDs are branded strings of type `T`, as `textEntity` gives it. `A` is the object
 * that `toId` gives. Its `encode` throws for text that is not its own.
 */
export interface TextEntity<A extends AnyId, T extends string> extends EntityMembers<
  T,
  T,
  A['_entity']
> {
  /**
   * Turns this entity's text into an ID object, which the functions of the views take.
   *
   * @throws Only if a cast or `any` has let other text through.
   * @example
   * ```ts
   * console.log(Eid.from(UserId.toId(UserId.min))) // => Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa)
   * ```
   */
  readonly toId: (text: T) => A
}

/** An entity whose IDs are objects of type `A`, as `entity` gives it. `T` is their text. */
export interface ObjectEntity<A extends AnyId, T extends string> extends EntityMembers<
  A,
  T,
  A['_entity']
> {
  /**
   * Writes an ID as text whose type still names the entity.
   *
   * @throws If the ID has another prefix.
   * @example
   * ```ts
   * const text: EidText<'Token'> = TokenId.format(TokenId.generate())
   * ```
   */
  readonly format: (id: A) => T
  /**
   * Turns this entity's typed text into its object. It is the reverse of `format`.
   *
   * @throws Only if a cast or `any` has let other text through.
   * @example
   * ```ts
   * console.log(TokenId.fromText(TokenId.Text.min)) // => Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa)
   * ```
   */
  readonly fromText: (text: T) => A
  /**
   * The same entity with its IDs held as branded strings, as `textEntity` gives it.
   *
   * @example
   * ```ts
   * const text: EidText<'Token'> = TokenId.Text.generate()
   * ```
   */
  readonly Text: TextEntity<A, T>
}

/** The options of `entity` and `textEntity`. */
export interface EntityOptions {
  /**
   * Makes the entity's new IDs, in place of the default. It may be a generator of any view, such as
   * `HexUuid.v4`.
   */
  readonly generate?: IO<AnyId> | undefined
}
