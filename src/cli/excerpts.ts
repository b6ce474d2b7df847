// A report keeps only a few examples, out of input of any size.

/** A copy, because a slice would keep its whole chunk alive. */
export const detached = (slice: string): string => [...slice].join('')

/** The items, which are at most one more than `max`. That one stands for all that follow. */
export const abridged = (items: Iterable<string | number>, max: number): string =>
  Array.from(items, (item, i) => (i < max ? item : '...')).join(', ')
