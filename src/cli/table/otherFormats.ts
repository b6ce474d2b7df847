// Files that look like tables and cannot be read as one, with what to do about each.

export const CONVERT_JSON =
  'Convert such a dump where it is made, with the SQL functions or the entities'

export const IS_EXPANDED =
  'it has a line for each field, as psql writes with -x. Export it with --csv, and without -x'

const FORMATS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^\s*[[{][\s[{]*(?:"|[\]}]\s*$)/, `it is JSON, which has no columns. ${CONVERT_JSON}`],
  [/^(?:.*[\r\n]+)?(?:\S{0,6}\[ RECORD 1 \]|\* Record 1|\*+ 1\. row )/, IS_EXPANDED],
  [
    /^[ \u2500-\u257f]*[\u250c-\u254b\u2552-\u256c][ \u2500-\u257f\ufffd]*$/m,
    'it has box-drawing borders. Export it as CSV, with --csv in psql, or with ASCII borders',
  ],
]

/** What the start of a file shows it to be, if that is one of those. */
export const otherFormatOf = (units: string, wide: boolean): string | undefined =>
  FORMATS.find(([sign]) => sign.test(wide ? units : Buffer.from(units, 'latin1').toString()))?.[1]
