import { compile } from '../support/compile'
import { writeScratch } from '../support/scratch'
import { lintLines } from '../support/lint'

const PRELUDE = `
import { alphabetView, Eid, type EidText, entity, entity as declare, HexUuid, prefixedView, textEntity, typeIdView } from 'branded-uuid'
import * as A from 'fp-ts/lib/Array.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
const UserId = entity('User', Eid), OrderId = entity('Order', Eid), TokenId = entity('Token', HexUuid)
const TeamId = entity('Team', typeIdView('team')), OrgId = entity('Org', typeIdView('org'))
const user = UserId.generate(), order = OrderId.generate(), userText = UserId.format(user), orderText = OrderId.format(order)
declare const name: string, flag: boolean, maybeOrder: typeof order | undefined, maybeUser: typeof user | undefined
type ByUser = Record<EidText<'User'>, number>
declare const byUser: ByUser`

const GUARD = '`is` sees only the view, so it takes `Order` for `User`'
const FROM = '`from` turns `Order` into `User`'
const KEY = 'the text of `Order`, in a record keyed by `User`'

const wrong = [
  ['() => UserId.is(maybeOrder ?? Eid.min)', GUARD],
  ['pipe([user, order], A.filter(UserId.is))', GUARD],
  ['[user, order].filter(UserId.is!)', GUARD],
  ['() => t.readonly(UserId).is(order)', GUARD],
  ['const isUser = UserId.Text.is; [userText, orderText].filter(isUser)', GUARD],
  ['() => [user, order].filter(UserId.is)', GUARD],
  ['(x: unknown) => (OrderId.is(x) ? 1 : UserId.is(x) ? 2 : 3)', GUARD],
  ['(x: string) => OrderId.Text.is(x) || UserId.Text.is(x)', GUARD],
  ['entity(name, Eid)', '`entity` of a plain `string`'],
  ['declare(`${name}`, Eid)', '`entity` of a plain `string`'],
  ['["a"].map((each) => textEntity(each, Eid))', '`textEntity` of a plain `string`'],
  ['prefixedView(name, Eid)', '`prefixedView` of a plain `string`'],
  ['typeIdView(name)', '`typeIdView` of a plain `string`'],
  ['alphabetView(name, "01")', '`alphabetView` of a plain `string`'],
  ['UserId.from(maybeOrder ?? Eid.min)', FROM],
  ['UserId.Text.from(flag ? order : Eid.generate())', FROM],
  ['const id = maybeOrder || Eid.min; UserId.from(id)', FROM],
  ['UserId.from((flag && order) || Eid.min)', FROM],
  ['[order, Eid.min].map(UserId.from)', FROM],
  ['const r: ByUser = { [orderText]: 1 }', KEY],
  ['({ ...byUser, [orderText]: 1 })', KEY],
  ['orderText in byUser', KEY],
  ['<R extends Partial<ByUser>>(record: R) => orderText in record', KEY],
  ['Object.hasOwn(byUser, orderText)', KEY],
  ['byUser.hasOwnProperty(orderText)', KEY],
  ['Object.prototype.hasOwnProperty.call(byUser, orderText)', KEY],
  ['(): { a?: Partial<ByUser> } => ({ a: { [flag ? userText : orderText]: 1 } })', KEY],
]

const right = [
  'pipe([user, null], A.filter(UserId.is)); pipe([order, null], A.filter(OrderId.is))',
  'userText in byUser; name in byUser; Object.hasOwn(byUser, userText); byUser.hasOwnProperty(userText)',
  '(byName: Record<string, 1>) => orderText in byName && Object.hasOwn(byName, orderText)',
  '(f: (...all: unknown[]) => void) => { f(byUser, orderText); f.call(byUser, orderText) }',
  '(isUser: (x: unknown) => x is typeof user) => isUser(order)',
  '(x: unknown) => UserId.is(x) || UserId.Text.is(x) || TokenId.is(x)',
  '(x: typeof user | typeof TokenId.min | null) => UserId.is(x)',
  '(x: typeof TeamId.min | typeof OrgId.min) => TeamId.is(x) || OrgId.is(x)',
  '(x: unknown, y: unknown) => UserId.is(x) && OrderId.is(y) && Eid.is(order)',
  '(x: unknown) => { if (flag) { const y = x; UserId.is(y) } else { const y = x; OrderId.is(y) } }',
  'const make = <P extends string,>(p: P) => entity(p, typeIdView(p)); const N = "N"; entity(N, Eid)',
  'const entity = (n: string) => ({ min: n }); entity(name)',
  'UserId.from(maybeUser ?? Eid.min); UserId.from(maybeOrder ? Eid.min : user); Eid.from(maybeOrder ?? user)',
  'UserId.from((maybeOrder && user) ?? Eid.min)',
  'const meant: Eid = order; UserId.from(meant)',
  'const r: ByUser = { ...byUser, [userText]: 1 }; ({ [orderText]: 1, [userText]: 2 })',
  'const r: Record<typeof userText | typeof orderText, 1> = { [orderText]: 1 }',
]

let result
beforeAll(async () => {
  const lines = [...wrong.map(([line]) => line), ...right]
  result = await lintLines('entities', PRELUDE, lines)
})

test.each(wrong)('reports %s', (line, words) => {
  expect(result.on(line)).toMatchObject([
    { ruleId: 'branded-uuid/no-lost-entity', message: expect.stringContaining(words) },
  ])
})

test.each(right)('lets be %s', (line) => expect(result.on(line)).toEqual([]))

test('the compiler takes every case', () => {
  const [path] = writeScratch('entities-compiled', [['all.mts', result.source]])
  expect(compile([path]).errorsIn(path)).toEqual([])
})
