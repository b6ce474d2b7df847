// The functions that every time-ordered layout offers, for a given view.
import type { IO } from 'fp-ts/lib/IO.js'
import { map, type Result } from '../core/result.js'
import { risingGenerator } from '../layouts/generator.js'
import * as layouts from '../layouts/layout.js'
import { checkSources, type Sources } from '../layouts/sources.js'
import type { Wrap } from './AnyId.js'

export const generator =
  <V>(layout: layouts.Layout, wrap: Wrap<V>) =>
  (sources?: Sources): IO<V> => {
    const next = risingGenerator(layout, checkSources(sources))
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
