// The cells of the wanted columns, as the positions in which IDs may be replaced.
import { counted, LineList } from '../excerpts.js'
import type { Header } from './header.js'
import { type TableListener, TableReader } from './TableReader.js'

interface Cell {
  readonly column: number
  readonly start: number
  readonly line: number
  end: number
  /** It is blank, or an ID was found in it. */
  isAccountedFor: boolean
}

export class WantedCells implements TableListener {
  private readonly reader: TableReader
  /** For each wanted column, by its index, the cells that hold something other than an ID. */
  private readonly withoutId: Array<LineList | undefined> = []
  private readonly longRows = new LineList()
  /** A line end in a cell that is not quoted splits its row into short ones, and moves its cells. */
  private readonly shortRows = new LineList()
  /** psql quotes nothing between tabs or bars, so there a quote may have joined several rows. */
  private readonly joinedRows = new LineList()
  /** The wanted cells that the reader has reached. The search has left those before `next`. */
  private cells: Array<Cell> = []
  private next = 0
  private open: Cell | undefined
  private isInHeader = true
  private rowHasContent = false

  /** The text that is pushed has to begin at `header.start`. */
  constructor(
    private readonly header: Header,
    private readonly names: ReadonlyArray<string>,
  ) {
    for (const column of header.columns) this.withoutId[column] = new LineList()
    this.reader = new TableReader(header.dialect, this, header.start, header.line)
  }

  push(text: string, isLast: boolean): void {
    this.cells = this.cells.slice(this.next)
    this.next = 0
    this.reader.push(text)
    if (isLast) this.reader.end()
  }

  startCell(column: number, start: number, line: number): void {
    if (this.isInHeader || this.withoutId[column] === undefined) return
    this.open = { column, start, line, end: Infinity, isAccountedFor: false }
    this.cells.push(this.open)
  }

  endCell(end: number, isBlank: boolean): void {
    if (this.open === undefined) return
    this.open.end = end
    this.open.isAccountedFor ||= isBlank
    this.rowHasContent ||= !isBlank
    this.open = undefined
  }

  endRow(cells: number, line: number, hasLineEnd: boolean): void {
    const { width, dialect } = this.header
    if (cells > width) this.longRows.add(line)
    if (cells < width && this.rowHasContent) this.shortRows.add(line)
    if (hasLineEnd && '\t|'.includes(dialect.separator)) this.joinedRows.add(line)
    this.isInHeader = this.rowHasContent = false
  }

  /** Closes the account of each cell that ends by `position`, which never goes back. */
  pass(position: number): void {
    for (; this.next < this.cells.length && this.cells[this.next].end <= position; this.next++) {
      const { column, line, isAccountedFor } = this.cells[this.next]
      if (!isAccountedFor) this.withoutId[column]?.add(line)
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
    const { columns, width } = this.header
    const counts = [...new Set(columns)].map((column) => {
      const name = JSON.stringify(this.names[columns.indexOf(column)])
      return [this.withoutId[column], 'cell', `of the column ${name} held no ID`] as const
    })
    const rows = [
      [this.longRows, 'row', `had more cells than the header's ${width}`],
      [this.shortRows, 'row', `had fewer cells than the header's ${width}`],
      [this.joinedRows, 'row', 'had a line end inside quotes, which may have joined rows'],
    ] as const
    return [...counts, ...rows].flatMap(([lines, noun, what]) =>
      lines?.count ? `warning: ${counted(lines.count, noun)} ${what} (${lines.where()})` : [],
    )
  }
}
