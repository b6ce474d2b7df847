// The cells of the wanted columns, as the positions in which IDs may be replaced.
import { counted, LineList } from '../excerpts.js'
import { GIVE_HEADER, type Header, type Search } from './header.js'
import { mayLackQuotes, misfitCheck, type Shape } from './misfitRows.js'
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

const refuse = (doubt: string | undefined): void => {
  if (doubt) throw new Error(`${doubt}. Export one table with standard quoting, as psql --csv does`)
}

export class WantedCells {
  private readonly reader: TableReader
  private readonly shape: Shape
  private readonly doubtOfMisfit: (row: Row) => string | undefined
  private readonly doubtOfTable: (reader: TableReader) => string | undefined
  /** For each wanted column, by its index, the cells that hold something other than an ID. */
  private readonly withoutId: Array<LineList> = []
  private readonly rows = { long: new LineList(), short: new LineList(), joined: new LineList() }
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
    this.shape = { width: header.cells.length, hasFullRow: false, emptyLine: 0, split: undefined }
    this.doubtOfMisfit = misfitCheck(header, search, this.shape)
    this.doubtOfTable = secondTableCheck(header, search, this.shape)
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
    if (starts.length > shape.width) refuse(this.doubtOfLongRow(starts.length))
    this.note(starts.length)
    return reader.take(end)
  }

  /** Without a row's text, only cells that are left out at its end are known to be harmless. */
  private doubtOfLongRow(cells: number): string | undefined {
    const [{ width }, [line]] = [this.shape, this.reader.lines]
    if (cells === width || (cells < width && !mayLackQuotes(this.header))) return undefined
    return `line ${line} does not fit the header's ${width} cells, and is too long to check`
  }

  private endRow(hasLineEnd: boolean): void {
    const { reader, shape, rows } = this
    const { starts, lines } = reader
    const cells = starts.length - 1
    // psql quotes nothing between tabs or bars, so there a quote may have joined several rows.
    if (hasLineEnd && mayLackQuotes(this.header)) rows.joined.add(lines[0])
    if (starts[0] === this.header.start) return
    const isHeld = starts[0] >= reader.offset
    refuse(isHeld ? this.doubtOfTable(reader) : this.doubtOfLongRow(cells))
    shape.emptyLine = cells === 1 && BLANK.test(reader.slice(starts[0], starts[1])) ? lines[0] : 0
    shape.hasFullRow ||= cells === shape.width
    if (cells === shape.width) shape.split = undefined
    else if (isHeld) refuse(this.doubtOfMisfit(reader.row()))
    const hasContent = this.note(cells)
    this.noted = 0
    if (cells > shape.width) rows.long.add(lines[0])
    if (cells < shape.width && hasContent) rows.short.add(lines[0])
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

  warnings(): Array<string> {
    const [columns, { width, takenForData }] = [this.header.matches.flat(), this.shape]
    const counts = this.header.columns.map((column) => {
      const name = JSON.stringify(this.search.names[columns.indexOf(column)])
      return [this.withoutId[column], 'cell', `of the column ${name} held no ID`] as const
    })
    const rows = [
      [this.rows.long, 'row', `had more cells than the header's ${width}`],
      [this.rows.short, 'row', `had fewer cells than the header's ${width}`],
      [this.rows.joined, 'row', 'had a line end inside quotes, which may have joined rows'],
    ] as const
    const warnings = [...counts, ...rows].flatMap(([lines, noun, what]) =>
      lines.count ? `warning: ${counted(lines.count, noun)} ${what} (${lines.where()})` : [],
    )
    const asData = `line ${takenForData} has a wanted name in another column, and was taken for data`
    return takenForData ? [...warnings, `warning: ${asData}. ${GIVE_HEADER}`] : warnings
  }
}
