// Queries for `no-mixed-columns`, which is tested on Drizzle 0.45 and 1.0.
export const PRELUDE = `import { Eid, entity, HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { zodColumns } from 'branded-uuid/drizzle-zod'
import { zodText } from 'branded-uuid/zod'
import { arrayOverlaps, between, eq, eq as same, inArray, ne, notInArray, sql } from 'drizzle-orm'
import { alias, type AnyPgColumn, foreignKey, pgTable, QueryBuilder, text, uuid } from 'drizzle-orm/pg-core'
import { createInsertSchema, createSchemaFactory, createSelectSchema } from 'drizzle-zod'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
declare const lite: PgliteDatabase
const UserId = textEntity('User', typeIdView('usr')), OrderId = entity('Order', Eid), TagId = textEntity('Tag', HexUuid)
type UserId = typeof UserId.min; type OrderId = typeof OrderId.min; type TagId = typeof TagId.min
const users = pgTable('users', { id: uuidColumn(UserId).primaryKey(), friends: uuidColumn(UserId).array(), name: text() })
const orders = pgTable('orders', { id: uuidColumn(OrderId), buyer: uuidColumn(UserId), parts: uuidColumn(OrderId).array() })
const tags = pgTable('tags', { id: uuidColumn(TagId) }), old = pgTable('old', { id: uuid() })
const notes = pgTable('notes', { author: text().$type<UserId>() })
const db = new QueryBuilder()
declare const user: UserId, order: OrderId, tag: TagId, maybe: UserId | null`

const MIXED = 'Use a column of `'
const PLACEHOLDER = 'sql.param(sql.placeholder(name), column)'

/** Each with words from its message. */
export const MISTAKES = [
  ['eq(users.id, orders.id)', 'a column of `User` with one of `Order`'],
  ['same(orders.id, users.id)', 'a column of `Order` with one of `User`'],
  ["ne(alias(users, 'boss').id, tags.id)", MIXED],
  ['eq(notes.author, tags.id)', MIXED],
  ['between(users.id, orders.buyer, orders.id)', MIXED],
  ['arrayOverlaps(users.friends, orders.parts)', MIXED],
  ["eq(users.id, db.select().from(orders).as('recent').id)", MIXED],
  ['inArray(users.id, db.select({ id: orders.id }).from(orders))', MIXED],
  ['notInArray(users.id, db.select({ id: tags.id }).from(tags).where(eq(tags.id, tag)))', MIXED],
  ['sql`${users.id} = ${orders.id}`', MIXED],
  ['uuidColumn(UserId).references(() => orders.id)', MIXED],
  ['uuidColumn(UserId).notNull().references((): AnyPgColumn => { return orders.id })', MIXED],
  [
    'foreignKey({ columns: [orders.buyer, orders.id], foreignColumns: [users.id, users.id] })',
    MIXED,
  ],
  [
    "pgTable('t', { a: uuidColumn(TagId) }, (t) => [foreignKey({ columns: [t.a], foreignColumns: [users.id] })])",
    MIXED,
  ],
  [
    "pgTable('t', () => ({ a: uuidColumn(TagId), b: uuidColumn(UserId) }), ({ a, b }) => [foreignKey({ columns: [a], foreignColumns: [b] })])",
    MIXED,
  ],
  ['sql<UserId>`max(${users.id})`', '.mapWith(column)'],
  ["sql<OrderId[] | null>`array_agg(id)`.as('ids')", '.mapWith(column)'],
  [
    'const first = sql<UserId>`min(id)`; db.select({ a: first.mapWith(users.id), b: first })',
    '.mapWith(',
  ],
  ['lite.execute<{ id: UserId | null }>(sql`SELECT id FROM users`)', '`Hex.unsafeDecode`'],
  ['sql`${users.id} = ${user}`', 'sql.param(id, column)'],
  ['sql`id = ${maybe}`', 'sql.param(id, column)'],
  ['sql`id IN ${[order]}`', 'sql.param(id, column)'],
  ["eq(users.id, sql.placeholder('id'))", PLACEHOLDER],
  ["const ids = sql.placeholder('ids'); inArray(orders.id, ids)", PLACEHOLDER],
  ["sql`${sql.placeholder('id')} < ${users.id}`", PLACEHOLDER],
  ['createInsertSchema(users)', 'the IDs in `id`, `friends`. Pass `zodColumns(table)`'],
  ['createSelectSchema(users, { id: zodText(UserId) })', 'the IDs in `friends`.'],
  ['createSelectSchema(users).omit({ friends: true }).partial()', 'the IDs in `id`.'],
  ['createSelectSchema(users).pick({ friends: true })', 'the IDs in `friends`.'],
  ['createSchemaFactory({}).createUpdateSchema(tags)', 'the IDs in `id`.'],
  ['createInsertSchema(notes, zodColumns(notes))', 'the IDs in `author`.'],
]

export const RIGHT = [
  'eq(users.id, orders.buyer); eq(users.id, user); inArray(orders.id, [order])',
  'eq(users.id, old.id); eq(old.id, orders.id); eq(users.name, users.id)',
  'inArray(users.id, db.select({ id: orders.buyer }).from(orders))',
  'inArray(users.id, db.select({ id: old.id }).from(old))',
  'sql`${users.id}, ${orders.id}`',
  'lite.execute<{ id: string; tag: TagId }>(sql`SELECT *`); lite.execute(sql`SELECT 1`)',
  'uuidColumn(UserId).references(() => users.id); uuidColumn(UserId).references(() => old.id)',
  'uuid().references(() => users.id)',
  "pgTable('t', { a: uuidColumn(UserId) }, (t) => [foreignKey({ columns: [t.a], foreignColumns: [users.id] })])",
  'sql<UserId>`max(${users.id})`.mapWith(users.id); sql<string>`max(${users.id})`',
  'const first = sql<UserId>`min(id)`; db.select({ first: first.mapWith(users.id) })',
  'sql`${users.id} = ${sql.param(user, users.id)} OR id = ${UserId.toHex(user)}`',
  "eq(users.id, sql.param(sql.placeholder('id'), users.id))",
  "sql<TagId>`min(id)`; sql`id = ${tag}`; sql`${tags.id} = ${tag}`; eq(tags.id, sql.placeholder('id'))",
  "sql<UserId>`min(${notes.author})`; sql`${notes.author} = ${user}`; eq(notes.author, sql.placeholder('id'))",
  "eq(users.name, sql.placeholder('name')); eq(old.id, sql.placeholder('id'))",
  'createInsertSchema(users, zodColumns(users)); createInsertSchema(old)',
  '(untyped: any) => createSelectSchema(orders, untyped)',
  'createSelectSchema(orders, { ...zodColumns(orders) })',
  'createInsertSchema(users).pick({ name: true }); createInsertSchema(tags).extend({ id: zodText(TagId) })',
  'const eq = (a: unknown, b: unknown) => a === b; eq(users.id, orders.id)',
  'const sql = (_: TemplateStringsArray, id: UserId) => id; sql`${user}`',
]
