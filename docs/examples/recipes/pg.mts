// pg with io-ts rows: a TypeID outside, a `uuid` in the store.
import { HexUuid, textEntity, typeIdView } from 'branded-uuid'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import pg from 'pg'

const UserId = textEntity('User', typeIdView('usr'))
const InColumn = UserId.via(HexUuid)
const Row = t.type({
  id: InColumn,
  boss: t.union([t.null, InColumn]),
  friends: t.array(InColumn),
  meta: t.type({ approver: InColumn }), // hex in jsonb too, so that it casts to uuid
})

const client = new pg.Client(process.env.DATABASE_URL)
await client.connect()
await client.query('CREATE TEMPORARY TABLE users (id uuid, boss uuid, friends uuid[], meta jsonb)')
const select = async (where: string, value: unknown) =>
  t.array(Row).decode((await client.query(`SELECT * FROM users WHERE ${where}`, [value])).rows)

const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')
const bob = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecg')
for (const user of [
  { id: ada, boss: null, friends: [bob], meta: { approver: bob } },
  { id: bob, boss: ada, friends: [], meta: { approver: ada } },
]) {
  const { id, boss, friends, meta } = Row.encode(user)
  await client.query('INSERT INTO users VALUES ($1, $2, $3, $4)', [id, boss, friends, meta])
}

console.log((await client.query('SELECT id, pg_column_size(id) AS bytes FROM users')).rows[0])
// => { id: '017f22e2-79b0-7cc3-98c4-dc0c0c07398f', bytes: 16 }

// A list of IDs.
console.log(JSON.stringify(await select('id = ANY($1)', [ada].map(UserId.toHex))))
// => {"_tag":"Right","right":[{"id":"usr_01fwhe4ydgfk1shh6w1g60eecf","boss":null,"friends":["usr_01fwhe4ydgfk1shh6w1g60eecg"],"meta":{"approver":"usr_01fwhe4ydgfk1shh6w1g60eecg"}}]}

// The page after an ID. The first page is the one after `UserId.min`.
console.log(JSON.stringify(await select('id > $1 ORDER BY id LIMIT 50', UserId.toHex(ada))))
// => {"_tag":"Right","right":[{"id":"usr_01fwhe4ydgfk1shh6w1g60eecg","boss":"usr_01fwhe4ydgfk1shh6w1g60eecf","friends":[],"meta":{"approver":"usr_01fwhe4ydgfk1shh6w1g60eecf"}}]}

// A lookup in jsonb casts to uuid. As text, it would silently find nothing if you forgot `toHex`.
const byApprover = "(meta->>'approver')::uuid = $1"
console.log(JSON.stringify(await select(byApprover, UserId.toHex(ada))))
// => {"_tag":"Right","right":[{"id":"usr_01fwhe4ydgfk1shh6w1g60eecg","boss":"usr_01fwhe4ydgfk1shh6w1g60eecf","friends":[],"meta":{"approver":"usr_01fwhe4ydgfk1shh6w1g60eecf"}}]}
console.log(await select(byApprover, String(ada)).catch(String))
// => error: invalid input syntax for type uuid: "usr_01fwhe4ydgfk1shh6w1g60eecf"

await client.query('UPDATE users SET meta = $1, id = NULL', [{ approver: ada }]) // not through `Row`
console.log(PathReporter.report(await select('boss = $1', UserId.toHex(ada))).join('\n'))
// => [0].id: expected a hex UUID as a string, got null
// => [0].meta.approver: expected a hex UUID, got a TypeID: "usr_01fwhe4ydgfk1shh6w1g60eecf"

await client.query('DROP TABLE pg_temp.users')
await client.end()
