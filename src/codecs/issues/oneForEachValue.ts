// io-ts gives an error for each member of a union. A form has room for one at each field.
import type { Fault } from './Fault.js'

/** A place in the input. */
interface Spot {
  below?: Map<string | number, Spot>
  ofKey?: Array<Fault>
  ofValue?: Array<Fault>
}

const spotAt = (root: Spot, { path }: Fault): Spot =>
  path.reduce((spot, step) => {
    const next = (spot.below ??= new Map<string | number, Spot>()).get(step) ?? {}
    spot.below.set(step, next)
    return next
  }, root)

/** The fault that says the most. If none has a message, it names every member that would do. */
const clearest = (faults: ReadonlyArray<Fault>): Fault => {
  const told = faults.find(({ cause }) => cause) ?? faults.find(({ message }) => message)
  if (told !== undefined || faults.length === 1 || !faults[0].isMember) return told ?? faults[0]
  return { ...faults[0], expected: [...new Set(faults.map((each) => each.expected))].join(' | ') }
}

/** Keeps one fault for each bad key or value, in the order of the first error at each. */
export const oneForEachValue = (faults: ReadonlyArray<Fault>): Array<Fault> => {
  const root: Spot = {}
  const spots = faults.map((fault) => spotAt(root, fault))
  const groups: Array<Array<Fault>> = []
  faults.forEach((fault, i) => {
    const spot = spots[i]
    // Another member took the value's shape, and found the fault inside it.
    if (fault.isMember && !fault.isKey && spot.below !== undefined) return
    const group = fault.isKey ? (spot.ofKey ??= []) : (spot.ofValue ??= [])
    if (group.push(fault) === 1) groups.push(group)
  })
  return groups.map(clearest)
}
