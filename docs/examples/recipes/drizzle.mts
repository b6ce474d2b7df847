// Drizzle, on pg and on PGlite, with our result parsers and without.
import { PGlite } from '@electric-sql/pglite'
import { Eid, textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { uuidArrayOid, uuidArrayParser, uuidOid, uuidParser } from 'branded-uuid/postgres'
import { eq, inArray, relations, sql } from 'drizzle-orm'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { type PgDatabase, type PgQueryResultHKT, pgTable } from 'drizzle-orm/pg-core'
import { drizzle as onPglite } from 'drizzle-orm/pglite'
import pg from 'pg'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = textEntity('Order', typeIdView('ord'))
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

const users = pgTable('users', {
  id: uuidColumn(UserId).primaryKey(),
  boss: uuidColumn(UserId, 'boss_id'),
  friends: uuidColumn(UserId).array(),
})
const orders = pgTable('orders', {
  id: uuidColumn(OrderId).primaryKey().$defaultFn(OrderId.generate),
  buyer: uuidColumn(UserId)
    .notNull()
    .references(() => users.id),
})
const schema = {
  users,
  orders,
  ofUsers: relations(users, ({ many }) => ({ orders: many(orders) })),
  ofOrders: relations(orders, ({ one }) => ({
    user: one(users, { fields: [orders.buyer], references: [users.id] }),
  })),
}

// @ts-expect-error an order is not a user
eq(users.id, OrderId.generate())

const exercise = (db: PgDatabase<PgQueryResultHKT, typeof schema>) =>
  db.transaction(async (tx) => {
    await tx.execute(sql`CREATE TEMPORARY TABLE users
      (id uuid PRIMARY KEY, boss_id uuid, friends uuid[]) ON COMMIT DROP`)
    await tx.execute(sql`CREATE TEMPORARY TABLE orders
      (id uuid PRIMARY KEY, buyer uuid NOT NULL REFERENCES users) ON COMMIT DROP`)

    await tx.insert(users).values({ id: ada, boss: null, friends: [UserId.min] })
    const [order] = await tx.insert(orders).values({ buyer: ada }).returning()
    const [user] = await tx.select().from(users).where(eq(users.id, ada))
    const related = await tx.query.users.findFirst({
      where: inArray(users.id, [UserId.max, ada]),
      with: { orders: true },
    })
    return JSON.stringify([user, OrderId.equals(related?.orders[0].id, order.id)])
  })

const parsers = { [uuidOid]: uuidParser(Eid), [uuidArrayOid]: uuidArrayParser(Eid) }
const results = new Set<string>()
for (const withParsers of [false, true]) {
  // Drizzle gives pg a `types` of its own, which asks the global ones.
  if (withParsers) Object.entries(parsers).forEach(([oid, f]) => pg.types.setTypeParser(+oid, f))
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
  const lite = await PGlite.create(withParsers ? { parsers } : {})
  results.add(await exercise(onPg(pool, { schema })))
  results.add(await exercise(onPglite(lite, { schema })))
  await Promise.all([pool.end(), lite.close()])
}
console.log(...results)
// => [{"id":"usr_01fwhe4ydgfk1shh6w1g60eecf","boss":null,"friends":["usr_00000000000000000000000000"]},true]
