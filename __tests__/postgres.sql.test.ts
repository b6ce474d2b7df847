// package/tools/postgresServer.test.ts has the index, the dump and the collations.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exports as entries } from '../package.json'
import { Eid, entity, HexUuid, textEntity, timeline, typeIdView, Ulid, Uuid } from '../src'
import { cli } from './support/cli'
import { rightOf } from './support/ids'
import { startPglite } from './support/pglite.cjs'
import { root } from './support/run'
import { testAgreement } from './support/sqlFunctions'
import { EID } from './support/vectors'

const script = readFileSync(join(root, entries['./postgres.sql']), 'utf8')
const db = startPglite()
beforeAll(() => db.exec(script))
afterAll(db.stop)

test('the sql command prints the exported file', async () => {
  expect(await cli(['sql'])).toEqual({ code: 0, stdout: script, stderr: '' })
})

// CREATE OR REPLACE cannot change a name or a type, so these are kept for good.
test('run twice, it leaves exactly these functions, immutable and each with a comment', async () => {
  await db.exec(script)
  const rows = await db.query(`
    SELECT format('%s(%s) %s', proname, pg_get_function_arguments(oid), prorettype::regtype) AS signature,
      provolatile = 'i' AND proparallel = 's' AND proisstrict AND obj_description(oid) <> '' AS ok
    FROM pg_proc WHERE pronamespace = 'public'::regnamespace ORDER BY proname`)
  expect(rows).toEqual(
    [
      'base62_to_uuid(input text) uuid',
      'base64url_to_uuid(input text) uuid',
      'eid_to_uuid(input text) uuid',
      'typeid_to_uuid(input text, prefix text) uuid',
      'ulid_to_uuid(input text) uuid',
      'uuid_to_base62(id uuid) text',
      'uuid_to_base64url(id uuid) text',
      'uuid_to_eid(id uuid) text',
      'uuid_to_typeid(id uuid, prefix text) text',
      'uuid_to_ulid(id uuid) text',
    ].map((signature) => ({ signature, ok: true })),
  )
})

testAgreement(db.query)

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
