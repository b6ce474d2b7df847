import type { IO } from 'fp-ts/lib/IO.js'
import type * as t from 'io-ts'
import type { InferredTypes } from '../codecs/standardTypes.js'
import type { IdCodec, StringCodec } from '../codecs/StringCodec.js'
import type { FreshBytes } from '../core/bytes.js'
import type { AnyId } from '../views/AnyId.js'
import type { CommonNames } from '../views/commonNames.js'
import type { HexUuidText } from '../views/HexUuidView.js'
import type { Taggable, TextInView, TextOf, View, ViewModule } from '../views/viewTypes.js'

/**
 * The few members that every text entity has, which are enough to build one by hand. To name what
 * `textEntity` gives, you want `TextEntity`, which has these and more.
 */
export interface EntityText<T extends string> extends IdCodec<T, T> {
  /**
   * Makes a new ID of this entity, as text. It is a version 7 UUID, or has the sortable layout in
   * the `Uuid` view, unless the entity was declared with its own `generate`.
   *
   * @throws If there is no Web Crypto, or if the clock is outside the range of the layout.
   * @example
   * ```ts
   * console.log(UserId.generate() < UserId.generate()) // => true
   * ```
   */
  readonly generate: IO<T>
  /**
   * Reads text that you trust, such as a constant or a fixture, and gives it in its one spelling.
   *
   * @throws An `Error` whose `cause` is an `IdError`, if the text is not such an ID.
   * @example
   * ```ts
   * console.log(UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf'))
   * // => usr_01fwhe4ydgfk1shh6w1g60eecf
   * ```
   */
  readonly unsafeParse: (text: string) => T
}

/**
 * The core members of an entity of objects `A` whose text is `T`, which are enough to build one by
 * hand. To name what `entity` gives, you want `ObjectEntity`, which also has `Bytes`, `via`,
 * `toHex` and `fromHex`.
 */
export interface Entity<A extends AnyId, T extends string> extends IdCodec<A, T>, CommonNames<A> {
  /**
   * Makes a new ID of this entity. It is a version 7 UUID, or has the sortable layout in the `Uuid`
   * view, unless the entity was declared with its own `generate`.
   *
   * @throws If there is no Web Crypto, or if the clock is outside the range of the layout.
   * @example
   * ```ts
   * const token: Eid<'Token'> = TokenId.generate()
   * ```
   */
  readonly generate: IO<A>
  /**
   * Turns an ID object of any view into an ID of this entity. The object has to be of this entity
   * or of none: another entity's ID does not compile.
   *
   * @example
   * ```ts
   * console.log(TokenId.from(HexUuid.min)) // => Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa)
   * ```
   */
  readonly from: <E extends string>(id: AnyId<string extends E ? E : A['_entity']>) => A
  /**
   * Writes an ID as text whose type still names the entity. A view's `format`, such as
   * `Eid.format`, serves every entity, and so gives text that names none.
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
   * Tells whether two IDs of this entity have the same bytes, which `===` does not do for objects.
   * Call it as `equals(a, b)`, or as `equals(a)` to get a predicate.
   *
   * @example
   * ```ts
   * console.log(TokenId.equals(TokenId.min, TokenId.from(HexUuid.min))) // => true
   * ```
   */
  readonly equals: {
    (a: A | null | undefined, b: A | null | undefined): boolean
    (a: A | null | undefined): (b: A | null | undefined) => boolean
  }
  /** The codec between hex, as a `uuid` column holds it, and this entity's IDs. */
  readonly Hex: IdCodec<A, HexUuidText>
  /** The same entity, with its IDs held as branded strings. */
  readonly Text: EntityText<T>
}

/**
 * The member that an entity's storage codecs have for a driver's hooks, which cannot take an
 * `Either`.
 */
export interface UnsafeDecoder<A> {
  /**
   * Decodes a stored value and gives the ID itself, where `decode` gives an `Either`.
   *
   * @throws An `Error` whose `cause` is an `IdError`, if the codec refuses the value.
   * @example
   * ```ts
   * console.log(UserId.Hex.unsafeDecode('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
   * // => usr_01fwhe4ydgfk1shh6w1g60eecf
   * ```
   */
  readonly unsafeDecode: (input: unknown) => A
}

/**
 * The members that take an entity's IDs to a database and back. `A` is the type of the IDs, and `E`
 * is the entity's name.
 */
export interface EntityStorage<A, E extends string> {
  /**
   * The codec between hex, as a `uuid` column holds it, and this entity's IDs. Encoding throws for
   * an ID with another prefix. Its text names no entity, so prefer `via(HexUuid)`.
   *
   * @example
   * ```ts
   * const Row = t.type({ id: UserId.Hex })
   * console.log(Row.encode({ id: UserId.min }))
   * // => { id: '00000000-0000-0000-0000-000000000000' }
   * ```
   */
  readonly Hex: IdCodec<A, HexUuidText> & UnsafeDecoder<A>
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
  readonly Bytes: t.Type<A, FreshBytes> & UnsafeDecoder<A>
  /**
   * Makes a codec that reads and writes what `codec` does, but decodes to this entity's IDs. A
   * codec of another entity does not compile, and the message says that it "is already tagged as"
   * that entity.
   *
   * @throws If `codec` is not an io-ts codec.
   * @example
   * ```ts
   * console.log(UserId.via(EidFromString).unsafeDecode('af7sfytzwb6mhgge3qgaybzzr4'))
   * // => usr_01fwhe4ydgfk1shh6w1g60eecf
   * ```
   */
  readonly via: {
    <B extends AnyId, O extends string>(
      codec: StringCodec<B, O> & Taggable<B, E>,
    ): IdCodec<A, O> & UnsafeDecoder<A>
    <B extends AnyId, O, I>(
      codec: t.Type<B, O, I> & Taggable<B, E>,
    ): t.Type<A, O, I> & UnsafeDecoder<A>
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
   * plain string, use `Hex.decode` or `Hex.unsafeDecode`.
   *
   * @throws If the text is not a hex UUID.
   * @example
   * ```ts
   * console.log(UserId.fromHex(UserId.toHex(UserId.min))) // => usr_00000000000000000000000000
   * ```
   */
  readonly fromHex: (hex: HexUuidText<E>) => A
}

/** Nothing meets this for a codec, which an object entity is, or for `any`, which may be one. */
type NoCodec<V> = 'validate' extends keyof V ? never : unknown

// A view's signature is not the last, which `Parameters` reads. Its parameter is a bare type
// parameter, so that an `EntityStorage['via']` still fits this type.

/** The type of an entity's `via`, which takes a view or a codec. `A` is the type of its IDs. */
export type Via<A, E extends string> = {
  /** Makes a string codec that reads and writes what `codec` does, but gives this entity's IDs. */
  <B extends AnyId, O extends string>(
    codec: StringCodec<B, O> & Taggable<B, E>,
  ): IdCodec<A, O> & UnsafeDecoder<A>
  /**
   * Makes a codec between another view's text and this entity's IDs. The type of that text names
   * the view and the entity, as `UuidText<'User'>` does.
   */
  <V extends ViewModule<AnyId>>(
    view: V & NoCodec<V> & Taggable<V['min'], E>,
  ): IdCodec<A, TextOf<V['min'], E>> & UnsafeDecoder<A>
  /**
   * Makes a codec between this entity's IDs and the text of a `View`, which may be `'own'` or the
   * parameter of a model. The type of that text names the view and the entity.
   */
  <V extends View, Own extends string = string>(
    view: V & ('own' | { readonly min: { readonly _entity: Own } }) & Taggable<AnyId<Own>, E>,
  ): IdCodec<A, TextInView<V, A, E>> & UnsafeDecoder<A>
  /** Makes a codec that reads and writes what `codec` does, but gives this entity's IDs. */
  <B extends AnyId, O, I>(
    codec: t.Type<B, O, I> & Taggable<B, E>,
  ): t.Type<A, O, I> & UnsafeDecoder<A>
}

// These two are types of their own, because programs build an `Entity` or an `EntityText` by hand.

/**
 * An entity whose IDs are branded strings of type `T`, as `textEntity` gives it. It is also their
 * codec, and `A` is the object that `toId` gives. `EntityText` is a smaller type, for entities that
 * are built by hand.
 */
export interface TextEntity<A extends AnyId, T extends string>
  extends
    EntityText<T>,
    Omit<CommonNames<T>, 'parse'>,
    EntityStorage<T, A['_entity']>,
    InferredTypes<string, T> {
  /**
   * Turns an ID object of any view into this entity's text. The object has to be of this entity or
   * of none: another entity's ID does not compile.
   *
   * @example
   * ```ts
   * console.log(UserId.from(HexUuid.min)) // => usr_00000000000000000000000000
   * ```
   */
  readonly from: <E extends string>(id: AnyId<string extends E ? E : A['_entity']>) => T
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
  /**
   * Makes a codec between another view's text and this entity's IDs. The type of that text names
   * the view and the entity. `'own'` stands for the entity's own view, so that a model can be a
   * function of a `View`. Given a codec of IDs, it reads and writes what that codec does.
   *
   * @throws If it is given neither a view, `'own'` nor a codec. Encoding throws for an ID with
   * another prefix.
   * @example
   * ```ts
   * const link: UuidText<'User'> = UserId.via(Uuid).encode(UserId.max)
   * console.log(link) // => 7n42DGM5Tflk9n8mt7Fhc7
   * ```
   */
  readonly via: Via<T, A['_entity']>
  /**
   * Tells whether two IDs of this entity are the same, as `===` does. Call it as `equals(a, b)`, or
   * as `equals(a)` to get a predicate.
   *
   * @example
   * ```ts
   * console.log([UserId.min, UserId.max].findIndex(UserId.equals(UserId.max))) // => 1
   * ```
   */
  readonly equals: {
    (a: T | null | undefined, b: T | null | undefined): boolean
    (a: T | null | undefined): (b: T | null | undefined) => boolean
  }
}

/**
 * An entity whose IDs are objects of type `A`, as `entity` gives it. It is also their codec, and
 * `T` is their text. `Entity` is a smaller type, for entities that are built by hand.
 */
export interface ObjectEntity<A extends AnyId, T extends string>
  extends Entity<A, T>, EntityStorage<A, A['_entity']>, InferredTypes<string, A> {
  /** {@inheritDoc EntityStorage.Hex} */
  readonly Hex: EntityStorage<A, A['_entity']>['Hex']
  /** {@inheritDoc TextEntity.via} */
  readonly via: Via<A, A['_entity']>
  /**
   * The same entity, with its IDs held as branded strings. Unlike what `textEntity` gives, its
   * `encode` is `t.identity`, and so does not check a prefix.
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
