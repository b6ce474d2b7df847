// A comma-separated list of IDs in a query string, such as `?ids=a,b`.
import { Eid, issuesOf, textEntity } from 'branded-uuid'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'

const CommaList = new t.Type<Array<unknown>, string, string>(
  'CommaList',
  t.UnknownArray.is,
  (text) => t.success(text === '' ? [] : text.split(',')),
  (items) => items.join(','),
)

const UserId = textEntity('User', Eid)
const Query = t.type({ ids: t.string.pipe(CommaList).pipe(t.array(UserId)) })
const read = (search: string) => Query.decode(Object.fromEntries(new URLSearchParams(search)))

const good = read('?ids=AF7SFYTZWB6MHGGE3QGAYBZZR4,rvf73a77ozfsvcttryebfrnlem')
if (E.isRight(good)) console.log(good.right.ids.length, Query.encode(good.right).ids)
// => 2 af7sfytzwb6mhgge3qgaybzzr4,rvf73a77ozfsvcttryebfrnlem

const bad = read('?ids=af7sfytzwb6mhgge3qgaybzzr4,me')
if (E.isLeft(bad)) issuesOf(bad.left).forEach(({ path, message }) => console.log(path, message))
// => [ 'ids', 1 ] expected an EID of 26 characters, got 2: "me"
