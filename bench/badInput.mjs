// A request whose elements are all bad. With `standard`, `toCodec` or `issuesOf`, decoding and
// reporting have to stay within 1.5 times the time and memory of decoding alone. zod reports every
// element, so it gets a shorter list, and four times as long. Each run has a process of its own.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as t from 'io-ts'
import { JsonFromString } from 'io-ts-types'
import { median, printTable } from './measure.mjs'
import { subject, z, zodId, zodText } from './subject.mjs'

const { idRecord, issuesOf, standard, textEntity, toCodec, typeIdView } = subject

const UserId = textEntity('User', typeIdView('usr'))
const Json = t.string.pipe(JsonFromString)
const [List, Unions] = [t.array(UserId), t.array(t.union([UserId, t.null]))]

const list = (size) => Array.from({ length: size }, (_, i) => `x${i}`)
const record = (size) => ({ ...list(size) })
const asJson = (make) => (size) => JSON.stringify(make(size))

const CODECS = [
  ['a list', List, list],
  ['a list of unions', Unions, list],
  ['a record', t.record(t.string, UserId), record],
  ['idRecord', idRecord(UserId, t.string), record],
  ['a piped list', Json.pipe(List), asJson(list)],
  ['a piped list of unions', Json.pipe(Unions), asJson(list)],
  ['a piped record', Json.pipe(t.record(t.string, UserId)), asJson(record)],
  ['a pipe to a union', Json.pipe(t.union([List, t.null])), asJson(list)],
]

const inZod = (schema) => (_, input) => z.array(schema).safeParse(input).error.issues
const TASKS = {
  decode: (codec, input) => codec.decode(input).left,
  issuesOf: (codec, input) => issuesOf(codec.decode(input).left),
  standard: (codec, input) => standard(codec)['~standard'].validate(input).issues,
  toCodec: (codec, input) => issuesOf(toCodec(codec).decode(input).left),
  zodText: inZod(zodText(UserId)),
  zodId: inZod(zodId(UserId)),
}

const measureHere = (row, task, size) => {
  const [, codec, make] = CODECS[row]
  const input = make(Number(size))
  const before = process.cpuUsage()
  assert(TASKS[task](codec, input).length > 1000)
  const { user, system } = process.cpuUsage(before)
  return { ms: (user + system) / 1000, mb: process.resourceUsage().maxRSS / 1024 }
}

const measureApart = (...what) => {
  const args = [fileURLToPath(import.meta.url), '--one', ...what, ...process.argv.slice(2)]
  return JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=4096', ...args]))
}

const ROUNDS = 3

const rowsFor = (row, tasks, size, goal) => {
  const rounds = Array.from({ length: ROUNDS }, () =>
    ['decode', ...tasks].map((task) => measureApart(row, task, size)),
  )
  const cells = (i, unit) => {
    const [decode, ours] = [0, i + 1].map((at) => median(rounds.map((round) => round[at][unit])))
    const ratio = ours / decode
    return [ours.toFixed(0), `${ratio.toFixed(2)}x${ratio > goal ? ' (missed)' : ''}`]
  }
  return tasks.map((task, i) => [
    `${task}, ${CODECS[row][0]}`,
    size,
    ...cells(i, 'ms'),
    ...cells(i, 'mb'),
  ])
}

if (process.argv[2] === '--one') console.log(JSON.stringify(measureHere(...process.argv.slice(3))))
else {
  const tasksFor = (row) => (row === 0 ? ['issuesOf', 'standard', 'toCodec'] : ['standard'])
  printTable(
    ['all elements bad', 'elements', 'CPU (ms)', 'of decode', 'peak (MB)', 'of decode'],
    [
      ...CODECS.flatMap((_, row) => rowsFor(row, tasksFor(row), 1_000_000, 1.5)),
      ...rowsFor(0, ['zodText', 'zodId'], 100_000, 4),
    ],
  )
}
