// docs/examples/recipes/drizzle.mts has the queries that go well.
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api'
import { inArray, ne, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { check, index, pgPolicy, pgTable, uuid } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { entity, HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { node } from '../../support/run'
import { HEX } from '../../support/vectors'
import { startPostgres } from '../servers'
import { succeeded } from '../support'

let server, client, db
beforeAll(async () => {
  server = await startPostgres()
  client = new pg.Client(server.url)
  await client.connect()
  db = drizzle(client)
})
afterAll(() => client.end().then(server.stop))

describe.each([entity, textEntity])('of what %p gives', (declare) => {
  const UserId = declare('User', typeIdView('usr'))
  const ada = UserId.fromHex(HEX)
  const users = pgTable('users', {
    id: uuidColumn(UserId).default(sql`gen_random_uuid()`),
    boss: uuidColumn(UserId, 'boss_id').default(ada),
    friends: uuidColumn(UserId).array(),
    admins: uuidColumn(UserId).array().default([ada, null]),
    nobody: uuidColumn(UserId).default(null),
  })

  beforeAll(async () => {
    const [create] = await generateMigration(
      generateDrizzleJson({}),
      generateDrizzleJson({ users }),
    )
    await client.query(create.replace('CREATE', 'CREATE TEMPORARY'))
  })
  afterAll(() => client.query('DROP TABLE pg_temp.users'))

  test("drizzle-kit's table has uuid columns and their defaults, and arrays hold NULL", async () => {
    const [row] = await db
      .insert(users)
      .values({ friends: [ada, null] })
      .returning()
    expect(UserId.is(row.id)).toBe(true)
    expect(row).toStrictEqual({
      id: row.id,
      boss: ada,
      friends: [ada, null],
      admins: [ada, null],
      nobody: null,
    })
    const { rows } = await client.query('SELECT boss_id, pg_typeof(boss_id)::text FROM users')
    expect(rows).toEqual([{ boss_id: HEX, pg_typeof: 'uuid' }])
  })

  test('a table that is ported from uuid() gives an empty migration', async () => {
    const snapshotOf = (column, id) =>
      generateDrizzleJson({
        table: pgTable('table', {
          id: column().primaryKey().defaultRandom(),
          late: column().defaultRandom().notNull(),
          fixed: column().default(id),
          none: column().array().default([]),
          some: column().array().default([id, id]),
        }),
      })
    const Random = declare('User', typeIdView('usr'), { generate: HexUuid.v4 })
    const [before, after] = [snapshotOf(uuid, HEX), snapshotOf(() => uuidColumn(Random), ada)]
    expect(await generateMigration(before, after)).toEqual([])
  })

  test('the default of defaultRandom, written as SQL, needs no migration either', async () => {
    const [before, after] = [
      uuid().defaultRandom(),
      uuidColumn(UserId)
        .default(sql`gen_random_uuid()`)
        .$defaultFn(UserId.generate),
    ].map((id) => pgTable('table', { id }))
    const snapshots = [before, after].map((table) => generateDrizzleJson({ table }))
    expect(await generateMigration(...snapshots)).toEqual([])
    expect(db.insert(after).values({}).toSQL().params).toEqual([expect.stringMatching(/^.{14}7/)])
  })

  test('a list goes through a column of one ID, in any(...) and out of array_agg', async () => {
    await db.insert(users).values({ id: UserId.max })
    const rows = await db
      .select({ ids: sql`array_agg(${users.id})`.mapWith(users.id) })
      .from(users)
      .where(sql`${users.id} = any(${sql.param([UserId.min, UserId.max], users.id)})`)
    expect(rows).toStrictEqual([{ ids: [UserId.max] }])
  })

  test('an ID in a check, a policy and a partial index is hex in the migration', async () => {
    const guarded = pgTable('guarded', { id: uuidColumn(UserId) }, ({ id }) => [
      check('not_ada', ne(id, ada).inlineParams()),
      pgPolicy('own', { using: inArray(id, [ada]).inlineParams() }),
      index()
        .on(id)
        .where(sql`${id} > ${sql.param(ada, id)}`.inlineParams()),
    ])
    const steps = await generateMigration(generateDrizzleJson({}), generateDrizzleJson({ guarded }))
    expect(steps.join().split(`'${HEX}'`)).toHaveLength(4)
    await client.query(steps.join('').replace('CREATE', 'CREATE TEMPORARY'))
    await db.insert(guarded).values({ id: UserId.max })
    await expect(db.insert(guarded).values({ id: ada })).rejects.toMatchObject({
      cause: { code: '23514' },
    })
    await client.query('DROP TABLE pg_temp.guarded')
  })

  test('a foreign key holds', async () => {
    const teams = pgTable('teams', {
      id: uuidColumn(UserId).primaryKey(),
      parent: uuidColumn(UserId).references(() => teams.id),
    })
    const steps = await generateMigration(generateDrizzleJson({}), generateDrizzleJson({ teams }))
    await client.query(
      steps.join('').replace('CREATE', 'CREATE TEMPORARY').replace('"public".', ''),
    )
    await db.insert(teams).values({ id: ada, parent: ada })
    const orphan = db.insert(teams).values({ id: UserId.min, parent: UserId.max })
    await expect(orphan).rejects.toMatchObject({ cause: { code: '23503' } })
    await client.query('DROP TABLE pg_temp.teams')
  })

  test('what is no uuid is refused on the way out', async () => {
    const wrong = db.select({ id: sql`'nope'`.mapWith(users.id) }).from(sql`(SELECT 1) AS one`)
    await expect(wrong).rejects.toThrow('expected a hex UUID of 36 characters, got 4: "nope"')
  })
})

test.each([true, false])(
  'with postgres.js 3 and fetch_types: %p, arrays are read with their NULLs',
  async (fetchTypes) => {
    const script = `const { textEntity, Eid } = require('branded-uuid')
    const { uuidColumn } = require('branded-uuid/drizzle')
    const { sql } = require('drizzle-orm')
    const UserId = textEntity('User', Eid)
    const columns = { id: uuidColumn(UserId), ids: uuidColumn(UserId).array() }
    const gaps = require('drizzle-orm/pg-core').pgTable('gaps', columns)
    const client = require('postgres-3')(process.env.DATABASE_URL, { max: 1, fetch_types: ${fetchTypes} })
    const db = require('drizzle-orm/postgres-js').drizzle({ client })
    ;(async () => {
      await client.unsafe('CREATE TEMPORARY TABLE gaps (id uuid, ids uuid[])')
      await db.insert(gaps).values({ ids: [UserId.min, null] })
      const all = sql.raw('array_agg(id)').mapWith(gaps.id)
      console.log(JSON.stringify(await db.select({ ids: gaps.ids, all }).from(gaps).groupBy(gaps.ids)))
      await client.end()
    })()`
    const own = await startPostgres()
    const env = { ...process.env, DATABASE_URL: own.url }
    const result = await node(['-e', script], { cwd: __dirname, env }).finally(own.stop)
    expect(JSON.parse(succeeded(result))).toEqual([{ ids: ['a'.repeat(26), null], all: [null] }])
  },
)

test('a second push of an array default finds no change', async () => {
  const script = `const { textEntity, Eid } = require('branded-uuid')
    const UserId = textEntity('User', Eid)
    const ids = require('branded-uuid/drizzle').uuidColumn(UserId).array().default([UserId.min, UserId.max])
    const schema = { table: require('drizzle-orm/pg-core').pgTable('table', { ids }) }
    const db = require('drizzle-orm/pglite').drizzle()
    const push = () => require('drizzle-kit/api').pushSchema(schema, db)
    push().then(async (first) => {
      await first.apply()
      console.log('\\n' + [first, await push()].map((each) => each.statementsToExecute.length))
      await db.$client.close()
    })`
  expect(succeeded(await node(['-e', script], { cwd: __dirname }))).toMatch(/\n1,0\n$/)
})
