import { lintLines } from '../support/lint'

const PRELUDE = `
import * as querystring from 'node:querystring'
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
    'send(id)',
    'send({ a: [{ b: { id } }] })',
    'send(ids)',
    'send(tree)',
    'send([1, id] as const)',
    'send({} as Record<string, Id>)',
    'send(new Map([["a", id]]))',
    'send(new IdSet([id]))',
    'send(new IdMap([[id, 1]]))',
    'send(...([id] as const))',
    'const f = <R extends { id: Id }>(row: R) => send(row)',
    'const write = querystring.stringify; write({ id })',
    'querystring.stringify({ id } as never as { id: Id & string })',
    'querystring.encode({ id })',
    'send(1, { id })',
  ].map((line) => [line, 'Encode it with its codec']),
  ['({ ...id })', 'use it as it is'],
  ['({ a: 1, ...tree.leaf })', 'use it as it is'],
  ['cache.put("key", { id })', 'Store its text.'],
]

const right = [
  'send({ id: Eid.format(id), at: new Date() }); send(EidFromString.encode(id))',
  'send(plain); send(endless); send(JSON.parse(""))',
  'structuredClone(id); window.postMessage(ids, "*") /* These throw. */',
  'JSON.stringify({ id }); new TextEncoder().encode(`${id}`); console.log(id)',
  'const stringify = (a: unknown) => a, chat = { send: stringify }; stringify(id); chat.send(id)',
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
