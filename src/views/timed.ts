// The functions that every time-ordered layout offers, for a given view.
import type { IO } from 'fp-ts/lib/IO.js'
import { wrongType } from '../core/error.js'
import { map, raise, type Result } from '../core/result.js'
import type { Value } from '../core/value.js'
import { risingGenerator } from '../layouts/generator.js'
import * as layouts from '../layouts/layout.js'
import { drawDefault, drawFrom } from '../layouts/random.js'
import { checkSources, type Sources } from '../layouts/sources.js'
import type { Wrap } from './AnyId.js'

/** `Date.now` is looked up for each ID, so that fake timers work. */
const systemClock = (): number => Date.now()

/** A generator without options, so that a bundle of it has no code for checking them. */
export const systemGenerator = (layout: layouts.Layout): IO<Value> =>
  risingGenerator(layout, systemClock, drawDefault)

export const defaultGenerator = <V>(layout: layouts.Layout, wrap: Wrap<V>): IO<V> => {
  const next = systemGenerator(layout)
  return () => wrap(next())
}

export const generator =
  <V>(layout: layouts.Layout, wrap: Wrap<V>) =>
  (sources?: Sources): IO<V> => {
    const { clock = systemClock, random } = checkSources(sources)
    if (typeof clock !== 'function') raise(wrongType('`clock` as a function', clock))
    const next = risingGenerator(layout, clock, drawFrom(random))
    return () => wrap(next())
  }

export const fromDate =
  <V>(layout: layouts.Layout, wrap: Wrap<V>) =>
  (parts: layouts.DateParts): Result<V> =>
    map(layouts.fromDate(layout, parts), wrap)

export const firstAt =
  <V>(layout: layouts.Layout, wrap: Wrap<V>) =>
  (date: Date): Result<V> =>
    map(layouts.firstAt(layout, date), wrap)

export const lastAt =
  <V>(layout: layouts.Layout, wrap: Wrap<V>) =>
  (date: Date): Result<V> =>
    map(layouts.lastAt(layout, date), wrap)
