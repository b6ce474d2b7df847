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

const PASTED = [
  `It shows:\n buyer | name\n-------+------\n ${HEX} | Ada\n(1 row)\n`,
  `| buyer | name |\n|---|---|\n| ${HEX} | Ada |`,
  ...[',', ';', '\t', '|'].map((it) => `\nid,buyer,a,b\n${HEX},${HEX},1,2\n`.replaceAll(',', it)),
  '-[ RECORD 1 ]--\nbuyer | 1',
  '\u2500\u253c\u2500',
  '{"buyer":"a\\"b"}',
]

const anyPiece = fc.oneof(
  fc.constantFrom(...PASTED, ` ${HEX} `, 'buyer', '(1 row)', '--'),
  fc.constantFrom(...',;\t|"\\\r\n '),
  fc.string({ maxLength: 3 }),
)
const anyCell = fc
  .array(anyPiece, { maxLength: 4 })
  .map((pieces) => pieces.join(''))
  .map((text) => Buffer.from(text).toString('latin1'))

/** Such a table with an ID in each cell of that column, and any text in the others. */
export const anyTableOfIds = fc
  .tuple(anyTable, fc.array(anyCell, { minLength: 30, maxLength: 30 }), fc.boolean())
  .map(([table, texts, hasIdInHeader]) => {
    const [names, ...rows] = table.rows
    const header = names.map((name) => (hasIdInHeader && name !== 'buyer' ? `for ${HEX}` : name))
    const cell = (row, i) => (i === table.column ? HEX : texts[row * names.length + i])
    return {
      ...table,
      rows: [header, ...rows.map((cells, row) => cells.map((_, i) => cell(row, i)))],
    }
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
