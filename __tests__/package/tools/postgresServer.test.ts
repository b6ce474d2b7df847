// The SQL functions on a real server, as a role that is no superuser.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import pg from 'pg'
import { blocks } from '../../support/markdown'
import { node, run } from '../../support/run'
import { writeScratch } from '../../support/scratch'
import { FUNCTIONS, testAgreement } from '../../support/sqlFunctions'
import { startPostgresServer } from '../postgresServer.cjs'
import { besideTools, installedBin, succeeded, tool } from '../support'

const script = readFileSync(require.resolve('branded-uuid/postgres.sql'), 'utf8')
const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'

let server, client
const clients = []
const sh = async (command, options) =>
  succeeded(await run('bash', ['-eo', 'pipefail', '-c', command], { env: server.env, ...options }))
const connect = async (database) => {
  const { PGHOST: host, PGUSER: user } = server.env
  clients.push(new pg.Client({ host, port: 5432, user, database }))
  await clients.at(-1).connect()
  return clients.at(-1)
}
const create = async (database, flags = '') => {
  await sh(`createdb ${flags} ${database}`)
  return connect(database)
}
const query = async (sql, values) => (await client.query(sql, values)).rows

beforeAll(async () => {
  server = await startPostgresServer()
  client = await create('shop')
  await sh(`"${installedBin}" sql | psql -X -v ON_ERROR_STOP=1 shop`)
  await query(`
    CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
    CREATE TABLE orders (id uuid PRIMARY KEY, item text);
    INSERT INTO orders SELECT gen_random_uuid() FROM generate_series(1, 10000);
    INSERT INTO orders VALUES ('${HEX}', 'tea');
    ANALYZE orders`)
})
afterAll(async () => {
  await Promise.all(clients.map((each) => each.end()))
  await server.stop()
})

test('the role is no superuser', async () => {
  expect(await query('SHOW is_superuser')).toEqual([{ is_superuser: 'off' }])
})

describe.each(['"default"', 'caseless', '"tr-x-icu"'])('text under %s', (collation) => {
  testAgreement(query, collation)
})

describe('in a Turkish database, with the old reading of backslashes', () => {
  let turkish
  beforeAll(async () => {
    turkish = await create('turkish', '-T template0 --locale-provider=icu --icu-locale=tr')
    await turkish.query('SET standard_conforming_strings = off')
    await turkish.query(script)
  })
  testAgreement(async (sql, values) => (await turkish.query(sql, values)).rows)
})

test('a TypeID and its prefix may come from columns of two collations', async () => {
  const rows = await query(`SELECT typeid_to_uuid(t, p) AS id FROM
    (SELECT 'ord_01fwhe4ydgfk1shh6w1g60eecf' COLLATE caseless AS t, 'ord' COLLATE "tr-x-icu" AS p OFFSET 0) AS s`)
  expect(rows).toEqual([{ id: HEX }])
})

test.each(FUNCTIONS)(
  '$title: a lookup by a constant or a parameter uses the key',
  async ({ known, read }) => {
    await query('DEALLOCATE ALL; SET plan_cache_mode = force_generic_plan')
    await query(`PREPARE lookup(text) AS SELECT item FROM orders WHERE id = ${read('$1')}`)
    for (const sql of [
      `SELECT item FROM orders WHERE id = ${read(`'${known}'`)}`,
      `EXECUTE lookup('${known}')`,
    ]) {
      expect(JSON.stringify(await query(`EXPLAIN ${sql}`))).toMatch(
        /Index Scan using orders_pkey.*Index Cond/,
      )
      expect(await query(sql)).toEqual([{ item: 'tea' }])
    }
  },
)

test('a view, an index, a check and a generated column outlast a second run, and a restore', async () => {
  const source = await create('source')
  await source.query(`CREATE SCHEMA ids; SET search_path = ids; ${script}`)
  for (const [i, { read, write }] of FUNCTIONS.entries()) {
    await source.query(`
      CREATE TABLE t${i} (
        id uuid, text text CHECK (${read('text')} = id),
        written text GENERATED ALWAYS AS (${write('id')}) STORED,
        parsed uuid GENERATED ALWAYS AS (${read('text')}) STORED);
      CREATE INDEX ON t${i} (${write('id')}, ${read('text')});
      CREATE VIEW v${i} AS SELECT *, ${write('id')} AS shown FROM t${i};
      INSERT INTO t${i} VALUES ('${HEX}', ${write(`'${HEX}'`)})`)
  }
  await source.query(script)
  await sh(`createdb from_sql; pg_dump source | psql -X -v ON_ERROR_STOP=1 from_sql
    createdb from_archive; pg_dump -Fc source | pg_restore --exit-on-error -d from_archive`)

  for (const copy of [await connect('from_sql'), await connect('from_archive')]) {
    for (const [i, { known }] of FUNCTIONS.entries()) {
      expect((await copy.query(`SELECT * FROM ids.v${i}`)).rows).toEqual([
        { id: HEX, text: known, written: known, parsed: HEX, shown: known },
      ])
    }
    const { rows } = await copy.query(
      "SELECT count(*)::int FROM pg_indexes WHERE schemaname = 'ids'",
    )
    expect(rows).toEqual([{ count: FUNCTIONS.length }])
  }
})

test("the manual's queries give what it shows, in psql", async () => {
  const shown = blocks
    .filter(({ language }) => language === 'sql')
    .map(({ code }) => code)
    .join('')
  const expected = Array.from(shown.matchAll(/-- => (.*\n)/g), ([, line]) => line).join('')
  expect(expected).toContain('tea')
  expect(await sh('psql -XqAt -v ON_ERROR_STOP=1 shop', { input: shown })).toBe(expected)
})

test("the manual's Drizzle migration runs on pg and on PGlite", async () => {
  const config = "export default { dialect: 'postgresql', schema: 'schema.ts', out: 'drizzle' }"
  const cwd = dirname(
    writeScratch(besideTools('migration'), [
      ['drizzle.config.ts', config],
      ['schema.ts', ''],
      ['package.json', '{}'],
    ])[0],
  )
  await sh(
    `mkdir -p node_modules/.bin; ln -s "${installedBin}" "${tool('.bin/drizzle-kit')}" node_modules/.bin`,
    { cwd },
  )
  const { code } = blocks.find(
    (each) => each.language === 'sh' && each.code.includes('drizzle-kit generate'),
  )
  await sh(code, { cwd })
  expect(readdirSync(join(cwd, 'drizzle')).filter((name) => name.endsWith('.sql'))).toHaveLength(1)

  await sh('createdb migrated')
  const program = `(async () => {
    for (const driver of ['node-postgres', 'pglite']) {
      const db = require('drizzle-orm/' + driver).drizzle({})
      await require('drizzle-orm/' + driver + '/migrator').migrate(db, { migrationsFolder: 'drizzle' })
      console.log((await db.execute("SELECT uuid_to_base64url('${HEX}') AS id")).rows[0].id)
      await (db.$client.end?.() ?? db.$client.close())
    }
  })()`
  const env = { ...server.env, PGDATABASE: 'migrated' }
  expect(succeeded(await node(['-e', program], { cwd, env }))).toBe(
    'AX8i4nmwfMOYxNwMDAc5jw\n'.repeat(2),
  )
})

test.each([[''], ['-P border=2'], ['-A'], ['--csv'], ["-A -F $'\\t' -P footer=off"]])(
  'rewrite --column reads the output of psql %s',
  async (flags) => {
    const note = flags.includes('-A') ? `'see ${HEX}'` : `E'"a|b" || ${HEX},\\nc'`
    const select = `SELECT ${note} AS note, id, ARRAY[id, id] AS "Buyer", NULL::uuid AS payer FROM orders WHERE item = 'tea'`
    const table = await sh(`psql -X ${flags} shop`, { input: select })
    const rewrite = (prefix, columns) =>
      `"${installedBin}" rewrite --from hex --to typeid --prefix ${prefix} ${columns}`
    const pipe = `${rewrite('ord', '--column id')} | ${rewrite('usr', '--column buyer --column payer')}`
    const { stdout, stderr } = await run('sh', ['-c', pipe], { input: table })
    const ids = [
      HEX,
      ...['ord', 'usr', 'usr'].map((prefix) => `${prefix}_01fwhe4ydgfk1shh6w1g60eecf`),
    ]
    expect(stdout).toBe(table.replaceAll(HEX, () => ids.shift()))
    expect(stderr.split('\n').sort()).toEqual(['', 'replaced 1 ID', 'replaced 2 IDs'])
  },
)
