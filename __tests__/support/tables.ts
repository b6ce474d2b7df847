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

const anyWords = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        'Ada',
        'buyer',
        'Buyer',
        'NULL',
        '4,50',
        '12"',
        'caf\xe9',
        '(1 row)',
        '-',
        '=',
      ),
      fc.constantFrom(...',;\t|"\n', '\\', "'"),
    ),
    { maxLength: 3 },
  )
  .chain((words) => fc.constantFrom(words.join(''), words.join(' ')))

/** `=` stands for an ID, which touches nothing. */
const withIds = (text) => text.replaceAll('=', ` ${HEX} `)
const anyOther = fc.oneof(anyWords.map(withIds), fc.constantFrom(HEX, HEX, '1', ''))
const anyWanted = fc.oneof({ weight: 4, arbitrary: fc.constant(HEX) }, anyOther)

const flat = (text) => text.replace(/[\t\n]/g, ' ')
const WRITERS = {
  csv: written,
  markdown: ({ rows, lineEnd }) =>
    [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
      .map(
        (row) => `| ${row.map((it) => flat(it).replace(/[\\|]/g, '\\$&')).join(' | ')} |${lineEnd}`,
      )
      .join(''),
  // psql quotes nothing, so only a table without bars in its cells is well formed.
  psql: ({ rows, lineEnd }) => {
    const line = (row) => ` ${row.map((it) => flat(it).replaceAll('|', '/').padEnd(5)).join(' | ')}`
    const [names, ...others] = rows.map(line)
    const rule = rows[0].map(() => '-------').join('+')
    return [names, rule, ...others, `(${others.length} rows)`, ''].join(lineEnd)
  },
}

/**
 * A well-formed table as a person may save it: in any style, maybe below a title, and maybe with its
 * header repeated. Its cells may hold the wanted name. `write` gives its text with one column changed.
 */
export const anySavedTable = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.nat())
  .chain(([width, n]) => {
    const cells = Array.from({ length: width }, (_, i) => (i === n % width ? anyWanted : anyOther))
    return fc.record({
      column: fc.constant(n % width),
      rows: fc.array(fc.tuple(...cells), { minLength: 1, maxLength: 6 }),
      name: fc.constantFrom('buyer', 'Buyer', 'BUYER'),
      other: fc.constantFrom('note', 'total, net', 'buyer name', 'a;b'),
      title: fc.constantFrom('', '', '', 'Orders\n', 'Orders, May\n\n', 'Buyer\n', `Of ${HEX}\n`),
      isRepeated: fc.boolean(),
      style: fc.constantFrom('csv', 'csv', 'csv', 'csv', 'markdown', 'psql'),
      separator: fc.constantFrom(',', ';', '\t', '|'),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      quotesAll: fc.boolean(),
    })
  })
  .map(({ name, other, title, isRepeated, ...table }) => {
    const header = table.rows[0].map((_, i) => (i === table.column ? name : `${other} ${i}`))
    const write = (change) =>
      title.replaceAll('\n', table.lineEnd) +
      WRITERS[table.style](changed({ ...table, rows: [header, ...table.rows] }, change)).repeat(
        isRepeated ? 2 : 1,
      )
    return { write, hasTitle: title !== '' }
  })
