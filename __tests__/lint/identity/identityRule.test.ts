import { compile } from '../../support/compile'
import { writeScratch } from '../../support/scratch'
import { applied, lintLines } from '../../support/lint'

const PRELUDE = `/// <reference lib="esnext" />
/// <reference types="jest" />
import assert, { strictEqual } from 'node:assert'
import * as A from 'fp-ts/lib/Array.js'
import * as Eq from 'fp-ts/lib/Eq.js'
import { eqStrict } from 'fp-ts/lib/Eq.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as RS from 'fp-ts/lib/ReadonlySet.js'
import { Eid, entity, HexUuid, Id, IdMap, IdSet } from 'branded-uuid'
declare const of: { User: ReturnType<typeof entity<'User', Eid>> }, html: string, orText: UserId | string
declare const rows: Array<{ id: UserId; name: string; boss?: { id: UserId } }>
type UserId = Eid<'User'>
declare const a: UserId, b: UserId, hex: HexUuid, any: Id, ids: Array<UserId>, loose: unknown
declare const maybe: UserId | undefined, orNull: UserId | null, orAll: UserId | 'all'
declare const order: { owner: UserId } | undefined, frozen: ReadonlyArray<UserId> | undefined
declare const set: ReadonlySet<UserId>, map: Map<UserId, number>, byName: Map<string, UserId>`

// A line, the remedy that its message names, and the suggested rewrite if there is one.
const wrong = [
  ['a === b', 'equals', 'Eid.equals(a, b)'],
  ['a !== b', 'equals', '!Eid.equals(a, b)'],
  ['a == b', 'equals', 'Eid.equals(a, b)'],
  ['(x?: UserId) => a != x', 'equals', '(x?: UserId) => !Eid.equals(a, x)'],
  ['orNull == maybe', 'equals'],
  [
    '(x: UserId | null, y?: UserId) => x === y',
    'equals',
    '(x: UserId | null, y?: UserId) => Eid.equals(x, y)',
  ],
  [
    '(o: typeof order) => o?.owner !== a',
    'equals',
    '(o: typeof order) => !Eid.equals(o?.owner, a)',
  ],
  ['(o: typeof order) => o?.owner === a && o.owner', 'equals'],
  ['(x?: UserId) => { if (x !== a) return; return Eid.format(x) }', 'equals'],
  ['class C { x?: UserId; f() { return this.x === a && Eid.format(this.x) } }', 'equals'],
  ['orText === html', 'Decode the text'],
  ['`usr_${html}` !== orText', 'Decode the text'],
  ['[orText].includes(html)', 'Decode the text'],
  ['hex === HexUuid.min', 'equals', 'HexUuid.equals(hex, HexUuid.min)'],
  ['a === Eid.min', 'equals'],
  ['any === a', 'equals'],
  ['orAll === a', 'equals'],
  ['loose === a', 'equals'],
  ['const f = <K extends Id>(x: K, y: K) => x === y', 'equals'],
  ['const f = <R extends { id: Id }>(x: R, y: R["id"]) => x.id === y', 'equals'],
  [
    'const f = (x: Readonly<UserId>, y: UserId & { more: 1 }) => x === y',
    'equals',
    'const f = (x: Readonly<UserId>, y: UserId & { more: 1 }) => Eid.equals(x, y)',
  ],
  ['Object.is(a, b)', 'equals', 'Eid.equals(a, b)'],
  ['switch (a) { case b: }', 'equals'],
  ['ids.includes(a)', 'IdSet', 'ids.some((each) => Eid.equals(each, a))'],
  ['frozen?.includes(a)', 'IdSet', 'frozen?.some((each) => Eid.equals(each, a))'],
  [
    '([a, b] as const).includes(a)',
    'IdSet',
    '([a, b] as const).some((each) => Eid.equals(each, a))',
  ],
  ['ids.indexOf(a)', 'equals', 'ids.findIndex((each) => Eid.equals(each, a))'],
  [
    '(each: { id: UserId }) => ids.includes(each.id)',
    'equals',
    '(each: { id: UserId }) => ids.some((eachId) => Eid.equals(eachId, each.id))',
  ],
  ['ids.includes(of.User.generate())', 'equals'],
  ['ids.includes(rows.pop()!.id)', 'equals'],
  ['async (later: Promise<UserId>) => ids.includes(await later)', 'equals'],
  ['(row: { boss?: { id: UserId } }) => row.boss && ids.includes(row.boss.id)', 'equals'],
  ['ids.indexOf(a, 1)', 'equals'],
  ['ids["lastIndexOf"](a)', 'equals'],
  ['new Set(ids)', 'IdSet'],
  ['new Set<UserId | null>()', 'IdSet'],
  ['new Map([[a, 1]])', 'IdMap'],
  ['new WeakMap<UserId, number>()', 'IdMap'],
  ['const m: Map<UserId, number> = new Map()', 'IdMap'],
  ['class Own extends Set<UserId> {}; new Own()', 'IdSet'],
  ['Map.groupBy([{ a }], (row) => row.a)', 'IdMap'],
  ['set.has(a)', 'IdSet'],
  ['new Set<unknown>().add(a)', 'IdSet'],
  ...['get(a)', 'set(a, 1)', 'delete(a)'].map((call) => [`map.${call}`, 'IdMap']),
  ...['<', '<=', '>', '>='].map((op) => [`a ${op} b`, 'Ord', `Eid.Ord.compare(a, b) ${op} 0`]),
  ['ids.sort()', 'Ord', 'ids.sort(Eid.Ord.compare)'],
  ['ids.toSorted(undefined)', 'Ord', 'ids.toSorted(Eid.Ord.compare)'],
  ['expect(a).toBe(b)', 'toEqual', 'expect(a).toEqual(b)'],
  ['expect(a).not.toBe(loose)', 'toEqual', 'expect(a).not.toEqual(loose)'],
  [
    'expect(Promise.resolve(a)).resolves.toBe(b)',
    'toEqual',
    'expect(Promise.resolve(a)).resolves.toEqual(b)',
  ],
  ['expect(ids).toContain(a)', 'toContainEqual', 'expect(ids).toContainEqual(a)'],
  ['assert.notStrictEqual(a, b)', 'notDeepStrictEqual'],
  ['strictEqual(a, b)', 'deepStrictEqual'],
  ['expect(html).not.toContain(a)', 'format the ID'],
  ['expect(Promise.resolve("<p>")).resolves.not.toContain(a)', 'format the ID'],
  ['expect(loose).not.toContain(a)', 'toContainEqual'],
  ...[
    'A.uniq(eqStrict)(ids)',
    'A.elem(Eq.eqStrict)(a, ids)',
    'pipe(ids, A.uniq<UserId>(Eq.eqStrict))',
    'pipe(ids, A.uniq(eqStrict))',
    'const eq: Eq.Eq<UserId> = eqStrict',
    'const eq: Eq.Eq<{ id: UserId }> = Eq.struct({ id: eqStrict })',
    'Eq.contramap((row: { id: UserId }) => row.id)(eqStrict)',
    'pipe(eqStrict, Eq.contramap((row: { id: UserId }) => row.id))',
    'eqStrict.equals(a, b)',
    'RM.lookup(eqStrict)(a)(map)',
  ].map((line) => [line, 'Use `Eq`']),
  ['pipe(new Map<UserId, number>(), (m) => m.size)', 'IdMap'],
  ['RS.insert(Eid.Eq)(a)(new Set(ids))', 'IdSet'],
]

const right = [
  'orText === "all"; orText == html; typeof orText === "string" && orText === html',
  'A.uniq(eqStrict)([html]); A.uniq(eqStrict)(rows); pipe(ids, A.map(String), A.uniq(eqStrict)); const eq: Eq.Eq<{ id: UserId; n: 1 }> = Eq.struct({ id: of.User.Eq, n: eqStrict })',
  'RM.upsertAt(of.User.Eq)(a, 1)(new Map()); RS.insert(of.User.Eq)(a)(new Set<UserId>())',
  'pipe(new Map<UserId, number>(), RM.upsertAt(of.User.Eq)(a, 1))',
  'maybe === undefined; null !== orNull; maybe == null; maybe === void 0; Object.is(maybe, undefined)',
  "orAll === 'all'; switch (orAll) { case 'all': }; switch (maybe) { case undefined: }",
  'Eid.equals(a, b); Id.key(a) === Id.key(b); of.User.toHex(a) < of.User.toHex(b); `${a}` === loose',
  'ids.some((each) => Eid.equals(each, a)); ids.sort(Eid.Ord.compare); ids.map(of.User.toHex).sort()',
  '[maybe].includes(undefined); ids.map(String).includes(`${a}`)',
  'new IdSet(ids).has(a); new IdMap([[a, 1]]).get(b); new Set(ids.map(Id.key))',
  'byName.get("a"); byName.set("a", a); new Map([["a", a]]); new Set([{ a }]); map.size',
  'Map.groupBy(ids, String); new URLSearchParams().set("a", `${a}`); Reflect.get(a, "x")',
  'expect(a).toEqual(b); expect(maybe).toBe(undefined); expect(`${a}`).toBe(`${b}`)',
  'assert.deepStrictEqual(a, b); assert.strictEqual(maybe, undefined)',
  'class Eid { _value = ""; _view = "Eid" }; new Eid() === new Eid(); new Set([new Eid()])',
  'const own = { includes: (x: UserId) => x, has: (x: UserId) => x, toBe: (x: UserId) => x }; own.includes(a); own.has(a); own.toBe(a)',
  'const f = <T,>(x: T, y: T) => x === y; order === order; ids === frozen; loose === loose',
]

let result
beforeAll(async () => {
  result = await lintLines('identity', PRELUDE, [...wrong.map(([line]) => line), ...right])
})

test.each(wrong.map(([line, remedy, rewritten]) => ({ line, remedy, rewritten })))(
  'reports $line',
  ({ line, remedy, rewritten }) => {
    const messages = result.on(line)
    expect(messages).toMatchObject([
      { ruleId: 'branded-uuid/no-identity', message: expect.stringContaining(remedy) },
    ])
    const lineAfter = (each) => applied(result.source, each).split('\n')[messages[0].line - 1]
    expect((messages[0].suggestions ?? []).map(lineAfter)).toEqual(
      rewritten ? [`{ ${rewritten} }`] : [],
    )
  },
)

test.each(right)('lets be %s', (line) => expect(result.on(line)).toEqual([]))

test('every case and every rewrite compiles', () => {
  const rewrites = wrong.flatMap(([, , rewritten]) => (rewritten ? `{ ${rewritten} }` : []))
  const [path] = writeScratch('rewrites', [['all.mts', result.source + rewrites.join('\n')]])
  expect(compile([path]).errorsIn(path)).toEqual([])
})
