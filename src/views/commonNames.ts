// The members that are the same for a view and for an entity, whether `A` is an object or text.
import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import * as bytes from '../core/bytes.js'
import { map, type Result } from '../core/result.js'
import { MAX, MIN } from '../core/value.js'
import type { Wrap } from './AnyId.js'

export const instances = <A>(
  wrap: Wrap<A>,
  order: Ord<A>,
  show: (id: A) => string,
): { min: A; max: A; Eq: Eq<A>; Ord: Ord<A>; Show: Show<A>; Bounded: Bounded<A> } => {
  const min: A = Object.freeze(wrap(MIN))
  const max: A = Object.freeze(wrap(MAX))
  return {
    min,
    max,
    Eq: { equals: order.equals },
    Ord: order,
    Show: { show },
    Bounded: { ...order, bottom: min, top: max },
  }
}

export const fromBytes =
  <A>(wrap: Wrap<A>) =>
  (input: Uint8Array): Result<A> =>
    bytes.fromBytes(input, wrap)

export const readBytes =
  <A>(wrap: Wrap<A>) =>
  (offset: number) =>
  (input: Uint8Array): Result<A> =>
    map(bytes.readBytes(input, offset), wrap)
