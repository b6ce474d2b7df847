// A few IDs in each turn of the event loop, as a server makes them. Random bytes do not outlive a
// turn, so each turn pays for a call of Web Crypto.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import * as uuid from 'uuid'
import { median, printTable, ratioCells } from './measure.mjs'
import { subject } from './subject.mjs'

const { HexUuid } = subject
const TURNS = 2000
const WARM_UPS = 10

const CONTENDERS = [
  ['ours', () => HexUuid.format(HexUuid.v7())],
  ["uuid's v7", () => uuid.v7()],
  ['crypto.randomUUID', () => randomUUID()],
]

/** Nanoseconds for each ID. The turns are timed too, because dropping the pool is part of the cost. */
const timeOf = async (generate, perTurn) => {
  const ids = []
  const started = performance.now()
  for (let turn = 0; turn < TURNS; turn++) {
    for (let i = 0; i < perTurn; i++) ids.push(generate())
    await new Promise(setImmediate)
  }
  const ns = ((performance.now() - started) * 1e6) / ids.length
  assert.equal(new Set(ids).size, TURNS * perTurn)
  return ns
}

const rows = []
for (const [name, perTurn] of [
  ['one ID a turn', 1],
  ['10 IDs a turn', 10],
]) {
  const samples = CONTENDERS.map(() => [])
  for (let round = 0; round < WARM_UPS + 21; round++) {
    for (const [i, [, generate]] of CONTENDERS.entries()) {
      samples[i].push(await timeOf(generate, perTurn))
    }
  }
  const times = samples.map((each) => median(each.slice(WARM_UPS)))
  rows.push([name, ...times.map((ns) => ns.toFixed(0)), ratioCells(times[1] / times[0])[0]])
}
const names = CONTENDERS.map(([name]) => `${name} (ns)`)
printTable(['a new ID as text, with its share of the turn', ...names, 'of uuid'], rows)
