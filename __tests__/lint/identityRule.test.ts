import { compile, writeScratch } from '../support/compile'
import { applied, lint, lintLines } from '../support/lint'

const PRELUDE = `/// <reference lib="esnext" />
/// <reference types="jest" />
import assert, { strictEqual } from 'node:assert'
import _ from 'lodash'
import { Eid, HexUuid, Id, IdMap, IdSet } from 'branded-uuid'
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
  ['a != maybe', 'equals', '!Eid.equals(a, maybe)'],
  ['orNull == maybe', 'equals'],
  ['orNull === maybe', 'equals', 'Eid.equals(orNull, maybe)'],
  ['order?.owner !== a', 'equals', '!Eid.equals(order?.owner, a)'],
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
  ['ids.includes(a)', 'IdSet', 'ids.some(Eid.equals(a))'],
  ['frozen?.includes(a)', 'IdSet', 'frozen?.some(Eid.equals(a))'],
  ['([a, b] as const).includes(a)', 'IdSet', '([a, b] as const).some(Eid.equals(a))'],
  ['ids.indexOf(a)', 'equals', 'ids.findIndex(Eid.equals(a))'],
  ['ids.indexOf(a, 1)', 'equals'],
  ['ids["lastIndexOf"](a)', 'equals'],
  ['_.uniq(ids)', 'IdSet'],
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
]

const right = [
  'maybe === undefined; null !== orNull; maybe == null; maybe === void 0; Object.is(maybe, undefined)',
  "orAll === 'all'; switch (orAll) { case 'all': }; switch (maybe) { case undefined: }",
  'Eid.equals(a, b); Id.key(a) === Id.key(b); Eid.format(a) < Eid.format(b); `${a}` === loose',
  'ids.some(Eid.equals(a)); ids.sort(Eid.Ord.compare); ids.map(Eid.format).sort()',
  '[maybe].includes(undefined); ids.map(String).includes(`${a}`); _.uniqBy(ids, Id.key)',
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

describe('in other files', () => {
  const compare = 'declare const a: User, b: User\nexport const same = a === b'
  const files = {
    'user.mts': `import type { Eid } from 'branded-uuid'\nexport type User = Eid<'User'>`,
    'none.mts': `import type { User } from './user.mjs'\n${compare}`,
    'type.mts': `import type { Eid } from 'branded-uuid'\ntype User = Eid\n${compare}`,
    'star.mts': `import * as E from 'branded-uuid/Eid'\ntype User = E.Eid\n${compare}`,
    'untyped.cts': 'export {}',
    'names.mjs': `export default { package: 'branded-uuid' }`,
    'uses.mjs': `import 'branded-uuid'`,
  }
  let messages
  beforeAll(async () => (messages = await lint('identity-files', files)))

  test.each([
    ['none.mts', /^import { Eid } from 'branded-uuid'\n.*= Eid.equals\(a, b\)$/s],
    ['type.mts', /^import { Eid as EidView } from 'branded-uuid'\n.*= EidView.equals\(a, b\)$/s],
    ['star.mts', /^import \* as E .*= E.equals\(a, b\)$/s],
  ])('the rewrite finds or imports the view: %s', (file, expected) => {
    expect(applied(files[file], messages[file][0].suggestions[0])).toMatch(expected)
  })

  test('without types, each rule says how to turn them on; a config file is let be', () => {
    const advice = { line: 1, message: expect.stringContaining('projectService: true') }
    expect(messages).toMatchObject({
      'untyped.cts': [advice, advice],
      'uses.mjs': [advice, advice],
      'names.mjs': [],
      'eslint.config.mjs': [],
    })
  })
})
