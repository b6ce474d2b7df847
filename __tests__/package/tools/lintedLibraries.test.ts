// The cases of the lint rules that need the types of other packages.
import { compile } from '../../support/compile'
import { lintLines } from '../../support/lint'
import { writeScratch } from '../../support/scratch'
import { besideTools } from '../support'

const PRELUDE = `import { Eid, entity, Id, IdMap, IdSet } from 'branded-uuid'
import { marshall } from '@aws-sdk/util-dynamodb'
import { EJSON, serialize } from 'bson'
import type { Connection as Callbacks } from 'mysql2'
import type { Pool } from 'mysql2/promise'
import qs, { stringify } from 'qs'
import _ from 'lodash'
import * as chai from 'chai'
import { type Immutable, produce } from 'immer'
import { reactive, readonly, ref } from 'vue'
declare const state: { ours: IdSet<UserId>; byTeam: Record<string, IdMap<UserId, 1>>; native: Set<UserId> }
type UserId = Eid<'User'>
declare const of: { User: ReturnType<typeof entity<'User', Eid>> }, html: string
declare const id: UserId, a: UserId, b: UserId, ids: Array<UserId>, maybe: UserId | undefined
declare const rows: Array<{ id: UserId; name: string; boss?: { id: UserId } }>
declare const order: { owner: UserId } | undefined, pool: Pool, callbacks: Callbacks`

// A line, and the remedy that its message names.
const copies = [
  ...[
    'qs.stringify({ id })',
    'stringify({ filter: { ids } }, { encode: false })',
    'EJSON.stringify({ id })',
    'EJSON.serialize([id])',
    'marshall({ id }, { convertClassInstanceToMap: true })',
  ].map((line) => [line, 'Encode it with its codec']),
  ['pool.execute("SELECT ?", [id])', 'HexUuid.format'],
  ['pool.execute({ sql: "SELECT :id", values: { id } })', 'HexUuid.format'],
  ['callbacks.execute("SELECT ?", [1, id], () => {})', 'HexUuid.format'],
]

const comparisons = [
  ['_.uniq(ids)', 'IdSet'],
  ...['equal(b)', 'not.eq(b)', 'be.oneOf(ids)'].map((end) => [
    `const { expect } = chai; expect(a).to.${end}`,
    'deep.',
  ]),
  ...['include(a)', 'not.contain(a)', 'have.members(ids)', 'have.length(1).and.include(a)'].map(
    (end) => [`chai.expect(ids).to.${end}`, 'deep.'],
  ),
  ['chai.expect(order).to.have.property("owner", a)', 'deep.property'],
  ['chai.assert.equal(a, b)', 'deepEqual'],
  ['chai.assert.notStrictEqual(a, b)', 'notDeepEqual'],
  ['chai.assert.notInclude(ids, a)', 'notDeepInclude'],
  ['chai.assert.sameMembers(ids, ids)', 'sameDeepMembers'],
  ...[
    '_.uniqBy(rows, (row) => row.id)',
    '_.uniqBy(rows, "id")',
    '_.differenceBy(rows, rows, "boss.id")',
    '_(rows).uniqBy("id")',
  ].map((line) => [line, 'Id.key']),
  ['produce(state, (draft) => void draft.native.has(a))', 'IdSet'],
  ['reactive(state).native.has(a)', 'IdSet'],
]

const rightCopies = [
  'pool.query("SELECT ?", [id])',
  'pool.execute("SELECT ?", [Eid.format(id)]); callbacks.execute("SELECT 1", () => id)',
  'qs.stringify({ id }, { filter: () => "" })',
  'serialize({ id }); marshall({ id }); marshall({ id }, { convertClassInstanceToMap: false })',
]

const rightComparisons = [
  '_.uniqWith(ids, of.User.equals); _.uniqBy(ids, Id.key)',
  '_.uniqBy(rows, "name"); _.uniqBy(rows, (row) => Id.key(row.id)); _.groupBy(rows, "id")',
  'chai.expect(a).to.deep.equal(b); chai.expect(ids).to.have.deep.members(ids); chai.expect(a).to.eql(b)',
  'chai.expect(html).to.include(a); chai.expect(maybe).to.equal(undefined); chai.assert.deepEqual(a, b)',
  'produce(state, (draft) => { draft.ours.has(a); draft.byTeam.x.get(a); const { ours } = draft; ours.has(a) })',
  '(view: Immutable<typeof state>) => view.ours.has(a); produce(state.ours, (draft) => void draft.has(a))',
  'reactive(state).ours.has(a); ref(state.ours).value.has(a); readonly(state).ours.has(a)',
]

const right = [...rightCopies, ...rightComparisons]
const linesOf = (cases) => cases.map(([line]) => line)

let result
beforeAll(async () => {
  const lines = [...linesOf(copies), ...linesOf(comparisons), ...right]
  result = await lintLines(besideTools('libraries'), PRELUDE, lines)
})

describe.each([
  ['no-raw-copy', copies],
  ['no-identity', comparisons],
])('%s', (rule, cases) => {
  test.each(cases)('reports %s', (line, remedy) => {
    expect(result.on(line)).toMatchObject([
      { ruleId: `branded-uuid/${rule}`, message: expect.stringContaining(remedy) },
    ])
    expect(result.on(line)[0].suggestions ?? []).toEqual([])
  })
})

test.each(right)('lets be %s', (line) => expect(result.on(line)).toEqual([]))

test('every comparison compiles', () => {
  const lines = [...linesOf(comparisons), ...rightComparisons].map((line) => `{ ${line} }`)
  const [path] = writeScratch(besideTools('compared'), [
    ['all.mts', [PRELUDE, ...lines].join('\n')],
  ])
  expect(compile([path]).errorsIn(path)).toEqual([])
})
