// A program as users wrote it against release 0.4.0, with what it added.
// It has to keep compiling and running as it is: add to it, but never change a line to make it pass.
/* eslint-disable branded-uuid/no-mixed-columns -- `signer` is left unchecked on purpose */
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Eid, entity, HexUuid, standard, textEntity, typeIdView } from 'branded-uuid'
import type { Equals, InferenceFor, InferredTypes } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import type { StoredAsHex, UuidColumnBuilder, UuidColumnConfig } from 'branded-uuid/drizzle'
import { type ZodColumn, type ZodColumns, zodColumns } from 'branded-uuid/drizzle-zod'
import plugin, { type Config, configs, meta, rules } from 'branded-uuid/eslint'
import { type ZodText, zodText, type ZodTextParams } from 'branded-uuid/zod'
import { ne, sql } from 'drizzle-orm'
import { check, customType, getTableConfig, PgDialect, pgTable, text } from 'drizzle-orm/pg-core'
import { createInsertSchema, createSelectSchema } from 'drizzle-zod'
import * as t from 'io-ts'
import { JsonFromString, withMessage } from 'io-ts-types'
import * as z from 'zod'

const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const USR = 'usr_01fwhe4ydgfk1shh6w1g60eecf'
const ORD = 'ord_01fwhe4ydgfk1shh6w1g60eecf'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = entity('Order', Eid)
type UserId = typeof UserId.min
type OrderId = typeof OrderId.min
const [ada, order] = [UserId.unsafeParse(USR), OrderId.unsafeParse(EID)]

// zodText. A refinement of the object still runs after a failed format, as it does with z.uuid().
const messages: Array<ZodTextParams> = ['no user', { error: 'no user' }, { message: 'no user' }]
for (const params of messages) {
  const schema: ZodText<UserId> = zodText(UserId, params)
  const { code, message } = schema.safeParse(ORD).error!.issues[0]
  assert.deepEqual([schema.parse(USR), code, message], [ada, 'invalid_format', 'no user'])
}
const Hex: z.ZodString = zodText(textEntity('Tag', HexUuid))
assert.deepEqual([Hex.parse(HEX.toUpperCase()), z.toJSONSchema(Hex).format], [HEX, 'uuid'])
const Form = z.object({ id: zodText(UserId), name: z.string() }).refine(({ name }) => name !== '')
assert.equal(Form.safeParse({ id: '', name: '' }).error?.issues.length, 2)

// defaultRandom, and the types of a column.
const stored: StoredAsHex<OrderId> = OrderId
const builder: UuidColumnBuilder<'id', OrderId> = uuidColumn(stored, 'id')
const config: UuidColumnConfig<'id', OrderId> = {
  name: 'id',
  dataType: 'custom',
  columnType: 'PgCustomColumn',
  data: order,
  driverParam: HEX as string,
  enumValues: undefined,
}
const driverParam: string = config.driverParam
const ownColumn = customType<{ data: UserId; driverData: string }>({ dataType: () => 'text' })
const orders = pgTable(
  'orders',
  {
    id: builder.primaryKey().defaultRandom(),
    buyer: uuidColumn(UserId).notNull(),
    watchers: uuidColumn(UserId).array(),
    signer: ownColumn(),
    note: text(),
  },
  (columns) => [check('not_ada', ne(columns.buyer, UserId.toHex(ada)).inlineParams())],
)
const dialect = new PgDialect()
assert.equal(dialect.sqlToQuery(sql`${orders.id.default}`).sql, 'gen_random_uuid()')
assert.equal(
  dialect.sqlToQuery(getTableConfig(orders).checks[0].value).sql,
  `"orders"."buyer" <> '${driverParam}'`,
)

// zodColumns, also of a table that has an ID in a column of its own making. That one is not
// checked, so a program that relies on its parsed type relies on a wrong result.
const refinements: ZodColumns<typeof orders._.columns> = zodColumns(orders)
const watchers: ZodColumn<Array<UserId>> = refinements.watchers()
assert.deepEqual(
  [Object.keys(refinements), watchers.parse([USR])],
  [['id', 'buyer', 'watchers'], [ada]],
)
const Insert = createInsertSchema(orders, { ...refinements, note: (note) => note.min(1) })
const inserted: Omit<typeof orders.$inferInsert, 'signer'> = Insert.parse({
  id: EID,
  buyer: USR,
  signer: USR,
})
assert.deepEqual(inserted, { id: order, buyer: ada, signer: ada })
assert.equal(Insert.safeParse({ buyer: ORD }).success, false)
const row = { id: order, buyer: ada, watchers: null, signer: ada, note: null }
const selected: Omit<typeof orders.$inferSelect, 'signer'> = createSelectSchema(
  orders,
  refinements,
).parse(row)
assert.deepEqual(selected, row)

// The members of a union stay io-ts's own, and tRPC 10 infers from two other names.
const Plain = t.union([UserId, t.null])
const Nullable = standard(Plain)
const inference: InferenceFor<typeof Plain, UserId | null, UserId | null> = Nullable
const output: (typeof inference)['_output'] = inference._output ?? ada
const members: typeof Plain.types = Nullable.types
const Wider = t.union([...Nullable.types, t.number])
const same = t.union(Nullable.types)
assert.deepEqual([members.length, Wider.is(7), same.is(output)], [2, true, true])

// A key that looks like an index stays a key after a pipe.
const Scores = standard(JsonFromString.pipe(t.record(t.string, UserId, 'Scores')) as t.Mixed)
assert.deepEqual(Scores['~standard'].validate('{"0":1}').issues?.[0].path, ['0'])

// As the callback of a map over a list, an object or a collection, `equals` gives predicates.
const mapValues = <A, B>(all: Record<string, A>, f: (a: A, key: string, all: object) => B) =>
  Object.entries(all).map(([key, value]) => f(value, key, all))
const mapMap = <K, A, B>(all: Map<K, A>, f: (a: A, key: K, all: Map<K, A>) => B) =>
  [...all].map(([key, value]) => f(value, key, all))
const viewEquals: Equals<Eid> = Eid.equals
for (const [isAda] of [
  [ada].map(UserId.equals),
  Array.from([ada], UserId.equals),
  mapValues({ first: ada }, UserId.equals),
  mapValues({ [ada]: ada }, UserId.equals),
  mapMap(new Map([['first', ada]]), UserId.equals),
]) {
  assert.deepEqual([isAda(ada), isAda(UserId.min)], [true, false])
}
for (const [isOrder] of [
  mapValues({ first: order }, OrderId.equals),
  mapMap(new Map([[{}, order]]), OrderId.equals),
  [viewEquals(order, 0, [])],
]) {
  assert.deepEqual([isOrder(order), isOrder(OrderId.min)], [true, false])
}

// `unsafeDecode` needs no receiver, and a clone leaves the original's alone.
const { unsafeDecode } = withMessage(UserId.Hex, () => 'no user')
const hooks = { fromDriver: UserId.Hex.unsafeDecode }
assert.deepEqual([unsafeDecode(HEX), hooks.fromDriver(HEX)], [ada, ada])
assert.throws(() => hooks.fromDriver(USR), /expected a hex UUID/)

// Some maps give a length or a signal after the index, and a lazy collection has no size.
const lazy = { has: () => true, get: () => ada }
const fresh = {
  get first() {
    return OrderId.unsafeParse(EID)
  },
}
const withLength = <A, B>(a: A, f: (a: A, index: number, length: number) => B) => f(a, 0, 1)
const withSignal = <A, B>(a: A, f: (a: A, index: number, signal?: AbortSignal) => B) =>
  f(a, 0, undefined)
const lazily = <B,>(f: (a: UserId, key: string, all: object) => B) => f(ada, 'first', lazy)
assert(withLength(ada, UserId.equals)(ada) && withLength(order, OrderId.equals)(order))
assert(withSignal(ada, UserId.equals)(ada) && lazily(UserId.equals)(ada))
assert(mapValues(fresh, OrderId.equals)[0](order))

// A key of digits stays a key, whatever text it was read from.
const Query = new t.Type<object, string, unknown>(
  'Query',
  t.UnknownRecord.is,
  (text) => t.success(Object.fromEntries(new URLSearchParams(String(text)))),
  String,
)
const Seats = standard((Query as t.Mixed).pipe(t.record(t.string, UserId), 'Seats'))
const seatPaths = Seats['~standard'].validate('007=x&0=y').issues?.map(({ path }) => path)
assert.deepEqual(seatPaths, [['0'], ['007']])

// `InferenceFor` can be extended, and is `InferredTypes` for a plain codec.
interface Named<A> extends InferenceFor<t.Type<A, string>, string, A> {
  readonly name: string
}
const asInferred = <A,>(codec: t.Type<A, string>): InferredTypes<string, A> => standard(codec)
const asInference = <A,>(types: InferredTypes<string, A>): Named<A> => ({ ...types, name: 'id' })
assert.equal(asInference(asInferred(UserId)).name, 'id')

// Of a codec that is typed `t.Mixed`, the inferred input is `any`.
const route = <O, A>(_: InferredTypes<O, A>, handler: (input: A) => unknown) => handler
const mixed: t.Mixed = t.type({ name: t.string })
const annotated: ReturnType<typeof standard> = standard(mixed)
assert.equal(route(standard(mixed), (input) => input.name)({ name: 'Ada' }), 'Ada')
assert.equal(route(annotated, (input) => input.name)({ name: 'Ada' }), 'Ada')

// An ID that is made by hand may be a tuple.
const toPair = (hex: unknown) => ['user', UserId.Hex.unsafeDecode(hex)] as const
type Pair = ReturnType<typeof toPair>
const PairHex = new t.Type<Pair, string>(
  'Pair',
  (value): value is Pair => Array.isArray(value) && value[0] === 'user',
  (hex) => t.success(toPair(hex)),
  ([, id]) => UserId.toHex(id),
)
const pairs = pgTable('pairs', {
  id: uuidColumn({ Hex: Object.assign(PairHex, { unsafeDecode: toPair }) }),
})
assert.equal(pairs.id.mapToDriverValue(['user', ada]), HEX)

// The ESLint plugin: `drizzle` has this rule and no more.
const drizzle: Config = plugin.configs.drizzle
assert.deepEqual(Object.keys(drizzle.rules), ['branded-uuid/no-mixed-columns'])
assert(configs.drizzle === drizzle && 'no-mixed-columns' in rules && meta.version)

// The command line: standard output and exit codes.
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'))
const cli = (args: string, input = ''): [number | null, string] => {
  const all = [bin['branded-uuid'], ...args.split(' ')]
  const { status, stdout } = spawnSync(process.execPath, all, { input, encoding: 'utf8' })
  return [status, stdout]
}
assert.match(cli('new --to typeid --prefix usr')[1], /^usr_0\w{25}\n$/)
assert.match(cli('new --kind v4 --to eid -n 2')[1], /^(\w{26}\n){2}$/)
assert.deepEqual(cli('rewrite --from hex --to eid --dry-run', HEX), [0, ''])
for (const args of ['-h', '-help', 'convert --to hex -h', `convert ${EID} --help`, 'new -hn 3']) {
  assert.deepEqual(cli(args), cli('--help'))
}
assert.deepEqual(cli('convert --from base64url --to hex -- -hv9g_92SyqKc44IEsWrIw'), [
  0,
  'fa1bfd83-ff76-4b2a-8a73-8e0812c5ab23\n',
])
assert.deepEqual(cli(`convert --to hex --a-flag-that-it-lacks ${EID}`), [2, ''])
assert.deepEqual(cli('rewrite --from hex --to typeid --prefix usr', `${HEX},${HexUuid.min}\n`), [
  0,
  `${USR},${UserId.min}\n`,
])

const folder = mkdtempSync(join(tmpdir(), 'released-'))
const file = join(folder, 'ids.txt')
writeFileSync(file, HEX)
assert.deepEqual(cli(`rewrite --from hex --to eid --in-place --dry-run ${file}`), [0, ''])
assert.equal(readFileSync(file, 'utf8'), HEX)
rmSync(folder, { recursive: true })

console.log('ran to the end')
