// Installing the SQL functions on a real server, beside what a database already has.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { root, run } from '../../support/run'
import { FUNCTIONS } from '../../support/sqlFunctions'
import { writeProject } from '../pageProject'
import { startPostgresServer } from '../postgresServer.cjs'
import { succeeded, tool } from '../support'

const script = readFileSync(require.resolve('branded-uuid/postgres.sql'), 'utf8')
const scriptOf = (release) => readFileSync(join(root, `__tests__/stored/${release}.sql`), 'utf8')
const released = scriptOf('0.5.0')
const RELEASES = [
  ['0.5.0', released],
  ['0.6.0 and 0.7.0', scriptOf('0.7.0')],
  ['this release', script],
]
const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const INSTALLED = 'NOTICE:  branded-uuid installed its functions in the schema public\n'

let server, env
let databases = 0
const useNewDatabase = async () => {
  env = { ...server.env, PGDATABASE: `db${databases++}` }
  succeeded(await run('createdb', [], { env }))
}
beforeAll(async () => (server = await startPostgresServer()))
beforeEach(useNewDatabase)
afterAll(() => server.stop())

/** Plain psql, which goes on after an error. */
const psql = (input) => run('psql', ['-XqAt'], { env, input })
const sql = async (input) => succeeded(await psql(`\\set ON_ERROR_STOP 1\n${input}`)).trim()
const dump = async (...flags) =>
  // A dump has a random key on the lines that restrict psql.
  succeeded(await run('pg_dump', flags, { env })).replace(/^\\(un)?restrict .*/gm, '')
const countIn = async (schema) =>
  Number(await sql(`SELECT count(*) FROM pg_proc WHERE pronamespace = '${schema}'::regnamespace`))
const own = (signature, type = 'text') =>
  `CREATE FUNCTION ${signature} RETURNS ${type} LANGUAGE sql IMMUTABLE AS 'SELECT NULL::${type}';`

const expectRefusal = async (signatures) => {
  const before = await dump()
  const { stderr } = await psql(script)
  expect(stderr).toContain(`take calls from ${signatures}, which`)
  expect(stderr).toMatch(/^ERROR: +branded-uuid changed nothing.* a schema of its own/)
  expect(await dump()).toBe(before)
}

describe("beside a database's own functions", () => {
  test('it keeps one that has an index, and installs in a schema of its own', async () => {
    await sql(`CREATE FUNCTION uuid_to_base62(id uuid) RETURNS text LANGUAGE sql IMMUTABLE
        AS 'SELECT reverse(id::text)';
      CREATE TABLE users AS SELECT uuid '${HEX}' AS id; CREATE INDEX ON users (uuid_to_base62(id))`)
    await expectRefusal('public.uuid_to_base62(uuid)')
    const { stderr } = await psql(`CREATE SCHEMA ids; SET search_path = ids; ${script}`)
    expect(stderr).toBe(INSTALLED.replace('public', 'ids'))
    expect(await sql('SELECT uuid_to_base62(id), ids.uuid_to_base62(id) FROM users')).toBe(
      `${[...HEX].reverse().join('')}|2p5oQZoHTv0zeY5yG21K3`,
    )
  })

  test('it names all that are in the way, whatever their parameters are called', async () => {
    await sql(own('uuid_to_ulid(id uuid)') + own('ulid_to_uuid(ulid text)', 'uuid'))
    await expectRefusal('public.ulid_to_uuid(text), public.uuid_to_ulid(uuid)')
  })

  test('it keeps each of the fourteen, even if it has our comment', async () => {
    await sql(script)
    const definitions = await sql(`SELECT format('CREATE OR REPLACE FUNCTION %s(%s) RETURNS %s
      LANGUAGE sql AS $$SELECT NULL::%3$s$$;', proname, pg_get_function_arguments(oid), prorettype::regtype)
      FROM pg_proc WHERE pronamespace = 'public'::regnamespace`)
    await sql(definitions)
    expect((await psql(script)).stderr.match(/public\.\w+\(/g)).toHaveLength(14)
  })

  test.each(RELEASES)('it keeps an edited copy of one from %s', async (_, original) => {
    await sql(original.replace('ABCDEFGHIJKLMNOPQRSTUVWXYZabc', 'abcDEFGHIJKLMNOPQRSTUVWXYZABC'))
    await expectRefusal('public.uuid_to_base62(uuid)')
  })

  test.each([
    ['uuid_new()', 'uuid_new()'],
    ['uuid_new(shard int)', 'uuid_new(integer)'],
    ['uuid_made_at(id uuid)', 'uuid_made_at(uuid)'],
    ['base62_to_uuid(id varchar)', 'base62_to_uuid(character varying)'],
    ['uuid_to_eid(id public_id)', 'uuid_to_eid(public_id)'],
    ['uuid_to_eid(id anyelement)', 'uuid_to_eid(anyelement)'],
    ['uuid_to_base62(id uuid, padded bool DEFAULT true)', 'uuid_to_base62(uuid, boolean)'],
  ])('it does not take the calls of %s', async (signature, named) => {
    await sql(`CREATE DOMAIN public_id AS uuid; ${own(signature)}`)
    await expectRefusal(`public.${named}`)
  })

  test.each([
    ['ulid_to_uuid(id bytea)', "ulid_to_uuid(bytea 'a')"],
    ['uuid_to_base62(id bytea)', "uuid_to_base62(bytea 'a')"],
    ['uuid_to_base62(n bigint)', 'uuid_to_base62(1)'],
    ['uuid_to_typeid(id uuid, kind int)', `uuid_to_typeid('${HEX}', 1)`],
  ])('it installs beside %s, as 0.5.0 does, and warns', async (signature, call) => {
    await sql(own(signature))
    expect((await psql(script)).stderr).toMatch(/WARNING: .* may take calls from public\./)
    expect([await countIn('public'), await sql(`SELECT ${call} IS NULL`)]).toEqual([15, 't'])
  })

  test.each([
    ['uuid_to_typeid(id uuid)', `uuid_to_typeid('${HEX}')`],
    ['uuid_new(a text, b text, c text)', "uuid_new('a', 'b', 'c')"],
    ['uuid_first_at()', 'uuid_first_at()'],
  ])('it installs beside %s, which takes another number of arguments', async (signature, call) => {
    await sql(own(signature))
    expect((await psql(script)).stderr).toBe(INSTALLED)
    expect([await countIn('public'), await sql(`SELECT ${call} IS NULL`)]).toEqual([15, 't'])
  })

  test('it upgrades functions that have been given an overload', async () => {
    await sql(released + own('base62_to_uuid(id varchar)'))
    expect((await psql(script)).stderr).toBe(INSTALLED)
  })

  describe('further along the search path', () => {
    const inIds = (text) =>
      `CREATE SCHEMA IF NOT EXISTS ids; SET search_path = ids, public; ${text}`

    test.each([
      ['uuid_new()', 'uuid_new()'],
      ['uuid_to_eid(id uuid)', 'uuid_to_eid(uuid)'],
      ['base62_to_uuid(id varchar)', 'base62_to_uuid(character varying)'],
    ])('it does not take the calls of %s', async (signature, named) => {
      await sql(own(signature))
      expect((await psql(inIds(script))).stderr).toContain(`take calls from public.${named}, which`)
      expect(await countIn('ids')).toBe(0)
    })

    test('it installs beside one that takes other arguments, and warns', async () => {
      await sql(own('uuid_to_base62(n bigint)'))
      expect((await psql(inIds(script))).stderr).toMatch(/WARNING: .* may take calls from public\./)
      expect(await countIn('ids')).toBe(14)
    })

    test('it upgrades the functions that are there already', async () => {
      await sql(inIds(script))
      await sql(own('uuid_new()') + own('uuid_to_eid(id uuid)'))
      expect((await psql(inIds(script))).stderr).toContain(INSTALLED.replace('public', 'ids'))
    })
  })
})

test.each([
  ['a new database', ''],
  ['a database that has them', script],
])('in %s, a second install waits for the first, and succeeds', async (_, earlier) => {
  await sql(earlier)
  const [first, second] = [0, 1].map(
    () => new pg.Client({ host: env.PGHOST, user: env.PGUSER, database: env.PGDATABASE }),
  )
  await Promise.all([first.connect(), second.connect()])
  try {
    await first.query(`BEGIN; ${script}`)
    const outcome = second.query(script).then(() => 'installed', String)
    while ((await sql('SELECT count(*) FROM pg_locks WHERE NOT granted')) === '0');
    await first.query('COMMIT')
    expect([await outcome, await countIn('public')]).toEqual(['installed', 14])
    expect(await sql("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'")).toBe('0')
  } finally {
    await Promise.all([first.end(), second.end()])
  }
})

test('a failure at the last function undoes the others', async () => {
  await sql(script)
  await sql(released)
  const asAdmin = ['-XU', 'admin', '-c', 'ALTER FUNCTION uuid_made_at OWNER TO admin']
  succeeded(await run('psql', asAdmin, { env }))
  const before = await dump()
  expect((await psql(script)).stderr).toMatch(/must be owner of function uuid_made_at/)
  expect(await dump()).toBe(before)
})

test('it leaves a transaction open, with its settings, whether it installs or refuses', async () => {
  const settings = `SELECT md5(string_agg(setting, ',' ORDER BY name)) FROM pg_settings
    WHERE name NOT LIKE 'plpgsql.%';`
  const shown = await sql(`BEGIN; CREATE TABLE t (); ${settings} ${script} ${settings} ROLLBACK`)
  expect(shown).toMatch(/^(\w{32})\n\1$/)
  expect([await countIn('public'), await sql("SELECT to_regclass('t')")]).toEqual([0, ''])

  const { stdout } = await psql(`BEGIN; ${own('uuid_new()')} SAVEPOINT s; ${script}
    ROLLBACK TO s; SELECT count(*) FROM pg_proc WHERE proname = 'uuid_new'; ROLLBACK`)
  expect([stdout, await countIn('public')]).toEqual(['1\n', 0])
})

describe.each(RELEASES)('over the functions of %s', (_, earlier) => {
  const restoreWithoutComments = async () => {
    const saved = await dump('--no-comments')
    await useNewDatabase()
    await sql(saved)
  }
  // With -c, psql sends the text as it is.
  const send = async (text) => succeeded(await run('psql', ['-Xq', '-c', text], { env }))

  test.each([
    ['as they were installed', earlier],
    ['after a restore without comments', earlier, restoreWithoutComments],
    ['from a checkout with CRLF', earlier.replaceAll('\n', '\r\n')],
    ['from a tool that indents and drops comments', earlier.replace(/(--.*)?\n/g, '\n  ')],
  ])('%s, it replaces them under indexes and generated columns', async (...row) => {
    const [, text, afterwards] = row
    await send(text)
    const tables = FUNCTIONS.map(
      ({ read, write }, i) => `CREATE TABLE t${i} (id uuid,
          written text GENERATED ALWAYS AS (${write('id')}) STORED);
        CREATE INDEX ON t${i} (${read('written')}); INSERT INTO t${i} VALUES ('${HEX}');`,
    )
    await sql(tables.join(''))
    await afterwards?.()
    const oids = "SELECT oid, proname FROM pg_proc WHERE proname ~ '^uuid_to_|_to_uuid$' ORDER BY 1"
    const before = await sql(oids)

    expect((await psql(script)).stderr).toBe(INSTALLED)
    expect(await sql(oids)).toBe(before)
    expect(
      await sql(`SELECT count(*) FROM pg_proc WHERE proconfig = ARRAY['search_path=pg_temp']`),
    ).toBe('14')
    const lookups = FUNCTIONS.map(
      ({ read }, i) => `INSERT INTO t${i} VALUES ('${HEX}');
        SELECT written FROM t${i} WHERE ${read('written')} = '${HEX}';`,
    )
    expect((await sql(`SET enable_seqscan = off; ${lookups.join('')}`)).split('\n')).toEqual(
      FUNCTIONS.flatMap(({ known }) => [known, known]),
    )
  })

  test('it names each other schema that has them, and leaves those alone', async () => {
    for (const schema of ['ids', '"Old IDs"', 'theirs']) {
      const functions = schema === 'theirs' ? own('uuid_to_eid(id uuid)') : earlier
      await sql(`CREATE SCHEMA ${schema}; SET search_path = ${schema}; ${functions}`)
    }
    const before = await dump('-n', 'ids')
    expect((await psql(script)).stderr).toContain(
      `${INSTALLED}NOTICE:  branded-uuid also has functions in "Old IDs", ids, and left`,
    )
    expect(await dump('-n', 'ids')).toBe(before)
    const { stderr } = await psql(`SET search_path = "Old IDs"; ${script}`)
    expect(stderr).toMatch(/in the schema "Old IDs"\n.* functions in ids, public, and left/)
  })
})

describe('beside temporary tables that have the names of types', () => {
  const TABLES = 'text uuid bytea name regtype timestamptz'
    .split(' ')
    .map((name) => `CREATE TEMPORARY TABLE ${name} ();`)
    .join('')
  const CALLS = `SELECT ${FUNCTIONS.map(({ read, write }) => read(write(`'${HEX}'`)))},
    uuid_made_at(uuid_new(now())) = uuid_made_at(uuid_last_at(now())), uuid_first_at(now()) < uuid_new()`
  const RESULTS = [...FUNCTIONS.map(() => HEX), 't', 't'].join('|')

  test('every function works', async () => {
    await sql(script)
    expect(await sql(TABLES + CALLS)).toBe(RESULTS)
  })

  test('it installs functions that outlast those tables, and need no temporary schema', async () => {
    await sql(TABLES + script)
    expect(await sql(`BEGIN READ ONLY; ${CALLS}; SELECT pg_my_temp_schema()`)).toBe(`${RESULTS}\n0`)
  })
})

test('its messages show only the printable ASCII of a name', async () => {
  const [first, second] = ['a', 'b'].map((letter) => `"${letter}\u202e\u009b\x1b"`)
  const installIn = async (schema, before = '') =>
    (await psql(`CREATE SCHEMA ${schema}; SET search_path = ${schema}; ${before} ${script}`)).stderr
  const messages = [
    await installIn(first, own('uuid_to_base62(n bigint)')),
    await installIn('ids'),
    await installIn(second, own('uuid_new()')),
  ].join('')
  expect(messages).toMatch(/^[ -~\n]+$/)
  expect(messages.match(/\w+ "\w\?{3}"/g)).toEqual([
    'schema "a???"',
    'from "a???"',
    'in "a???"',
    'from "b???"',
  ])
})

test('it says so if the search path has no schema', async () => {
  const { stderr } = await psql(`SET search_path = missing; ${script}`)
  expect(stderr).toMatch(/changed nothing, because search_path names no schema that exists/)
})

test.each(['LATIN1', 'SQL_ASCII'])('it runs twice in a database of %s', async (encoding) => {
  env = { ...env, PGDATABASE: encoding }
  succeeded(await run('createdb', ['-T', 'template0', '-E', encoding], { env }))
  const { stderr } = await psql(`${script} ${script} SELECT eid_to_uuid(' a')`)
  expect(stderr).toContain(`${INSTALLED}${INSTALLED}ERROR:  expected an EID, got white space`)
  // In SQL_ASCII each byte is a character, so the quote ends in the middle of one.
  const cut = await psql(`SELECT eid_to_uuid('a' || repeat('\u00e9', 70))`)
  expect(cut.stderr).toMatch(/^ERROR: +expected an EID, got [ -~]+"\n/)
})

describe('as a Prisma migration', () => {
  const deploy = () => {
    const url = `postgres://app@localhost/${env.PGDATABASE}?host=${env.PGHOST}`
    const cwd = writeProject('prisma-migration', {
      'prisma.config.ts': `export default { datasource: { url: '${url}' } }`,
      'prisma/schema.prisma': 'datasource db {\n  provider = "postgresql"\n}\n',
      'prisma/migrations/1_id_functions/migration.sql': script,
    })
    const options = { cwd, env: { ...env, CHECKPOINT_DISABLE: '1' } }
    return run(tool('.bin/prisma'), ['migrate', 'deploy'], options)
  }

  test('it installs', async () => {
    succeeded(await deploy())
    expect(await countIn('public')).toBe(14)
  })

  test('it fails with the name of a function that is in the way', async () => {
    await sql(own('uuid_to_ulid(id uuid)'))
    const { code, stderr } = await deploy()
    expect([code, await countIn('public')]).toEqual([1, 1])
    expect(stderr).toContain('public.uuid_to_ulid(uuid)')
  })
})
