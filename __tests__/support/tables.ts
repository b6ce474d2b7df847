import fc from 'fast-check'
import { HEX } from './vectors'

const anyText = fc
  .array(fc.constantFrom(HEX, 'a', ' ', ',', ';', '\t', '|', '"', '\n', '\r\n', '\xe9', '{'), {
    maxLength: 5,
  })
  .map((pieces) => pieces.join(' '))

/** A table with a column named `buyer` somewhere, and how it is written. */
export const anyTable = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.nat())
  .chain(([width, n]) =>
    fc.record({
      column: fc.constant(n % width),
      rows: fc.array(fc.array(anyText, { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 6,
      }),
      separator: fc.constantFrom(',', ';', '\t', '|'),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      quotesAll: fc.boolean(),
    }),
  )
  .map(({ rows, ...rest }) => {
    const header = rows[0].map((_, i) => (i === rest.column ? 'buyer' : `other ${i}`))
    return { ...rest, rows: [header, ...rows] }
  })

export const written = ({ rows, separator, lineEnd, quotesAll }) => {
  const cell = (text) =>
    quotesAll || /["\r\n]/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text
  return rows.map((row) => row.map(cell).join(separator) + lineEnd).join('')
}

/** The same table, with a change made to each cell of its column. */
export const changed = (table, change) => ({
  ...table,
  rows: table.rows.map((row) => row.map((text, i) => (i === table.column ? change(text) : text))),
})
