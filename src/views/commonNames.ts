import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import type { IdError } from '../core/error.js'
import { orThrow } from '../core/result.js'
import { MAX, MIN } from '../core/value.js'
import type { AnyId, ViewCore } from './AnyId.js'
import * as shared from './shared.js'

/** The functions and constants that every view and every entity has. `V` is the type of its IDs. */
export interface CommonNames<V> {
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
   * The fp-ts `Eq` instance, for which two IDs are equal if their bytes are. An entity's instance
   * takes only its own IDs, and a view's takes those of any entity.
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

export const commonNames = <V extends AnyId>({
  parse,
  format,
  wrap,
  compare,
}: ViewCore<V>): CommonNames<V> => {
  const [min, max] = [shared.frozen(wrap, MIN), shared.frozen(wrap, MAX)]
  const order = shared.ord(compare)
  return {
    parse,
    unsafeParse: (text) => orThrow(parse(text)),
    fromBytes: shared.fromBytes(wrap),
    readBytes: shared.readBytes(wrap),
    min,
    max,
    Eq: shared.eq,
    Ord: order,
    Show: { show: format },
    Bounded: shared.bounded(order, min, max),
  }
}
