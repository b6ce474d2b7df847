import { lintLines } from '../support/lint'

const PRELUDE = `
import * as querystring from 'node:querystring'
import { parentPort, Worker } from 'node:worker_threads'
import { send } from 'a-package-without-types'
import { Eid, EidFromString, type Id, IdMap, IdSet } from 'branded-uuid'
interface Tree<A> { leaf?: A; children: Array<Tree<A>> }
interface Endless<A> { value: A; next: Endless<Array<A>> }
declare const id: Eid<'User'>, ids: ReadonlyArray<Id>, tree: Tree<Eid | null>, plain: Tree<string>
declare const endless: Endless<number>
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
    'querystring.stringify({ id } as never as { id: Id & string })',
    'querystring.encode({ id })',
    'send(1, { id })',
  ].map((line) => [line, 'Encode it with its codec']),
  ['({ ...id })', 'use it as it is'],
  ['({ a: 1, ...tree.leaf })', 'use it as it is'],
  ['cache.put("key", { id })', 'Store its text.'],
]

const right = [
  'structuredClone({ id: Eid.format(id), at: new Date() }); structuredClone(EidFromString.encode(id))',
  'structuredClone(plain); structuredClone(endless); structuredClone(JSON.parse(""))',
  'JSON.stringify({ id }); new TextEncoder().encode(`${id}`); console.log(id)',
  'const structuredClone = (a: unknown) => a, chat = { postMessage: structuredClone }; structuredClone(id); chat.postMessage(id)',
  'const db = { execute: (a: unknown) => a }; db.execute([id])',
  'cache.put(id, 1)',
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
