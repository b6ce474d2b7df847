// A request whose elements are all bad. Each validator has to stay within four times `decode`.
// The rows of `issuesOf` include their `decode`, and only have to grow in step with the input.
import assert from 'node:assert/strict'
import * as t from 'io-ts'
import { JsonFromString } from 'io-ts-types'
import { interleaved, printTable } from './measure.mjs'
import { subject, z, zodId, zodText } from './subject.mjs'

const { idRecord, issuesOf, standard, textEntity, typeIdView } = subject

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
  ['a named pipe', Json.pipe(List, 'Ids'), (size) => ' '.repeat(size) + asJson(list)(size)],
  ['a named pipe to a union', Json.pipe(t.union([List, t.null]), 'Ids'), asJson(list)],
]

const inZod = (schema) => (input) => z.array(schema).safeParse(input).error.issues
const ROWS = [
  ...CODECS.flatMap(([name, codec, make]) => [
    [
      `standard, ${name}`,
      codec,
      make,
      (input) => standard(codec)['~standard'].validate(input).issues,
    ],
    [`issuesOf, ${name}`, codec, make, (input) => issuesOf(codec.decode(input).left)],
  ]),
  ['zodText, a list', List, list, inZod(zodText(UserId))],
  ['zodId, a list', List, list, inZod(zodId(UserId))],
]

const SIZES = [10_000, 100_000]
const cellsFor = ([name, codec, make, issuesIn], size) => {
  const input = make(size)
  assert(issuesIn(input).length >= size)
  // A small input is repeated, so that each task pays for collecting its own garbage.
  const repeats = Math.max(...SIZES) / size
  const tasks = [codec.decode, issuesIn].map((validate) => () => {
    for (let i = 0; i < repeats; i++) validate(input)
  })
  const [decode, ours] = interleaved(tasks, {
    rounds: 5,
    warmUps: 1,
    iterations: 1,
    setup: () => globalThis.gc(),
  })
  const ratio = ours / decode
  const isMissed = ratio > 4 && !name.startsWith('issuesOf')
  return [(ours / repeats).toFixed(0), `${ratio.toFixed(1)}x${isMissed ? ' (missed)' : ''}`]
}

printTable(
  ['all elements bad', ...SIZES.flatMap((size) => [`${size} (ms)`, 'of decode'])],
  ROWS.map((row) => [row[0], ...SIZES.flatMap((size) => cellsFor(row, size))]),
)
