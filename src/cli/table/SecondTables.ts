// Another table may start at a row with a wanted name and no ID, or below psql's count of rows.
import { bare, isNull } from './cellText.js'
import type { Header, Search } from './header.js'
import type { Row, TableReader } from './TableReader.js'

const keyOf = (cell = ''): string => bare(cell).toLowerCase()

export class SecondTables {
  /** A later header with the names in the same columns may change it. */
  width: number
  /** The columns whose IDs may be another table's from here on, each with the reason. */
  private readonly doubted = new Map<number, string>()
  private readonly keys: Array<string>
  /** It finds a name or a count of rows, and has found neither before `plainUntil`. */
  private readonly sign: RegExp
  private plainUntil = 0

  constructor(
    private readonly header: Header,
    private readonly search: Search,
  ) {
    this.width = header.cells.length
    this.keys = header.columns.map((column) => keyOf(header.cells[column]))
    const names = this.keys.map((key) => key.split('"')[0].replace(/\W/g, '\\$&'))
    this.sign = new RegExp(`(?<![a-z])(?:${names.join('|')}|rows?\\))(?![a-z_])`, 'gi')
  }

  /** The doubt of the row that has just ended. Most rows are passed without being cut into cells. */
  doubtOf(reader: TableReader): string | undefined {
    const { starts, offset, text } = reader
    const end = starts[starts.length - 1]
    if (end > this.plainUntil) {
      this.sign.lastIndex = starts[0] - offset
      this.plainUntil = offset + (this.sign.exec(text)?.index ?? text.length)
    }
    if (end <= this.plainUntil && this.doubted.size === 0) return undefined
    const row = reader.row()
    const at = row.cells.findIndex((cell, i) => this.doubted.has(i) && this.search.holdsId(cell))
    if (!this.search.holdsAnyId(row.text)) this.note(row)
    return this.doubted.get(at)
  }

  private note({ cells, text, line }: Row): void {
    const [{ doubted, keys }, { columns }] = [this, this.header]
    if (/^\(\d+ rows?\)\s*$/.test(text)) {
      for (const at of columns) doubted.set(at, `IDs follow the end of the table on line ${line}`)
    }
    // A table of one column has not shown its separator.
    const names = (this.width === 1 ? text.split(/[,;\t|]/) : cells).map((cell) => keyOf(cell))
    const named = names.flatMap((name, at) => (keys.includes(name) ? [at] : []))
    if (
      String(named) === String(columns) &&
      columns.every((at, i) => keyOf(cells[at]) === keys[i])
    ) {
      this.width = cells.length
      doubted.clear()
    } else if (named.length > 0) {
      const reason = `line ${line} may be a second header, with a wanted name in another column`
      for (const at of [...named, ...columns.filter((it) => !isNull(cells[it]))])
        doubted.set(at, reason)
    }
  }
}
