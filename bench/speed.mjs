import assert from 'node:assert/strict'
import { hexes } from './inputs.mjs'
import { interleaved, printTable, ratioCells } from './measure.mjs'
import * as objects from './operations.mjs'
import * as page from './page.mjs'
import { mixInputs } from './subject.mjs'
import * as text from './textOperations.mjs'

const check = ({ mints, expected = hexes }, outputs, label) => {
  if (mints === undefined) return assert.deepEqual(outputs, expected, label)
  assert.equal(new Set(outputs).size, hexes.length, label)
  if (mints === 'ordered') assert.deepEqual(outputs, outputs.toSorted(), label)
  else
    outputs.forEach((hex) => assert.match(hex, new RegExp(`^.{14}${mints}.{4}[89ab].{16}$`), label))
}

const taskFor = async (operation, [contender, inputs, work, checkable, own]) => {
  const label = `${operation.name}: ${contender}`
  const { loop } = await import(`./loop.mjs?${encodeURIComponent(label)}`)
  const outputs = new Array(inputs.length).fill(null)
  const task = () => void loop(work, inputs, outputs)
  task()
  check(
    { ...operation, ...own },
    outputs.map((output) => checkable(output)),
    label,
  )
  return task
}

mixInputs([...objects.parsers, ...text.parsers])

const operations = [...text.operations, ...page.operations, ...objects.operations]
const only = new RegExp(process.env.ONLY ?? '')
const rows = []
for (const operation of operations.filter(({ name }) => only.test(name))) {
  const { name, goal, contenders, per = 1 } = operation
  const tasks = []
  for (const contender of contenders) tasks.push(await taskFor(operation, contender))
  const [ours, ...peers] = interleaved(tasks, { rounds: 31, warmUps: 10, iterations: 5 }).map(
    (ms, i) => ({ contender: contenders[i][0], ns: (ms * 1e6) / contenders[i][1].length / per }),
  )
  peers.sort((a, b) => a.ns - b.ns)
  rows.push([
    name,
    ours.ns.toFixed(ours.ns < 20 ? 1 : 0),
    peers.map(({ contender, ns }) => `${contender} ${ns.toFixed(0)}`).join(', '),
    ...ratioCells(peers[0].ns / ours.ns, goal),
  ])
}
printTable(['operation', 'ours (ns)', 'peers (ns)', 'ratio', 'goal'], rows)
