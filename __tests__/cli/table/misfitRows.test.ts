import { before, rewrite } from '../../support/sketches'

const SEPARATOR = 'a separator in a cell that is not quoted'
const QUOTE = 'a quote that is part of the text of a cell'
const LINE_END = 'a line end in a cell that is not quoted'

test.each([
  ['"id"\t"buyer"\n"1"\t"="\t"="\n', 2, `row names, or ${SEPARATOR}`],
  ['id,buyer,n\n1,=,NA,2\n', 2, `row names, or ${SEPARATOR}`],
  ['note,buyer\na,=\nb, c,=\n', 3, SEPARATOR],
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
  ['a\tbuyer\tb\tc\n"x\t=\ta\t=\nb\t=\t12"\t=\n', 2, QUOTE],
  ['a|buyer|b|c\r\nx|=|"a|=\r\n5"|=|b|=\r\n', 2, QUOTE],
  ['a|buyer|b|c\rx|=|"a|=\r5"|=|b|=\r', 2, QUOTE],
])('a row in doubt is refused with its line and cause %#', (sketch, line, cause) => {
  const words = new RegExp(
    `line ${line} does not fit the header's . cells, likely from ${cause}\\.`,
  )
  expect(() => rewrite([before(sketch)])).toThrow(words)
})
