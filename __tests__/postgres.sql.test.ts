// package/tools/postgresServer.test.ts has the plans, the dump and the collations, and
// postgresInstall.test.ts beside it has the refusals and the upgrades.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exports as entries } from '../package.json'
import { Eid, entity, HexUuid, textEntity, timeline, typeIdView, Ulid, Uuid } from '../src'
import { cli } from './support/cli'
import { rightOf } from './support/ids'
import { startPglite } from './support/pglite.cjs'
import { root } from './support/run'
import { FUNCTIONS, testAgreement, testQuoting } from './support/sqlFunctions'
import { testTimes } from './support/sqlTimes'
import { EID } from './support/vectors'

const script = readFileSync(join(root, entries['./postgres.sql']), 'utf8')
const scriptOf = (release) => readFileSync(join(__dirname, `stored/${release}.sql`), 'utf8')
const db = startPglite()
beforeAll(() => db.exec(script))
afterAll(db.stop)

test('the sql command prints the exported file', async () => {
  expect(await cli(['sql'])).toEqual({ code: 0, stdout: script, stderr: '' })
})

// A changed body needs a new fingerprint in the script. That of a released body stays there too.
test.each([
  ['0.5.0', scriptOf('0.5.0'), 10],
  ['0.6.0 and 0.7.0', scriptOf('0.7.0'), 14],
  ['this release', script, 14],
])('the script lists the fingerprint of each function of %s', (_, text, count) => {
  const functions = [...text.matchAll(/^CREATE OR REPLACE FUNCTION (\w+).*?\$\$(.*?)\$\$/gms)]
  expect(functions).toHaveLength(count)
  for (const [, name, body] of functions) {
    const hash = createHash('sha256')
      .update(body.replace(/--.*|\s/g, ''))
      .digest('hex')
    expect(new RegExp(`^ +\\('${name}',.*`, 'm').exec(script)[0]).toContain(hash.slice(0, 16))
  }
})

// CREATE OR REPLACE cannot change a name or a type, so these are kept for good.
test('run twice, it leaves exactly these functions, each with a comment and a fixed search_path', async () => {
  await db.exec(script)
  const rows = await db.query(`
    SELECT format('%s(%s) %s', proname, pg_get_function_arguments(oid), prorettype::regtype) AS signature,
      provolatile = CASE proname WHEN 'uuid_new' THEN 'v' ELSE 'i' END::"char" AND proparallel = 's'
        AND proisstrict AND obj_description(oid) <> '' AND proconfig = ARRAY['search_path=pg_temp'] AS ok
    FROM pg_proc WHERE pronamespace = 'public'::regnamespace ORDER BY proname`)
  const [TIME, LAYOUT] = ['timestamp with time zone', "layout text DEFAULT 'v7'::text"]
  expect(rows).toEqual(
    [
      'base62_to_uuid(input text) uuid',
      'base64url_to_uuid(input text) uuid',
      'eid_to_uuid(input text) uuid',
      'typeid_to_uuid(input text, prefix text) uuid',
      'ulid_to_uuid(input text) uuid',
      `uuid_first_at(at ${TIME}, ${LAYOUT}) uuid`,
      `uuid_last_at(at ${TIME}, ${LAYOUT}) uuid`,
      `uuid_made_at(id uuid, ${LAYOUT}) ${TIME}`,
      `uuid_new(at ${TIME} DEFAULT clock_timestamp(), ${LAYOUT}) uuid`,
      'uuid_to_base62(id uuid) text',
      'uuid_to_base64url(id uuid) text',
      'uuid_to_eid(id uuid) text',
      'uuid_to_typeid(id uuid, prefix text) text',
      'uuid_to_ulid(id uuid) text',
    ].map((signature) => ({ signature, ok: true })),
  )
})

testAgreement(db.query)
testTimes(db.query)
testQuoting(db.query)

test('the database upgrades from 0.5.0, and keeps a function that is not ours', async () => {
  const count = async () =>
    (await db.query("SELECT 1 FROM pg_proc WHERE pronamespace = 'old'::regnamespace")).length
  const inOld = (sql) => db.exec(`SET LOCAL search_path = old; ${sql}`)
  await inOld(`CREATE SCHEMA old; ${scriptOf('0.5.0')};
    CREATE FUNCTION uuid_new() RETURNS uuid LANGUAGE sql AS 'SELECT gen_random_uuid()'`)
  await expect(inOld(script)).rejects.toMatchObject({
    code: '42723',
    message: expect.stringContaining('old.uuid_new()'),
  })
  expect(await count()).toBe(11)
  await inOld(`DROP FUNCTION uuid_new(); ${script}`)
  expect(await count()).toBe(14)
})

// PGlite is Postgres 18, where a generated column is virtual unless it says otherwise.
test('a generated column has to be STORED', async () => {
  const table = (kind) => `CREATE TABLE generated (id uuid,
    eid text GENERATED ALWAYS AS (uuid_to_eid(id)) ${kind})`
  await expect(db.exec(table(''))).rejects.toThrow(/user-defined function/)
  await db.exec(table('STORED'))
  const [{ id, eid }] = await db.query('INSERT INTO generated VALUES (uuid_new()) RETURNING *')
  expect(eid).toBe(Eid.format(Eid.from(HexUuid.unsafeParse(id))))
})

test("uuid_new and Postgres 18's own functions read each other's times", async () => {
  expect(
    await db.query(`SELECT uuid_extract_timestamp(ours) = uuid_made_at(ours) AS ours,
      uuid_extract_timestamp(theirs) = uuid_made_at(theirs) AS theirs
      FROM uuid_new() AS ours, uuidv7() AS theirs`),
  ).toEqual([{ ours: true, theirs: true }])
})

test.each(FUNCTIONS)('$title names the white space around pasted text', async ({ known, read }) => {
  const spaces = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    (char) => char.trim() === '',
  )
  // Base62 has no fixed length, so it names the character of a short text.
  const valid = known.padStart(22, '0')
  for (const text of spaces.flatMap((space) => [space + valid, valid + space])) {
    await expect(db.query(`SELECT ${read('$1')}`, [text])).rejects.toThrow(/, got white space: "/)
  }
})

const ZEROS = '0'.repeat(26)

test.each([
  [`eid_to_uuid('nope')`, 'expected an EID, got 4 characters, not 26: "nope"'],
  [`eid_to_uuid('${EID.slice(1)}' || chr(10))`, 'got the character "\\n": "'],
  [`eid_to_uuid('${EID.slice(0, -1)}b')`, 'got spare bits'],
  [`ulid_to_uuid('${ZEROS.slice(1)}U')`, 'expected a ULID, got the character "U"'],
  [`ulid_to_uuid('8${ZEROS.slice(1)}')`, 'does not fit in 128 bits'],
  [`base62_to_uuid('')`, 'got 0 characters, not 1 to 22'],
  [`base62_to_uuid('a-b')`, 'got the character "-"'],
  [`base62_to_uuid('7n42DGM5Tflk9n8mt7Fhc8')`, 'does not fit in 128 bits'],
  [`base64url_to_uuid('${'A'.repeat(21)}+')`, 'got the character "+"'],
  [`base64url_to_uuid('${'A'.repeat(21)}B')`, 'got spare bits'],
  [`typeid_to_uuid('ord_${ZEROS}', 'usr')`, `the prefix "usr_", got "ord_${ZEROS}"`],
  [`typeid_to_uuid('usr_key_${ZEROS}', 'usr')`, 'with the prefix "usr_"'],
  [`typeid_to_uuid('usr_${ZEROS}', '')`, 'with no prefix'],
  [`typeid_to_uuid(' ord_${ZEROS}', 'ord')`, `a TypeID, got white space: " ord_${ZEROS}"`],
  [`typeid_to_uuid('usr_${ZEROS.slice(1)}u', 'usr')`, 'a TypeID, got the character "u": "usr_0'],
  [`typeid_to_uuid('usr_0', 'usr')`, 'got 1 characters after the prefix, not 26'],
  [`typeid_to_uuid('usr_8${ZEROS.slice(1)}', 'usr')`, 'does not fit in 128 bits'],
  [`uuid_to_typeid(gen_random_uuid(), 'User')`, 'expected a TypeID prefix of up to 63'],
])('%s names the cause', async (call, words) => {
  await expect(db.query(`SELECT ${call}`)).rejects.toMatchObject({
    code: '22P02',
    message: expect.stringContaining(words),
  })
})

test.each([
  ...['eid', 'base62', 'ulid', 'base64url'].map((name) => `${name}_to_uuid(long)`),
  "typeid_to_uuid(long, 'usr')",
  "typeid_to_uuid(long, '')",
  "typeid_to_uuid('', long)",
  'uuid_to_typeid(gen_random_uuid(), long)',
])('%s quotes only the start of long input', async (call) => {
  const failure = db.query(`SELECT ${call} FROM repeat('x', 100000) AS long`)
  await expect(failure).rejects.toThrow(/^.{20,120}"x{64}"$/)
})

// These share the database, which is slow to start.
describe('orders made between two dates', () => {
  const [FROM, TO] = ['2025-03-01T00:00:00.000Z', '2025-03-31T23:59:59.999Z'].map(Date.parse)
  const DAY = 86_400_000
  const TIMES = [FROM - DAY, FROM - 1, FROM, FROM + 1, TO - DAY, TO - 1, TO, TO + 1, TO + DAY]
  const idsOf = async (where, values) =>
    (await db.query(`SELECT id FROM orders WHERE ${where} ORDER BY id`, values)).map(({ id }) => id)

  beforeEach(() =>
    db.exec('DROP TABLE IF EXISTS orders; CREATE TABLE orders (id uuid PRIMARY KEY)'),
  )

  describe.each([entity, textEntity])('of what %p gives', (declare) => {
    test.each([
      ['v7', typeIdView('ord'), HexUuid.v7Generator],
      ['v6', Eid, HexUuid.v6Generator],
      ['sortable', Uuid, Uuid.generator],
      ['unix-ms', Ulid, Ulid.generator],
    ])('%s gives exactly the rows of the period', async (layout, view, generator) => {
      const OrderId = declare('Order', view, { generate: generator() })
      // The least, the greatest and a random ID of each millisecond.
      const randoms = [(bytes) => bytes.fill(0), (bytes) => bytes.fill(255), undefined]
      const made = TIMES.flatMap((time) =>
        randoms.map((random) => {
          const id = OrderId.from(generator({ clock: () => time, random })())
          return { time, hex: OrderId.toHex(id) }
        }),
      )
      await db.query('INSERT INTO orders SELECT unnest($1::uuid[])', [made.map(({ hex }) => hex)])

      const { firstAt, lastAt } = timeline(OrderId, { layout })
      const bounds = [firstAt(new Date(FROM)), lastAt(new Date(TO))].map(rightOf)
      const inside = made.filter(({ time }) => time >= FROM && time <= TO).map(({ hex }) => hex)
      expect(inside).toHaveLength(15)
      expect(await idsOf('id BETWEEN $1 AND $2', bounds.map(OrderId.toHex))).toEqual(inside.sort())
    })
  })

  test('a range finds some version 4 rows, a filter drops them, and uuidv7() has its time', async () => {
    const OrderId = textEntity('Order', Eid)
    await db.exec('INSERT INTO orders SELECT gen_random_uuid() FROM generate_series(1, 100)')
    const since = OrderId.toHex(rightOf(timeline(OrderId).firstAt(new Date(Date.now() - DAY))))
    const [{ id }] = await db.query('INSERT INTO orders VALUES (uuidv7()) RETURNING id')
    expect((await idsOf('id >= $1', [since])).length).toBeGreaterThan(50)
    for (const filter of ['uuid_extract_version(id) = 7', "substr(id::text, 15, 1) = '7'"]) {
      expect(await idsOf(`id >= $1 AND ${filter}`, [since])).toEqual([id])
    }
  })
})
