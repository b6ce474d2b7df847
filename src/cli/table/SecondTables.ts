// Another table may start at a row with a wanted name and no ID, or below psql's count of rows.
import { bare, isBlank, isNull, keyOf } from './cellText.js'
import { GIVE_HEADER, type Header, type Search } from './header.js'
import type { Shape } from './misfitRows.js'
import type { Row, TableReader } from './TableReader.js'

const inAnyOrder = (cells: Array<string>): string => JSON.stringify(cells.map(keyOf).sort())
const mayBeHeader = (line: number): string =>
  `line ${line} may be a second header, with a wanted name in another column. ${GIVE_HEADER}`

export class SecondTables {
  /** The first row that was taken for data where, as a header, it would have kept an ID. */
  decidingLine: number | undefined
  /** The columns whose IDs are in doubt from here on, each with the reason. */
  private readonly doubted = new Map<number, string>()
  /** The wanted columns in which a row that was taken for data has other text, with its line. */
  private readonly filled = new Map<number, number>()
  private hasIdUnderName = false
  private emptyLine = Infinity
  /** Few rows have a name or a count, so the others are passed without being cut into cells. */
  private readonly sign: RegExp
  private plainUntil = 0

  constructor(
    private readonly header: Header,
    private readonly search: Search,
    private readonly shape: Shape,
  ) {
    const names = header.columns.map((at) => bare(header.cells[at]).split('"')[0])
    const words = names.map((name) => name.replace(/\W/g, '\\$&')).join('|')
    this.sign = new RegExp(`(?<![a-z])(?:${words}|rows?\\))(?![a-z_])`, 'gi')
  }

  /** Why an ID in the row that the reader has just ended may be another table's, if it may. */
  doubtOf(reader: TableReader): string | undefined {
    const { doubted, filled, search, sign } = this
    const { starts, lines, offset, text } = reader
    const end = starts[starts.length - 1]
    const followsEmptyLine = this.emptyLine < lines[0]
    const isEmpty = starts.length === 2 && isBlank(reader.slice(starts[0], end))
    this.emptyLine = isEmpty ? lines[0] : Infinity
    sign.lastIndex = starts[0] - offset
    if (end > this.plainUntil) this.plainUntil = offset + (sign.exec(text)?.index ?? text.length)
    if (end <= this.plainUntil && doubted.size === 0) return undefined

    const row = reader.row()
    if (!search.holdsAnyId(row.text)) this.note(row, followsEmptyLine)
    const columnWith = (holds: Search['holdsId'], among: Map<number, unknown>): number =>
      row.cells.findIndex((cell, at) => among.has(at) && holds(cell))
    this.decidingLine ??= filled.get(columnWith(search.holdsId, filled))
    this.hasIdUnderName ||= columnWith(search.holdsAnyId, doubted) >= 0
    if (this.decidingLine && this.hasIdUnderName) return mayBeHeader(this.decidingLine)
    return doubted.get(columnWith(search.holdsId, doubted))
  }

  private note({ cells, text, line }: Row, followsEmptyLine: boolean): void {
    const { doubted, filled, header, search, shape } = this
    const keys = header.columns.map((at) => keyOf(header.cells[at]))
    // A table of one column has not shown its separator.
    const names = shape.width === 1 ? text.split(/[,;\t|]/) : cells
    const named = names.flatMap((name, at) => (keys.includes(keyOf(name)) ? [at] : []))
    if (/^\(\d+ rows?\)\s*$/.test(text)) {
      for (const at of header.columns)
        doubted.set(at, `IDs follow the end of the table on line ${line}`)
    }
    if (named.length === 0 || search.isHeaderFirst) return
    if (
      named.length === keys.length &&
      header.columns.every((at, i) => keyOf(cells[at]) === keys[i])
    ) {
      shape.width = cells.length
      this.hasIdUnderName = false
      for (const each of [doubted, filled]) each.clear()
      return
    }
    const isReordered = inAnyOrder(names) === inAnyOrder(header.cells)
    const isData = names.length === shape.width && !isReordered && !followsEmptyLine
    for (const at of named) doubted.set(at, mayBeHeader(line))
    for (const at of header.columns.filter((it) => !isNull(cells[it]))) {
      if (isData) filled.set(at, line)
      else doubted.set(at, mayBeHeader(line))
    }
  }
}
