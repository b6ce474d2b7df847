import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { canHoldTime, type Layout, timeOutOfRange } from './layout.js'
import type { Draw } from './random.js'

/** How far the clock may step back, in milliseconds, before order is given up to follow it. */
const MAX_ROLLBACK = 10_000

/** A generator of strictly rising values. A call that throws leaves its state as it was. */
export const risingGenerator = (layout: Layout, clock: () => number, draw: Draw): (() => Value) => {
  // `time` runs ahead of the clock when the counter fills, so a step back is measured from `peak`,
  // the highest reading.
  const last = { time: -Infinity, peak: -Infinity, counter: 0 }

  return () => {
    const now = Math.floor(clock())
    if (!canHoldTime(layout, now)) raise(timeOutOfRange(layout, now))
    const random = draw()
    if (now > last.time || now < last.peak - MAX_ROLLBACK) {
      last.time = last.peak = now
      last.counter = layout.seed(random)
    } else if (last.counter < layout.maxCounter) {
      last.counter++
    } else {
      if (!canHoldTime(layout, last.time + 1)) raise(timeOutOfRange(layout, last.time + 1))
      last.time++
      last.counter = layout.seed(random)
    }
    if (now > last.peak) last.peak = now
    return layout.pack(last.time, last.counter, random)
  }
}
