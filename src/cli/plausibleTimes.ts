// The bytes do not record their layout, so any time read from them is a guess. These are the
// guesses worth showing: after such IDs could first be made, and at most a year from now.
import type { Value } from '../core/value.js'
import { rfcVersion } from '../layouts/rfc.js'
import { rfcTime } from '../layouts/rfcTime.js'
import * as sortable from '../layouts/sortable.js'
import { TIME_LAYOUTS } from '../layouts/timeLayouts.js'
import * as unixMs from '../layouts/unixMs.js'

const YEAR = 366 * 24 * 60 * 60 * 1000

/** Gives the ISO time for each layout under which the value has a plausible one. */
export const plausibleTimes = (value: Value, now: number): Record<string, string> => {
  const times: Record<string, string> = {}
  const consider = (layout: string, time: number | undefined, after: number): void => {
    if (time !== undefined && time > after && time <= now + YEAR) {
      times[layout] = new Date(time).toISOString()
    }
  }

  const version = rfcVersion(value)
  consider(`v${version}`, rfcTime(value), Date.UTC(1990, 0))
  if (version !== 7) consider('unix-ms', unixMs.time(value), Date.UTC(2000, 0))
  consider('sortable', TIME_LAYOUTS.sortable.timeOf(value), sortable.layout.minTime)
  return times
}
