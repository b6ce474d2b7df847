// The SQL functions on a real server, beside `md5(id::text)` or `gen_random_uuid()` on the same rows.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { startPostgresServer } from '../__tests__/package/postgresServer.cjs'
import { median, printTable } from './measure.mjs'

const [ROWS, ROUNDS] = [100_000, 9]

// A form, what follows the first argument, and the goals for writing and for reading.
const FORMS = [
  ['typeid', ", 'usr'", 6, 11],
  ['eid', '', 6, 11],
  ['ulid', '', 6, 11],
  ['base62', ''],
  ['base64url', ''],
]
const writer = ([name, more]) => `uuid_to_${name}(id${more})`
const reader = ([name, more]) => `${name}_to_uuid(${name}${more})`

// A call, the call that it is measured against, and its goal.
const [MD5, RANDOM] = ['md5(id::text)', 'gen_random_uuid()']
const calls = [
  [MD5, MD5],
  ...FORMS.flatMap((form) => [
    [writer(form), MD5, form[2]],
    [reader(form), MD5, form[3]],
  ]),
  ['uuid_made_at(v7)', MD5],
  ['uuid_first_at(made)', MD5],
  ['uuid_last_at(made)', MD5],
  [RANDOM, RANDOM],
  ['uuid_new()', RANDOM, 6],
]

const { env, stop } = await startPostgresServer()
try {
  execFileSync('createdb', ['bench'], { env })
  const psql = (input) =>
    execFileSync('psql', ['-XqAt', '-v', 'ON_ERROR_STOP=1', 'bench'], { env, input }).toString()
  const script = readFileSync(new URL('../src/postgres.sql', import.meta.url))
  psql(`SET client_min_messages = warning;\n${script}`)
  psql(`CREATE TABLE ids AS SELECT id, ${FORMS.map((form) => `${writer(form)} AS ${form[0]}`)},
      made, uuid_new(made) AS v7
    FROM (SELECT gen_random_uuid() AS id, now() - n * interval '1.234567 s' AS made
      FROM generate_series(1, ${ROWS}) AS n) AS random; VACUUM ids`)
  const trips = [
    ...FORMS.map((form) => `${reader(form)} = id`),
    "uuid_made_at(v7) = date_trunc('milliseconds', made)",
    'v7 BETWEEN uuid_first_at(made) AND uuid_last_at(made)',
  ].join(' AND ')
  assert.equal(Number(psql(`SELECT count(*) FROM ids WHERE ${trips}`)), ROWS)

  // Every round runs them all, so that a slow spell of the machine falls on all alike.
  const round = calls.map(([call]) => `SELECT count(${call}) FROM ids;\n`).join('')
  const settings = 'SET max_parallel_workers_per_gather = 0; SET jit = off;\n\\timing on\n'
  const times = psql(settings + round.repeat(ROUNDS)).match(/(?<=^Time: )[\d.]+/gm)
  const medians = calls.map((_, i) => median(times.filter((_, at) => at % calls.length === i)))

  console.log(`\nPostgres ${psql('SHOW server_version').trim()}`)
  printTable(
    ['100,000 rows', 'ms', 'times', 'that of', 'goal'],
    calls.map(([call, base, goal], i) => {
      const ratio = medians[i] / medians[calls.findIndex(([each]) => each === base)]
      const verdict = goal === undefined ? '' : `${goal}${ratio > goal ? ' (missed)' : ''}`
      return [call, Math.round(medians[i]), ratio.toFixed(1), base, verdict]
    }),
  )
} finally {
  await stop()
}
