// The cells of the wanted columns, as the positions in which IDs may be replaced.
import { quote } from '../../core/quote.js'
import { counted, LineList } from '../excerpts.js'
import type { Header, Search } from './search.js'
import { mayLackQuotes, misfitCheck, outOfLine, type Shape } from './misfitRows.js'
import { secondTableCheck } from './secondTables.js'
import { type Row, TableReader } from './TableReader.js'

interface Cell {
  readonly column: number
  readonly start: number
  readonly line: number
  end: number
  /** It is blank, or an ID was found in it. */
  isAccountedFor: boolean
}

/** A row is held back until it has been checked, but only up to this many units. */
export const MAX_HELD = 1 << 18

/** Between bars, psql's count of rows and a part of a rule are as good as blank. */
const [BLANK, BLANK_BETWEEN_BARS] = [/^[\0- "]*$/, /^(?:[\0- "]*$|\(\d| ?[-+:]+ ?\r?$)/]

export class WantedCells {
  private readonly reader: TableReader
  private readonly shape: Shape
  private readonly checkFit: (row: Row) => void
  private readonly checkTable: (reader: TableReader, isHeld: boolean) => void
  /** For each wanted column, by its index, the cells that hold something other than an ID. */
  private readonly withoutId: Array<LineList> = []
  private readonly misfits = new LineList()
  /** The wanted cells that the reader has reached. The search has left those before `next`. */
  private cells: Array<Cell> = []
  private next = 0
  /** How many of those are of the row that is being read. */
  private noted = 0

  constructor(
    private readonly header: Header,
    private readonly search: Search,
    title: string,
  ) {
    for (const column of header.columns) this.withoutId[column] = new LineList()
    this.shape = { width: header.cells.length, hasFullRow: false, split: undefined }
    this.checkFit = misfitCheck(header, search, this.shape)
    this.checkTable = secondTableCheck(header, search, this.shape)
    this.reader = new TableReader(header.dialect, (its) => this.endRow(its), title, header.line)
  }

  /** Takes the text that follows the title, and gives back what has been checked, title first. */
  push(piece: string, isLast: boolean): string {
    const { reader, shape } = this
    this.cells = this.cells.slice(this.next)
    this.next = 0
    reader.push(piece)
    if (isLast) reader.end()
    const [{ starts }, end] = [reader, reader.offset + reader.text.length]
    const unchecked = isLast ? [end] : [shape.split?.from.start ?? starts[0], starts[0]]
    const held = unchecked.find((start) => end - start <= MAX_HELD)
    if (held !== undefined) return reader.take(held)
    this.checkTable(reader, false)
    if (starts.length > shape.width) this.checkLongRow(starts.length)
    this.note(starts.length)
    return reader.take(end)
  }

  /** Without a row's text, only cells that are left out at its end are known to be harmless. */
  private checkLongRow(cells: number): void {
    const [{ width }, [line]] = [this.shape, this.reader.lines]
    if (cells === width || (cells < width && !mayLackQuotes(this.header))) return
    this.search.doubts.raise(line, outOfLine('a fault in a row that is too long to check'))
  }

  private endRow(hasLineEnd: boolean): void {
    const { reader, shape } = this
    const { starts, lines } = reader
    if (starts[0] === this.header.start) return
    const [cells, isHeld] = [starts.length - 1, starts[0] >= reader.offset]
    this.checkTable(reader, isHeld)
    const fits = cells === shape.width
    shape.hasFullRow ||= fits
    if (fits) shape.split = undefined
    if (!isHeld) this.checkLongRow(cells)
    else if (!fits || (hasLineEnd && mayLackQuotes(this.header))) this.checkFit(reader.row())
    const hasContent = this.note(cells)
    this.noted = 0
    if (cells > shape.width || (!fits && hasContent)) this.misfits.add(lines[0])
  }

  /** Adds the wanted ones of the row's first `count` cells, and tells whether any is not blank. */
  private note(count: number): boolean {
    const { starts, lines } = this.reader
    const { columns, dialect } = this.header
    const blank = dialect.separator === '|' ? BLANK_BETWEEN_BARS : BLANK
    const open = this.noted > 0 ? this.cells.at(-1) : undefined
    if (open) open.end = this.reader.endOf(open.column)
    let hasContent = false
    for (; this.noted < columns.length && columns[this.noted] < count; this.noted++) {
      const column = columns[this.noted]
      const start = starts[column]
      const end = this.reader.endOf(column)
      const isBlank = blank.test(this.reader.slice(start, end))
      this.cells.push({ column, start, end, line: lines[column], isAccountedFor: isBlank })
      hasContent ||= !isBlank
    }
    return hasContent
  }

  /** Closes the account of each cell that ends by `position`, which never goes back. */
  pass(position: number): void {
    for (; this.next < this.cells.length && this.cells[this.next].end <= position; this.next++) {
      const { column, line, isAccountedFor } = this.cells[this.next]
      if (!isAccountedFor) this.withoutId[column].add(line)
    }
  }

  includes(position: number): boolean {
    this.pass(position)
    return this.next < this.cells.length && this.cells[this.next].start <= position
  }

  /** Notes an ID in the cell that `includes` has just found. */
  found(): void {
    this.cells[this.next].isAccountedFor = true
  }

  counts(): Array<string> {
    const told = (lines: LineList, noun: string, what: string): Array<string> =>
      lines.count > 0 ? [`${counted(lines.count, noun)} ${what} (${lines.where()})`] : []
    const ofCells = this.header.columns.flatMap((at) => {
      const name = quote(this.search.names[this.header.matches.flat().indexOf(at)])
      return told(this.withoutId[at], 'cell', `of the column ${name} held no ID`)
    })
    return [...ofCells, ...told(this.misfits, 'row', `did not have ${this.shape.width} cells`)]
  }
}
