// The types of an entity's codecs, which take any input but another entity's ID.
import type * as t from 'io-ts'
import type { JsonSchema } from '../codecs/schemas.js'
import type { InferredTypes, Standard } from '../codecs/standardTypes.js'

/** A plain string, or text of the entity `E`. Another entity's text does not fit. */
export type TextFor<E extends string> = string & { readonly _entity?: E }

/** Text or an object whose entity is `E` and whose view is named `F`. */
export type Branded<E extends string, F extends string> =
  { readonly _entity: E; readonly _text: F } | { readonly _entity: E; readonly _view: F }

/** An ID of the entity `E`, in any view, as text or as an object. */
export interface IdOf<E extends string> {
  /** This is private, and exists only at compile time. */
  readonly _entity: E
}

/** A value that is no ID. */
export type Unbranded =
  | ((string | object) & { readonly _entity?: undefined })
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined

// The compiler infers `Own` and `F` from the first branch. Testing those, and not the argument's
// type, lets generic code through. An argument fits a test that is put off if it fits every branch.

/**
 * Any input but an ID of another entity than `E`. `Own` and `F` are the entities and views that the
 * argument has. It may be one of several entities, if only `E` has the view of `A`.
 */
// prettier-ignore
export type NoOtherEntity<A, E extends string, Own extends string, F extends string> =
  string extends Own ? Branded<Own, F> | NonNullable<unknown> | null | undefined :
  string extends E ? unknown :
  [E] extends [Own] ? IdOf<E> | Unbranded | Branded<string, Exclude<F, A extends Branded<string, infer G> ? G : never>> :
  IdOf<E>

/** Further arguments: none if `This` is a union, and otherwise one that cannot be given. */
export type IfSeveral<This, All = This> = true extends (
  This extends unknown ? ([All] extends [This] ? false : true) : never
)
  ? []
  : [never]

/** An ID of the type `A`, in an `Either` unless the function that gives it throws. */
export type Decoded<A, Throws> = Throws extends true ? A : t.Validation<A>

// A direct call has the codec for `this`, and so can only take the first signature. `flow`, `pipe`
// and `filter` infer from the last. The second is the same for every entity, which is what lets a
// program call a union of them.

/** A function that reads `I`, and does not compile for an ID of another entity than `E`. */
// prettier-ignore
export interface Reader<A, E extends string, I, Throws> {
  /** Reads input as an ID of this entity. Another entity's ID does not compile. */
  <Own extends string = string, F extends string = string>(input: I & NoOtherEntity<A, E, Own, F>): Decoded<A, Throws>
  <This extends { readonly _A: unknown }>(this: This, input: I, ...none: IfSeveral<This>): Decoded<This['_A'], Throws>
  (this: undefined | null, input: I): Decoded<A, Throws>
}

/** An io-ts codec between `O` and the IDs of the entity `E`, which have the type `A`. */
export interface EntityCodec<A, O, E extends string, I = unknown> extends t.Type<A, O, I> {
  /**
   * Reads unknown input, and gives a `Right` of the ID or a `Left` of the errors. An argument that is
   * typed as another entity's ID does not compile.
   *
   * @example
   * ```ts
   * console.log(UserId.decode('usr_01fwhe4ydgfk1shh6w1g60eecf'))
   * // => { _tag: 'Right', right: 'usr_01fwhe4ydgfk1shh6w1g60eecf' }
   * ```
   */
  readonly decode: Reader<A, E, I, false>
  /**
   * Decodes a value and gives the ID itself, for a driver's hooks, which cannot take an `Either`.
   *
   * @throws An `Error` whose `cause` is an `IdError`, if the codec refuses the value.
   * @example
   * ```ts
   * console.log(UserId.via(HexUuid).unsafeDecode('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
   * // => usr_01fwhe4ydgfk1shh6w1g60eecf
   * ```
   */
  readonly unsafeDecode: Reader<A, E, I, true>
  /**
   * Tells whether a value is such an ID as it stands. It narrows a union of entities whose texts
   * differ, and does not compile where it could not tell them apart.
   *
   * @example
   * ```ts
   * console.log(UserId.is(UserId.min), UserId.is('me')) // => true false
   * ```
   */
  readonly is: {
    /** Tells whether a value is such an ID as it stands. Another entity's ID does not compile. */
    <Own extends string = string, F extends string = string>(
      input: NoOtherEntity<A, E, Own, F>,
    ): input is Extract<A, NoOtherEntity<A, E, Own, F>>
    <This extends { readonly _A: unknown }>(
      this: This,
      input: unknown,
      ...none: IfSeveral<This>
    ): input is This['_A']
    (this: undefined | null, input: unknown): input is A
  }
}

/** An `EntityCodec` of text, which is also a Standard Schema and has a JSON Schema. */
export interface EntityTextCodec<A, O extends string, E extends string>
  extends EntityCodec<A, O, E>, InferredTypes<TextFor<E>, A> {
  /** The JSON Schema of the text that this codec reads. Its `title` names the entity. */
  readonly jsonSchema: JsonSchema
  /** The Standard Schema interface. A typed client may send a string, but no other entity's ID. */
  readonly '~standard': Standard<TextFor<E>, A>
}
