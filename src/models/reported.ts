import { leftOut, MAX_ISSUES, MAX_PATHS } from '../codecs/messages.js'
import { clearest } from './clearest.js'
import type { Fault } from './Fault.js'

/** A key or a value in the input, with its faults, and the places inside it that have any. */
interface Place {
  faults: Array<Fault>
  below?: Map<string | number, Place>
  key?: Place
}

const sizeOf = ({ path }: Fault): number =>
  path.reduce<number>((size, step) => size + `${step}`.length + 1, 0)

/**
 * One fault for each bad key or value, up to the limits. `faults` has an item for each error, which
 * is `undefined` if that blames nothing. What is past the limits is never read, only counted.
 */
export const reported = (faults: Iterable<Fault | undefined>, total: number): Array<Fault> => {
  const root: Place = { faults: [] }
  const shown = new Map<Place, number>()
  let room = MAX_PATHS

  /** Another member took the value's shape, and found the fault inside it. */
  const dropMembers = (place: Place): void => {
    place.faults = place.faults.filter(({ isMember }) => !isMember)
    if (place.faults.length > 0) return
    room += shown.get(place) ?? 0
    shown.delete(place)
  }

  const enter = (place: Place, step: string | number): Place => {
    if (!place.below) dropMembers(place)
    const next = (place.below ??= new Map<string | number, Place>()).get(step) ?? { faults: [] }
    place.below.set(step, next)
    return next
  }

  const fits = (fault: Fault): boolean => {
    const ofValue = fault.path.reduce(enter, root)
    const place = fault.isKey ? (ofValue.key ??= { faults: [] }) : ofValue
    if (fault.isMember && place.below) return true
    if (!shown.has(place)) {
      const size = sizeOf(fault)
      if (shown.size === MAX_ISSUES || size > room) return false
      room -= size
      shown.set(place, size)
    }
    place.faults.push(fault)
    return true
  }

  let read = 0
  for (const fault of faults) {
    if (fault?.standsFor) continue
    if (fault && !fits(fault)) break
    read++
  }
  const list = [...shown.keys()].map((place) => clearest(place.faults))
  const standsFor = total - read
  const rest = { path: [], value: undefined, expected: '', message: leftOut(standsFor), standsFor }
  return standsFor > 0 ? [...list, rest] : list
}
