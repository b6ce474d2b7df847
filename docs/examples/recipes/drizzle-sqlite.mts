// Drizzle on SQLite, for text entities. `uuidColumn` is for Postgres only.
import { textEntity, typeIdView } from 'branded-uuid'
import { eq, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/sql-js'
import { customType, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import initSqlJs from 'sql.js'
import type * as t from 'io-ts'

const UserId = textEntity('User', typeIdView('usr'))
type UserId = t.TypeOf<typeof UserId>

// The first choice is a text column with `$type`. It stores the ID's own text, and checks nothing.
const textColumn = () => text().$type<UserId>()

// A column of 16 bytes is smaller, and checks each ID on the way in and out.
const bytesColumn = customType<{ data: UserId; driverData: Uint8Array }>({
  dataType: () => 'blob',
  toDriver: (id) => Buffer.from(UserId.Bytes.encode(id)),
  fromDriver: UserId.Bytes.unsafeDecode,
})

const users = sqliteTable('members', { id: textColumn(), packed: bytesColumn() })
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

const db = drizzle(new (await initSqlJs()).Database())
await db.run(sql`CREATE TEMPORARY TABLE members (id char(30), packed blob)`)
await db.insert(users).values({ id: ada, packed: ada })
console.log(await db.select().from(users).where(eq(users.packed, ada)))
// => [ { id: 'usr_01fwhe4ydgfk1shh6w1g60eecf', packed: 'usr_01fwhe4ydgfk1shh6w1g60eecf' } ]

const id = sql.placeholder('id')
for (const condition of [
  eq(users.id, id),
  // eslint-disable-next-line branded-uuid/no-mixed-columns -- With bytes, this finds no row.
  eq(users.packed, id),
  eq(users.packed, sql.param(id, users.packed)),
]) {
  const rows = await db.select().from(users).where(condition).prepare().all({ id: ada })
  console.log(rows.length)
}
// => 1
// => 0
// => 1

try {
  await db.insert(users).values({ packed: JSON.parse('"ord_01fwhe4ydgfk1shh6w1g60eecf"') })
} catch (error) {
  console.log(String(error).split(',')[0]) // => Error: expected a TypeID with the prefix "usr_"
}
