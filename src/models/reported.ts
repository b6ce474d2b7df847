import type { Fault } from './Fault.js'
import { oneForEachValue } from './oneForEachValue.js'
import { countThatFit, leftOut } from '../codecs/pathBudget.js'

const countOf = (faults: ReadonlyArray<Fault>): number =>
  faults.reduce((count, { standsFor = 1 }) => count + standsFor, 0)

/**
 * The faults that a result shows: one for each bad value, as far as their paths fit the budget.
 * `errors` is the number of io-ts's errors that they came from.
 */
export const reported = (all: ReadonlyArray<Fault>, errors = countOf(all)): Array<Fault> => {
  const faults = oneForEachValue(all)
  const shown = countThatFit(faults, ({ path }) => path, errors)
  if (shown === faults.length) return faults
  const standsFor = countOf(faults.slice(shown))
  const message = leftOut(standsFor)
  const rest = { path: [], value: undefined, expected: '', message, isMember: false, standsFor }
  return [...faults.slice(0, shown), rest]
}
