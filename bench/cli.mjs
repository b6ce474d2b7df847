import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { median, printTable, ratioCells } from './measure.mjs'
import { subject } from './subject.mjs'

const { Eid, HexUuid } = subject
const [preload, bin] = ['peak-memory.cjs', '../dist/cjs/cli/bin.js'].map((file) =>
  join(import.meta.dirname, file),
)
const REWRITE = 'rewrite --from hex --to eid'
const HEX = '[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'
const BLOCK = 1000

const blockOf = (line) => Array.from({ length: BLOCK }, (_, i) => line(i)).join('')
const repeat = function* (piece, count, header = '') {
  yield header
  for (let i = 0; i < count; i++) yield piece
}
const countBytes = (stream) => stream.reduce((sum, chunk) => sum + chunk.length, 0)

/** An EID is ten bytes shorter than hex. */
const rewrittenSize = (piece, count) =>
  (piece.length - 10 * piece.match(new RegExp(HEX, 'g')).length) * count

// A random EID may be a ULID too, which `convert` refuses without --from.
const eids = blockOf(() => `${Eid.generate()}\n`)
const files = {
  'CSV, an ID in 60 bytes': blockOf((i) => `${HexUuid.v4()},Account ${1000 + i},2026-01-02\n`),
  'log, an ID in 250 bytes': blockOf(
    (i) =>
      `{"time":"2026-01-02T03:04:05.${1000 + i}Z","level":"info","msg":"GET /accounts/${HexUuid.v4()}",` +
      '"status":200,"agent":"Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko)","ms":12,"region":"eu-central-1a"}\n',
  ),
  'prose, an ID in 100 kB': blockOf((i) =>
    i === 0
      ? `${HexUuid.v4()}\n`
      : `${1000 + i}: the nightly backup of the accounts database finished, and was copied to the second region.\n`,
  ),
}

const throughPipes = async (command, label, piece, count, expectedBytes, header) => {
  const started = performance.now()
  const child = spawn(process.execPath, ['-r', preload, bin, ...command.split(' ')], {
    stdio: ['pipe', 'pipe', 'ignore', 'pipe'],
  })
  const [peak, bytes] = await Promise.all([
    text(child.stdio[3]),
    countBytes(child.stdout),
    pipeline(repeat(piece, count, header), child.stdin),
  ])
  assert.equal(bytes, expectedBytes)
  const seconds = ((performance.now() - started) / 1000).toFixed(1)
  return [command, label, seconds, Math.round(peak / 1024)]
}

const rows = []
for (const lines of [1e3, 1e6, 1e7]) {
  const label = `${lines.toLocaleString('en')} EIDs`
  rows.push(await throughPipes('convert --to hex', label, eids, lines / BLOCK, lines * 37))
}
rows.push(await throughPipes('convert --to hex', 'one line of 1 GB', 'x'.repeat(1e5), 1e4, 0))
const oneLine = Object.values(files)[1].replaceAll('\n', ' ')
for (const megabytes of [100, 1000]) {
  const count = Math.round((megabytes * 1e6) / oneLine.length)
  const label = `one line of ${megabytes} MB`
  rows.push(await throughPipes(REWRITE, label, oneLine, count, rewrittenSize(oneLine, count)))
}
const csv = Object.values(files)[0]
const [BY_COLUMN, HEADER] = [`${REWRITE} --column id`, 'id,name,day\n']
const gigabyte = Math.round(1e9 / csv.length)
const size = HEADER.length + rewrittenSize(csv, gigabyte)
rows.push(await throughPipes(BY_COLUMN, 'a CSV of 1 GB', csv, gigabyte, size, HEADER))
// The search for a header decodes the cells of rows that have no ID.
const wide = Buffer.from(`${',\u00e9'.repeat(999)}\n`, 'latin1')
const LATIN_1 = '250 kB of Latin-1, 1,000 columns'
rows.push(
  await throughPipes(
    BY_COLUMN,
    LATIN_1,
    wide,
    124,
    2 + 125 * wide.length,
    Buffer.concat([Buffer.from('id'), wide]),
  ),
)
printTable(['command', 'input', 'seconds', 'peak memory (MiB)'], rows)

// sed cannot convert, so it writes one fixed EID. It runs in the C locale, where it is fastest.
const contenders = [
  [process.execPath, bin, ...REWRITE.split(' ')],
  ['sed', '-E', `s/${HEX}/${Eid.min}/g`],
]

const secondsFor = async ([command, ...args], path, expectedBytes) => {
  const started = performance.now()
  const child = spawn(command, [...args, path], {
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, LC_ALL: 'C' },
  })
  const [bytes] = await Promise.all([countBytes(child.stdout), once(child, 'exit')])
  assert.equal(bytes, expectedBytes)
  return (performance.now() - started) / 1000
}

const folder = await mkdtemp(join(tmpdir(), 'branded-uuid-bench-'))

/** The megabytes a second of each command, on 100 MB of `piece`. */
const race = async (commands, piece, header = '') => {
  const [path, count] = [join(folder, 'input'), Math.round(1e8 / piece.length)]
  await writeFile(path, repeat(piece, count, header))
  const samples = commands.map(() => [])
  for (let round = 0; round < 5; round++) {
    for (const [i, command] of commands.entries()) {
      samples[i].push(await secondsFor(command, path, header.length + rewrittenSize(piece, count)))
    }
  }
  return samples.map((seconds) => (piece.length * count) / 1e6 / median(seconds))
}

const rowOf = (label, [ours, other], goal) => [
  label,
  Math.round(ours),
  Math.round(other),
  ...ratioCells(ours / other, goal),
]

const tables = {
  'CSV, an ID in 60 bytes': [csv, HEADER],
  'CSV of 12 columns, an ID in 250 bytes': [
    blockOf(
      (i) =>
        `${HexUuid.v4()},${1000 + i},Ada,Lovelace,ada@example.com,2026-01-02 03:04:05+00,t,,12.50,EUR,"Flat 4, 12 St James's Square, London","She asked for the ""express"" delivery, and for a call before it arrives, on any weekday."\n`,
    ),
    'id,number,first,last,email,made,paid,coupon,total,currency,address,note\n',
  ],
}

try {
  const speeds = []
  for (const [label, piece] of Object.entries(files))
    speeds.push(rowOf(label, await race(contenders, piece), 2))
  printTable(['rewrite, 100 MB', 'ours (MB/s)', 'sed -E (MB/s)', 'ratio', 'goal'], speeds)

  const both = [BY_COLUMN, REWRITE].map((flags) => [process.execPath, bin, ...flags.split(' ')])
  const columns = []
  for (const [label, table] of Object.entries(tables))
    columns.push(rowOf(label, await race(both, ...table), 0.5))
  printTable(['rewrite, 100 MB', '--column (MB/s)', 'without (MB/s)', 'ratio', 'goal'], columns)
} finally {
  await rm(folder, { recursive: true })
}
