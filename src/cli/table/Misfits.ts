// A row with more or fewer cells than the header is in doubt if another way of lining it up would
// replace other IDs.
import { hasStrayQuote, isBlank, isNull } from './cellText.js'
import type { Header, Search } from './header.js'
import type { Row } from './TableReader.js'

/** Between tabs or bars, writers often quote nothing. */
export const mayLackQuotes = ({ dialect }: Row): boolean => '\t|'.includes(dialect.separator)

export class Misfits {
  /** The first of some short rows that may add up to one, and the column that they reach. */
  split: { readonly from: Row; column: number; movesId: boolean } | undefined
  private hasFullRow = false

  constructor(
    private readonly header: Header,
    private readonly search: Search,
  ) {}

  noteFullRow(): void {
    this.hasFullRow = true
    this.split = undefined
  }

  doubtOf(row: Row, width: number): string | undefined {
    if (this.split && this.split.column + row.cells.length > width) this.split = undefined
    const { text, line } = this.split?.from ?? row
    const cause = row.cells.length > width ? this.ofLong(row, width) : this.ofShort(row, width)
    const likely = cause && /\\(?:[",;|\t]|\r?$)/.test(text) ? 'backslash escapes' : cause
    return likely && `line ${line} does not fit the header's ${width} cells, likely from ${likely}`
  }

  /** Each cell too many may have pushed the wanted one to the right. */
  private ofLong(row: Row, width: number): string | undefined {
    const [{ cells, dialect }, { columns }, { holdsId }] = [row, this.header, this.search]
    const isPadded = !dialect.style && cells.slice(width).every(isBlank)
    if (isPadded && !(mayLackQuotes(row) && this.hasFullRow)) return undefined
    const isInDoubt = (at: number): boolean => {
      const last = at + cells.length - width
      const rivals = cells.filter((_, i) => i > at && i <= last && !columns.includes(i))
      // A cell that a separator has cut leaves two pieces of text.
      const texts = cells.filter((it, i) => i <= at && !isBlank(it) && !this.search.holdsAnyId(it))
      if (rivals.some(holdsId)) return texts.length > 1 || !isPadded
      return texts.length > 1 && holdsId(cells[at]) && rivals.some(isNull)
    }
    const mayBeNamed = cells.length === width + 1 && !this.hasFullRow && !dialect.style
    const cause = `${mayBeNamed ? 'row names, or ' : ''}a separator in a cell that is not quoted`
    return columns.some(isInDoubt) ? cause : undefined
  }

  /** A row may leave out its last cells, but a quote may also join cells, or a line end split them. */
  private ofShort(row: Row, width: number): string | undefined {
    const [{ cells, text, dialect }, { columns }, { holdsId }] = [row, this.header, this.search]
    const fitsUnquoted = mayLackQuotes(row) && text.split(dialect.separator).length === width
    const joins = (it: string) =>
      it.includes(dialect.separator) && (fitsUnquoted || hasStrayQuote(it))
    const joined = cells.findIndex(joins)
    const mayHide = (at: number): boolean =>
      cells.slice(Math.max(joined, at + cells.length - width), at + 1).some(holdsId)
    if (joined >= 0 && columns.some(mayHide)) return 'a quote that is part of the text of a cell'
    if (!mayLackQuotes(row) && !this.split && !/\\\r?$/.test(text)) return undefined

    const split = (this.split ??= { from: row, column: 0, movesId: false })
    const moves = (i: number): boolean => columns.includes(i) !== columns.includes(i + split.column)
    split.movesId ||= cells.some((cell, i) => moves(i) && holdsId(cell))
    split.column += cells.length - 1
    if (split.column === 0 || split.column === width - 1) this.split = undefined
    // A line of words and no separator may be the rest of the last cell above it.
    const isRest = split.column === 0 && columns[0] === 0 && /\s/.test(text.trim()) && holdsId(text)
    const isSplit = isRest || (split.column === width - 1 && split.movesId)
    return isSplit ? 'a line end in a cell that is not quoted' : undefined
  }
}
