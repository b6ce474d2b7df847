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

/** The names whose types are the same in a custom view's module and in an entity's. */
export interface CommonNames<V> {
  /** Never throws. */
  readonly parse: (text: string) => Either<IdError, V>
  /** As `parse`, but throws an `Error` whose `cause` is the `IdError`. */
  readonly unsafeParse: (text: string) => V
  /** Copies exactly 16 bytes. */
  readonly fromBytes: (bytes: Uint8Array) => Either<IdError, V>
  /** Copies the 16 bytes at `offset` out of a longer buffer. */
  readonly readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, V>
  /** All bits zero. */
  readonly min: V
  /** All bits one. */
  readonly max: V
  readonly Eq: Eq<V>
  /** Byte order, as Postgres orders `uuid`. */
  readonly Ord: Ord<V>
  readonly Show: Show<V>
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
