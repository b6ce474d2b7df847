import { lintLines } from '../support/lint'

const PRELUDE = `
import * as querystring from 'node:querystring'
import { parentPort, Worker } from 'node:worker_threads'
import { encode as pack, Encoder, ExtensionCodec } from '@msgpack/msgpack'
import { marshall } from '@aws-sdk/util-dynamodb'
import { EJSON, serialize } from 'bson'
import type { Connection as Callbacks } from 'mysql2'
import type { Pool } from 'mysql2/promise'
import type postgres4 from 'postgres'
import type postgres3 from 'postgres-3'
import qs, { stringify } from 'qs'
import { send } from 'a-package-without-types'
import { Eid, EidFromString, type Id, IdMap, IdSet } from 'branded-uuid'
interface Tree<A> { leaf?: A; children: Array<Tree<A>> }
interface Endless<A> { value: A; next: Endless<Array<A>> }
declare const id: Eid<'User'>, ids: ReadonlyArray<Id>, tree: Tree<Eid | null>, plain: Tree<string>
declare const pool: Pool, callbacks: Callbacks, endless: Endless<number>
declare const sql3: postgres3.Sql<{ uuid: Id }>, sql4: postgres4.Sql<{ uuid: Id }>
declare const cache: { put: (key: unknown, value: unknown) => void }`

const SINKS = [
  { name: 'put', argument: 1, remedy: 'Store its text.' },
  { name: 'send', from: 'a-package-without-types' },
]

const wrong = [
  ...[
    'structuredClone(id)',
    'globalThis.structuredClone({ a: [{ b: { id } }] })',
    'structuredClone(tree)',
    'structuredClone([1, id] as const)',
    'structuredClone({} as Record<string, Id>)',
    'structuredClone(new Map([["a", id]]))',
    'structuredClone(new IdSet([id]))',
    'structuredClone(new IdMap([[id, 1]]))',
    'structuredClone(...([id] as const))',
    'const f = <R extends { id: Id }>(row: R) => structuredClone(row)',
    'const copy = structuredClone; copy(id)',
    'parentPort?.postMessage({ id })',
    'window.postMessage(ids, "*")',
    'new Worker("a.js", { workerData: { id } })',
    'qs.stringify({ id })',
    'stringify({ filter: { ids } }, { encode: false })',
    'querystring.stringify({ id } as never as { id: Id & string })',
    'querystring.encode({ id })',
    'pack({ id })',
    'new Encoder().encode([id])',
    'send(1, { id })',
    'EJSON.stringify({ id })',
    'EJSON.serialize([id])',
    'marshall({ id }, { convertClassInstanceToMap: true })',
  ].map((line) => [line, 'Encode it with its codec']),
  ['pool.execute("SELECT ?", [id])', 'HexUuid.format'],
  ['pool.execute({ sql: "SELECT :id", values: { id } })', 'HexUuid.format'],
  ['callbacks.execute("SELECT ?", [1, id], () => {})', 'HexUuid.format'],
  ['sql3`id IN ${sql3(ids)}`', '= ANY(${ids})'],
  ['sql4`id NOT IN ${sql4([id])}`', '<> ALL(${ids})'],
  ['sql4.begin((tx) => tx`id IN ${tx(ids)}`)', '= ANY'],
  ['({ ...id })', 'use it as it is'],
  ['({ a: 1, ...tree.leaf })', 'use it as it is'],
  ['cache.put("key", { id })', 'Store its text.'],
]

const right = [
  'structuredClone({ id: Eid.format(id), at: new Date() }); structuredClone(EidFromString.encode(id))',
  'structuredClone(plain); structuredClone(endless); structuredClone(JSON.parse(""))',
  'JSON.stringify({ id }); new TextEncoder().encode(`${id}`); console.log(id)',
  'const structuredClone = (a: unknown) => a, chat = { postMessage: structuredClone }; structuredClone(id); chat.postMessage(id)',
  'const db = { execute: (a: unknown) => a }; db.execute([id]); pool.query("SELECT ?", [id])',
  'pool.execute("SELECT ?", [Eid.format(id)]); callbacks.execute("SELECT 1", () => id)',
  'sql4`id = ANY(${ids}) OR id = ${id}`; sql4`INSERT INTO t ${sql4({ id })}`; sql3([{ id }], "id")',
  'pack({ id }, { extensionCodec: new ExtensionCodec() }); qs.stringify({ id }, { filter: () => "" })',
  'cache.put(id, 1)',
  'serialize({ id }); marshall({ id }); marshall({ id }, { convertClassInstanceToMap: false })',
  '[...ids]; ({ ...tree, id })',
]

let result
beforeAll(async () => {
  const rules = { 'branded-uuid/no-raw-copy': ['error', { sinks: SINKS }] }
  const lines = [...wrong.map(([line]) => line), ...right]
  result = await lintLines('copy', PRELUDE, lines, [{ rules }])
})

test.each(wrong)('reports %s', (line, remedy) => {
  expect(result.on(line)).toMatchObject([
    { ruleId: 'branded-uuid/no-raw-copy', message: expect.stringContaining(remedy) },
  ])
})

test.each(right)('lets be %s', (line) => expect(result.on(line)).toEqual([]))
