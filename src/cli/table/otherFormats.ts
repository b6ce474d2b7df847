// Files that look like tables and cannot be read as one, with what to do about each.
import { decoded } from './cellText.js'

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
