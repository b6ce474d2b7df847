// A row with more or fewer cells than the header is in doubt if another way of lining it up would
// replace other IDs. The functions here give the likely cause of such a doubt.
import type { Doubt } from '../doubts.js'
import { hasStrayQuote, isBlank } from './cellText.js'
import type { Header, Search } from './search.js'
import type { Row } from './TableReader.js'

/** What the rows so far have shown. */
export interface Shape {
  width: number
  hasFullRow: boolean
  /** The first of some short rows that may add up to one, and the column that they reach. */
  split: { readonly from: Row; column: number; movesId: boolean } | undefined
}

const QUOTE = 'a quote that is part of the text of a cell'

/** Between tabs or bars, writers often quote nothing. */
export const mayLackQuotes = ({ dialect }: Row): boolean => '\t|'.includes(dialect.separator)

export const outOfLine = (cause: string): Doubt => ({
  text: () =>
    `its cells may be in their columns, or out of line from ${cause}. ` +
    'Export one table with standard quoting, as psql --csv does',
  forced: 'takes the cells as they stand',
})

/** Gives a check of a row that does not fit, or whose quotes hold a line end. */
export const misfitCheck = (header: Header, search: Search, shape: Shape) => {
  const { holdsId, holdsAnyId, doubts } = search
  const [{ columns }, { separator, style }] = [header, header.dialect]

  /** A quote that is text may have joined lines that each fit the header, or the cells of one. */
  const ofQuotes = ({ cells, text }: Row, { width }: Shape): string | undefined => {
    const lines = text.split(text.includes('\n') ? '\n' : /\r(?!$)/)
    const fits = mayLackQuotes(header) && lines.every((it) => it.split(separator).length === width)
    // Such a row fits whether its quotes are text or not. A header in quotes shows that they are not.
    if (cells.length === width) {
      const hidesId = cells.some((it) => /[\r\n]./s.test(it) && holdsId(it))
      return fits && hidesId && !header.text.includes('"') ? QUOTE : undefined
    }
    const joined = cells.findIndex((it) => it.includes(separator) && (fits || hasStrayQuote(it)))
    const mayHide = (at: number): boolean =>
      cells.slice(Math.max(joined, at + cells.length - width), at + 1).some(holdsId)
    const joinsCells = !style && joined >= 0 && columns.some(mayHide)
    const joinsLines = fits && lines.length > 1 && holdsId(text.slice(text.indexOf('"')))
    return joinsCells || joinsLines ? QUOTE : undefined
  }

  /** Each cell too many may have pushed the wanted one to the right. */
  const ofLong = ({ cells }: Row, { width, hasFullRow }: Shape): string | undefined => {
    const isPadded = !style && cells.slice(width).every(isBlank)
    if (isPadded && !(mayLackQuotes(header) && hasFullRow)) return undefined
    const mayBeRowNames = cells.length === width + 1 && !hasFullRow && !style
    const isInDoubt = (at: number): boolean => {
      const upTo = cells.slice(0, at + 1)
      if (style && upTo.every((it, i) => it.length === header.cells[i]?.length)) return false
      const last = at + cells.length - width
      const rivals = cells.filter((_, i) => i > at && i <= last && !columns.includes(i))
      // A cell that a separator has cut leaves two pieces of text.
      const mayBeCut = upTo.filter((it) => !isBlank(it) && !holdsAnyId(it)).length > 1
      if (rivals.some(holdsId)) return mayBeCut || !isPadded
      const mayBeMoved = !isPadded && (mayBeCut || (mayBeRowNames && at > 0))
      return mayBeMoved && holdsId(cells[at])
    }
    const cause = `${mayBeRowNames ? 'row names, or ' : ''}a separator in a cell that is not quoted`
    return columns.some(isInDoubt) ? cause : undefined
  }

  /** A row may leave out its last cells, but a line end may also have cut one. */
  const ofShort = (row: Row, { width }: Shape): string | undefined => {
    const { cells, text } = row
    if (!mayLackQuotes(row) && !shape.split && !/\\\r?$/.test(text)) return undefined

    const split = (shape.split ??= { from: row, column: 0, movesId: false })
    const moves = (i: number): boolean => columns.includes(i) !== columns.includes(i + split.column)
    split.movesId ||= cells.some((cell, i) => moves(i) && holdsId(cell))
    split.column += cells.length - 1
    if (split.column === 0 || split.column === width - 1) shape.split = undefined
    // A line of words and no separator may be the rest of the last cell above it.
    const isRest = cells.length === 1 && columns[0] === 0 && /\s/.test(text.trim()) && holdsId(text)
    const isSplit = isRest || (split.column === width - 1 && split.movesId)
    return isSplit ? 'a line end in a cell that is not quoted' : undefined
  }

  return (row: Row): void => {
    const { split, width } = shape
    if (split && split.column + row.cells.length > width) shape.split = undefined
    const { text, line } = shape.split?.from ?? row
    const ofWidth = row.cells.length > width ? ofLong : ofShort
    const cause = ofQuotes(row, shape) ?? (row.cells.length === width ? '' : ofWidth(row, shape))
    const isEscaped = /\\(?:[",;|\t]|\r?$)/.test(text)
    if (cause) doubts.raise(line, outOfLine(isEscaped ? 'backslash escapes' : cause))
  }
}
