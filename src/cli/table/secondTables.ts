// Another table may start at a row with a wanted name and no ID, or below psql's count of rows.
import { bare, isNull } from './cellText.js'
import type { Header, Search } from './header.js'
import type { Shape } from './misfitRows.js'
import type { Row, TableReader } from './TableReader.js'

const keyOf = (cell = ''): string => bare(cell).toLowerCase()

/** Gives a check of the row that a reader has just ended, for IDs that may be another table's. */
export const secondTableCheck = ({ columns, cells }: Header, search: Search, shape: Shape) => {
  const keys = columns.map((column) => keyOf(cells[column]))
  /** The columns whose IDs are in doubt from here on, each with the reason. */
  const doubted = new Map<number, string>()
  const note = ({ cells, text, line }: Row): void => {
    // A table of one column has not shown its separator.
    const names = shape.width === 1 ? text.split(/[,;\t|]/) : cells
    const named = names.flatMap((name, at) => (keys.includes(keyOf(name)) ? [at] : []))
    if (named.length === keys.length && columns.every((at, i) => keyOf(cells[at]) === keys[i])) {
      shape.width = cells.length
      doubted.clear()
    } else if (named.length > 0) {
      const reason = `line ${line} may be a second header, with a wanted name in another column`
      const filled = columns.filter((at) => !isNull(cells[at]))
      for (const at of [...named, ...filled]) doubted.set(at, reason)
    } else if (/^\(\d+ rows?\)\s*$/.test(text)) {
      for (const at of columns) doubted.set(at, `IDs follow the end of the table on line ${line}`)
    }
  }

  // Few rows have a name or a count, so the others are passed without being cut into cells.
  const words = keys.map((key) => key.split('"')[0].replace(/\W/g, '\\$&'))
  const sign = new RegExp(`(?<![a-z])(?:${words.join('|')}|rows?\\))(?![a-z_])`, 'gi')
  let plainUntil = 0
  return (reader: TableReader): string | undefined => {
    const { starts, offset, text } = reader
    const end = starts[starts.length - 1]
    sign.lastIndex = starts[0] - offset
    if (end > plainUntil) plainUntil = offset + (sign.exec(text)?.index ?? text.length)
    if (end <= plainUntil && doubted.size === 0) return undefined
    const row = reader.row()
    if (!search.holdsAnyId(row.text)) note(row)
    return doubted.get(row.cells.findIndex((cell, at) => doubted.has(at) && search.holdsId(cell)))
  }
}
