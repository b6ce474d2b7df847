import { lint, lintLines } from '../../support/lint'

// The other rule reports fp-ts's string instances too.
const ALONE = [{ rules: { 'branded-uuid/no-widened-id': 'off' } }]

const PRELUDE = `
import { Base62Padded, Base64Url, Eid, entity, HexUuid, prefixedView, textEntity, typeIdView, Ulid, Uuid } from 'branded-uuid'
import * as A from 'fp-ts/lib/Array.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as S from 'fp-ts/lib/string.js'
import { Ord as byText } from 'fp-ts/lib/string.js'
const ClusterId = textEntity('Cluster', Eid), TokenId = entity('Token', Eid), UserId = textEntity('User', typeIdView('usr'))
const eid = ClusterId.generate(), eids = [eid], user = UserId.generate(), token = TokenId.generate()
const [link, url, hex, ulid] = [ClusterId.via(Uuid).encode(eid), ClusterId.via(Base64Url).encode(eid), ClusterId.via(HexUuid).encode(eid), ClusterId.via(Ulid).encode(eid)] as const
type Row = { id: typeof eid; name: string }
declare const rows: Array<Row>, body: any, given: unknown, byEid: ReadonlyMap<typeof eid, 1>, maybe: Array<typeof eid> | undefined`

const withRemedy = (remedy, lines) => lines.map((line) => [line, remedy])

const wrong = [
  ...withRemedy("Use the entity's `Ord`", [
    'eid < eid',
    ...['Eid', 'Uuid', 'Base64Url'].map(
      (view) => `[ClusterId.via(prefixedView('cl', ${view})).encode(eid)].sort()`,
    ),
    'const order: Ord.Ord<{ id: typeof eid }> = Ord.contramap((row: { id: typeof eid }) => row.id)(S.Ord)',
    'link >= link',
    '"a" > url',
    'rows.filter((row) => row.id <= eid)',
    'eids.sort()',
    'maybe?.toSorted()',
    '[link].sort(undefined)',
    'const f = <T extends typeof url>(all: Array<T>) => all.sort()',
    'rows.sort((a, b) => a.id.localeCompare(b.id))',
    '"a".localeCompare(link)',
    'A.sort(S.Ord)(eids)',
    'A.sort(byText)(eids)',
    'pipe(eids, A.sort(Ord.ordString))',
    'pipe(rows, A.map((row) => row.id), A.sort(S.Ord))',
    'pipe(S.Ord, Ord.contramap((row: Row) => row.id))',
    'S.Ord.compare(eid, eid)',
    'eids.sort(S.Ord.compare)',
    'RM.keys(S.Ord)(byEid)',
    'const order: Ord.Ord<typeof eid> = S.Ord',
  ]),
  ...withRemedy('Decode it first', [
    'UserId.equals(user, body.ownerId)',
    'UserId.equals(body.ownerId, user)',
    'user === body.ownerId',
    'body.ownerId !== user',
    'rows.at(0)?.id == body',
    '[user].includes(body.ownerId, body.start)',
    'maybe?.indexOf(body)',
    'byEid.has(body)',
    'const { equals: same } = TokenId; same(token, body)',
    'Eid.equals(token, body)',
    'UserId.Eq.equals(user, body)',
  ]),
]

const right = [
  ...['HexUuid', 'Ulid', 'Base62Padded'].map(
    (view) => `[ClusterId.via(prefixedView('cl', ${view})).encode(eid)].sort()`,
  ),
  'const padded = ClusterId.via(Base62Padded).encode(eid); padded < padded; [padded].sort()',
  'hex < hex; ulid > ulid; user <= user; [hex].sort(); [user].toSorted(); ulid.localeCompare(ulid)',
  'eids.sort(ClusterId.Ord.compare); A.sort(ClusterId.Ord)(eids); eid === eid; eid.length < 3',
  'A.sort(S.Ord)([hex]); pipe(eids, A.map(ClusterId.toHex), A.sort(S.Ord)); ["a"].sort(S.Ord.compare)',
  'pipe(S.Ord, Ord.contramap((row: Row) => row.name)); rows.map((row) => row.name).sort()',
  'pipe(eids, A.sort(pipe(S.Ord, Ord.contramap(ClusterId.toHex))))',
  'const own = { sort: () => 0 }; own.sort()',
  'user === given; user === user; body === body; body === "me"; body === String(user); user + body',
  '[user].includes(user); ["me"].includes(body); user.includes(body); [user].push(body)',
  'UserId.equals(user, null); UserId.equals(user, UserId.unsafeParse(body)); UserId.is(body); UserId.decode(body)',
  'S.Eq.equals(body, body); Buffer.alloc(1).equals(body); UserId.toHex(body)',
  'eid.localeCompare(); eid.startsWith(link); parseInt(eid)',
  'const mine = { localeCompare: (a: unknown) => 0 }; mine.localeCompare(eid)',
  'const my = { Ord: { compare: (a: string, b: string) => 0 as const, equals: (a: string, b: string) => true } }; A.sort(my.Ord)(eids)',
  'const [word, odd] = [{ Ord: "" }, { Ord: { compare: 1 } }] as const; eids.includes(word.Ord, odd.Ord)',
]

const OBJECTS = '[token].sort()'

describe('in one file', () => {
  let result
  beforeAll(async () => {
    const lines = [...wrong.map(([line]) => line), ...right, OBJECTS]
    result = await lintLines('text-traps', PRELUDE, lines, ALONE)
  })

  test.each(wrong)('reports %s', (line, remedy) => {
    expect(result.on(line)).toMatchObject([
      { ruleId: 'branded-uuid/no-text-traps', message: expect.stringContaining(remedy) },
    ])
  })

  test.each(right)('lets be %s', (line) => expect(result.on(line)).toEqual([]))

  test('leaves the order of objects to no-identity', () => {
    expect(result.on(OBJECTS).map(({ ruleId }) => ruleId)).toEqual(['branded-uuid/no-identity'])
  })
})

test('two declarations that share a name or a prefix are each reported, across files', async () => {
  const files = {
    'a.mts': `import { Eid, textEntity, typeIdView } from 'branded-uuid'
      export const ClusterId = textEntity('Cluster', Eid)
      export const UserId = textEntity('User', typeIdView('usr'))
      export const bare = [textEntity('A', typeIdView('')), textEntity('B', typeIdView(''))]
      export const InLink = textEntity('Team', typeIdView('team')).via(typeIdView('usr'))
      export const declare = <N extends string>(name: N) => [textEntity(name, Eid), textEntity(name, Eid)]`,
    'b.mts': `import * as ids from 'branded-uuid'
      import { entity as declare } from 'branded-uuid'
      export const BackupId = declare('Cluster', ids.Uuid)
      export const AdminId = ids.entity('Admin', ids.typeIdView('usr'))
      export const RoleId = ids.textEntity('Role', ids.prefixedView('team', ids.Eid))
      const entity = (name: string, view: unknown) => [name, view]
      entity('Team', ids.Eid)`,
  }
  const messages = await lint('text-twins', files)
  const starts = (file) =>
    messages[file].map(({ line, message }) => `${line} ${message.replace(/, so .*/, '')}`)
  expect([...starts('a.mts'), ...starts('b.mts')]).toEqual([
    "2 'Cluster' is also declared at text-twins/b.mts:3",
    "3 The prefix 'usr' is also declared at text-twins/b.mts:4",
    "5 The prefix 'team' is also declared at text-twins/b.mts:5",
    "3 'Cluster' is also declared at text-twins/a.mts:2",
    "4 The prefix 'usr' is also declared at text-twins/a.mts:3",
    "5 The prefix 'team' is also declared at text-twins/a.mts:5",
  ])
})
