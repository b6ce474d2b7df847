// Kysely: columns typed by entity, with `toHex` on the way in and `fromHex` on the way out.
import { type HexUuidText, textEntity, typeIdView } from 'branded-uuid'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = textEntity('Order', typeIdView('ord'))

interface Database {
  orders: { id: HexUuidText<'Order'>; buyer: HexUuidText<'User'> }
}

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 })
const db = new Kysely<Database>({ dialect: new PostgresDialect({ pool }) })
await sql`CREATE TEMPORARY TABLE orders (id uuid, buyer uuid)`.execute(db)

const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')
const order = OrderId.unsafeParse('ord_01fwhe4ydgfk1shh6w1g60eecg')
await db
  .insertInto('orders')
  .values({ id: OrderId.toHex(order), buyer: UserId.toHex(ada) })
  .execute()

const orders = db.selectFrom('orders').selectAll()
const row = await orders.where('buyer', '=', UserId.toHex(ada)).executeTakeFirstOrThrow()
console.log(row.buyer) // => 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
console.log(`${OrderId.fromHex(row.id)} ${UserId.fromHex(row.buyer)}`)
// => ord_01fwhe4ydgfk1shh6w1g60eecg usr_01fwhe4ydgfk1shh6w1g60eecf

// @ts-expect-error an order's ID in a user's column
orders.where('buyer', '=', OrderId.toHex(order))
// @ts-expect-error the same, in a write
db.updateTable('orders').set({ buyer: OrderId.toHex(order) })
// @ts-expect-error and on the way out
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
