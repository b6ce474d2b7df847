// Finds where the cells of a table are, in text that arrives in pieces. It keeps none of the text, so
// a cell may have any length. CSV parsers give the cells' content, and not their positions.
import { endianness } from 'node:os'

export interface Dialect {
  readonly separator: string
  /** psql's aligned output quotes nothing, and has a space on either side of each separator. */
  readonly isAligned?: true
}

/** Positions count units from the start of the input, and a cell includes its quotes and spaces. */
export interface TableListener {
  startCell(column: number, start: number, line: number): void
  endCell(end: number, isBlank: boolean): void
  endRow(cells: number, line: number, hasLineEnd: boolean): void
}

const [LF, CR, SPACE, QUOTE, OPEN, PLUS, HYPHEN, BAR] = [10, 13, 32, 34, 40, 43, 45, 124]

/** `closed` is just after a quote that ends a quoted cell, unless a second one follows. */
type State = 'start' | 'plain' | 'quoted' | 'closed'

let scratch = new Uint16Array(0)

/** The units, good until the next call. A loop reads them several times as fast as a string. */
const codesOf = (text: string): Uint16Array => {
  if (scratch.length < text.length) scratch = new Uint16Array(text.length)
  const bytes = Buffer.from(scratch.buffer, 0, 2 * text.length)
  bytes.write(text, 'utf16le')
  if (endianness() === 'BE') bytes.swap16()
  return scratch
}

export class UnclosedQuote extends Error {
  constructor(line: number) {
    super(`the quote that opens a cell on line ${line} is never closed`)
  }
}

export class TableReader {
  private state: State = 'start'
  private column = 0
  private isBlank = true
  private previous = LF
  /** In an aligned table, the last unit was a bar that separates cells if a space follows. */
  private mayBeSeparator = false
  private rowLine: number
  private quoteLine = 0

  /** The text starts a row, at `position` and on `line`. */
  constructor(
    private readonly dialect: Dialect,
    private readonly listener: TableListener,
    private position = 0,
    private line = 1,
  ) {
    this.rowLine = line
    listener.startCell(0, position, line)
  }

  push(text: string): void {
    const separator = this.dialect.separator.charCodeAt(0)
    const { length } = text
    const codes = codesOf(text)
    for (let i = 0; i < length; i++) {
      let code = codes[i]
      // Most units are inside a cell, where they change nothing.
      const { state } = this
      if ((state === 'plain' && !this.mayBeSeparator) || (state === 'quoted' && !this.isBlank)) {
        const stop = state === 'plain' ? separator : QUOTE
        const from = i
        while (code > CR && code !== stop && i + 1 < length) code = codes[++i]
        if (i > from) this.previous = codes[i - 1]
      }
      this.read(code, this.position + i, separator)
      this.previous = code
    }
    this.position += length
  }

  end(): void {
    if (this.state === 'quoted') throw new UnclosedQuote(this.quoteLine)
    if (this.mayBeSeparator) this.nextCell(this.position - 1, this.column + 1)
    this.listener.endCell(this.position, this.isBlank)
    this.listener.endRow(this.column + 1, this.rowLine, this.line > this.rowLine)
  }

  private read(code: number, at: number, separator: number): void {
    const { previous, dialect } = this
    const endsLine = code === CR || code === LF
    if (code === CR || (code === LF && previous !== CR)) this.line++
    if (this.mayBeSeparator) {
      this.mayBeSeparator = false
      if (code === SPACE || endsLine) this.nextCell(at - 1, this.column + 1)
      else this.isBlank = false
    }

    if (this.state === 'quoted') {
      if (code === QUOTE) this.state = 'closed'
      else if (code > SPACE) this.isBlank = false
    } else if (endsLine) {
      this.nextCell(at, 0)
    } else if (code === separator && !dialect.isAligned) {
      this.nextCell(at, this.column + 1)
    } else if (code === separator && (previous <= SPACE || previous === PLUS)) {
      this.mayBeSeparator = true // psql puts a plus there if the cell goes on in the next line.
    } else if (code === QUOTE && this.state !== 'plain' && !dialect.isAligned) {
      if (this.state === 'start') this.quoteLine = this.line
      else this.isBlank = false
      this.state = 'quoted'
    } else if (code > SPACE && this.state !== 'plain') {
      // A quote that ends in the middle of a later row's cell has swallowed the rows between.
      if (this.state === 'closed' && this.line > this.quoteLine) {
        throw new UnclosedQuote(this.quoteLine)
      }
      this.isBlank = separator === BAR && previous < SPACE && this.startsDecoration(code)
      this.state = 'plain'
    }
  }

  /** Whether a line that starts so is psql's count of rows, or its rule below the header. */
  private startsDecoration(code: number): boolean {
    return code === OPEN || (this.dialect.isAligned === true && (code === HYPHEN || code === PLUS))
  }

  private nextCell(end: number, column: number): void {
    this.listener.endCell(end, this.isBlank)
    if (column === 0) {
      this.listener.endRow(this.column + 1, this.rowLine, this.line > this.rowLine + 1)
      this.rowLine = this.line
    }
    this.column = column
    this.state = 'start'
    this.isBlank = true
    this.listener.startCell(column, end + 1, this.line)
  }
}
