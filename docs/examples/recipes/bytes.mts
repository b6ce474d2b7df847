// 16 bytes in a SQLite `BLOB` and a Postgres `bytea`.
import { textEntity, typeIdView } from 'branded-uuid'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import pg from 'pg'
import initSqlJs from 'sql.js'

const UserId = textEntity('User', typeIdView('usr'))
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')
const bytes = UserId.Bytes.encode(ada)

const sqlite = new (await initSqlJs()).Database()
sqlite.run('CREATE TABLE users (id BLOB PRIMARY KEY)')
sqlite.run('INSERT INTO users VALUES (?)', [bytes])
const query = 'SELECT id, length(id), substr(id, 2), NULL FROM users WHERE id = ?'
const [[id, length, cut, none]] = sqlite.exec(query, [bytes])[0].values
console.log(`${UserId.Bytes.unsafeDecode(id)}`, length) // => usr_01fwhe4ydgfk1shh6w1g60eecf 16
console.log(PathReporter.report(UserId.Bytes.decode(cut))) // => [ 'expected 16 bytes, got 15' ]
console.log(PathReporter.report(UserId.Bytes.decode(none))) // => [ 'expected a Uint8Array, got null' ]

const client = new pg.Client(process.env.DATABASE_URL)
await client.connect()
await client.query('CREATE TEMPORARY TABLE blobs (id bytea CHECK (length(id) = 16))')
await client.query('INSERT INTO blobs VALUES ($1)', [bytes])
const { rows } = await client.query('SELECT id, length(id) FROM blobs WHERE id = $1', [bytes])
console.log(`${UserId.Bytes.unsafeDecode(rows[0].id)}`, rows[0].length)
// => usr_01fwhe4ydgfk1shh6w1g60eecf 16

const text = await client.query('SELECT $1::bytea AS id', [UserId.toHex(ada)]) // not through `Bytes`
console.log(PathReporter.report(UserId.Bytes.decode(text.rows[0].id)))
// => [ 'expected 16 bytes, got 36' ]

await client.query('DROP TABLE pg_temp.blobs')
await client.end()
