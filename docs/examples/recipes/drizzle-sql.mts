// Prepared statements and raw SQL in Drizzle, which converts an ID only when it knows the column.
import { PGlite } from '@electric-sql/pglite'
import { textEntity, timeline, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { between, eq, sql } from 'drizzle-orm'
import { pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import * as E from 'fp-ts/lib/Either.js'

const UserId = textEntity('User', typeIdView('usr'))
const users = pgTable('users', { id: uuidColumn(UserId).primaryKey() })
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

const db = drizzle(await PGlite.create())
await db.execute(sql`CREATE TABLE users (id uuid PRIMARY KEY)`)
await db.insert(users).values({ id: ada })

// A placeholder that is compared with a column needs `sql.param` around it.
const byId = (id: ReturnType<typeof sql.param> | ReturnType<typeof sql.placeholder>) =>
  db.select().from(users).where(eq(users.id, id)).prepare('by_id')
const wrapped = byId(sql.param(sql.placeholder('id'), users.id))
console.log(JSON.stringify(await wrapped.execute({ id: ada })))
// => [{"id":"usr_01fwhe4ydgfk1shh6w1g60eecf"}]

await byId(sql.placeholder('id'))
  .execute({ id: ada })
  .catch(() => console.log('a bare placeholder fails')) // => a bare placeholder fails

// In a template, `sql.param` converts an ID on the way in, and `mapWith` on the way out.
const [row] = await db
  .select({ mapped: sql`${users.id}`.mapWith(users.id), raw: sql`${users.id}` })
  .from(users)
  .where(sql`${users.id} >= ${sql.param(ada, users.id)}`)
console.log(`${row.mapped} ${row.raw}`)
// => usr_01fwhe4ydgfk1shh6w1g60eecf 017f22e2-79b0-7cc3-98c4-dc0c0c07398f

// Both also take a list.
const [{ all }] = await db
  .select({ all: sql`array_agg(${users.id})`.mapWith(users.id) })
  .from(users)
  .where(sql`${users.id} = any(${sql.param([ada, UserId.max], users.id)})`)
console.log(JSON.stringify(all)) // => ["usr_01fwhe4ydgfk1shh6w1g60eecf"]

// The bounds of a period are the entity's own IDs.
const { firstAt, lastAt } = timeline(UserId)
const [first, last] = [firstAt(new Date('2022-01-01')), lastAt(new Date('2023-01-01'))]
if (E.isRight(first) && E.isRight(last)) {
  console.log(await db.$count(users, between(users.id, first.right, last.right))) // => 1
}

await db.$client.close()
