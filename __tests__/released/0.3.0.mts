// A program as users wrote it against release 0.3.0, with what it added.
// It has to keep compiling and running as it is: add to it, but never change a line to make it pass.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  Base64Url,
  Eid,
  EidFromString,
  entity,
  HexUuid,
  HexUuidFromMicrosoftBytes,
  HexUuidFromMysqlBytes,
  idRecord,
  standard,
  textEntity,
  typeIdView,
  viewAs,
} from 'branded-uuid'
import type {
  AnyId,
  Base64UrlText,
  CommonNames,
  EidText,
  EntityOptions,
  EntityStorage,
  HexUuidText,
  Id,
  InferredTypes,
  ObjectEntity,
  Standard,
  StandardSchema,
  TextEntity,
  TypeIdText,
  UnsafeDecoder,
} from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import plugin, { configs, type Plugin } from 'branded-uuid/eslint'
import { zodId } from 'branded-uuid/zod'
import { eq, sql } from 'drizzle-orm'
import {
  type ConvertCustomConfig,
  type PgCustomColumnBuilder,
  pgTable,
  QueryBuilder,
} from 'drizzle-orm/pg-core'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as z from 'zod'

const right = <A,>(result: Either<unknown, A>): A =>
  result._tag === 'Right' ? result.right : assert.fail('a Left')
const bytesOf = (digits: string) => Uint8Array.from(Buffer.from(digits, 'hex'))

// Stored data: one value in every format.
const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const USR = 'usr_01fwhe4ydgfk1shh6w1g60eecf'
const SLUG = 'AX8i4nmwfMOYxNwMDAc5jw'
const BYTES = bytesOf('017f22e279b07cc398c4dc0c0c07398f')
const MYSQL = bytesOf('7cc379b0017f22e298c4dc0c0c07398f')
const MICROSOFT = bytesOf('e2227f01b079c37c98c4dc0c0c07398f')
const hex = HexUuid.unsafeParse(HEX)

const slug: Base64Url = right(Base64Url.FromString.decode(SLUG))
const slugText: Base64UrlText = Base64Url.format(Base64Url.from(hex))
const common: CommonNames<Base64Url> = Base64Url
assert.deepEqual([slugText, common.unsafeParse(SLUG), HexUuid.from(slug)], [SLUG, slug, hex])
assert.deepEqual(
  [right(HexUuidFromMysqlBytes.decode(MYSQL)), right(HexUuidFromMicrosoftBytes.decode(MICROSOFT))],
  [hex, hex],
)
assert.deepEqual(
  [HexUuidFromMysqlBytes.encode(hex), HexUuidFromMicrosoftBytes.encode(hex)],
  [MYSQL, MICROSOFT],
)

// Entities of objects and of text, with their types spelled out.
const options: EntityOptions = { generate: () => hex }
const UserId = textEntity('User', typeIdView('usr'), options)
const OrderId: ObjectEntity<Eid<'Order'>, EidText<'Order'>> = entity('Order', Eid, options)
const OrderText: TextEntity<Eid<'Order'>, EidText<'Order'>> = OrderId.Text
const user: TypeIdText<'usr', 'User'> = UserId.generate()
const order = OrderId.generate()

const useStorage = <A, E extends string>(storage: EntityStorage<A, E>, id: A): void => {
  const column: HexUuidText<E> = storage.toHex(id)
  const decoder: UnsafeDecoder<A> = storage.Bytes
  assert.deepEqual([column, storage.Hex.encode(id), storage.Bytes.encode(id)], [HEX, HEX, BYTES])
  assert.deepEqual(
    [storage.fromHex(column), storage.Hex.unsafeDecode(HEX), decoder.unsafeDecode(BYTES)],
    [id, id, id],
  )
  assert.deepEqual(storage.via(HexUuidFromMysqlBytes).unsafeDecode(MYSQL), id)
  assert.deepEqual(storage.via(EidFromString)['~standard'].validate(EID), { value: id })
}
useStorage(UserId, user)
useStorage(OrderId, order)

const useText = <A extends AnyId, T extends string>(Text: TextEntity<A, T>, text: string): void => {
  const id = Text.unsafeParse(text)
  const copies = [Text.from(hex), right(Text.fromBytes(BYTES)), right(Text.readBytes(0)(BYTES))]
  assert.deepEqual([...copies, `${Text.toId(id)}`, Text.Show.show(id)], Array(5).fill(text))
  assert(Text.equals(id, id) && Text.equals(id)(id) && !Text.Eq.equals(id, Text.min))
  assert.deepEqual([Text.Ord.compare(Text.min, id), Text.Bounded.top], [-1, Text.max])
  assert.deepEqual(right(idRecord(Text, t.number).decode({ [text]: 1 })), { [text]: 1 })
}
useText(UserId, USR)
useText(OrderText, EID)
const scores: Record<EidText<'Order'>, number> = right(idRecord(OrderId, t.number).decode({}))
assert.deepEqual(scores, {})

// Another prefix is not written.
const stray = USR.replace('usr', 'ord') as typeof user
const MemberId = entity('User', typeIdView('usr'))
assert.throws(() => UserId.encode(stray), /the prefix "ord_"/)
assert.throws(() => MemberId.Text.Show.show(stray), /the prefix "ord_"/)
assert.throws(() => idRecord(MemberId, t.number).encode({ [stray]: 1 }), /the prefix "ord_"/)
const Either = viewAs(HexUuid, t.union([MemberId, entity('Team', typeIdView('team'))]))
assert.throws(() => Either.encode(right(Either.decode(USR))), /cannot know/)

// What tRPC calls, and what its version 10 infers from.
const callable = OrderId as unknown as ((input: unknown) => unknown) & { assert: typeof String }
assert.deepEqual([typeof OrderId, callable(EID), callable.assert(EID)], ['function', order, order])
const inferred: InferredTypes<{ id: string }, { id: typeof user }> = standard(
  t.type({ id: UserId }),
)
const wrap = <C extends t.Mixed>(
  codec: C,
): C & StandardSchema<C['_O'], C['_A']> & InferredTypes<C['_O'], C['_A']> => standard(codec)
const onlyTypes = <C extends t.Mixed>(codec: C): InferredTypes<C['_O'], C['_A']> => standard(codec)
const schema: Standard<string, string> = wrap(t.string)['~standard']
assert.deepEqual([inferred.types, onlyTypes(t.string).types], [undefined, undefined])
assert.deepEqual(schema.validate(''), { value: '' })

// The types that `branded-uuid/Id` exports for libraries' declarations.
export type Named = [
  Id.FreshBytes | Id.IdError | Id.DateParts | Id.Variant | Id.Version | Id.UuidParts,
  Id.Timestamp | Id.Sources | Id.AnyId | Id.Equals<Eid> | Id.ViewModule<Eid> | Id.TextOf<Eid>,
  Id.AlphabetId | Id.AlphabetText | Id.Base64Url | Id.Base64UrlText | Id.TypeId | Id.TypeIdText,
  Id.Tagged<Eid, 'User'> | Id.Taggable<Eid, 'User'>,
]

// zod.
const Order: z.ZodCodec<z.ZodString, z.ZodType<Eid<'Order'>, Eid<'Order'>>> = zodId(OrderId)
assert(Order instanceof z.ZodCodec)
assert.deepEqual([Order.parse(EID.toUpperCase()), z.encode(Order, order)], [order, EID])
assert.deepEqual([Order.in.parse('any text'), Order.out.parse(order)], ['any text', order])
assert.deepEqual(
  [Order.safeParse('no'), Order.safeParse(7), z.safeEncode(Order, 7 as never)].map(({ error }) =>
    error?.issues.map(({ code }) => code),
  ),
  [['custom'], ['invalid_type'], ['custom']],
)
for (const io of ['input', 'output'] as const) {
  const { properties } = z.toJSONSchema(z.object({ id: Order }), { io })
  assert.deepEqual(properties, { id: OrderId.jsonSchema })
}
assert.deepEqual(z.encode(z.array(Order.or(z.null())).min(1), [null, order]), [null, EID])
assert.equal(zodId(UserId.Hex).parse(HEX), USR)

// Drizzle.
const builder: PgCustomColumnBuilder<
  ConvertCustomConfig<'buyer_id', { data: typeof user; driverData: string }>
> = uuidColumn(UserId, 'buyer_id')
let reassigned = uuidColumn(OrderId)
assert(reassigned.notNull())
reassigned = uuidColumn({ Hex: OrderId.Hex })
const orders = pgTable('orders', {
  id: reassigned.primaryKey().default(sql`gen_random_uuid()`),
  buyer: builder.notNull().default(user),
  watchers: uuidColumn(UserId).array(),
})
const row: typeof orders.$inferSelect = { id: order, buyer: user, watchers: null }
const query = new QueryBuilder().select().from(orders).where(eq(orders.buyer, row.buyer))
assert.deepEqual(query.toSQL().params, [HEX])
const names: ['id', 'buyer_id'] = [orders.id.name as typeof orders.id._.name, 'buyer_id']
assert.deepEqual([orders.id.name, orders.buyer.name], names)
assert.deepEqual([orders.id.getSQLType(), orders.id.mapFromDriverValue(HEX)], ['uuid', order])

// The ESLint plugin: `recommended` has these rules and no more.
const own: Plugin = { meta: { name: 'own' }, configs: { recommended: configs.recommended } }
const configNamed = (name: keyof typeof configs) => plugin.configs[name]
assert.equal(configNamed('recommended'), configs.recommended)
const ownConfigs: typeof configs = own.configs
assert.deepEqual(Object.keys(ownConfigs.recommended.rules).sort(), [
  'branded-uuid/no-identity',
  'branded-uuid/no-lost-entity',
  'branded-uuid/no-raw-copy',
])
assert.equal(plugin.configs, configs)

// The command line: standard output and exit codes.
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'))
const cli = (args: string, input = ''): [number | null, string] => {
  const all = [bin['branded-uuid'], ...args.split(' ')]
  const { status, stdout } = spawnSync(process.execPath, all, { input, encoding: 'utf8' })
  return [status, stdout]
}
assert.deepEqual(cli(`convert --to base64url ${HEX}`), [0, `${SLUG}\n`])
assert.deepEqual(cli(`convert --from base64url --to hex ${SLUG}`), [0, `${HEX}\n`])
assert.deepEqual(cli(`convert --from-prefix usr --to hex ${USR} ${stray}`), [1, `${HEX}\n`])
assert.deepEqual(cli('rewrite --from-prefix usr --to hex', `${USR} ${stray}`), [
  0,
  `${HEX} ${stray}`,
])
assert.deepEqual(cli('rewrite --from hex --to eid', `\x12$${HEX}`), [1, ''])
assert.deepEqual(cli('rewrite --from hex --to eid --binary', `\x12$${HEX}`), [0, `\x12$${EID}`])

// IDs that are all decimal or all hex digits: fixtures, bounds, and those that a flag vouches for.
const NIL = '00000000-0000-0000-0000-000000000000'
const counted = (digits: string) => NIL.slice(0, -digits.length) + digits
const fixtures = ['0000000000000000000001', '00000000000000000000000001', '1'.repeat(32)]
assert.deepEqual(cli(`convert --to hex ${fixtures.join(' ')} 77777777777777777777777774`), [
  0,
  `${counted('1')}\n${counted('1')}\n${NIL.replaceAll('0', '1')}\n${HexUuid.max}\n`,
])
assert.equal(cli('convert --from base62 --to hex 18000000000000000001')[0], 0)
assert.equal(cli('convert --to hex 01234567890123456789012345')[0], 0)
assert.deepEqual(cli('rewrite --from ulid --to hex', '0000000000000000000000000A'), [
  0,
  counted('a'),
])
assert.deepEqual(cli('rewrite --from eid --to hex', `${Eid.min} aaaaaaaaaaaaaaaaaaaaaaaaae`), [
  0,
  `${NIL} ${counted('1')}`,
])
assert.equal(cli('rewrite --from ulid --to hex', '0000000000ABCDEF0123456789')[1].length, 36)
assert.equal(
  cli('rewrite --from-prefix usr --to hex', 'usr_0a1b2c3d4e5f60718293a4b5c6')[1].length,
  36,
)

const folder = mkdtempSync(join(tmpdir(), 'released-'))
const file = join(folder, 'ids.txt')
writeFileSync(file, HEX, { mode: 0o640 })
const { mode } = statSync(file)
assert.deepEqual(cli(`rewrite --from hex --to eid --in-place ${file}`), [0, ''])
assert.deepEqual([readFileSync(file, 'utf8'), statSync(file).mode], [EID, mode])
rmSync(folder, { recursive: true })

console.log('ran to the end')
