// A join in memory: backups by their cluster, ten to a group.
import assert from 'node:assert/strict'
import * as NEA from 'fp-ts/lib/NonEmptyArray.js'
import lodash from 'lodash'
import { interleaved, printTable, ratioCells } from './measure.mjs'
import { mixInputs, subject } from './subject.mjs'

const { Eid, entity, groupById, textEntity, typeIdView } = subject

const ClusterId = textEntity('Cluster', Eid)
const clusterOf = (backup) => backup.cluster

const byHand = (backups) => {
  const groups = new Map()
  for (const backup of backups) {
    const group = groups.get(backup.cluster)
    if (group === undefined) groups.set(backup.cluster, [backup])
    else group.push(backup)
  }
  return groups
}

const CONTENDERS = [
  groupById(ClusterId, clusterOf),
  NEA.groupBy(clusterOf),
  (backups) => lodash.groupBy(backups, clusterOf),
  byHand,
]

// A program groups by several entities, of both kinds, and so shares each function among them.
mixInputs([])
for (const Id of [textEntity('Team', typeIdView('team')), entity('Token', Eid)]) {
  const items = Array.from({ length: 10_000 }, () => ({ id: Id.generate() }))
  const idOf = (item) => item.id
  for (const group of [groupById(Id, idOf), NEA.groupBy(idOf), (all) => lodash.groupBy(all, idOf)])
    group(items)
}

const rowFor = (size) => {
  const clusters = Array.from({ length: size / 10 }, ClusterId.generate)
  const scattered = (n) => (Math.imul(n, 0x9e3779b1) >>> 0) % clusters.length
  const json = JSON.stringify(
    Array.from({ length: size }, (_, n) => ({ n, cluster: clusters[scattered(n)] })),
  )
  const [ours, ...others] = CONTENDERS.map((group) => group(JSON.parse(json)))
  for (const groups of others) {
    assert.deepEqual([...ours], groups instanceof Map ? [...groups] : Object.entries(groups))
  }

  // The items are parsed afresh, untimed, because a record interns its keys.
  let backups
  const setup = () => {
    backups = JSON.parse(json)
    globalThis.gc()
  }
  const tasks = CONTENDERS.map((group) => () => void group(backups))
  const times = interleaved(tasks, { rounds: 15, warmUps: 2, iterations: 1, setup })
  const [own, fpTs, inLodash, loop] = times
  return [
    size.toLocaleString('en'),
    times.map((ms) => Math.round((ms * 1e6) / size)).join(' / '),
    ...ratioCells(Math.min(fpTs, inLodash) / own, 1.4),
    ...ratioCells(loop / own, 0.87),
  ]
}

console.log('\nNanoseconds an item: groupById / NEA.groupBy / lodash / a loop by hand')
printTable(
  ['items', 'time', 'faster library over ours', 'goal', 'loop over ours', 'goal'],
  [100_000, 1_000_000].map(rowFor),
)
