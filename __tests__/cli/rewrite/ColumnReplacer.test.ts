// package/tools/csvParser.test.ts compares the table reader with csv-parse.
import fc from 'fast-check'
import { ColumnReplacer } from '../../../src/cli/rewrite/ColumnReplacer'
import { Replacer } from '../../../src/cli/rewrite/Replacer'
import { toUnits } from '../../../src/cli/rewrite/units'
import { MAX_HEAD } from '../../../src/cli/table/header'
import { FORMS } from '../../../src/text/knownForms'
import { anyTable, changed, written } from '../../support/tables'
import { EID, HEX } from '../../support/vectors'

/** Rewrites pieces of text from hex to EIDs. */
const rewrite = (pieces, names = ['buyer'], wide = false) => {
  const columns = new ColumnReplacer('it', names, new Replacer(FORMS.hex, FORMS.eid.encode))
  const output = pieces.map((piece) => columns.push(piece, wide)).join('')
  return [output + columns.push('', wide, true), ...columns.warnings()]
}

/** In a sketch of a table, `#` is an ID that has to be replaced, and `=` one that has to stay. */
const before = (sketch) => sketch.replace(/[#=]/g, HEX)
const after = (sketch) => sketch.replaceAll('=', HEX).replaceAll('#', EID)
const utf8 = (text) => toUnits(Buffer.from(text), 'utf-8')

test('only its column changes, in any table', () => {
  fc.assert(
    fc.property(anyTable, (table) => {
      const expected = written(changed(table, (text) => text.replaceAll(HEX, EID)))
      expect(rewrite([written(table)])[0]).toBe(expected)
    }),
  )
})

test.each([
  ['one column', 'buyer\n#\n\n"{#,#}"'],
  ['no line end', 'id,buyer\n=,#'],
  ['only a header', 'id,buyer'],
  ['a mark before a quote', '\xef\xbb\xbf"buyer",id\n#,='],
  ['spaces before quotes', 'note, " Buyer ", id\n"a, =", "#", ='],
  ['other quotes', utf8("\u201cID\u201d;'BUYER'\n=;#")],
  ['a quote inside a cell', 'size,buyer,note\n5" disk,#,"Hi" she said =\n6",#,='],
  ['empty and short rows', '\n\n;;\nid;buyer;n\n;;\n=;\n \n=\n=;#;1\n=;#;2\n'],
  ["Excel's sep line", 'sep:;\nid;buyer\n=;#'],
  ['a title that is the name', 'Buyer\nid,buyer\n=,#\n'],
  ['a title that has the name', 'Buyer, by month\n\nid;buyer;total\n=;#;4,50\n=;#;1,00\n'],
  ['a padded title that is the name', 'Buyer;;\n;;\nid;buyer;total\n=;#;4\n'],
  ['a title of the same width', 'buyer,all\nitem,buyer\ntea,#\n'],
  ['a padded title that has the name', 'buyer,all,\nid,buyer,item\n=,#,tea\n'],
  ['data that has the name, and no ID', 'seller,note,buyer\nbuyer,all,\n=,x,#\n=,y,#\n'],
  ['the same, below an empty name', ',role,buyer\n0,buyer,\n1,guest,#\n'],
  ['a title with an ID', 'Orders of =\nid\tbuyer\n=\t#\n'],
  ['data that has the name', 'id,buyer,role\n=,#,buyer\n=,#,seller\n'],
  ['commas in the other names', 'id;buyer;total, net, in EUR\n=;#;4,50\n'],
  [
    "psql's table",
    ' note | buyer | id\n------+-------+---\n "a|b | # | =\n a || b+| {#,#} |\n = |  | =\n(2 rows)\n\n',
  ],
  ["psql's single column", ' buyer\n-------\n {#,#}\n(1 row)\n'],
  ['a Markdown table', '| id | buyer |\n| = | # |\n'],
])('%s', (_, sketch) => {
  expect(rewrite([before(sketch)])).toEqual([after(sketch)])
})

test.each([
  ['UTF-8', 'K\u00c4UFER', utf8('Ka\u0308ufer')],
  ['Windows-1252', 'c\u0153ur', 'C\x9cur'],
  ['Windows-1251', '\u0438\u043c\u044f', '\xc8\xec\xff'],
  ['Shift JIS', '\u3042\u3044', '\x82\xa0\x82\xa2'],
])('a name in %s', (_, name, units) => {
  const sketch = `id;${units}\n=;#\n`
  expect(rewrite([before(sketch)], [name])).toEqual([after(sketch)])
})

test.each([
  ' id | buyer\n----+-------\n = | #\n(1 row)\n\n',
  ' buyer\n-------\n #\n(1 row)\n\n',
  'id|buyer\n=|#\n(1 row)\n',
])('of several results in one file, none is passed over %#', (result) => {
  for (const sketch of [
    result.repeat(2),
    result.repeat(3),
    result + result.replace('(1 row)', ''),
  ]) {
    expect(rewrite([before(sketch)])[0]).toBe(after(sketch))
  }
})

test('several columns, one of them named twice', () => {
  const sketch = 'id,buyer,payer\n=,#,#\n'
  expect(rewrite([before(sketch)], ['payer', 'buyer', 'Buyer'])).toEqual([after(sketch)])
})

const ROWS = '=,#,a\r\n"=\r\n""",none,b\r\n=, ,c,d\r\n=,"",e\r\n=,"x\r\ny",f\r\n=,x=,g\r\n'

test('cells without an ID and long rows are counted, with their lines', () => {
  const sketch = `Title\r\nid,buyer,note\r\n${ROWS}`
  expect(rewrite([before(sketch)])).toEqual([
    after(sketch),
    'warning: 2 cells of the column "buyer" held no ID (lines 5, 8)',
    "warning: 1 row had more cells than the header's 3 (line 6)",
  ])
})

test.each([
  [
    'name|note|buyer|id\na|b|#|=\na|\nlines|=|#\n(2 rows)\n',
    "1 row had fewer cells than the header's 4 (line 4)",
  ],
  [
    'note\tbuyer\n"Sit\t=\ncut 5"\t#\n',
    '1 row had a line end inside quotes, which may have joined rows (line 2)',
  ],
])("psql's formats that quote nothing get a warning %#", (sketch, words) => {
  expect(rewrite([before(sketch)])).toEqual([after(sketch), `warning: ${words}`])
})

test.each([
  ['id,buyer,note\n=,#,', ROWS],
  [
    ' id | buyer | note\n----+-----\n = | # | ',
    ' = | # | a|b\n a || b +| none |\n = |  | c | d\n(3 rows)',
  ],
])('it does not matter where the pieces break %#', (start, rows) => {
  const [head, rest] = [`${before(start)}${'x'.repeat(MAX_HEAD)}\n`, before(rows)]
  const shortened = ([output, ...warnings]) => [output.replace(/x{100,}/, ''), ...warnings]
  const whole = shortened(rewrite([head + rest]))
  expect(whole).toEqual([after(`${start}\n${rows}`), expect.any(String), expect.any(String)])
  for (const size of [1, 2, 7, 37]) {
    const pieces = rest.match(new RegExp(`[^]{1,${size}}`, 'g'))
    expect(shortened(rewrite([head, ...pieces]))).toEqual(whole)
  }
})

test.each([
  [
    'Orders\nid;"Payer";item\n=;=;tea\n',
    'it has no column "buyer". Line 2 has "id", "Payer", "item"',
  ],
  ['id,role\n=,buyer\n', 'it has no column "buyer". Line 1 has "id", "role"'],
  ['=,=\n', 'it has no column "buyer", and no header'],
  ['', 'it has no column "buyer", and no header'],
  [`${'title\n'.repeat(100)}id,buyer\n=,=\n`, 'within the first 100 rows and 262144 characters'],
  [`${'x'.repeat(MAX_HEAD)}\nid,buyer\n=,=\n`, 'within the first 100 rows and 262144 characters'],
  ['buyer,id,Buyer\n=,=,=\n', 'its columns 1 and 3 have the same name, "buyer"'],
  ['buyer,all\nid,buyer\n=,=\n', 'its header may be line 1 or 2'],
  ['buyer,a;buyer\n=,=;=\n', 'its separator may be "," or ";"'],
  ['id,buyer\n=,=\n"=,=\n=,=\n', 'the quote that opens a cell on line 3 is never closed'],
  ['id,buyer\n"a,=\n=,=\n"b",=\n', 'the quote that opens a cell on line 2 is never closed'],
  ['"Orders\nid,buyer\n=,=\n', 'the quote that opens a cell on line 1 is never closed'],
])('nothing is guessed %#', (sketch, words) => {
  expect(() => rewrite([before(sketch)])).toThrow(words)
})

test('a header in the hundredth row is found', () => {
  const sketch = `${'title\n\n'.repeat(99)}id,buyer\n=,#\n`
  expect(rewrite([before(sketch)])).toEqual([after(sketch)])
})
