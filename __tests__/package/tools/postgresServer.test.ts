// The SQL functions on a real server, as a role that is no superuser.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import pg from 'pg'
import { blocks } from '../../support/markdown'
import { node, root, run } from '../../support/run'
import { writeScratch } from '../../support/scratch'
import { FUNCTIONS, testAgreement, testQuoting } from '../../support/sqlFunctions'
import { testTimes } from '../../support/sqlTimes'
import { startPostgresServer } from '../postgresServer.cjs'
import { startPostgres } from '../servers'
import { besideTools, installedBin, packed, succeeded, tool } from '../support'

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
    INSERT INTO orders SELECT uuid_new(timestamptz '2023-01-01' + n * interval '1 hour')
      FROM generate_series(1, 10000) AS n;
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
  testQuoting(query, collation)
})

describe('times, with a layout under a caseless collation', () => {
  testTimes(query, 'caseless')
})

describe('in a Turkish database, with days first and the old reading of backslashes', () => {
  let turkish
  beforeAll(async () => {
    turkish = await create('turkish', '-T template0 --locale-provider=icu --icu-locale=tr')
    await turkish.query("SET standard_conforming_strings = off; SET DateStyle = 'German, DMY'")
    await turkish.query(script)
  })
  const inTurkish = async (sql, values) => (await turkish.query(sql, values)).rows
  testAgreement(inTurkish)
  testTimes(inTurkish)
  testQuoting(inTurkish)
  test('white space is named', () =>
    expect(inTurkish('SELECT eid_to_uuid(chr(160))')).rejects.toThrow('got white space'))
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
  await source.query(`
    CREATE TABLE dated (
      id uuid DEFAULT uuid_new() CHECK (id >= uuid_first_at('2022-01-01Z')),
      made timestamptz GENERATED ALWAYS AS (uuid_made_at(id)) STORED);
    CREATE INDEX ON dated (uuid_last_at(made));
    INSERT INTO dated VALUES ('${HEX}')`)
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
    expect(rows).toEqual([{ count: FUNCTIONS.length + 1 }])
    await copy.query('INSERT INTO ids.dated DEFAULT VALUES')
    expect((await copy.query('SELECT made FROM ids.dated ORDER BY id')).rows).toEqual([
      { made: new Date('2022-02-22T19:22:22Z') },
      { made: expect.any(Date) },
    ])
  }
})

test('uuid_new() as a default gives rising IDs of the time of each insert', async () => {
  await query('CREATE TABLE minted (n serial, id uuid PRIMARY KEY DEFAULT uuid_new())')
  const start = Date.now()
  await query('INSERT INTO minted SELECT FROM generate_series(1, 20000)')
  const end = Date.now()
  const rows = await query('SELECT n, uuid_made_at(id) AS made FROM minted ORDER BY id')
  expect(rows.filter(({ n, made }, i) => n !== i + 1 || made < start || made > end)).toEqual([])
})

test('uuid_new() is a default that ALTER TABLE can set, and that fills a new column row by row', async () => {
  await query(`CREATE TABLE keyed (id uuid DEFAULT gen_random_uuid(), n int);
    ALTER TABLE keyed ALTER id SET DEFAULT uuid_new();
    INSERT INTO keyed (n) SELECT generate_series(1, 100);
    ALTER TABLE keyed ADD other uuid DEFAULT uuid_new()`)
  expect(
    await query(`SELECT count(uuid_made_at(id))::int AS dated, count(DISTINCT other)::int AS others
      FROM keyed`),
  ).toEqual([{ dated: 100, others: 100 }])
})

test('uuid_new(created_at) backfills old rows, in their order', async () => {
  await query(`CREATE TABLE old AS SELECT NULL::uuid AS id, created_at
      FROM generate_series(timestamptz '1999-12-01', '2000-02-01', '1:00:00.000123') AS created_at;
    UPDATE old SET id = uuid_new(created_at)`)
  expect(
    await query(`SELECT bool_and(uuid_made_at(id) = date_trunc('milliseconds', created_at)) AS dated,
      array_agg(id ORDER BY id) = array_agg(id ORDER BY created_at) AS ordered FROM old`),
  ).toEqual([{ dated: true, ordered: true }])
})

test('the functions run in parallel workers', async () => {
  const parallel = await connect('shop')
  await parallel.query(`SET parallel_setup_cost = 0; SET min_parallel_table_scan_size = 0;
    SET parallel_leader_participation = off; SET enable_indexscan = off`)
  const sql = `SELECT count(*) = count(*) FILTER (WHERE eid_to_uuid(uuid_to_eid(id))
    BETWEEN uuid_first_at(uuid_made_at(id)) AND uuid_last_at(uuid_made_at(id))) AS all FROM orders`
  const { rows } = await parallel.query(`EXPLAIN ANALYZE ${sql}`)
  expect(JSON.stringify(rows)).toMatch(/Workers Launched: [1-9].*Partial Aggregate/)
  expect((await parallel.query(sql)).rows).toEqual([{ all: true }])
})

describe("the manual's SQL", () => {
  const shown = blocks
    .filter(({ language }) => language === 'sql')
    .map(({ code }) => code)
    .join('')
  const statementWith = (words) => shown.split(/;\n(?:-- .*\n)*/).find((sql) => sql.includes(words))
  const plan = async (sql) =>
    (await query(`EXPLAIN (COSTS OFF) ${sql}`)).map((row) => row['QUERY PLAN']).join('\n')
  let printed
  beforeAll(async () => {
    printed = await sh('psql -XqAt -v ON_ERROR_STOP=1 shop', { input: shown })
  })

  test('gives what it shows, in psql', async () => {
    const expected = Array.from(shown.matchAll(/-- => (.*\n)/g), ([, line]) => line).join('')
    expect(expected).toContain('tea')
    expect(printed).toBe(expected)
    expect(
      await query("SELECT item FROM orders WHERE uuid_made_at(id) > now() - interval '1 hour'"),
    ).toEqual([{ item: 'jam' }])
  })

  test("looks a prefixed ID up by the key's index, and finds no row for another prefix", async () => {
    const lookup = statementWith("'^cl_")
    expect(await plan(lookup)).toMatch(/Index (Only )?Scan using orders_pkey/)
    expect(await query(lookup.replace("'cl_af7s", "'tm_af7s"))).toEqual([])
  })

  test('looks up a row of the view by its index, and by every row without it', async () => {
    const lookup = statementWith('FROM order_report')
    expect(await plan(lookup)).toMatch(/Index Scan (using|on) orders_typeid/)
    await query('BEGIN; DROP INDEX orders_typeid')
    const without = await plan(lookup).finally(() => query('ROLLBACK'))
    expect(without).toContain('Seq Scan on orders')
  })

  test("finds a day's rows by the key, also from a time that is not constant", async () => {
    const recent = `SELECT item FROM orders
      WHERE id BETWEEN uuid_first_at(now() - interval '1 day') AND uuid_last_at(now())`
    for (const sql of [statementWith('2022-02-23'), recent]) {
      expect(await plan(sql)).toMatch(/orders_pkey.*\n *Index Cond: \(\(id >= .* AND \(id </)
    }
  })

  test('makes partitions that hold exactly their month, and that the planner prunes', async () => {
    await query(`CREATE TABLE events_before PARTITION OF events
        FOR VALUES FROM (MINVALUE) TO (uuid_first_at('2025-03-01Z'));
      CREATE TABLE events_after PARTITION OF events
        FOR VALUES FROM (uuid_first_at('2025-04-01Z')) TO (MAXVALUE)`)
    const homes = await query(`INSERT INTO events SELECT uuid_new(at) FROM unnest('{
        2025-02-28T23:59:59.999999Z, 2025-03-01Z, 2025-03-31T23:59:59.999999Z, 2025-04-01Z
      }'::timestamptz[]) AS at RETURNING tableoid::regclass::text AS home`)
    expect(homes.map(({ home }) => home)).toEqual(
      ['before', '2025_03', '2025_03', 'after'].map((name) => `events_${name}`),
    )
    for (const end of [
      "< uuid_first_at('2025-04-01Z')",
      "<= uuid_last_at('2025-03-31 23:59:59.999Z')",
    ]) {
      const month = `SELECT * FROM events WHERE id >= uuid_first_at('2025-03-01Z') AND id ${end}`
      const read = (await plan(month)).match(/events_(before|2025_03|after)/g)
      expect([...new Set(read)]).toEqual(['events_2025_03'])
    }
  })
})

test('the pg recipe prints what it shows, with the refusal of a forgotten toHex', async () => {
  const code = readFileSync(join(root, 'docs/examples/recipes/pg.mts'), 'utf8')
  const [file] = writeScratch(besideTools('pg-recipe'), [['pg.mts', code]])
  const env = { ...server.env, DATABASE_URL: `postgres://app@/shop?host=${server.env.PGHOST}` }
  const printed = succeeded(await node(['--import', 'tsx', file], { cwd: root, env }))
  expect(printed).toContain('invalid input syntax for type uuid: "usr_')
  expect(printed).toBe(Array.from(code.matchAll(/\/\/ => (.*\n)/g), ([, line]) => line).join(''))
})

test('polling by the last ID loses a row whose transaction commits late', async () => {
  await query('CREATE TABLE polled (id uuid PRIMARY KEY DEFAULT uuid_new())')
  const slow = await connect('shop')
  await slow.query('BEGIN; INSERT INTO polled DEFAULT VALUES')
  await query('INSERT INTO polled DEFAULT VALUES')
  const [{ id: last }] = await query('SELECT id FROM polled')
  await slow.query('COMMIT')
  expect(await query('SELECT id FROM polled WHERE id > $1', [last])).toEqual([])
  expect(await query('SELECT id FROM polled')).toHaveLength(2)
})

test("the manual's commands install in the current schema and in another, twice", async () => {
  const commands = blocks
    .filter(({ page, code }) => page === 'docs/psql.md' && code.includes('| psql'))
    .map(({ code }) => code)
    .join('')
  const manual = await create('manual')
  await sh(commands + commands, { cwd: packed, env: { ...server.env, DATABASE_URL: 'manual' } })
  const { rows } = await manual.query('SELECT public.uuid_new() < ids.uuid_new() AS rises')
  expect(rows).toEqual([{ rises: true }])
})

describe("the manual's command for another schema", () => {
  const install = (database) =>
    sh(blocks.find(({ code }) => code.includes('CREATE SCHEMA')).code, {
      cwd: packed,
      env: { ...server.env, DATABASE_URL: database },
    })

  test('succeeds in each of four first installs at once', async () => {
    const holder = await create('replicas')
    // While the script's lock is held, each gets as far as it can, and none ends.
    await holder.query("BEGIN; SELECT pg_advisory_xact_lock(x'6272616e6465642d'::bigint)")
    const installs = [1, 2, 3, 4].map(() => install('replicas').then(() => 'installed', String))
    while ((await query('SELECT FROM pg_locks WHERE NOT granted')).length < 4);
    await holder.query('COMMIT')
    expect(await Promise.all(installs)).toEqual(Array(4).fill('installed'))
  })

  test('lets another role call the functions', async () => {
    await sh("createdb granted; psql -XU admin -c 'CREATE ROLE analyst LOGIN'")
    await install('granted')
    const call = `psql -XAtU analyst granted -c "SELECT ids.uuid_to_base62('${HEX}')"`
    expect(await sh(call)).toBe('2p5oQZoHTv0zeY5yG21K3\n')
  })
})

test("the manual's command for another schema leaves a pooled session's search path alone", async () => {
  // Every client of this server gets its one session, as those of a pool of one do.
  const { url, stop } = await startPostgres({ DATABASE_URL: '' })
  const options = { cwd: packed, env: { ...server.env, DATABASE_URL: url, PGSSLMODE: 'disable' } }
  const ask = (sql) => sh(`psql -XAt "$DATABASE_URL" -c "${sql}"`, options)
  try {
    const before = await ask('SHOW search_path')
    await sh(blocks.find(({ code }) => code.includes('CREATE SCHEMA')).code, options)
    expect(await ask('SHOW search_path')).toBe(before)
    expect(await ask('SELECT ids.uuid_new() IS NULL')).toBe('f\n')
  } finally {
    await stop()
  }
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
