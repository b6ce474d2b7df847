// Finds a table's header and its separator, by the names of the columns that are wanted.
import { abridged } from '../excerpts.js'
import { bare, keyOf, readingsOf } from './columnNames.js'
import { type Dialect, TableReader, UnclosedQuote } from './TableReader.js'

/** The header has to be within this many units, and within this many rows that are not blank. */
export const MAX_HEAD = 1 << 18
const MAX_ROWS = 100

/** This many rows below a header show whether it has the table's width. */
const WITNESSES = 20
const MAX_NAME = 1024
const MAX_LISTED = 100

const DIALECTS: ReadonlyArray<Dialect> = [
  ...[',', ';', '\t', '|'].map((separator) => ({ separator })),
  { separator: '|', isAligned: true },
]

/** The start of the input, up to `MAX_HEAD` units. */
export interface Head {
  readonly text: string
  readonly wide: boolean
  readonly isWhole: boolean
  /** Whether a row is data, and so no header, even if one of its cells is a column's name. */
  readonly isData: (row: string) => boolean
}

interface Row {
  readonly cells: Array<string>
  readonly start: number
  readonly line: number
}

interface Reading {
  readonly rows: Array<Row>
  readonly fault?: UnclosedQuote
}

const rowsIn = ({ text, isWhole }: Head, dialect: Dialect): Reading => {
  const rows: Array<Row> = []
  let [cells, rowStart, cellStart] = [new Array<string>(), 0, 0]
  const from = /^(?:\xef\xbb\xbf|\ufeff)?/.exec(text)?.[0].length ?? 0
  const listener = {
    startCell: (column: number, start: number): void => {
      cellStart = start
      if (column === 0) rowStart = start
    },
    endCell: (end: number): void => void cells.push(text.slice(cellStart, end)),
    endRow: (_: number, line: number): void => {
      if (cells.some((cell) => bare(cell) !== '')) rows.push({ cells, start: rowStart, line })
      cells = []
    },
  }
  const reader = new TableReader(dialect, listener, from)
  try {
    for (let at = from; at < text.length; at += 4096) {
      if (rows.length > MAX_ROWS + WITNESSES) return { rows }
      reader.push(text.slice(at, at + 4096))
    }
    if (isWhole) reader.end()
    return { rows }
  } catch (error) {
    if (error instanceof UnclosedQuote) return { rows, fault: error }
    throw error
  }
}

interface Candidate extends Row {
  readonly dialect: Dialect
  /** For each wanted name, the columns that have it. */
  readonly matches: Array<Array<number>>
  /** Whether it has any of the wanted names. */
  readonly isNamed: boolean
  /** Whether it has several cells, and a rule or rows of its width below it. */
  readonly fits: boolean
  /** How much the row looks like the header, by reasons of falling weight. */
  readonly rank: Array<number>
  /** How many of its cells are not empty, and how many of the named columns hold IDs below it. */
  readonly signs: Array<number>
}

const byRank = (a: Candidate, b: Candidate): number =>
  a.rank.reduce((order, each, i) => order || b.rank[i] - each, 0)

const isRule = (row: Row | undefined): boolean => /^[-+]*-[-+]*$/.test(row?.cells.join('|') ?? '')

const candidatesIn = (
  head: Head,
  dialect: Dialect,
  rows: Array<Row>,
  keys: Array<string>,
): Array<Candidate> => {
  const candidates: Array<Candidate> = []
  for (const [i, row] of rows.slice(0, MAX_ROWS).entries()) {
    const { cells } = row
    if (head.isData(cells.join(dialect.separator))) {
      // A title may hold an ID too, so only data below a likely header ends the search.
      if (candidates.some(({ isNamed, fits }) => isNamed && fits)) break
      continue
    }
    if (dialect.isAligned && !isRule(rows[i + 1])) continue
    const names = cells.map((cell) => readingsOf(cell.slice(0, MAX_NAME), head.wide).map(keyOf))
    const matches = keys.map((key) => names.flatMap((its, at) => (its.includes(key) ? [at] : [])))
    const found = matches.filter((columns) => columns.length > 0).length
    const below = rows.slice(i + 1, i + 1 + WITNESSES)
    const alike = below.filter((each) => each.cells.length === cells.length).length
    const isUnderlined = dialect.isAligned === true && /^[ |]/.test(head.text[row.start])
    const fits = cells.length > 1 && (isUnderlined || 2 * alike >= below.length)
    const filled = names.filter(([name]) => name !== '').length
    const withIds = matches
      .flat()
      .filter((at) => below.some((each) => head.isData(each.cells[at] ?? '')))
    const isNamed = found > 0
    const rank = [isNamed, isUnderlined, fits, found, filled > 1].map(Number)
    const signs = [filled, withIds.length]
    candidates.push({ ...row, dialect, matches, isNamed, fits, rank, signs })
  }
  return candidates
}

const isLikelier = (a: Candidate, b: Candidate): boolean =>
  a.signs.every((sign, i) => sign >= b.signs[i]) && a.signs.some((sign, i) => sign > b.signs[i])

/**
 * A title above the header may have a column's name in a cell, and so may the data below it. Of such
 * rows, the first is taken that no other gives a reason to doubt.
 */
const likeliest = (rows: Array<Candidate>): Candidate => {
  const agree = (a: Candidate, b: Candidate): boolean =>
    a.dialect === b.dialect && String(a.matches) === String(b.matches)
  const header = rows.find((row) =>
    rows.every((other) => (agree(row, other) ? !isLikelier(other, row) : isLikelier(row, other))),
  )
  if (header !== undefined) return header
  const lines = [rows[0], rows.find((other) => !agree(rows[0], other)) ?? rows[1]].map(
    ({ line }) => line,
  )
  throw new Error(`its header may be line ${lines.join(' or ')}. Remove the row that is not`)
}

export interface Header {
  readonly dialect: Dialect
  readonly start: number
  readonly line: number
  readonly width: number
  /** The index of each wanted column, in the order of their names. */
  readonly columns: Array<number>
}

const quoted = (text: string): string => JSON.stringify(text)

/** Throws an error that says why, if the head does not have each of the columns exactly once. */
export const findHeader = (head: Head, names: ReadonlyArray<string>): Header => {
  const keys = names.map((name) => keyOf(bare(name)))
  const readings = DIALECTS.map((dialect) => ({ dialect, ...rowsIn(head, dialect) }))
  const [best, ...others] = readings
    .flatMap(({ dialect, rows }) => candidatesIn(head, dialect, rows, keys))
    .sort(byRank)

  const missing = names.find((_, i) => !best?.matches[i].length)
  if (missing !== undefined) {
    const fault = best?.isNamed ? undefined : readings.find((each) => each.fault)?.fault
    if (fault && !best?.fits) throw fault
    const listed = best?.cells.map((cell) => quoted(readingsOf(cell.slice(0, 64), head.wide)[0]))
    const known = listed
      ? `. Line ${best.line} has ${abridged(listed.slice(0, MAX_LISTED + 1), MAX_LISTED)}`
      : ', and no header'
    const where = `The header has to be within the first ${MAX_ROWS} rows and ${MAX_HEAD} characters`
    throw new Error(`it has no column ${quoted(missing)}${known}. ${where}`)
  }

  const tied = others.filter((other) => byRank(best, other) === 0)
  const rival = tied.find(
    (other) => other.dialect !== best.dialect && other.cells.length > 1 && other.line === best.line,
  )
  if (rival !== undefined) {
    const both = [best, rival].map(({ dialect }) => quoted(dialect.separator)).join(' or ')
    throw new Error(`its separator may be ${both}, since each gives a header with these columns`)
  }

  const rows = tied.filter(
    (other) =>
      other.dialect === best.dialect || (other.line !== best.line && other.cells.length > 1),
  )
  const { dialect, start, line, cells, matches } = likeliest([best, ...rows])

  const repeated = matches.findIndex((columns) => columns.length > 1)
  if (repeated >= 0) {
    const numbers = matches[repeated].map((column) => column + 1).join(' and ')
    throw new Error(`its columns ${numbers} have the same name, ${quoted(names[repeated])}`)
  }
  return { dialect, start, line, width: cells.length, columns: matches.flat() }
}
