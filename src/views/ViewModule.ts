import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import type { IdError } from '../core/error.js'
import type { AnyId, IdText } from './AnyId.js'

/**
 * The functions and constants of a view, such as `Eid` or `typeIdView('usr')`. `V` is the type of
 * its IDs.
 */
export interface ViewModule<V extends AnyId = AnyId> {
  /**
   * Writes an ID as this view's text, whose type keeps the ID's entity.
   *
   * @throws If the ID has a prefix other than this view's. Only `from` changes a prefix.
   * @example
   * ```ts
   * const text: EidText<'Token'> = Eid.format(TokenId.generate())
   * ```
   */
  readonly format: <E extends string>(id: AnyId<E, V['_view']>) => IdText<E, V['_view']>
  /**
   * Gives the same ID in this view, and keeps its entity. The two objects share their 16 bytes, so
   * nothing is parsed or copied.
   *
   * @throws If it is given text, or anything else that is not an ID object.
   * @example
   * ```ts
   * console.log(HexUuid.from(Eid.unsafeParse('af7sfytzwb6mhgge3qgaybzzr4')))
   * // => HexUuid(017f22e2-79b0-7cc3-98c4-dc0c0c07398f)
   * ```
   */
  readonly from: <E extends string>(id: AnyId<E>) => AnyId<E, V['_view']>
  /**
   * Tells whether a value is an ID object in this view. It is false for text, and it cannot see an
   * ID's entity.
   *
   * @example
   * ```ts
   * console.log(Eid.is(Eid.min), Eid.is(HexUuid.min)) // => true false
   * ```
   */
  readonly is: (input: unknown) => input is V
  /**
   * Tells whether two IDs have the same bytes, which `===` does not do for objects. `null` and
   * `undefined` compare as they do with `===`. IDs of two views or of two entities do not compile.
   *
   * @throws If it is given text, or anything else that is not an ID object.
   * @example
   * ```ts
   * console.log(Eid.equals(Eid.min, Eid.from(HexUuid.min))) // => true
   * ```
   */
  readonly equals: <E extends string>(
    a: AnyId<E, V['_view']> | null | undefined,
    b: AnyId<NoInfer<E>, V['_view']> | null | undefined,
  ) => boolean
  /**
   * Reads an ID from its text, and gives a `Left` that says what is wrong with any other input. It
   * never throws.
   *
   * @example
   * ```ts
   * console.log(Eid.parse('af7sfytzwb6mhgge3qgaybzzr4'))
   * // => { _tag: 'Right', right: Eid(af7sfytzwb6mhgge3qgaybzzr4) }
   * ```
   */
  readonly parse: (text: string) => Either<IdError, V>
  /**
   * Reads an ID from text that you trust, such as a constant or a fixture.
   *
   * @throws An `Error` whose `cause` is an `IdError`, if the text is not such an ID.
   * @example
   * ```ts
   * console.log(Eid.unsafeParse('af7sfytzwb6mhgge3qgaybzzr4'))
   * // => Eid(af7sfytzwb6mhgge3qgaybzzr4)
   * ```
   */
  readonly unsafeParse: (text: string) => V
  /**
   * Makes an ID from a copy of exactly 16 bytes, and gives a `Left` for any other length.
   *
   * @example
   * ```ts
   * console.log(Eid.fromBytes(new Uint8Array(16)))
   * // => { _tag: 'Right', right: Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa) }
   * ```
   */
  readonly fromBytes: (bytes: Uint8Array) => Either<IdError, V>
  /**
   * Makes an ID from the 16 bytes at `offset` in a longer buffer, and gives a `Left` if the buffer
   * ends too soon.
   *
   * @example
   * ```ts
   * console.log(E.isRight(Eid.readBytes(4)(new Uint8Array(20)))) // => true
   * ```
   */
  readonly readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, V>
  /** The least ID, whose bits are all zero. RFC 9562 calls it the nil UUID. */
  readonly min: V
  /** The greatest ID, whose bits are all one. */
  readonly max: V
  /**
   * The fp-ts `Eq` instance, for which two IDs are equal if their bytes are. A view's instance takes
   * the IDs of any entity, and an entity's takes only its own.
   */
  readonly Eq: Eq<V>
  /**
   * The fp-ts `Ord` instance, which orders IDs by their bytes, as Postgres orders a `uuid` column.
   * Use it to sort, because EID, base62 and base64url text do not sort like the IDs.
   *
   * @example
   * ```ts
   * console.log([Eid.max, Eid.min].sort(Eid.Ord.compare)[0])
   * // => Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa)
   * ```
   */
  readonly Ord: Ord<V>
  /** The fp-ts `Show` instance, which gives an ID's text. */
  readonly Show: Show<V>
  /** The fp-ts `Bounded` instance, which is `Ord` with `min` at the bottom and `max` at the top. */
  readonly Bounded: Bounded<V>
}

/** A view's module as an argument, whose IDs have the type `V`. An entity is not one. */
export type ViewOf<V extends AnyId> = Pick<ViewModule<V>, 'min' | 'parse'>

/**
 * A view's module, such as `HexUuid`, or `'own'` for each entity's own view. Bound a type parameter
 * by it, and one model serves every view.
 *
 * @example
 * ```ts
 * const user = <V extends View>(view: V) => t.strict({ id: UserId.via(view) })
 * console.log(user('own').encode({ id: UserId.min }), user(Uuid).encode({ id: UserId.min }))
 * // => { id: 'usr_00000000000000000000000000' } { id: '0' }
 * ```
 */
export type View = 'own' | ViewOf<AnyId>
