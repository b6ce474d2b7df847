// Finds a table's header and its separator. The header is the first row with the wanted names that
// is not a title.
import { quote } from '../../core/quote.js'
import { abridged } from '../excerpts.js'
import { hasStrayQuote, isBlank, keyIn, keyOf, nameIn } from './cellText.js'
import { IS_EXPANDED, mayBeFields, otherFormatOf, RECORD } from './otherFormats.js'
import type { Header, Search } from './search.js'
import { BadRow, type Dialect, type Row, TableReader } from './TableReader.js'

/** The header has to be within this many units, and within this many rows that are not blank. */
export const MAX_HEAD = 1 << 18
const MAX_ROWS = 100
const MAX_LISTED = 100

export const GIVE_HEADER = 'If the file is one table with its header on line 1, give --header'

/** A style needs its rule below the header. */
const DIALECTS: ReadonlyArray<Dialect & { readonly rule?: RegExp }> = [
  { separator: '|', style: 'psql', rule: /^\+*-[-+]*$/ },
  { separator: '|', style: 'markdown', rule: /^(?=.*\|)[|: ]*-[-+|: ]*$/ },
  ...[',', ';', '\t', '|'].map((separator) => ({ separator })),
]

const filled = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length
const found = ({ matches }: Header): number => matches.filter(({ length }) => length > 0).length
const extent = ({ cells }: Row): number => cells.map(isBlank).lastIndexOf(false)
const isWellFormed = ({ dialect: { style }, cells: names, below }: Header): boolean =>
  [names, ...below.map(({ cells }) => cells)].every(
    (cells) => cells.length === names.length && (style || !cells.some(hasStrayQuote)),
  )

const rowsIn = (head: string, from: number, dialect: Dialect) => {
  const rows: Array<Row> = []
  const onRow = (): void => void rows.push(...[reader.row()].filter((row) => filled(row) > 0))
  const reader: TableReader = new TableReader(dialect, onRow, head.slice(0, from))
  try {
    for (let at = from; at < MAX_HEAD && rows.length <= 2 * MAX_ROWS; at += 4096) {
      reader.push(head.slice(at, at + 4096))
    }
    if (head.length <= MAX_HEAD && rows.length <= 2 * MAX_ROWS) reader.end()
    return { rows }
  } catch (error) {
    if (error instanceof BadRow) return { rows, fault: error }
    throw error
  }
}

/** Whether `next`, a later row above the first ID, shows that a row with the names is a title. */
const isTitleOf = (row: Header, search: Search) => (next: Header) => {
  if (next.start <= row.start || next.start >= (row.firstId?.start ?? Infinity)) return false
  const isFollowed = next.below.at(0)?.cells.length === next.cells.length
  const headsRows = filled(next) > 1 && (isFollowed || next.dialect.style !== undefined)
  if (headsRows && extent(row) === 0) return true
  // With the same separator, a row without IDs below it may be data that has a name in a cell.
  const isAlike = next.dialect.separator === row.dialect.separator || next.cells.length === 1
  if (found(next) < search.names.length || !(next.firstId || (headsRows && !isAlike))) return false
  if (filled(row) === 1) return true
  const own = row.firstId?.cells.length === row.cells.length ? row.firstId.cells : undefined
  if (!isAlike && own && !own[row.columns[0]].includes(next.dialect.separator)) return false
  const asData = row.below.find(({ start }) => start === next.start)
  const fits = asData?.cells.length === row.cells.length && extent(asData) <= extent(row)
  if (!fits || search.holdsAnyId(row.text)) return headsRows || !isAlike
  const text = () =>
    `it may be the header, or a title above line ${next.line}. Remove any title. ${GIVE_HEADER}`
  if (!isAlike && next.firstId) search.doubts.raise(row.line, { text })
  return false
}

/** Of the readings of one line, the one that the rows below it bear out. */
const readingOf = (readings: Array<Header>): Header => {
  const split = readings.filter(({ cells }) => cells.length > 1)
  const left = [split.filter(isWellFormed), split].find(({ length }) => length > 0) ?? [readings[0]]
  if (left.length === 1 || left[0].dialect.style) return left[0]
  const all = left.map(({ dialect }) => quote(dialect.separator)).join(' or ')
  throw new Error(`its separator may be ${all}, since each gives a header with these columns`)
}

const noColumn = (rows: Array<Header>, { names }: Search, advice: string, fault?: Error) => {
  const best = rows.sort((a, b) => found(b) - found(a) || filled(b) - filled(a)).at(0)
  if (fault && !(best && best.cells.length > 1)) return fault
  const missing = names.find((_, i) => !best?.matches[i].length) ?? names[0]
  const cells = best?.cells.slice(0, MAX_LISTED + 1) ?? []
  const listed = cells.map((cell) => quote(nameIn(cell)))
  const known = best ? `. Line ${best.line} has ${abridged(listed, MAX_LISTED)}` : ', and no header'
  const isLegacy = listed.some((name) => name.includes('\\ufffd'))
  const remedy = isLegacy ? 'Names compare as UTF-8, so save the file in that' : advice
  return new Error(`it has no column ${quote(missing)}${known}. ${remedy}`)
}

/** `head` is the whole input, or more than `MAX_HEAD` units of it. An error names the cause. */
export const findHeader = (head: string, search: Search): Header => {
  const { names, isHeaderFirst, holdsAnyId } = search
  const from = head.startsWith('\xef\xbb\xbf') ? 3 : 0
  const readings = DIALECTS.map((dialect) => ({ ...dialect, ...rowsIn(head, from, dialect) }))
  const matchesIn = (cells: Array<string>): Array<Array<number>> => {
    const keys = cells.map((cell) => keyIn(cell))
    return names.map(keyOf).map((name) => keys.flatMap((key, at) => (key === name ? at : [])))
  }
  const all = readings.flatMap(({ rows }) => rows)
  const endsInCell = ({ start, text }: Row): boolean =>
    all.some((row) => row.start <= start && start + text.length + 1 < row.start + row.text.length)
  const candidates = readings.flatMap(({ rows, rule }) =>
    rows.slice(0, MAX_ROWS).flatMap((row, i): Array<Header> => {
      if (isHeaderFirst && row.start > from) return []
      if (rule?.test(rows[i + 1]?.text.trimEnd() ?? '') === false) return []
      const isTrusted = i === 0 && !row.cells.some(hasStrayQuote)
      if (!isHeaderFirst && !isTrusted && (holdsAnyId(row.text) || endsInCell(row))) return []
      const [matches, below] = [matchesIn(row.cells), rows.slice(i + 1)]
      const columns = [...new Set(matches.flatMap((its) => its.slice(0, 1)))].sort((a, b) => a - b)
      const firstId = below.find(({ cells }) => columns.some((at) => holdsAnyId(cells[at] ?? '')))
      const mayBeHeader = isHeaderFirst || firstId || !holdsAnyId(row.text)
      return mayBeHeader ? [{ ...row, matches, columns, below, firstId }] : []
    }),
  )

  const named = candidates.filter((row) => found(row) === names.length)
  const at = (start: number): Header => readingOf(named.filter((row) => row.start === start))
  const starts = [...new Set(named.map((row) => row.start))].sort((a, b) => a - b)
  const start = starts.find((each) => !candidates.some(isTitleOf(at(each), search)))
  const header = start === undefined ? undefined : at(start)

  const isField = ({ cells: [name, ...rest] }: Row): boolean =>
    rest.length === 1 && holdsAnyId(rest[0]) && matchesIn([name]).flat().length > 0
  const format = otherFormatOf(head.slice(from, from + 8192))
  const isWeak = !header || filled(header) === 1 || (header.line > 1 && !header.firstId)
  if (RECORD.test(head.slice(from, header?.start))) throw new Error(IS_EXPANDED)
  if (format && isWeak) throw new Error(format)
  if (!header?.firstId && all.some(isField)) throw new Error(IS_EXPANDED)
  if (header === undefined) {
    const others = candidates.filter((row) => !named.includes(row))
    const limit = `The header has to be within the first ${MAX_ROWS} rows and ${MAX_HEAD} characters`
    const title = named.length > 0 && `Line ${named[0].line} was taken for a title. ${GIVE_HEADER}`
    const advice = isHeaderFirst ? 'With --header, line 1 has to be the header' : title || limit
    throw noColumn(others, search, advice, readings.find(({ fault }) => fault)?.fault)
  }
  const own = all.filter(({ dialect }) => dialect === header.dialect)
  if (!isHeaderFirst && mayBeFields(header, own, search)) {
    const text = () => `it may be a header, or a field as psql writes with -x. ${GIVE_HEADER}`
    search.doubts.raise(header.line, { text })
  }
  const repeated = header.matches.findIndex((columns) => columns.length > 1)
  if (repeated < 0) return header
  const numbers = header.matches[repeated].map((column) => column + 1).join(' and ')
  throw new Error(`its columns ${numbers} have the same name, ${quote(names[repeated])}`)
}
