import { after, before, rewrite, utf8 } from '../../support/sketches'

test.each([
  ['id,buyer\n=,=\nbuyer,id\n=,=\n', 3],
  ['id,buyer\n=,=\nBUYER,id\n,=\n', 3],
  ['id,buyer\n=,=\n"buyer"\n=\n', 3],
  ['buyer\n=\n(1 row)\nbuyer|id\n=|=\n', 4],
  [',buyer,seller\n0,none,buyer\n1,=,=\n', 2],
  ['seller,note,buyer\nbuyer,all,\n=,x,=\n', 2],
  ['buyer,all\nid,buyer\n=,=\n', 2],
  ['buyer,all\nitem,buyer\ntea,=\n', 2],
  ['id,buyer\n=,=\nbuyer,n,x\n,=,\n', 3],
  ['buyer,id\n=,=\nbuyer,buyer\n,=\n', 3],
  ['id,buyer\n=,=\n\nbuyer,n\n,=\n', 4],
  ['id,buyer\r\n=,=\r\n\r\nbuyer,n\r\n,=\r\n', 4],
  ['id,buyer\n=,=\nbuyer,n\n,=\n=,\n', 3],
  ['id,buyer\n=,=\nbuyer,n\n,=\nusr_01fwhe4ydgfk1shh6w1g60eecf,\n', 3],
  ['id,buyer\n=,=\nbuyer,n\nusr_01fwhe4ydgfk1shh6w1g60eecf,\n,=\n', 3],
])('what may be a second header is refused %#', (sketch, line) => {
  expect(() => rewrite([before(sketch)])).toThrow(
    new RegExp(`line ${line} may be a second header.* give --header`),
  )
})

test('a row with an ID in another form is no second header', () => {
  const sketch = 'id,role,buyer\nord_01fwhe4ydgfk1shh6w1g60eecf,buyer,none\n,guest,#\n'
  expect(rewrite([before(sketch)])[0]).toBe(after(sketch))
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

const asData = (line) =>
  expect.stringMatching(`^warning: line ${line} .* taken for data.* --header$`)

test.each([
  ['id,buyer,role\n1,#,buyer\n2,anonymous,buyer\n3,#,seller\n4,guest,buyer\n5,#,\n', 3],
  ['buyer,note\r\n1042,BUYER\r\n#,new\r\n', 2],
  ['buyer,note\n\n#,\n,\n1042,buyer\n#,\n', 5],
  ['note,buyer\n,#\nbuyer,x\nx,#\n', 3],
  ['buyer,note\n#,\nx\n1042,buyer\n#,\nbuyer,note\n#,=\n', 4],
])('any other row with the name is data, and that is said once %#', (sketch, line) => {
  const [output, ...warnings] = rewrite([before(sketch)])
  expect([output, warnings.filter((it) => it.includes('data'))]).toEqual([
    after(sketch),
    [asData(line)],
  ])
})

test.each([
  'id,buyer\n=,#\nbuyer,none\n',
  'role,buyer\nbuyer,NULL\nguest,#\n',
  'role,buyer\n,#\nbuyer,none\nrole,buyer\n=,#\n',
  'role,buyer\n,#\nbuyer,none\nusr_01fwhe4ydgfk1shh6w1g60eecf,\nrole,buyer\n,#\n',
])('nothing is said where such a row decides no ID %#', (sketch) => {
  const [output, ...warnings] = rewrite([before(sketch)])
  expect([output, warnings.join()]).toEqual([after(sketch), expect.not.stringContaining('data')])
})

test('a second header is seen in UTF-8 and UTF-16, also with a dotted capital I', () => {
  const [name, table] = [
    '\u0130\u015flem',
    before('id,\u0130\u015flem\n=,=\n\u0130\u015flem,id\n=,=\n'),
  ]
  expect(() => rewrite([utf8(table)], [name])).toThrow('line 3 may be a second header')
  expect(() => rewrite([table], [name], true)).toThrow('line 3 may be a second header')
})

describe('with --header', () => {
  const withHeader = (sketch) => rewrite([before(sketch)], ['buyer'], false, true)

  test.each([
    'role,buyer\nbuyer,\n=,#\n',
    'buyer,all\nid,buyer\n#,=\n',
    'Buyer\n"id,buyer"\n#\n',
    'id,buyer\n=,#\n\nbuyer,id\n=,#\n',
    '\xef\xbb\xbfid,buyer\n=,#\n',
    'size 5",for =,buyer\n1,=,\n',
    '| "title | buyer |\n|---|---|\n| 12" | # |\n',
  ])('the first line is the only header %#', (sketch) => {
    const [output, ...warnings] = withHeader(sketch)
    expect([output, warnings.join()]).toEqual([after(sketch), expect.not.stringContaining('--')])
  })

  test.each([
    ['Orders\nid,buyer\n=,=\n', 'Line 1 has "Orders". With --header, line 1 has to be the header'],
    ['\nid,buyer\n=,=\n', 'With --header, line 1 has to be the header'],
    ['note,buyer\na,=\nb, c,=\n', "line 3 does not fit the header's 2 cells"],
    ['id|buyer\n=|=\n(1 row)\n=|=\n', 'IDs follow the end of the table on line 3'],
  ])('the other checks stay %#', (sketch, words) => {
    expect(() => withHeader(sketch)).toThrow(words)
  })

  test.each(['buyer,all\nid;buyer;a,b\n=;=;1,5\n', 'Buyer\nid,item\n=,tea\n'])(
    'without it, a refusal about a title names the flag %#',
    (sketch) => expect(() => rewrite([before(sketch)])).toThrow(/title.* give --header/),
  )
})
