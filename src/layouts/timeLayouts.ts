// The layouts whose IDs sort by time, under the names that `timeline` takes.
import type { Value } from '../core/value.js'
import { v6, v6Time } from './gregorian.js'
import type { Layout } from './layout.js'
import { rfcVersion, v7 } from './rfc.js'
import * as sortable from './sortable.js'
import * as unixMs from './unixMs.js'

/**
 * The name of a layout that sorts by time. `HexUuid.v7` and `HexUuid.v6` make the first two,
 * `Uuid.generate` makes `'sortable'`, and `Eid.generate` and `Ulid.generate` make `'unix-ms'`.
 */
export type TimeLayout = 'v7' | 'v6' | 'sortable' | 'unix-ms'

interface Timed {
  readonly layout: Layout
  /** Reads Unix milliseconds, unless the bytes show that they have another layout. */
  readonly timeOf: (value: Value) => number | undefined
}

export const TIME_LAYOUTS: Readonly<Record<TimeLayout, Timed>> = {
  v7: { layout: v7, timeOf: (value) => (rfcVersion(value) === 7 ? unixMs.time(value) : undefined) },
  v6: { layout: v6, timeOf: (value) => (rfcVersion(value) === 6 ? v6Time(value) : undefined) },
  sortable: {
    layout: sortable.layout,
    timeOf: (value) =>
      sortable.timestamp(value).milliseconds < 1000 ? sortable.time(value) : undefined,
  },
  'unix-ms': { layout: unixMs.layout, timeOf: unixMs.time },
}
