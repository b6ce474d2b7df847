import { compile } from '../../support/compile'
import { lintLines } from '../../support/lint'
import { writeScratch } from '../../support/scratch'

const PRELUDE = `
import { Eid, entity, groupById, HexUuid, HexUuidFromString, textEntity, typeIdView, Uuid } from 'branded-uuid'
import * as A from 'fp-ts/lib/Array.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as E from 'fp-ts/lib/Either.js'
import * as M from 'fp-ts/lib/Map.js'
import * as NEA from 'fp-ts/lib/NonEmptyArray.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as RNEA from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import * as RR from 'fp-ts/lib/ReadonlyRecord.js'
import * as RS from 'fp-ts/lib/ReadonlySet.js'
import * as R from 'fp-ts/lib/Record.js'
import { lookup as find } from 'fp-ts/lib/Record.js'
import { first } from 'fp-ts/lib/Semigroup.js'
import * as Sets from 'fp-ts/lib/Set.js'
import * as S from 'fp-ts/lib/string.js'
import * as t from 'io-ts'
const ClusterId = textEntity('Cluster', Eid), TeamId = textEntity('Team', Eid), TokenId = entity('Token', Eid)
const UserId = textEntity('User', typeIdView('usr')), OrderId = textEntity('Order', typeIdView('ord'))
type ClusterId = t.TypeOf<typeof ClusterId>; type TeamId = t.TypeOf<typeof TeamId>
type Row = { id: ClusterId; name: string }
const cluster = ClusterId.generate(), team = TeamId.generate(), user = UserId.generate(), clusters = [cluster]
declare const rows: Array<Row>, byName: Record<string, number>, byCluster: Record<ClusterId, number>, map: Map<ClusterId, number>
declare const text: string, given: unknown, either: ClusterId | TeamId, maybe: TeamId | null, named: Map<string, ClusterId>`

const withRemedy = (remedy, lines) => lines.map((line) => [line, remedy])

const wrong = [
  ...withRemedy("`Cluster` a `string` key, which any entity's ID can look up. Use `groupById`", [
    'pipe(rows, NEA.groupBy((row) => row.id))',
    'RNEA.groupBy((row: Row) => row.id)(rows)',
    'const idOf = (row: Row) => ClusterId.toHex(row.id); NEA.groupBy(idOf)',
  ]),
  ...withRemedy('Use a `Map`', [
    'R.lookup(cluster)(byName)',
    'R.lookup(team, byCluster)',
    'pipe(byCluster, RR.lookup(team))',
    'R.lookup(ClusterId.toHex(cluster))(byCluster)',
    'const lookUp = find(cluster)',
    'R.has(team, byCluster)',
    'pipe(byName, R.upsertAt(cluster, 1))',
    'pipe(byCluster, RR.deleteAt(team))',
    'R.updateAt(team, 1)(byCluster)',
    'R.modifyAt(team, (n: number) => n)(byCluster)',
    'R.pop(team)(byCluster)',
    'R.singleton(cluster, 1)',
    'R.fromEntries([[cluster, 1]])',
    'pipe(rows, RA.map((row) => [row.id, row] as const), RR.fromEntries)',
    'R.fromFoldableMap(first<Row>(), A.Foldable)(rows, (row) => [row.id, row])',
    'RR.fromFoldable(first<number>(), RA.Foldable)([[cluster, 1] as const])',
  ]),
  ...withRemedy("Use the entity's own `Eq` or `Ord`", [
    'M.lookup(S.Eq)(team)(map)',
    'pipe(map, M.lookup(S.Eq)(team))',
    'RM.member(S.Eq)(team, map)',
    'const lookUp = M.lookup(S.Eq); lookUp(team)',
    "M.upsertAt(S.Eq)('me', 1)(map)",
    'RM.keys(S.Ord)(map)',
    'M.values(S.Ord)(named)',
    'Sets.elem(S.Eq)(team)(new Set(clusters))',
    'pipe(clusters, RS.fromReadonlyArray(S.Eq))',
    'pipe(new Set(rows), Sets.map(S.Eq)((row) => row.id))',
    'A.elem(S.Eq)(team)(clusters)',
    "A.elem(S.Eq)('me', clusters)",
    'pipe(clusters, A.uniq(S.Eq))',
    'flow(A.map((row: Row) => row.id), RA.uniq(S.Ord))',
    'pipe(clusters, A.difference(S.Eq)([team]))',
    'NEA.max(S.Ord)(NEA.of(cluster))',
  ]),
  ...withRemedy('reads this ID of `Team` as one of `', [
    'pipe(team, ClusterId.decode)',
    'pipe(maybe, ClusterId.decode)',
    'pipe(team, OrderId.decode)',
    'pipe(TeamId.toId(team), TokenId.decode)',
    'const teams = [team]; teams.map(ClusterId.unsafeParse)',
    'pipe([TeamId.toHex(team)], A.map(UserId.via(HexUuid).unsafeDecode))',
    'pipe(O.fromNullable(maybe), O.map(ClusterId.decode))',
    'pipe(TeamId.decode(text), E.chain(ClusterId.decode))',
    'flow(() => team, TokenId.Text.decode)',
    't.union([ClusterId, t.null]).decode(team)',
    'const codec: t.Type<ClusterId, string> = ClusterId; codec.decode(team)',
  ]),
]

const right = [
  'pipe(rows, groupById(ClusterId, (row) => row.id)); pipe(rows, NEA.groupBy((row) => row.name))',
  'NEA.groupBy((row: Row): string => row.id); NEA.groupBy(() => Eid.format(Eid.min))',
  'Object.fromEntries(map); Object.fromEntries(rows.map((row) => [row.id, row]))',
  'R.lookup(cluster)(byCluster); R.lookup(cluster, byCluster); R.has(cluster, byCluster)',
  'pipe(byCluster, RR.upsertAt(cluster, 1)); pipe(O.some(byCluster), O.flatMap(R.lookup(cluster)))',
  "R.lookup(text)(byCluster); R.upsertAt('me', cluster)({}); R.fromEntries([['me', cluster]])",
  'pipe(byName, R.foldMap(S.Ord)(S.Monoid)(() => cluster)); pipe(map, M.foldMap(S.Ord)(S.Monoid)(() => team))',
  'A.sort(S.Ord)(clusters); pipe(clusters, A.sort(S.Ord)); pipe(clusters, NEA.group(S.Eq))',
  'M.lookup(ClusterId.Eq)(cluster)(map); pipe(clusters, A.uniq(ClusterId.Eq)); A.uniq<ClusterId>(S.Eq)(clusters)',
  "M.lookup(S.Eq)('me')(named); M.upsertAt(S.Eq)('me', cluster)(named); A.elem(S.Eq)(text)([text])",
  'pipe(clusters, A.map((id: string) => id.length)); A.append(text)(clusters); pipe(clusters, A.intercalate(S.Monoid)(","))',
  'Ord.max(S.Ord)(cluster, cluster); S.Eq.equals(cluster, text); S.size(cluster)',
  'const own = { groupBy: (f: () => string) => f }; own.groupBy(() => team)',
  'pipe(text, ClusterId.decode); pipe(given, ClusterId.decode); clusters.map(ClusterId.via(Uuid).decode)',
  'pipe([team], flow(String, ClusterId.decode)); pipe(clusters, A.map(ClusterId.decode))',
  'const own = <B,>(f: (x: unknown) => B) => (all: unknown[]) => f(all.length); pipe([team], own(ClusterId.decode))',
  'pipe(either, ClusterId.decode); t.union([UserId, TeamId]).decode(team)',
  'Eid.parse(team); t.string.decode(team); HexUuidFromString.decode(team); JSON.parse(team)',
]

const lines = [...wrong.map(([line]) => line), ...right]
// The first needs a later library than the compiler is given here, and it refuses the second.
const UNCOMPILED = ['Object.groupBy(rows, (row) => row.id)', 'ClusterId.decode(team)']

let result
beforeAll(async () => {
  const rules = { 'branded-uuid/no-text-traps': 'off' }
  result = await lintLines('widened', PRELUDE, [...lines, ...UNCOMPILED], [{ rules }])
})

test('the compiler sees nothing wrong in the cases', () => {
  const blocks = lines.map((line) => `{ ${line} }`)
  const [path] = writeScratch('widened-types', [['cases.mts', [PRELUDE, ...blocks].join('\n')]])
  expect(compile([path]).errorsIn(path)).toEqual([])
})

test.each(wrong)('reports %s', (line, remedy) => {
  expect(result.on(line)).toMatchObject([
    { ruleId: 'branded-uuid/no-widened-id', message: expect.stringContaining(remedy) },
  ])
})

test.each([...right, ...UNCOMPILED])('lets be %s', (line) => {
  expect(result.on(line)).toEqual([])
})
