// What the view modules have in common, apart from the hot paths. Those are spelled out in each
// view's own file, so that the engine sees one kind of object at each call site.
import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import * as bytes from '../core/bytes.js'
import { map, type Result } from '../core/result.js'
import type { Value } from '../core/value.js'
import { valueOf, type AnyId, type Wrap } from './AnyId.js'

const same = (a: AnyId, b: AnyId): boolean => valueOf(a) === valueOf(b)

export const eq: Eq<AnyId> = { equals: same }

export const ord = <V extends AnyId>(compare: Ord<V>['compare']): Ord<V> => ({
  equals: same,
  compare,
})

export const bounded = <V>(order: Ord<V>, bottom: V, top: V): Bounded<V> => ({
  ...order,
  bottom,
  top,
})

export const frozen = <V extends AnyId>(wrap: Wrap<V>, value: Value): V =>
  Object.freeze(wrap(value))

export const fromBytes =
  <V>(wrap: Wrap<V>) =>
  (input: Uint8Array): Result<V> =>
    bytes.fromBytes(input, wrap)

export const readBytes =
  <V>(wrap: Wrap<V>) =>
  (offset: number) =>
  (input: Uint8Array): Result<V> =>
    map(bytes.readBytes(input, offset), wrap)
