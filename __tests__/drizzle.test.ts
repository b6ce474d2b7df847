// package/tools/drizzleKit.test.ts has the tests that need drizzle-kit or a driver.
import { eq, inArray } from 'drizzle-orm'
import { PgDialect, pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pg-proxy'
import { Eid, entity, HexUuid, textEntity, typeIdView } from '../src'
import { uuidColumn } from '../src/drizzle'
import { views } from './support/ids'
import { HEX } from './support/vectors'

const db = drizzle(async () => ({ rows: [] }))

describe.each([entity, textEntity])('of what %p gives', (declare) => {
  const UserId = declare('User', typeIdView('usr'))
  const ada = UserId.fromHex(HEX)
  const users = pgTable('users', {
    id: uuidColumn(UserId),
    boss: uuidColumn(UserId, 'boss_id'),
    friends: uuidColumn(UserId).array(),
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

  test.each(views)('a column of $name holds hex', ({ view }) => {
    const Id = declare('Thing', view)
    const { id } = pgTable('things', { id: uuidColumn(Id) })
    const read = id.mapFromDriverValue(HEX)
    expect([Id.is(read), id.mapToDriverValue(read)]).toEqual([true, HEX])
  })

  test('a list is converted element by element, in and out', () => {
    const list = [ada, null, [ada]]
    const stored = users.id.mapToDriverValue(list)
    expect([stored, users.id.mapFromDriverValue(stored)]).toStrictEqual([[HEX, null, [HEX]], list])
    expect(users.friends.mapFromDriverValue([HEX, 'NULL'])).toStrictEqual([ada, null])
    expect(() => users.id.mapFromDriverValue([HEX, 'nope'])).toThrow('expected a hex UUID')
  })

  test('an array that arrives as text is split', () => {
    expect(users.id.mapFromDriverValue(`{{${HEX},NULL}}`)).toStrictEqual([[ada, null]])
    expect(users.id.mapFromDriverValue(`[0:0]={${HEX}}`)).toStrictEqual([ada])
    expect(users.id.mapFromDriverValue('{}')).toStrictEqual([])
    expect(() => users.id.mapFromDriverValue('{nope}')).toThrow('expected a hex UUID')
    expect(() => users.id.mapFromDriverValue('nope}')).toThrow('expected a Postgres uuid[]')
  })

  test.each(views)('defaultRandom is refused for a time-ordered entity of $name', ({ view }) => {
    expect(() => uuidColumn(declare('User', view)).defaultRandom()).toThrow(
      /UserId is ordered by time.*\{ generate: HexUuid.v4 \}.*\$defaultFn\(UserId.generate\)/,
    )
    const Random = declare('User', view, { generate: HexUuid.v4 })
    expect(pgTable('users', { id: uuidColumn(Random).defaultRandom() }).id.hasDefault).toBe(true)
  })

  test("a default is written as hex, with an array's elements quoted as drizzle-kit reads them", () => {
    const table = pgTable('table', {
      id: uuidColumn(UserId).default(ada),
      ids: uuidColumn(UserId).array().default([ada, null]),
    })
    const written = [table.id, table.ids].map(
      (each) => new PgDialect().sqlToQuery(each.default).sql,
    )
    expect(written).toEqual([`'${HEX}'`, `'{"${HEX}",NULL}'`])
  })

  test('an object from our parsers is read, whatever its view', () => {
    expect(users.boss.mapFromDriverValue(Eid.from(HexUuid.unsafeParse(HEX)))).toStrictEqual(ada)
  })

  test('as a callback of map, it gives columns that take the names of their keys', () => {
    const [first, second] = [UserId, UserId].map(uuidColumn)
    expect(pgTable('table', { first, second }).second.name).toBe('second')
  })
})

test.each([Eid, entity('User', Eid).via(HexUuid), undefined])(
  'what is no entity is named %#',
  (other) => {
    expect(() => uuidColumn(other)).toThrow('expected an entity')
  },
)
