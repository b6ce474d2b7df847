// drizzle-seed, for text entities. It would make hex for a `uuid` column, so it is given the IDs.
import { PGlite } from '@electric-sql/pglite'
import { HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { sql } from 'drizzle-orm'
import { pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import { seed } from 'drizzle-seed'

const UserId = textEntity('User', typeIdView('usr'))
const users = pgTable('users', { id: uuidColumn(UserId).primaryKey() })
const posts = pgTable('posts', {
  author: uuidColumn(UserId)
    .notNull()
    .references(() => users.id),
})

const db = drizzle(await PGlite.create())
await db.execute(sql`CREATE TABLE users (id uuid PRIMARY KEY)`)
await db.execute(sql`CREATE TABLE posts (author uuid NOT NULL REFERENCES users)`)

await seed(db, { users }).catch((error) => console.log(error.message.split(',')[0]))
// => expected a TypeID with the prefix "usr_"

// Version 5 gives the same IDs in every run. Foreign keys follow by themselves.
const values = ['ada', 'bob', 'cy'].map(HexUuid.v5(HexUuid.namespaces.url)).map(UserId.from)
await seed(db, { users, posts }).refine((make) => ({
  users: { count: 3, columns: { id: make.valuesFromArray({ values, isUnique: true }) } },
  posts: { count: 10 },
}))

const rows = await db.select().from(posts)
console.log(rows.filter(({ author }) => values.includes(author)).length) // => 10

await db.$client.close()
