// Each path repeats the keys above it, so one long key over many bad values would make the answer
// far larger than the request. The paths of one result share a budget of characters.
import type { Path } from './issuePath.js'

const BUDGET = 1_000_000
const MORE_FOR_EACH_ERROR = 100

/** How many of the first items have paths that fit, in a result that io-ts gave `errors` for. */
export const countThatFit = <A>(
  items: ReadonlyArray<A>,
  pathOf: (item: A) => Path,
  errors = items.length,
): number => {
  let room = BUDGET + MORE_FOR_EACH_ERROR * errors
  let count = 0
  for (const item of items) {
    for (const step of pathOf(item)) room -= `${step}`.length
    if (room < 0) break
    count++
  }
  return count
}

/** The message that ends a list which was cut. */
export const leftOut = (count: number): string => `${count} more left out: the paths are too long`
