// Drizzle 0.45 on the AWS Data API, which takes a parameter for text unless it is told otherwise.
// Drizzle 1.0 writes these casts itself.
import type { RDSDataClient } from '@aws-sdk/client-rds-data'
import { textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { eq, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/aws-data-api/pg'
import { pgTable, uuid } from 'drizzle-orm/pg-core'
import type * as t from 'io-ts'

const UserId = textEntity('User', typeIdView('usr'))
const users = pgTable('users', { id: uuidColumn(UserId), plain: uuid() })
const ada = UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')

// The remedy: cast each ID, in comparisons and in the values that you write.
const asUuid = (id: t.TypeOf<typeof UserId>) => sql`${UserId.toHex(id)}::uuid`

// This stands in for the client, and prints what would be sent.
type Command = { input: { sql: string; parameters: Array<{ typeHint?: string }> } }
const send = async ({ input }: Command) => {
  console.log(/:1[:\w]*/.exec(input.sql)?.[0], input.parameters[0].typeHint)
  return {}
}
const client = { send } as unknown as RDSDataClient
const db = drizzle({ client, database: 'shop', secretArn: '', resourceArn: '' })

await db.delete(users).where(eq(users.plain, UserId.toHex(ada))) // => :1 UUID
await db.delete(users).where(eq(users.id, ada)) // => :1 undefined
await db.delete(users).where(eq(users.id, asUuid(ada))) // => :1::uuid undefined
await db.insert(users).values({ id: asUuid(ada) }) // => :1::uuid undefined
