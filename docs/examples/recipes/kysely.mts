// Kysely: a table is typed by the model in hex, so each column names its view and its entity.
import { HexUuid, textEntity, typeIdView, type View } from 'branded-uuid'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = textEntity('Order', typeIdView('ord'))

const order = <V extends View>(view: V) =>
  t.strict({ id: OrderId.via(view), buyer: t.union([t.null, UserId.via(view)]) })
const OrderRow = order(HexUuid)

interface Database {
  orders: t.OutputOf<typeof OrderRow>
}

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 })
const db = new Kysely<Database>({ dialect: new PostgresDialect({ pool }) })
await sql`CREATE TEMPORARY TABLE orders (id uuid, buyer uuid)`.execute(db)

const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')
const id = OrderId.unsafeParse('ord_01fwhe4ydgfk1shh6w1g60eecg')
await db
  .insertInto('orders')
  .values(OrderRow.encode({ id, buyer: ada }))
  .execute()

const orders = db.selectFrom('orders').selectAll()
const row = await orders.where('buyer', '=', UserId.toHex(ada)).executeTakeFirstOrThrow()
console.log(row.buyer) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f

const found = OrderRow.decode(row)
if (E.isRight(found)) console.log(order('own').encode(found.right))
// => { id: 'ord_01fwhe4ydgfk1shh6w1g60eecg', buyer: 'usr_01fwhe4ydgfk1shh6w1g60eecf' }

// @ts-expect-error an order's ID in a user's column
orders.where('buyer', '=', OrderId.toHex(id))
// @ts-expect-error the same, in a write
db.updateTable('orders').set({ buyer: row.id })
// @ts-expect-error the API's view in the database
db.insertInto('orders').values(order('own').encode({ id, buyer: ada }))
// @ts-expect-error and the wrong entity on the way out
UserId.fromHex(row.id)

// Text that the types did not see is refused.
const untyped = JSON.parse('"ord_01fwhe4ydgfk1shh6w1g60eecg"')
try {
  UserId.fromHex(untyped)
} catch (error) {
  console.log(String(error))
  // => Error: expected a hex UUID, got a TypeID: "ord_01fwhe4ydgfk1shh6w1g60eecg"
}

await sql`DROP TABLE pg_temp.orders`.execute(db)
await db.destroy()
