// A report keeps only a few examples, out of input of any size.
import { quote } from '../core/quote.js'

/** `quote` shows only the start of a long text, and a path is of no use without its end. */
export const quoteWhole = (text: string): string =>
  `"${text.replace(/[^]{1,32}/g, (piece) => quote(piece).slice(1, -1))}"`

/** A copy, because a slice would keep its whole chunk alive. */
export const detached = (slice: string): string => [...slice].join('')

/** The items, which are at most one more than `max`. That one stands for all that follow. */
export const abridged = (items: Iterable<string | number>, max: number): string =>
  Array.from(items, (item, i) => (i < max ? item : '...')).join(', ')

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`

const MAX_LINES = 5

/** A count of things in the input, with the first few lines that have them. */
export class LineList {
  count = 0
  private readonly lines = new Set<number>()

  add(line: number): void {
    this.count++
    if (this.lines.size <= MAX_LINES) this.lines.add(line)
  }

  where(): string {
    return `${this.lines.size === 1 ? 'line' : 'lines'} ${abridged(this.lines, MAX_LINES)}`
  }
}
