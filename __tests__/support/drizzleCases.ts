// Queries for `no-mixed-columns`, which is tested on Drizzle 0.45 and 1.0.
export const PRELUDE = `import { Base62Padded, Eid, entity, HexUuid, prefixedView, textEntity, typeIdView } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { zodColumns } from 'branded-uuid/drizzle-zod'
import { zodId, zodText } from 'branded-uuid/zod'
import { arrayOverlaps, between, eq, eq as same, inArray, ne, notInArray, sql } from 'drizzle-orm'
import { alias, type AnyPgColumn, customType, foreignKey, jsonb, pgTable, pgView, QueryBuilder, text, uuid } from 'drizzle-orm/pg-core'
import { createInsertSchema, createSchemaFactory, createSelectSchema } from 'drizzle-zod'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
declare const lite: PgliteDatabase
const UserId = textEntity('User', typeIdView('usr')), OrderId = entity('Order', Eid), TagId = textEntity('Tag', HexUuid)
type UserId = typeof UserId.min; type OrderId = typeof OrderId.min; type TagId = typeof TagId.min
const users = pgTable('users', { id: uuidColumn(UserId).primaryKey(), friends: uuidColumn(UserId).array(), name: text() })
const orders = pgTable('orders', { id: uuidColumn(OrderId), buyer: uuidColumn(UserId), parts: uuidColumn(OrderId).array() })
const tags = pgTable('tags', { id: uuidColumn(TagId) }), old = pgTable('old', { id: uuid() })
const notes = pgTable('notes', { author: text().$type<UserId>() })
const packed = pgTable('packed', { id: customType<{ data: UserId; driverData: string }>({ dataType: () => 'text' })() })
const events = pgTable('events', { about: text().$type<UserId | TagId>(), body: jsonb().$type<{ id: UserId }>() })
const buyers = pgView('buyers').as((qb) => qb.select({ buyer: orders.buyer }).from(orders))
const KeyId = textEntity('Key', Eid), keys = pgTable('keys', { id: uuidColumn(KeyId) })
type KeyId = typeof KeyId.min
const LinkId = textEntity('Link', Base62Padded), links = pgTable('links', { id: uuidColumn(LinkId) })
type LinkId = typeof LinkId.min
const ClusterId = textEntity('Cluster', prefixedView('cl', Eid)), clusters = pgTable('clusters', { id: uuidColumn(ClusterId) })
const OrgId = textEntity('Org', prefixedView('org', HexUuid)), orgs = pgTable('orgs', { id: uuidColumn(OrgId) })
type ClusterId = typeof ClusterId.min; type OrgId = typeof OrgId.min
const db = new QueryBuilder()
declare const user: UserId, order: OrderId, tag: TagId, maybe: UserId | null, key: KeyId`

const MIXED = 'Use a column of `'
const MIXED_ID = 'Use an ID of `'
const BY_HAND = '`() => zodText(entity)`'
const CALLBACK = 'Start from `zodColumns(table).id()`'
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
  ...['=', '<>', '!=', '<', '<=', '>', '>=', 'is distinct from', 'IS NOT DISTINCT FROM'].map(
    (operator) => [`sql\`\${users.id} ${operator} \${orders.id}\``, MIXED],
  ),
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
  ['lite.execute<{ id: UserId | null }>(sql`SELECT id FROM users`)', '`via(HexUuid).unsafeDecode`'],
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
  ['createInsertSchema(notes, zodColumns(notes))', BY_HAND],
  ['createInsertSchema(packed, zodColumns(packed))', BY_HAND],
  ['createSelectSchema(buyers)', BY_HAND],
  [
    'createSelectSchema(tags).and(createSelectSchema(users, zodColumns(users)).omit({ id: true }))',
    'the IDs in `id`.',
  ],
  ...[
    "createSelectSchema(users, { ...zodColumns(users), id: (s) => s.describe('The ID') })",
    "createSelectSchema(users, { ...zodColumns(users), id: (s) => s.describe('') }).refine(({ name }) => name !== '')",
    'createInsertSchema(tags, { id(s) { return s.optional() } })',
    'createInsertSchema(tags, { id: (s) => s.refine(Boolean) })',
    'createInsertSchema(tags, { id: (s) => s.refine(TagId.is) })',
    'const base = createInsertSchema(tags, { id: (s) => s.optional() }); base.omit({ id: true }); base.parse({})',
    'const base = createInsertSchema(tags, { id: (s) => s.optional() }); base.omit({ id: true }); void [base]',
    'const keep = <S,>(s: S) => s, own = { id: keep }; createSelectSchema(users, { ...zodColumns(users), ...own })',
  ].map((line) => [line, CALLBACK]),
  ['sql`${users.id} = ${tag}`', 'a column of `User` with an ID of `Tag`'],
  ...[
    'sql`${OrderId.toHex(order)}::uuid <> ${users.id}`',
    'sql`${tags.id}::text = ${user}`',
    'sql`${tags.id} = ${UserId.toHex(user)}`',
    'sql`${users.id} not in ${[tag]}`',
    'sql`${tags.id} in (${tag}, ${UserId.toHex(user)})`',
    'sql`${tags.id} between ${tag} and ${UserId.toHex(user)}`',
    'sql`${users.id} = any(${sql.param([order], orders.id)})`',
    'sql`${users.id} = eid_to_uuid(${key})`',
    "sql`typeid_to_uuid(${user}, 'usr') = ${keys.id}`",
    'eq(users.id, sql.param(order, orders.id))',
    'sql.param(order, users.id)',
    'sql.param([tag], users.friends)',
  ].map((line) => [line, MIXED_ID]),
  ...[
    "sql<{ id: UserId }[]>`json_agg(json_build_object('id', ${users.id}) order by ${users.name})`",
    "sql<{ a: { id: OrderId | null } }>`(select json_build_object('id', ${orders.id}) from ${orders} where ${orders.buyer} = ${users.id})`",
    'sql<{ id: UserId }[]>`coalesce(json_agg(${users}), null)`',
    "sql<{ ids: UserId[] }>`JSONB_BUILD_OBJECT('ids', array_agg(distinct (${users.id}::text)))`",
    'const all = () => sql<{ id: UserId }[]>`json_agg(${users})`; all().mapWith((rows) => rows); all()',
  ].map((line) => [line, '.mapWith(decode)']),
  ["sql`max(${users.id})`.as<UserId>('last')", '.mapWith(column)'],
  ['const last = sql`max(${users.id})`; last.as<UserId>()', '.mapWith(column)'],
  ['sql`id = ulid_to_uuid(${key})`', 'sql.param(id, column)'],
  ['sql<UserId>`uuid_to_eid(${users.id})`', '.mapWith(column)'],
  ['sql<ClusterId>`uuid_to_eid(${clusters.id})`', '.mapWith(column)'],
  ["sql<ClusterId>`'cl_' || ${clusters.id}`", '.mapWith(column)'],
  ['sql<OrgId>`${orgs.id}`', '.mapWith(column)'],
  ['sql`id = eid_to_uuid(${ClusterId.min})`', 'sql.param(id, column)'],
  ['sql<LinkId>`uuid_to_base62(${links.id})`', '.mapWith(column)'],
  ["sql<UserId>`uuid_to_typeid(${users.id}, 'ord')`", '.mapWith(column)'],
  ['sql<OrderId>`uuid_to_eid(${orders.id})`', '.mapWith(column)'],
  ['sql<KeyId>`uuid_to_eid(${users.id})`', 'a column of `Key` with one of `User`'],
  ['sql`uuid_to_eid(${users.id}) = ${key}`', 'a column of `User` with an ID of `Key`'],
  ['sql`${key} <> uuid_to_eid(${users.id})`', 'a column of `User` with an ID of `Key`'],
  ...[
    "sql`uuid_to_typeid(${users.id}, 'ord') = ${user}`",
    "sql`uuid_to_typeid(${users.id}, 'usr') = name and ${users.id} = ${user}`",
    'sql`uuid_to_eid(${orders.id}) = ${order}`',
    'sql`${users.id} = ${sql.param(user)}`',
    'const bound = sql.param([user]); sql`${users.id} = any(${bound})`',
    'eq(users.id, sql.param(user))',
  ].map((line) => [line, 'sql.param(id, column)']),
  ...[
    "sql<{ id: UserId }>`json_build_object('from', x, 'id', ${users.id})`",
    "sql<{ id: UserId }>`json_build_object('f(', \"where\", /* on */ 'id', ${users.id})`",
  ].map((line) => [line, '.mapWith(decode)']),
  ...[
    'const last = sql<UserId>`max(id)`; eq(users.id, last); db.select({ last })',
    'inArray(users.id, db.select({ id: sql<UserId>`max(id)` }).from(users))',
    'lite.update(users).set({ name: null }).returning({ id: sql<UserId>`id` })',
    "new Map().set('id', sql<UserId>`max(id)`)",
  ].map((line) => [line, '.mapWith(column)']),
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
  'createInsertSchema(notes, { author: () => zodText(UserId) }); createSelectSchema(buyers, { buyer: () => zodText(UserId) })',
  'createSelectSchema(orders, { ...zodColumns(orders), id: () => zodId(OrderId).out })',
  "createSelectSchema(users, { ...zodColumns(users), id: () => zodColumns(users).id().describe('The ID'), name: (s) => s.describe('') })",
  "createSelectSchema(tags, { id: (s) => s.describe('') }).omit({ id: true })",
  'const keep = <S,>(s: S) => s, own = { id: keep }; createSelectSchema(users, { ...own, ...zodColumns(users) })',
  'sql`${users.id} = ${UserId.toHex(user)}::uuid and ${tags.id} in (${tag}, ${tag}) and ${tags.id} between ${tag} and ${tag}`',
  'sql`(${users.id}, ${tags.id}) > (${UserId.toHex(user)}, ${tag})`; sql`${tags.id} = ${tag} and ${UserId.toHex(user)} = ${users.id}`',
  'sql`${tags.id} = ${tag}, ${UserId.toHex(user)}`; sql`${users.id} = ${UserId.via(HexUuid).encode(user)}`; sql`${old.id} = ${tag}`',
  'sql`${events.about} = ${tag}`; eq(events.about, tags.id); sql.param(tag, events.about)',
  'sql`${users.id} = any(${sql.param([user], users.id)})`; sql.param(user, orders.buyer); sql.param(user)',
  "sql<{ id: TagId }[]>`json_agg(json_build_object('id', ${tags.id}))`; sql`min(${tags.id})`.as<TagId>(); sql`min(${notes.author})`.as<UserId>()",
  "sql<{ id: UserId }[]>`json_agg(json_build_object('id', ${users.id}))`.mapWith((rows) => rows); sql`min(${users.id})`.as<UserId>().mapWith(users.id)",
  'sql<{ id: UserId }[]>`json_agg(${events.body} order by ${users.name}, ${users.id}) filter (where ${users.id} is not null)`',
  "sql<{ id: UserId; n: number }>`(select json_build_object('id', body->>'id', 'n', count(${users.id})) from events where a = ${users.id})`",
  "sql<{ id: UserId; raw: string }>`json_build_object('id', ${notes.author}, 'raw', ${users.id})`",
  "sql`${users.id} = typeid_to_uuid(${user}, 'usr') or id = public.EID_TO_UUID( ${key})`; sql`eid_to_uuid(${order})`",
  "sql`${users.id} = typeid_to_uuid(${sql.placeholder('id')}, 'usr')`",
  "sql<ClusterId>`'cl_' || uuid_to_eid(${clusters.id})`; sql<OrgId>`'org_' || ${orgs.id}`",
  "sql<LinkId>`lpad(uuid_to_base62(${links.id}), 22, '0')`; sql`${links.id} = base62_to_uuid(${LinkId.min})`",
  "sql<UserId>`uuid_to_typeid(${users.id}, 'usr')`; sql<KeyId[]>`array_agg(uuid_to_eid(id))`; sql`uuid_to_eid(${keys.id})`.as<KeyId>('id')",
  "sql<{ id: UserId }[]>`json_agg(json_build_object('id', uuid_to_typeid(${users.id}, 'usr')))`",
  "pgTable('gifts', { from: uuidColumn(UserId), to: uuidColumn(OrderId) }); lite.delete(orders).returning({ from: orders.buyer, to: orders.id })",
  'db.select({ from: users.id, to: tags.id }); db.select({ fields: users.id, references: tags.id })',
  'sql<Record<string, { id: UserId }>>`jsonb_object_agg(${users.id}, ${events.body})`',
  "sql<{ id: UserId }[]>`json_agg(json_build_object('id', 'usr_' || base32(${users.id})))`; sql`own_text(${users.id})`.as<UserId>()",
  "sql<{ id: KeyId }>`json_build_object('id', ${keys.id}::eid)`; sql<{ id: UserId }>`load_prefs(${users.id})`",
  'const all = () => sql<{ id: UserId }[]>`json_agg(${users})`; all().mapWith((rows) => rows)',
  'function last() { return sql<UserId>`max(${users.id})` } last().mapWith(users.id)',
  "sql`${users.id}::text = ${sql.placeholder('hex')} or ${users.id} = any(${sql.placeholder('hexes')}::uuid[])`",
  "const docs = pgTable('docs', { id: uuid().$type<TagId>() }); createSelectSchema(docs, { id: (s) => s.describe('') })",
  'sql`${users.id} in ${[UserId.toHex(user)]}, ${orders.id}`; sql`${tags.id} not in ${[tag]}, ${users.id}`',
  "const posts = pgTable('posts', { id: uuid().array().$type<TagId[]>() }); createSelectSchema(posts, { id: (s) => s.max(10) })",
  "const people = pgTable('people', { id: uuidColumn(UserId), prefs: jsonb().$type<{ blocked: UserId[] }>() }); sql<{ id: string; prefs: { blocked: UserId[] } }>`to_jsonb(${people})`",
  'const base = createInsertSchema(tags, { id: (s) => s.optional() }); base.omit({ id: true }); base.partial().extend({ id: zodText(TagId) })',
  'const base = createInsertSchema(users).partial(); base.pick({ name: true })',
  "createSelectSchema(tags, { id: (s) => s.describe('') }).and(createSelectSchema(tags, { id: () => zodText(TagId) }))",
  "sql`uuid_to_typeid(${users.id}, 'usr') = ${user} or ${key} = public.uuid_to_eid(${keys.id})`",
  'sql`uuid_to_eid(coalesce(a, b)) in (${key}, ${key}) or uuid_to_eid(id) = any(${sql.param([key])})`',
  'uuidColumn(UserId).default(sql<UserId>`uuidv7()`); uuidColumn(UserId).$defaultFn(() => sql<UserId>`uuidv7()`)',
  'eq(users.id, sql<UserId>`me()`); const me = sql<UserId>`me()`; ne(users.id, me); me.mapWith(users.id)',
  'lite.insert(users).values({ id: sql<UserId>`me()` }).onConflictDoUpdate({ target: users.id, set: { id: sql<UserId>`excluded.id` } })',
  "sql<{ id: UserId; mine: boolean }>`json_build_object('id', body->>'id', 'mine', ${users.id} is null, 'too', ${users.id} = a)`",
  "sql<{ id: UserId }>`(select json_build_object('id', body->>'id') from events where note = 'select' and ${users.id} % 2)`",
  'eq(orders.id, sql.param(order)); sql`${orders.id} = any(${sql.param([order])})`',
  'const both = [user, users.id] as const; eq(users.id, sql.param(...both))',
  'eq(notes.author, sql.param(user)); sql`${notes.author} = ${sql.param(user)}`; eq(users.id, sql.param(UserId.toHex(user)))',
  "sql`${users.id} is null or public_id = ${sql.param(user)} or ${users.id} = typeid_to_uuid(${sql.param(user)}, 'usr')`",
  'const eq = (a: unknown, b: unknown) => a === b; eq(users.id, orders.id)',
  'const sql = (_: TemplateStringsArray, id: UserId) => id; sql`${user}`',
]

const related = (relation) =>
  `defineRelations({ users, orders, tags, links: orders }, (r) => ({ users: { it: ${relation} } }))`

const filtered = (where) => `query.users.findMany({ where: ${where} })`

/** Only Drizzle 1.0 has `defineRelations`, and filters that are objects. */
export const RELATIONS = {
  prelude: `import { defineRelations } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/pglite'`,
  setUp: `const relations = defineRelations({ users, orders, notes, tags }, (r) => ({ users: { orders: r.many.orders({ from: r.users.id, to: r.orders.buyer }) } }))
const { query } = drizzle({ relations }), a = sql.placeholder('a')`,
  mistakes: [
    ...[
      'r.many.orders({ from: r.users.id, to: r.orders.id })',
      'r.one.orders({ from: [r.users.name, r.users.id], to: [r.orders.buyer, r.orders.id] })',
      'r.many.orders({ from: r.users.id.through(r.links.id), to: r.orders.id.through(r.links.id) })',
    ].map((relation) => [related(relation), MIXED]),
    ...[
      filtered("{ id: { eq: sql.placeholder('a') } }"),
      filtered('{ id: a }'),
      filtered('{ OR: [{ name: a }, { id: { NOT: { in: [user, a] } } }] }'),
      filtered('{ orders: { id: { ne: a } } }'),
      'query.orders.findFirst({ where: { id: { eq: a } } })',
      'query.users.findFirst({ with: { orders: { where: { id: { eq: a } } } } })',
    ].map((line) => [line, 'sql.param(sql.placeholder(name), t.id)']),
  ],
  right: [
    related('r.many.orders({ from: r.users.id, to: r.orders.buyer })'),
    related(
      'r.many.orders({ from: r.users.id.through(r.links.buyer), to: r.orders.id.through(r.links.id) })',
    ),
    filtered('{ name: a, id: { eq: user }, RAW: (t) => eq(t.id, sql.param(a, t.id)) }'),
    'query.notes.findMany({ where: { author: a } }); query.tags.findMany({ where: { id: a } })',
  ],
}
