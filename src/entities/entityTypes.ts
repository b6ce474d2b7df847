import type { IO } from 'fp-ts/lib/IO.js'
import type * as t from 'io-ts'
import type { InferredTypes } from '../codecs/standard.js'
import type { IdCodec, StringCodec } from '../codecs/StringCodec.js'
import type { FreshBytes } from '../core/bytes.js'
import type { AnyId } from '../views/AnyId.js'
import type { CommonNames } from '../views/commonNames.js'
import type { HexUuidText } from '../views/HexUuidView.js'
import type { Taggable } from '../views/viewTypes.js'

/** The least that an entity's text has. `TextEntity` is what this package gives. */
export interface EntityText<T extends string> extends IdCodec<T, T> {
  readonly generate: IO<T>
  /** Throws an `Error` whose `cause` is the `IdError`. */
  readonly unsafeParse: (text: string) => T
}

/** The least that an entity with IDs `A` and text `T` has. `ObjectEntity` is what `entity` gives. */
export interface Entity<A extends AnyId, T extends string> extends IdCodec<A, T>, CommonNames<A> {
  /** Version 7; for the `Uuid` view, the sortable layout; or the `generate` option. */
  readonly generate: IO<A>
  /** From any view, untagged or of this entity. Another entity's ID does not compile. */
  readonly from: <E extends string>(id: AnyId<string extends E ? E : A['_entity']>) => A
  readonly format: (id: A) => T
  readonly fromText: (text: T) => A
  readonly equals: {
    (a: A | null | undefined, b: A | null | undefined): boolean
    (a: A | null | undefined): (b: A | null | undefined) => boolean
  }
  /** Hex outside, for rows. */
  readonly Hex: IdCodec<A, HexUuidText>
  /** Stays a string, so `===`, `Set` and `Record` are right. */
  readonly Text: EntityText<T>
}

export interface UnsafeDecoder<A> {
  /** As `decode`, but throws an `Error` whose `cause` is an `IdError`. For drivers' hooks. */
  readonly unsafeDecode: (input: unknown) => A
}

/** The ways to a store and back, for an entity `E` that the program holds as `A`. */
export interface EntityStorage<A, E extends string> {
  /** Hex outside, for rows. */
  readonly Hex: IdCodec<A, HexUuidText> & UnsafeDecoder<A>
  /** 16 bytes outside. */
  readonly Bytes: t.Type<A, FreshBytes> & UnsafeDecoder<A>
  /** Any ID codec's outer form. A codec of another entity does not compile. */
  readonly via: {
    <B extends AnyId, O extends string>(
      codec: StringCodec<B, O> & Taggable<B, E>,
    ): IdCodec<A, O> & UnsafeDecoder<A>
    <B extends AnyId, O, I>(
      codec: t.Type<B, O, I> & Taggable<B, E>,
    ): t.Type<A, O, I> & UnsafeDecoder<A>
  }
  /** Keeps the entity, for a typed column. */
  readonly toHex: (id: A) => HexUuidText<E>
  readonly fromHex: (hex: HexUuidText<E>) => A
}

// These two are types of their own, because programs build an `Entity` or an `EntityText` by hand.

/** An entity held as primitive strings `T`, in their one spelling. `A` is its object. */
export interface TextEntity<A extends AnyId, T extends string>
  extends
    EntityText<T>,
    Omit<CommonNames<T>, 'parse'>,
    EntityStorage<T, A['_entity']>,
    InferredTypes<string, T> {
  /** From any view, untagged or of this entity. Another entity's ID does not compile. */
  readonly from: <E extends string>(id: AnyId<string extends E ? E : A['_entity']>) => T
  readonly toId: (text: T) => A
  readonly equals: {
    (a: T | null | undefined, b: T | null | undefined): boolean
    (a: T | null | undefined): (b: T | null | undefined) => boolean
  }
}

/** An entity held as objects `A`, whose text is `T`. It is also their codec. */
export interface ObjectEntity<A extends AnyId, T extends string>
  extends Entity<A, T>, EntityStorage<A, A['_entity']>, InferredTypes<string, A> {
  readonly Hex: EntityStorage<A, A['_entity']>['Hex']
  readonly Text: TextEntity<A, T>
}

export interface EntityOptions {
  /** A generator of any view. */
  readonly generate?: IO<AnyId> | undefined
}
