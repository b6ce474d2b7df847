// docs/examples/recipes/drizzle.mts has the queries that go well.
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api'
import { eq, inArray, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, uuid } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { Eid, entity, HexUuid, textEntity, typeIdView } from '../src'
import { uuidColumn } from '../src/drizzle'
import { startPostgres } from './support/run'
import { HEX } from './support/vectors'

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

  test('another prefix is refused before it reaches the database', () => {
    const order = declare('Order', typeIdView('ord')).generate()
    for (const query of [
      db.select().from(users).where(eq(users.id, order)),
      db
        .select()
        .from(users)
        .where(inArray(users.id, [ada, order])),
      db.insert(users).values({ friends: [order] }),
    ]) {
      expect(() => query.toSQL()).toThrow(/the prefix "usr_", got .*"ord_/)
    }
  })

  test('a table that is ported from uuid() gives an empty migration', async () => {
    const snapshotOf = (column, id) =>
      generateDrizzleJson({
        table: pgTable('table', {
          id: column().primaryKey().defaultRandom(),
          late: column().defaultRandom().notNull(),
          fixed: column().default(id),
          none: column().array().default([]),
        }),
      })
    const [before, after] = [snapshotOf(uuid, HEX), snapshotOf(() => uuidColumn(UserId), ada)]
    expect(await generateMigration(before, after)).toEqual([])
  })

  test('$defaultFn after defaultRandom makes version 7, and keeps the default in SQL', async () => {
    const table = pgTable('table', {
      id: uuidColumn(UserId).defaultRandom().$defaultFn(UserId.generate),
    })
    const [create] = await generateMigration(
      generateDrizzleJson({}),
      generateDrizzleJson({ table }),
    )
    expect(create).toContain('DEFAULT gen_random_uuid()')
    expect(db.insert(table).values({}).toSQL().params).toEqual([expect.stringMatching(/^.{14}7/)])
  })

  test('an object from our parsers is read, whatever its view', () => {
    expect(users.boss.mapFromDriverValue(Eid.from(HexUuid.unsafeParse(HEX)))).toStrictEqual(ada)
  })

  test('as a callback of map, it gives columns that take the names of their keys', () => {
    const [first, second] = [UserId, UserId].map(uuidColumn)
    expect(pgTable('table', { first, second }).second.name).toBe('second')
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

test('what is no entity is named', () => {
  expect(() => uuidColumn(Eid)).toThrow('expected an entity')
})
