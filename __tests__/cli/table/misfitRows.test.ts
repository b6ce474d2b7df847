import { after, before, rewrite } from './sketches'

const SEPARATOR = 'a separator in a cell that is not quoted'
const QUOTE = 'a quote that is part of the text of a cell'
const LINE_END = 'a line end in a cell that is not quoted'

test.each([
  ['"id"\t"buyer"\n"1"\t"="\t"="\n', 2, `row names, or ${SEPARATOR}`],
  ['id,buyer,n\n1,=,NA,2\n', 2, `row names, or ${SEPARATOR}`],
  ['note,buyer\na,=\nb, c,=\n', 3, SEPARATOR],
  ['name,id,buyer\nAda,=,=\nSmith, J,=,none\n', 3, SEPARATOR],
  ['note\tbuyer\n"Sit\t=\ncut 5"\t=\n', 2, QUOTE],
  ['id,buyer\na,b,=,=\n', 2, SEPARATOR],
  ['a,buyer\n,\nb,hello,=\n', 3, SEPARATOR],
  ['a|b|c|buyer\nx|y|z\nx|y|z\nw|=\n', 3, LINE_END],
  ['id|note|buyer\n\n=|one\ntwo|=\n', 3, LINE_END],
  ['a|b|buyer|id\n"x|y"|z|=\n', 2, QUOTE],
  ['buyer,note\n=,a\n=,=,b\n', 3, SEPARATOR],
  [' note | id | buyer\n---+---+---\n a | b | = | =\n(1 row)\n', 3, SEPARATOR],
  [' note | id | buyer\n---+---+---\n a | b | = | \n(1 row)\n', 3, SEPARATOR],
  ['note|id|buyer|n\na|=|=|1\na|b|=|=|\n', 3, SEPARATOR],
  ['"note","id","buyer"\n"{\\"a\\":1,\\"b\\":2}","=","="\n', 2, 'backslash escapes'],
  ['"note","buyer","id"\n"5\\"","=","="\n"x"\n', 2, 'backslash escapes'],
  ['id,note,buyer\n=,one\\\ntwo,=\n', 2, 'backslash escapes'],
  ['id|note|buyer\n=|one\ntwo|=\n(1 row)\n', 2, LINE_END],
  ['id\ta\tb\tbuyer\n=\tone\n\ntwo\tthree\nfour\t=\n', 2, LINE_END],
  ['| id | note | buyer |\n|--|--|--|\n| = | one\ntwo | = |\n', 3, LINE_END],
  ['buyer|note\n=|one\nsee =\n', 3, LINE_END],
  ['a|b|buyer|id\n"x|y"|=|=\n', 2, QUOTE],
  ['a|b|buyer|id\r\n"x|y"|=|=\r\n', 2, QUOTE],
  ['a\tbuyer\tb\tc\n"x\t=\ta\t=\nb\t=\t12"\t=\n', 2, QUOTE],
  ['a|buyer|b|c\r\nx|=|"a|=\r\n5"|=|b|=\r\n', 2, QUOTE],
  ['a|buyer|b|c\rx|=|"a|=\r5"|=|b|=\r', 2, QUOTE],
])('a row in doubt is refused with its line and cause %#', (sketch, line, cause) => {
  const words = `line ${line}: its cells may be in their columns, or out of line from ${cause}.`
  expect(() => rewrite([before(sketch)])).toThrow(words)
  expect(rewrite([before(sketch)], ['buyer'], { force: true })).toContainEqual(
    expect.stringContaining(`warning: ${words}`),
  )
})

test.each([
  ['an ID that is too far along to have moved', 'a,buyer,b,c\n,,,\nx,#,y,z,=\n'],
  ['padding after IDs alone', 'id|n|buyer|s\n=|=|#|=\n=|=|#|=|\n'],
  ['padding after one piece of text', 'n|buyer|s\n1|#|=\n2|#|=|\n'],
  ['padding after the ID', 'a|b|buyer\nx|y|#\nx|y|#|\n'],
  ['an empty cell after a first column', 'buyer,a\n#,,x\n'],
  ['an empty cell after the ID, below a full row', 'id,buyer,n\n=,#,1\n=,#,,x\n'],
  ['lines in quotes that hide no ID', 'note\tbuyer\n"a\tb\nc"\t#\n'],
  ['lines in quotes, below a header in quotes', '"note"\tbuyer\n"a\t=\nc"\t#\n'],
  ['a long row without IDs', 'a,buyer,n\nx,y,,z\n'],
  ['a stray quote that joins nothing', 'a,buyer,n\n5",#\n'],
  ['joined cells with the ID further right', 'a|buyer|c|d\n"x|y"|z|=\n'],
  ['joined cells with the ID further left', 'a|b|c|buyer|e\n"x|y"|=|z|w\n'],
  ['a short row after a split that has ended', 'buyer|n|id\n#|one\ntwo|x\n#\n'],
])('%s leaves no doubt', (_, sketch) => {
  expect(rewrite([before(sketch)])[0]).toBe(after(sketch))
})

test('an ID in the next column is no rival if that column is wanted too', () => {
  const sketch = 'a,b,c\n,,\n#,#,x,y\n'
  expect(rewrite([before(sketch)], ['a', 'b'])[0]).toBe(after(sketch))
})
