import { randomUUID } from 'node:crypto'
import * as uuid from 'uuid'
import { printTable } from './measure.mjs'
import { subject } from './subject.mjs'

const { Eid, HexUuid, textEntity, typeIdView, Uuid } = subject
const COUNT = 500_000

const used = () => {
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Bytes that stay alive for each value kept. The array that keeps them is not counted. */
const retained = (make) => {
  const kept = new Array(COUNT).fill(null)
  for (let i = 0; i < 20_000; i++) make() // compiled code is not the values' memory
  const before = used()
  for (let i = 0; i < COUNT; i++) kept[i] = make()
  return ((used() - before) / kept.length).toFixed(0)
}

const parsedFromBody = (view) => () => {
  const body = `${view.from(HexUuid.v4())}${' '.repeat(1000)}`
  return view.unsafeParse(body.slice(0, body.indexOf(' ')))
}

const TokenId = textEntity('Token', HexUuid)
const UserId = textEntity('User', typeIdView('usr'))
const outOfJson = () => JSON.parse(`["${TokenId.generate()}","${' '.repeat(1000)}"]`)[0]
const sliced = parsedFromBody(TokenId)

const kinds = [
  ['new ID', HexUuid.v4],
  ['HexUuid parsed out of a 1 kB text', parsedFromBody(HexUuid)],
  ['Eid parsed out of a 1 kB text', parsedFromBody(Eid)],
  ['Uuid parsed out of a 1 kB text', parsedFromBody(Uuid)],
  ['typed text parsed out of 1 kB of JSON', () => TokenId.unsafeParse(outOfJson())],
  ['typed text sliced out of a 1 kB text', sliced],
  ['the same, through from(toId(text))', () => TokenId.from(TokenId.toId(sliced()))],
  ['TypeID text', UserId.generate],
  ['hex text', () => HexUuid.format(HexUuid.v4())],
  ['EID text', () => Eid.format(Eid.random())],
  ['base62 text', () => Uuid.format(Uuid.generate())],
  ["peer: uuid's Uint8Array", () => uuid.parse(randomUUID())],
  ['peer: crypto.randomUUID() string', () => randomUUID()],
]

printTable(
  ['value', 'bytes retained'],
  kinds.map(([name, make]) => [name, retained(make)]),
)
