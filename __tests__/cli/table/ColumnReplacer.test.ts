// package/tools/csvParser.test.ts compares the table reader with csv-parse.
import fc from 'fast-check'
import { Doubts } from '../../../src/cli/doubts'
import { ColumnReplacer } from '../../../src/cli/rewrite/ColumnReplacer'
import { Replacer } from '../../../src/cli/rewrite/Replacer'
import { MAX_HEAD } from '../../../src/cli/table/header'
import { MAX_HELD } from '../../../src/cli/table/WantedCells'
import { FORMS } from '../../../src/forms/knownForms'
import { timesUsualRuns } from '../../support/runs'
import { after, before, rewrite, utf8 } from './sketches'
import { anyTable, anyTableOfIds, changed, written } from '../../support/tables'
import { EID, HEX } from '../../support/vectors'

test('only its column changes, in any table', () => {
  fc.assert(
    fc.property(fc.oneof(anyTable, anyTableOfIds), (table) => {
      const expected = written(changed(table, (text) => text.replaceAll(HEX, EID)))
      // Between tabs or bars, quotes that hold lines may be text, and only --force says they are not.
      const force = '\t|'.includes(table.separator) && !table.quotesAll
      expect(rewrite([written(table)], ['buyer'], { force })[0]).toBe(expected)
    }),
    timesUsualRuns(3),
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
  ['a wider title that has the name', 'Buyer, by month, 2024\nid,buyer\n=,#\n'],
  ['a title above a column that starts empty', 'Buyer, all\nid;buyer\n=;\n'],
  ['a title in a later cell', ',Buyer\nbuyer\n#\n'],
  ['a title of the name and an ID', 'Buyer,=\nid,buyer\n=,#\n'],
  ['a padded title that has the name', 'buyer,all,\nid,buyer,item\n=,#,tea\n'],
  ["a title above psql's table without IDs", 'Buyer, all\n id | buyer\n---+---\n = | \n(1 row)\n'],
  ['a padded title above two columns', 'Buyer,\nname,buyer\nAda,#\n'],
  ['the name as data below a rule', '| role | buyer |\n|--|--|\n| buyer | # |\n'],
  ['a title with an ID', 'Orders of =\nid\tbuyer\n=\t#\n'],
  ['data that has the name', 'id,buyer,role\n=,#,buyer\n=,#,seller\n'],
  ['commas in the other names', 'id;buyer;total, net, in EUR\n=;#;4,50\n'],
  [
    "psql's table",
    ' note | buyer | id\n------+-------+---\n "a|b | # | =\n a || b+| {#,#} |\n = |  | =\n(2 rows)\n\n',
  ],
  ["psql's single column", ' buyer\n-------\n {#,#}\n(1 row)\n'],
  ['a Markdown table', '| id | buyer |\n| = | # |\n'],
  ['a Markdown rule', '| id | buyer |\n|---|:-:|\n| a \\| = | # |\n| "b | # |\n'],
  ['quotes in Markdown', '| title | buyer |\n|---|---|\n| "Heroes | # |\n| Single, 12" | # |\n'],
  ["quotes in psql's table", ' title | buyer\n---+---\n "Heroes | #\n 12" | #\n'],
  ['a row that looks like a rule', 'note|buyer\n-|-\n"a|="|#\n'],
  [
    "psql's table in a cell",
    'buyer,id,body\n#,=,"See:\n buyer | n\n-------+---\n = | 1\n"\n#,=,\n',
  ],
  ['a Markdown table in a cell', 'buyer,body\n#,"See:\n| buyer | n |\n|---|---|\n| = | 1 |\n"\n'],
  ['a table that starts a cell', 'buyer,body\n,"| buyer | n |\n|---|---|\n| = | 1 |"\n#,\n'],
  ['an ID in the header', 'buyer,name,score for =\n#,Ada,3\n'],
  ['the name inside a quoted one', 'id,"a;buyer;b",buyer\n=,c;d;e,#\n'],
  ['a bare CR among LFs', 'id\tnote\tbuyer\n=\tone\r\\ntwo\t#\n'],
  ['a bare CR or LF among CRLFs', 'buyer,a,b\r\n#,x\r=,y\n=\r\n#,x\n=,y\r\n'],
  ['a bare LF among CRs', 'a,buyer\rx\ny,#\r=,x\n#\r'],
  ['rows that end in LF below a CRLF', 'id,buyer\r\n=,#\n\n=,#\n"=,",#\n=,#\r\n=,#\n'],
  ['rows that end in CRLF below an LF', 'id,buyer\n=,#\r\n=,"#"\r\n'],
  ['a footer', 'id\tbuyer\tnote\n=\t#\ta\n\nExported by =\n'],
])('%s', (_, sketch) => {
  expect(rewrite([before(sketch)])).toEqual([after(sketch)])
})

test.each([
  ['cells left out', 'id,buyer,note,seller\n=,#\n=,#,"a, b"\n=,#\n=,#,gift,=\n'],
  ['cells left out between tabs', 'buyer\tid\tnote\n#\n#\t=\n#\t=\tx\n'],
  ['empty cells added', 'n,name,buyer,seller\n1,Ada,#,=\n2,Bo,#,=,,\n'],
  ['an empty cell added to each row', 'n|name|buyer|seller\n1|Ada|#|=|\n2|Bo|#|=|\n'],
  ['cells left out, with mixed line ends', 'id,buyer,a,b\r\n=,#\n=,#,x,=\r\n=,#\n=,#\n'],
  ['the same, in rows that are too short together', 'id,buyer,a,b\r\n=,#\n=,#\r\n'],
  ['a separator in a later cell', 'id,buyer,note\n=,#,\n=,#,a, b\n'],
  ['a quote and a bar in a short row of Markdown', 'a | buyer | n\n-|-|-\n5" \\| 6 | #\n'],
  ['a short row with a line end in quotes', 'note\tbuyer\tn\n"a\tb\tc\nd"\t#\n'],
  ['the same between commas', 'buyer,note,n\n#,"a,b\nc,d,e"\n'],
  ['a padded row whose only ID is before its quotes', 'buyer|note\n#|"one\ntwo"|\n'],
  ['a split that moves no ID', 'buyer|note|id\n#|one\ntwo|=\n'],
  [
    'a bar after cells that are aligned',
    ` buyer${' '.repeat(31)} | id | note\n---+---+---\n # | = | a | b\n`,
  ],
  ['a second header with the column in its place', 'id,buyer\n=,#\nn,buyer,id\n1,#,=\n'],
  ['an empty first column, with its header repeated', 'buyer,id\n,=\nbuyer,id\n,=\n'],
  ['a name in the last row', 'id,buyer\n=,#\nbuyer,none\n'],
])('a row that leaves no doubt: %s', (_, sketch) => {
  expect(rewrite([before(sketch)])[0]).toBe(after(sketch))
})

test.each(['a|b|=|=\n', 'a|=\nb\n=|=\n', 'buyer|id|note\n=|=|=\n'])(
  'no ID in doubt is given out, wherever the pieces break %#',
  (rows) => {
    const columns = new ColumnReplacer(
      ['buyer'],
      new Replacer(FORMS.hex, FORMS.eid.encode),
      new Doubts(),
    )
    const output = [columns.push(`note|buyer|id\n${'x||\n'.repeat(MAX_HEAD / 4)}`)]
    expect(() => {
      for (const unit of before(rows)) output.push(columns.push(unit))
    }).toThrow('line 65538')
    expect(output.join('')).not.toContain(EID)
  },
)

test('a row that is too long to hold has to have the right cells', () => {
  const long = 'x'.repeat(2 * MAX_HELD)
  const pieces = (sketch) => before(sketch).match(/[^]{1,8192}/g)
  const sketch = `a,buyer,b\n${long},# ${long} #,= ${long}\n=,# ${long}\n=,#,=\n`
  expect(rewrite(pieces(sketch))[0] === after(sketch)).toBe(true)
  for (const table of [`a,buyer\n${long},=,=\n`, `a|b|buyer\n=|${long}\nc|=\n`]) {
    expect(() => rewrite(pieces(table))).toThrow(/line 2: .* too long to check/)
  }
  expect(() => rewrite(pieces(`a,buyer\r\n=,=\n${long},=\n`))).toThrow('line 2 does not end as')
})

const BOX = 'it has box-drawing borders. Export it as CSV'
const EXPANDED = 'as psql writes with -x. Export it with --csv'
const FIELD = 'or a field as psql writes with -x'
const IS_JSON = 'it is JSON, which has no columns. Convert such a dump where it is made'

test.each([
  [' id \u2502 buyer\n\u2500\u2500\u253c\u2500\u2500\n = \u2502 =\n', BOX],
  ['\u250c\u2500\u2510\n\u2502 buyer \u2502\n\u251c\u2500\u2524\n\u2502 = \u2502\n', BOX],
  ['buyer\n id \u2502 buyer\n\u2500\u2500\u253c\u2500\u2500\n = \u2502 =\n', BOX],
  ['-[ RECORD 1 ]--\nid    | =\nbuyer | =\n', EXPANDED],
  ['-[ RECORD 1 ]--\nbuyer | none\n-[ RECORD 2 ]--\nbuyer | =\n', EXPANDED],
  ['-[ RECORD 1 ]--\nrole  | buyer\nid    | =\nbuyer | =\n', EXPANDED],
  ['Orders\n+-[ RECORD 1 ]-+\n| role | buyer |\n| id | = |\n', EXPANDED],
  ['\u2500[ RECORD 1 ]\u2500\nrole | buyer\nid | =\n', EXPANDED],
  ['buyer\n* Record 1\nid =\nbuyer =\n', FIELD],
  ['id|buyer\n=|=\n-[ RECORD 1 ]--\nid | =\n', EXPANDED],
  ['role,buyer\nid,=\nbuyer,\n', FIELD],
  ['buyer|\nid|=\n', FIELD],
  ['buyer \nid    =\n', FIELD],
  ['| id | = |\n| buyer | = |\n| role | buyer |\n', FIELD],
  ['buyer|=\nrole|buyer\nid|=\n', FIELD],
  ['| role | buyer |\n| id | = |\n| buyer | = |\n', FIELD],
  ['buyer,=\nid,=\n', EXPANDED],
  ['id|=\nbuyer|\n\nid|=\nbuyer|=\n', EXPANDED],
  ['[{"id":"=","buyer":"="}]\n', IS_JSON],
  ['{"id":"=","for":"a, buyer, b"}\n{"id":"=","a":1,"b":"="}\n', IS_JSON],
  ['note,"| buyer | n |\n|--|--|\n| = | x |"\nbuyer,=\n', EXPANDED],
  ['{"id":"=","buyer":"="}\n{"id":"=","buyer":"="}\n', IS_JSON],
  [
    '{\n  "columns": [\n    "buyer",\n    "id"\n  ],\n  "rows": [\n    "=",\n    "="\n  ]\n}\n',
    IS_JSON,
  ],
])('a refusal says what the file is %#', (sketch, words) => {
  expect(() => rewrite([utf8(before(sketch))])).toThrow(words)
})

test('a long name is cut between characters in a refusal', () => {
  const name = `a${'\u00e4'.repeat(70)}`
  expect(() => rewrite([utf8(`id,${name}\n`)])).toThrow(`has "id", "a${'\\u00e4'.repeat(63)}"...`)
})

test('a header may have a word that reads as an ID', () => {
  const table = (id) => `buyer,numberofcustomeraccountsma\n${id},3\n`
  const columns = new ColumnReplacer(
    ['buyer'],
    new Replacer(FORMS.eid, FORMS.hex.encode),
    new Doubts(),
  )
  expect(FORMS.eid.decode('numberofcustomeraccountsma')).toBeDefined()
  expect(columns.push(table(EID), true)).toBe(table(HEX))
})

test.each([
  ['UTF-8', 'K\u00c4UFER', utf8('Ka\u0308ufer')],
  ['Turkish', '\u0130\u015flem', utf8('\u0130\u015eLEM')],
])('a name in %s', (_, name, units) => {
  const sketch = `id;${units}\n=;#\n`
  expect(rewrite([before(sketch)], [name])).toEqual([after(sketch)])
})

test('a name in a code page is not guessed at, and the other bytes of such a file stay', () => {
  const sketch = 'K\xe4ufer;buyer\n\xe9 =;#\n'
  expect(rewrite([before(sketch)])).toEqual([after(sketch)])
  expect(() => rewrite([before(sketch)], ['K\u00e4ufer'])).toThrow('Names compare as UTF-8')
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
    '2 cells of the column "buyer" held no ID (lines 5, 8)',
    '1 row did not have 3 cells (line 6)',
  ])
})

test("a short row is counted, and psql's count of rows is not", () => {
  const sketch = 'id|buyer|note\n=|#\n(1 row)\n'
  expect(rewrite([before(sketch)])).toEqual([after(sketch), '1 row did not have 3 cells (line 2)'])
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
  ['buyer,all\nid;buyer;a,b\n=;=;1,5\n', 'line 1: it may be the header, or a title above line 2'],
  ['Buyer\nid,item\n=,tea\n', 'it has no column "buyer". Line 2 has "id", "item"'],
  ['id,body\n=,"See:\nbuyer,n\n=,1\n"\n', 'it has no column "buyer". Line 1 has "id", "body"'],
  [utf8('id,tree\n=,"src\n\u251c\u2500 a"\n'), 'it has no column "buyer"'],
  ['id|buyer\n=|=\n(1 row)\nid|seller\n=|=\n', 'line 3: the IDs below this count of rows'],
  ['buyer,a;buyer\n=,=;=\n', 'its separator may be "," or ";"'],
  ['id,buyer\n=,=\n"=,=\n=,=\n', 'the quote that opens a cell on line 3 is never closed'],
  ['id,buyer\n"a,=\n=,=\n"b",=\n', 'the quote that opens a cell on line 2 is never closed'],
  ['"Orders\nid,buyer\n=,=\n', 'the quote that opens a cell on line 1 is never closed'],
])('nothing is guessed %#', (sketch, words) => {
  expect(() => rewrite([before(sketch)])).toThrow(words)
})

test('line ends of both kinds are told apart, wherever the pieces break', () => {
  const head = `id,buyer,note\r\n,,${'x'.repeat(MAX_HEAD)}\r\n`
  const rows = '=,#,a\nb\r\n=,#\n=,none,c\r\n"=",#,d\n'
  const [output, ...warnings] = rewrite([head, ...before(rows)])
  expect([output.slice(head.length), ...warnings]).toEqual([
    after(rows),
    '1 cell of the column "buyer" held no ID (line 6)',
    '1 row did not have 3 cells (line 5)',
  ])
})

test('a header in the hundredth row is found', () => {
  const sketch = `${'title\n\n'.repeat(99)}id,buyer\n=,#\n`
  expect(rewrite([before(sketch)])).toEqual([after(sketch)])
})

test('a line that may be a title is no doubt where no ID follows', () => {
  const table = 'buyer,all\nid;buyer;a,b\n1;2;3,4\n'
  expect(rewrite([table])[0]).toBe(table)
})

test('a row that is too long to hold is refused before an ID of it is given out', () => {
  const columns = new ColumnReplacer(
    ['buyer'],
    new Replacer(FORMS.hex, FORMS.eid.encode),
    new Doubts(),
  )
  const start = before(`a,buyer\nx,=,${'x'.repeat(2 * MAX_HELD)}`)
  expect(() => columns.push(start)).toThrow('too long to check')
})

test('the end of such a row is not taken for a second header', () => {
  const sketch = `a,buyer,c\n=,# ${'x'.repeat(2 * MAX_HELD)},buyer\n=,#,x\n`
  expect(rewrite(before(sketch).match(/[^]{1,8192}/g))[0] === after(sketch)).toBe(true)
})
