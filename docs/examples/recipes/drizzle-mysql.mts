// Drizzle's MySQL tables, on MariaDB, for text entities. `uuidColumn` is for Postgres only.
import { textEntity, typeIdView } from 'branded-uuid'
import { eq, sql } from 'drizzle-orm'
import { char, customType, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle } from 'drizzle-orm/mysql2'
import mysql from 'mysql2/promise'
import type * as t from 'io-ts'

const UserId = textEntity('User', typeIdView('usr'))
type UserId = t.TypeOf<typeof UserId>

// The first choice is a text column with `$type`. It stores the ID's own text, and checks nothing.
const textColumn = () => char({ length: 30 }).$type<UserId>()

// A column of 16 bytes is smaller, and checks each ID on the way in and out.
const bytesColumn = customType<{ data: UserId; driverData: Uint8Array }>({
  dataType: () => 'binary(16)',
  toDriver: (id) => Buffer.from(UserId.Bytes.encode(id)),
  fromDriver: UserId.Bytes.unsafeDecode,
})

const users = mysqlTable('members', { id: textColumn(), packed: bytesColumn() })
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

const client = await mysql.createConnection({
  socketPath: process.env.MARIADB_SOCKET,
  user: 'root',
})
await client.query('CREATE DATABASE IF NOT EXISTS test')
await client.query('USE test')
const db = drizzle(client)
await db.execute(sql`CREATE TEMPORARY TABLE members (id char(30), packed binary(16))`)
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
  const rows = await db.select().from(users).where(condition).prepare().execute({ id: ada })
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

await client.end()
