// The SQL functions on a real server, beside `md5(id::text)` on the same rows.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { startPostgresServer } from '../__tests__/package/postgresServer.cjs'
import { median, printTable } from './measure.mjs'

const [ROWS, ROUNDS] = [100_000, 9]

// A form, what follows the first argument, and the goals for writing and for reading.
const FORMS = [
  ['typeid', ", 'usr'", 5, 10],
  ['eid', '', 5, 10],
  ['ulid', '', 5, 10],
  ['base62', ''],
  ['base64url', ''],
]
const writer = ([name, more]) => `uuid_to_${name}(id${more})`
const reader = ([name, more]) => `${name}_to_uuid(${name}${more})`
const calls = [
  ['md5(id::text)'],
  ...FORMS.flatMap((form) => [
    [writer(form), form[2]],
    [reader(form), form[3]],
  ]),
]

const { env, stop } = await startPostgresServer()
try {
  execFileSync('createdb', ['bench'], { env })
  const psql = (input) =>
    execFileSync('psql', ['-XqAt', '-v', 'ON_ERROR_STOP=1', 'bench'], { env, input }).toString()
  psql(readFileSync(new URL('../src/postgres.sql', import.meta.url)))
  psql(`CREATE TABLE ids AS SELECT id, ${FORMS.map((form) => `${writer(form)} AS ${form[0]}`)}
    FROM (SELECT gen_random_uuid() AS id FROM generate_series(1, ${ROWS})) AS random; VACUUM ids`)
  const trips = FORMS.map((form) => `${reader(form)} = id`).join(' AND ')
  assert.equal(Number(psql(`SELECT count(*) FROM ids WHERE ${trips}`)), ROWS)

  // Every round runs them all, so that a slow spell of the machine falls on all alike.
  const round = calls.map(([call]) => `SELECT count(${call}) FROM ids;\n`).join('')
  const settings = 'SET max_parallel_workers_per_gather = 0; SET jit = off;\n\\timing on\n'
  const times = psql(settings + round.repeat(ROUNDS)).match(/(?<=^Time: )[\d.]+/gm)
  const medians = calls.map((_, i) => median(times.filter((_, at) => at % calls.length === i)))

  console.log(`\nPostgres ${psql('SHOW server_version').trim()}`)
  printTable(
    ['100,000 rows', 'ms', 'times md5', 'goal'],
    calls.map(([call, goal], i) => {
      const ratio = medians[i] / medians[0]
      const verdict = goal === undefined ? '' : `${goal}${ratio > goal ? ' (missed)' : ''}`
      return [call, Math.round(medians[i]), ratio.toFixed(1), verdict]
    }),
  )
} finally {
  await stop()
}
