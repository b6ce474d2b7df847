// Finds the rows and cells of a table, in text that arrives in pieces. Positions count bytes from
// the start of the input. csv-parse gives a cell's position only through its `cast` option, which
// was 13 times slower in a trial.

export interface Dialect {
  readonly separator: string
  /** Neither quotes anything. psql has spaces around a separator, and Markdown escapes other bars. */
  readonly style?: 'psql' | 'markdown'
}

/** A cell includes its quotes and spaces. */
export interface Row {
  readonly dialect: Dialect
  readonly cells: Array<string>
  readonly text: string
  readonly start: number
  readonly line: number
}

const [LF, CR, SPACE, QUOTE, PLUS, BACKSLASH] = [10, 13, 32, 34, 43, 92]
const ESCAPES = 'A quote in a cell has to be doubled, since backslash escapes are not read'

export class BadRow extends Error {}

export class TableReader {
  /** The position of `text`. */
  offset = 0
  /** Where each cell of the row starts and, once the row has ended, where the next row does. */
  readonly starts: Array<number>
  /** The line on which each of those cells starts. */
  readonly lines: Array<number>
  /** `closed` is just after a quote that may end a cell, and `bar` after a bar of psql's that may. */
  private state: 'start' | 'plain' | 'quoted' | 'closed' | 'bar' = 'start'
  private previous = LF
  private endsAtCr = true
  private firstEnd: number | undefined
  /** Below a first row that ends in CR or CRLF, a bare LF is text in a row of this width. */
  private width = 0
  private hasFeed = false

  constructor(
    private readonly dialect: Dialect,
    private readonly onRow: (hasLineEnd: boolean) => void,
    /** The input that has not been taken. At first it is what comes before the table. */
    public text: string,
    private line = 1,
  ) {
    this.starts = [text.length]
    this.lines = [line]
  }

  push(piece: string): void {
    const separator = this.dialect.separator.charCodeAt(0)
    const at = this.offset + this.text.length
    const codes = Buffer.from(piece, 'latin1') // The benchmark of wide tables pays for this copy.
    this.text += piece
    for (let i = 0; i < codes.length; i++) {
      let code = codes[i]
      // Most units are inside a cell, where they change nothing.
      if (this.state === 'start' && code > QUOTE && code !== separator) this.state = 'plain'
      const { state } = this
      if (state === 'plain' || state === 'quoted') {
        const stop = state === 'plain' ? separator : QUOTE
        const from = i
        while (code > CR && code !== stop && i + 1 < codes.length) code = codes[++i]
        if (i > from) this.previous = codes[i - 1]
      }
      if (this.hasFeed && state !== 'quoted' && this.showsMixedEnds(code)) return this.readAgain()
      if (code === separator && state === 'plain' && !this.dialect.style) this.startCell(at + i + 1)
      else this.read(code, at + i, separator)
      this.previous = code
    }
  }

  end(): void {
    if (this.hasFeed && (this.previous === LF || this.starts.length < this.width)) this.readAgain()
    const end = this.offset + this.text.length
    if (this.state === 'quoted') throw this.unclosedQuote()
    if (this.state === 'bar') this.startCell(end)
    this.line++
    this.endRow(end)
  }

  /** The row that has just ended, if none of it was taken. */
  row(): Row {
    const { dialect, starts } = this
    const cells = starts.slice(0, -1).map((start, i) => this.slice(start, this.endOf(i)))
    const text = this.slice(starts[0], starts[cells.length] - 1)
    return { dialect, cells, text, start: starts[0], line: this.lines[0] }
  }

  endOf(column: number): number {
    return column + 1 < this.starts.length ? this.starts[column + 1] - 1 : Infinity
  }

  slice(start: number, end: number): string {
    return this.text.slice(Math.max(0, start - this.offset), Math.max(0, end - this.offset))
  }

  /** Gives the text up to a position, and forgets it. */
  take(end: number): string {
    const taken = end > this.offset ? this.slice(this.offset, end) : ''
    if (taken !== '') this.text = this.text.slice(taken.length)
    this.offset += taken.length
    return taken
  }

  private read(code: number, at: number, separator: number): void {
    const { previous, endsAtCr } = this
    const { style } = this.dialect
    if (this.state === 'bar' && (code === SPACE || code === CR || code === LF)) this.startCell(at)
    if (code === CR ? endsAtCr : code === LF && !(previous === CR && endsAtCr)) this.line++

    if (this.state === 'quoted') {
      if (code === QUOTE) this.state = 'closed'
    } else if (code === LF || (code === CR && endsAtCr)) {
      if (this.firstEnd === undefined && code === CR) this.width = this.starts.length
      if (at <= (this.firstEnd ??= at) + 1 && code === LF) this.endsAtCr = false
      const isBare = code === LF && previous !== CR && this.width > 1 && at > this.starts[0]
      if (!isBare || this.state === 'closed') return this.endRow(at)
      this.hasFeed = true
      this.state = 'start'
    } else if (code === separator && (style === 'markdown' ? previous !== BACKSLASH : !style)) {
      this.startCell(at + 1)
    } else if (code === separator && (previous <= SPACE || previous === PLUS)) {
      this.state = 'bar' // psql puts a plus before it if the cell goes on in the next line.
    } else if (code === QUOTE && this.state !== 'plain' && !style) {
      this.state = 'quoted'
    } else if (code > SPACE) {
      // A quote that ends in the middle of a later row's cell has swallowed the rows between.
      const hasLineEnd = this.line > this.lines[this.starts.length - 1]
      if (this.state === 'closed' && hasLineEnd) throw this.unclosedQuote()
      this.state = 'plain'
    }
  }

  private unclosedQuote(): BadRow {
    const line = this.lines[this.starts.length - 1]
    return new BadRow(`the quote that opens a cell on line ${line} is never closed. ${ESCAPES}`)
  }

  /** Whether a unit shows that a row with a bare LF as text would not be well formed. */
  private showsMixedEnds(code: number): boolean {
    const isFull = this.starts.length === this.width
    if (code === (this.endsAtCr ? CR : LF)) return !isFull && (code === CR || this.previous === CR)
    return code === QUOTE
      ? this.previous === LF
      : isFull && code === this.dialect.separator.charCodeAt(0)
  }

  /** From the start of this row on, every LF ends a row. */
  private readAgain(): void {
    const [[start], [line]] = [this.starts, this.lines]
    if (start < this.offset) throw new BadRow(`line ${line} does not end as the header does`)
    const row = this.slice(start, Infinity)
    this.text = this.slice(this.offset, start)
    this.width = 0
    this.line = line
    this.previous = LF
    this.startRow(start)
    this.push(row)
  }

  private startCell(start: number): void {
    this.lines[this.starts.push(start) - 1] = this.line
    this.state = 'start'
  }

  private endRow(end: number): void {
    this.starts.push(end + 1)
    this.onRow(this.line > this.lines[0] + 1)
    this.startRow(end + 1)
  }

  private startRow(start: number): void {
    while (this.starts.length > 0) this.starts.pop() // It keeps its room: the benchmark pays for it.
    this.hasFeed = false
    this.startCell(start)
  }
}
