// Files that look like tables and cannot be read as one, with what to do about each.
import { decoded, isBlank, keyIn, keyOf } from './cellText.js'
import type { Header, Search } from './search.js'
import type { Row } from './TableReader.js'

export const IS_EXPANDED =
  'it has a line for each field, as psql writes with -x. Export it with --csv, and without -x'

/** The line above each record of `psql -x`, or of mysql's `\G`. */
export const RECORD = /^(?:[^\s"]{0,12}\[ RECORD \d+ \]|\* Record \d|\*+ \d+\. row )/m

const IS_JSON =
  'it is JSON, which has no columns. Convert such a dump where it is made, with the SQL functions or the entities'

const FORMATS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^\s*[[{][\s[{]*(?:"|[\]}]\s*$)/, IS_JSON],
  [
    /^[ \u2500-\u257f]*[\u250c-\u254b\u2552-\u256c][ \u2500-\u257f\ufffd]*$/m,
    'it has box-drawing borders. Export it as CSV, with --csv in psql, or with ASCII borders',
  ],
]

/** What the start of a file shows it to be, if that is one of those. */
export const otherFormatOf = (units: string): string | undefined =>
  FORMATS.find(([sign]) => sign.test(decoded(units)))?.[1]

/**
 * `psql -x` may write no line above a record, as with --csv, -A or -t. Its output is then two
 * columns, of which the first has no ID and has a wanted name.
 */
export const mayBeFields = (
  header: Header,
  rows: Array<Row>,
  { names, holdsAnyId }: Search,
): boolean => {
  // With -P border=0, only spaces stand between the two. With border=2, bars stand around them.
  const pairOf = ({ cells, text }: Row): Array<string> =>
    header.cells.length === 1
      ? text.trim().split(/ +/)
      : text[0] === '|'
        ? cells.slice(1, -1)
        : cells
  const isFirst =
    rows.find((it) => it.cells.length > 1 || it.start === header.start)?.start === header.start
  if ((header.dialect.style && isFirst) || pairOf(header).length > 2) return false
  const isField = (row: Row): boolean => {
    const [name, value = ''] = pairOf(row)
    if (!names.map(keyOf).includes(keyIn(name))) return false
    return row.text === header.text ? isBlank(value) : row.start > header.start || holdsAnyId(value)
  }
  const hasIdIn = (at: number): boolean => rows.some((row) => holdsAnyId(pairOf(row)[at] ?? ''))
  return !hasIdIn(0) && hasIdIn(1) && rows.some(isField)
}
