// Another table may start at a row with a wanted name and no ID, or below psql's count of rows.
import { bare, isNull, keyOf } from './cellText.js'
import { GIVE_HEADER, type Header, type Search } from './header.js'
import type { Shape } from './misfitRows.js'
import type { Row, TableReader } from './TableReader.js'

const inAnyOrder = (cells: Array<string>): string => JSON.stringify(cells.map(keyOf).sort())
const mayBeHeader = (line: number): string =>
  `line ${line} may be a second header, with a wanted name in another column. ${GIVE_HEADER}`

/** Gives a check of the row that a reader has just ended, for IDs that may be another table's. */
export const secondTableCheck = ({ columns, cells }: Header, search: Search, shape: Shape) => {
  const keys = columns.map((column) => keyOf(cells[column]))
  /** The columns whose IDs are in doubt from here on, each with the reason. */
  const doubted = new Map<number, string>()
  /** The wanted columns in which a row that was taken for data has other text, with its line. */
  const filled = new Map<number, number>()

  const note = ({ cells: own, text, line }: Row, followsEmptyLine: boolean): void => {
    // A table of one column has not shown its separator.
    const names = shape.width === 1 ? text.split(/[,;\t|]/) : own
    const named = names.flatMap((name, at) => (keys.includes(keyOf(name)) ? [at] : []))
    if (named.length === 0 || search.isHeaderFirst) {
      const reason = `IDs follow the end of the table on line ${line}`
      if (/^\(\d+ rows?\)\s*$/.test(text)) for (const at of columns) doubted.set(at, reason)
    } else if (
      named.length === keys.length &&
      columns.every((at, i) => keyOf(own[at]) === keys[i])
    ) {
      shape.width = own.length
      for (const each of [doubted, filled]) each.clear()
    } else {
      const isReordered = inAnyOrder(names) === inAnyOrder(cells)
      const isData = names.length === shape.width && !isReordered && !followsEmptyLine
      const others = columns.filter((at) => !isNull(own[at]))
      for (const at of isData ? named : [...named, ...others]) doubted.set(at, mayBeHeader(line))
      for (const at of isData ? others : []) filled.set(at, line)
    }
  }

  // Few rows have a name or a count, so the others are passed without being cut into cells.
  const words = columns.map((at) => bare(cells[at]).split('"')[0].replace(/\W/g, '\\$&'))
  const sign = new RegExp(`(?<![a-z])(?:${words.join('|')}|rows?\\))(?![a-z_])`, 'gi')
  let plainUntil = 0
  return (reader: TableReader): string | undefined => {
    const { starts, lines, offset, text } = reader
    const end = starts[starts.length - 1]
    sign.lastIndex = starts[0] - offset
    if (end > plainUntil) plainUntil = offset + (sign.exec(text)?.index ?? text.length)
    if (end <= plainUntil && doubted.size === 0) return undefined
    const row = reader.row()
    if (!search.holdsAnyId(row.text)) note(row, shape.emptyLine === lines[0] - 1)
    const columnWith = (holds: Search['holdsId'], among: Map<number, unknown>): number =>
      row.cells.findIndex((cell, at) => among.has(at) && holds(cell))
    shape.takenForData ??= filled.get(columnWith(search.holdsId, filled))
    if (columnWith(search.holdsAnyId, doubted) < 0) return undefined
    filled.forEach((line, at) => doubted.set(at, mayBeHeader(line)))
    return doubted.get(columnWith(shape.takenForData ? search.holdsAnyId : search.holdsId, doubted))
  }
}
