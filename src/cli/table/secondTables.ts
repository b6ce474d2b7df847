// Another table may start at a row with no ID that has a wanted name in another column, and below
// psql's count of rows. Either is a doubt once an ID follows it.
import type { Doubt } from '../doubts.js'
import { keyIn, nameIn } from './cellText.js'
import { GIVE_HEADER } from './header.js'
import type { Header, Search } from './search.js'
import type { Shape } from './misfitRows.js'
import { IS_EXPANDED, RECORD } from './otherFormats.js'
import type { TableReader } from './TableReader.js'

const MOVED: Doubt = {
  text: () =>
    `it may be data, or a second header with a wanted name in another column. ${GIVE_HEADER}`,
}
const ENDED: Doubt = {
  text: () => 'the IDs below this count of rows may be of the same table, or of another',
  forced: 'takes them for the same table',
}

/** A pattern of the bytes of a character, in either letter case, and composed or not. */
const anySpelling = (char: string): string => {
  const cases = [char, char.toLowerCase(), char.toUpperCase()]
  const spellings = new Set(cases.flatMap((it) => [it, it.normalize('NFD')]))
  return `(?:${[...spellings].map((it) => Buffer.from(it).toString('hex').replace(/../g, '\\x$&')).join('|')})`
}

/** Gives a check of the row that a reader has just ended, or has had to give out unfinished. */
export const secondTableCheck = ({ columns, cells }: Header, search: Search, shape: Shape) => {
  const keys = columns.map((at) => keyIn(cells[at]))
  // Few rows have a name or a count, so the others are passed without being cut into cells.
  const words = columns.map((at) => nameIn(cells[at]).normalize().split('"')[0])
  const patterns = words.map((word) => Array.from(word, anySpelling).join(''))
  const sign = new RegExp(
    `(?<![a-z])(?:${patterns.join('|')}|rows?\\)|RECORD|Record)(?![a-z_])`,
    'g',
  )
  let plainUntil = 0
  let open: { readonly line: number; readonly doubt: Doubt } | undefined

  return (reader: TableReader, isHeld: boolean): void => {
    const { starts, offset, text } = reader
    const end = starts[starts.length - 1]
    sign.lastIndex = starts[0] - offset
    if (isHeld && end > plainUntil) plainUntil = offset + (sign.exec(text)?.index ?? text.length)
    if (open && (!isHeld || search.holdsId(reader.row().text))) {
      search.doubts.raise(open.line, open.doubt)
      open = undefined
    }
    if (!isHeld || end <= plainUntil) return
    const { cells: own, text: whole, line } = reader.row()
    if (own.length === 1 && RECORD.test(whole.slice(0, 40))) throw new Error(IS_EXPANDED)
    if (/^\(\d+ rows?\)\s*$/.test(whole)) open ??= { line, doubt: ENDED }
    if (search.holdsAnyId(whole)) return
    // A row of one cell may have another separator.
    const names = (own.length === 1 ? whole.split(/[,;\t|]/) : own).map((it) => keyIn(it))
    const isInPlace = (at: number) =>
      names.length === own.length && names[at] === keys[columns.indexOf(at)]
    if (names.some((key, at) => keys.includes(key) && !isInPlace(at))) {
      if (!search.isHeaderFirst && open?.doubt !== MOVED) open = { line, doubt: MOVED }
    } else if (columns.every(isInPlace)) {
      shape.width = own.length
      if (open?.doubt === ENDED) open = undefined
    }
  }
}
