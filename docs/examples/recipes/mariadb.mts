// `BINARY(16)` in MariaDB: in the plain order, and in that of MySQL's `UUID_TO_BIN(x, 1)`.
import { HexUuidFromMysqlBytes, textEntity, typeIdView } from 'branded-uuid'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import mysql, { type RowDataPacket } from 'mysql2/promise'

const UserId = textEntity('User', typeIdView('usr'))
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

const db = await mysql.createConnection({ socketPath: process.env.MARIADB_SOCKET, user: 'root' })
await db.query('CREATE DATABASE IF NOT EXISTS test')
await db.query('CREATE TEMPORARY TABLE test.accounts (id BINARY(16) PRIMARY KEY)')

for (const Column of [UserId.Bytes, UserId.via(HexUuidFromMysqlBytes)]) {
  const bytes = Buffer.from(Column.encode(ada))
  await db.execute('INSERT INTO test.accounts VALUES (?)', [bytes])
  const [[row]] = await db.execute<Array<RowDataPacket>>(
    'SELECT id, HEX(id) AS stored, SUBSTR(id, 2) AS cut FROM test.accounts WHERE id = ?',
    [bytes],
  )
  console.log(row.stored, `${Column.unsafeDecode(row.id)}`)
  console.log(PathReporter.report(Column.decode(row.cut)))
}
// => 017F22E279B07CC398C4DC0C0C07398F usr_01fwhe4ydgfk1shh6w1g60eecf
// => [ 'expected 16 bytes, got 15' ]
// => 7CC379B0017F22E298C4DC0C0C07398F usr_01fwhe4ydgfk1shh6w1g60eecf
// => [ 'expected 16 bytes, got 15' ]

await db.end()
