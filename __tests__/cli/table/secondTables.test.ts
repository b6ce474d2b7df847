import { after, before, rewrite, utf8 } from './sketches'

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
  ['id,buyer,role\n1,=,buyer\n2,anonymous,buyer\n3,=,seller\n', 3],
  ['buyer,note\r\n1042,BUYER\r\n=,new\r\n', 2],
  ['id,buyer\n=,=\nbuyer,n\nid,buyer\n=,=\n', 3],
  ['buyer,id\n=,=\nid;buyer\n=;=\n', 3],
  ['id,buyer\n=,=\nbuyer,n\nusr_01fwhe4ydgfk1shh6w1g60eecf,\n,=\n', 3],
])('what may be a second header is refused %#', (sketch, line) => {
  expect(() => rewrite([before(sketch)])).toThrow(
    new RegExp(`line ${line}: it may be (data|a header), or .* give --header`),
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

test.each([
  'id,buyer\n=,#\nbuyer,none\n',
  'id,buyer\n=,#\nbuyer,n\nusr_01fwhe4ydgfk1shh6w1g60eecf,\n',
])('such a row is no doubt if no ID to replace follows it %#', (sketch) =>
  expect(rewrite([before(sketch)])[0]).toBe(after(sketch)),
)

test('a row that is too long to hold may have that ID', () => {
  const table = before(`a,buyer\n=,=\nbuyer,a\n${'x'.repeat(1 << 20)},=\n`)
  expect(() => rewrite(table.match(/[^]{1,8192}/g))).toThrow('line 3: it may be data')
})

test.each([
  ['\u0130\u015flem', '\u0130\u015eLEM'],
  ['K\u00e4ufer', 'KA\u0308UFER'],
  ['\u0438\u043c\u044f', '\u0418\u041c\u042f'],
])('a second header is seen where %s is spelled %s', (name, other) => {
  const table = utf8(before(`id,${name}\n=,=\n${other},id\n=,=\n`))
  expect(() => rewrite([table], [name])).toThrow('line 3: it may be data')
})

test("IDs below psql's count of rows need --force", () => {
  const sketch = 'id|buyer\n=|#\n(1 row)\n=|#\n=|#\n'
  expect(() => rewrite([before(sketch)])).toThrow('line 3: the IDs below this count of rows')
  expect(rewrite([before(sketch)], ['buyer'], { force: true })).toEqual([
    after(sketch),
    expect.stringMatching(/^warning: line 3/),
  ])
})

describe('with --header', () => {
  const withHeader = (sketch) => rewrite([before(sketch)], ['buyer'], { header: true })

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
    ['note,buyer\na,=\nb, c,=\n', 'line 3: its cells may be'],
    ['id|buyer\n=|=\n(1 row)\n=|=\n', 'line 3: the IDs below this count'],
  ])('the other checks stay %#', (sketch, words) => {
    expect(() => withHeader(sketch)).toThrow(words)
  })

  test.each(['buyer,all\nid;buyer;a,b\n=;=;1,5\n', 'Buyer\nid,item\n=,tea\n'])(
    'without it, a refusal about a title names the flag %#',
    (sketch) => expect(() => rewrite([before(sketch)])).toThrow(/title.* give --header/),
  )
})
