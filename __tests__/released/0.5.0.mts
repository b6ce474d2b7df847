// A program as users wrote it against release 0.5.0, with what it added.
// It has to keep compiling and running as it is: add to it, but never change a line to make it pass.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import {
  Eid,
  EidFromBytes,
  EidFromString,
  entity,
  HexUuid,
  idRecord,
  standard,
  tagged,
  textEntity,
  timeline,
  typeIdView,
  Uuid,
  UuidFromString,
} from 'branded-uuid'
import type {
  AnyId,
  EidText,
  EntityStorage,
  IdCodec,
  ObjectEntity,
  TextEntity,
  TimeLayout,
  Timeline,
  TimelineOptions,
  UnsafeDecoder,
  UuidText,
} from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import plugin, { configs, type Plugin } from 'branded-uuid/eslint'
import { zodText } from 'branded-uuid/zod'
import { sql } from 'drizzle-orm'
import { check, getTableConfig, PgDialect, pgTable } from 'drizzle-orm/pg-core'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { clone, JsonFromString, withFallback, withMessage, withValidate } from 'io-ts-types'
import * as z from 'zod'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const same = <A, B>(proof: Same<A, B>) => proof
const right = <A,>(result: Either<unknown, A>): A =>
  result._tag === 'Right' ? result.right : assert.fail('a Left')

const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const BASE62 = '2p5oQZoHTv0zeY5yG21K3'
const USR = 'usr_01fwhe4ydgfk1shh6w1g60eecf'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = entity('Order', Eid)
type UserId = typeof UserId.min
type OrderId = typeof OrderId.min
const [ada, order] = [UserId.unsafeParse(USR), OrderId.unsafeParse(EID)]

// timeline.
const made = new Date('2022-02-22T19:22:22Z')
const users: Timeline<UserId> = timeline(UserId)
assert.deepEqual(users.time(ada), { _tag: 'Some', value: made })
assert(right(users.firstAt(made)) < ada && ada < right(users.lastAt(made)))
const layouts: Record<TimeLayout, () => AnyId> = {
  v7: HexUuid.v7,
  v6: HexUuid.v6,
  sortable: Uuid.generate,
  'unix-ms': Eid.generate,
}
for (const layout of Object.keys(layouts) as Array<TimeLayout>) {
  const Id = entity('Doc', Eid, { generate: layouts[layout] })
  const options: TimelineOptions = { layout }
  assert.equal(timeline(Id, options).time(Id.generate())._tag, 'Some')
}

// `abort` stops the refinements of the object.
const Form = z.object({ id: zodText(UserId, { abort: true }) }).refine(({ id }) => UserId.toHex(id))
assert.equal(Form.safeParse({ id: '' }).error?.issues.length, 1)

// `equals` gives predicates to a map, whatever that map takes as `this`.
const withReceiver = <A, B>(a: A, f: (a: A, index: number) => B) => f.call({ count: 0 }, a, 0)
for (const [isAda] of [
  Array.from([ada], UserId.equals),
  [ada].map(UserId.equals, UserId),
  [ada].map(UserId.equals.bind(UserId)),
  [withReceiver(ada, UserId.equals)],
]) {
  assert.deepEqual([isAda(ada), isAda(UserId.min)], [true, false])
}
for (const [isOrder] of [
  Array.from([order], OrderId.equals),
  [order].map(OrderId.equals, OrderId),
  Array.from([order], (id, index) => Eid.equals(id, index)),
]) {
  assert.deepEqual([isOrder(order), isOrder(OrderId.min)], [true, false])
}

// `via` of a codec, of an object entity, and of a value that is typed `any`.
const InLink = UserId.via(UuidFromString)
const AsObject = UserId.via(entity('User', Eid))
const Untyped = UserId.via(JSON.parse('null') ?? EidFromString)
const Stored = UserId.via(EidFromBytes)
const Tagged = OrderId.via<Uuid<'Order'>, UuidText>(tagged('Order', UuidFromString))
same<typeof InLink, IdCodec<UserId, UuidText> & UnsafeDecoder<UserId>>(true)
same<typeof AsObject, IdCodec<UserId, EidText<'User'>> & UnsafeDecoder<UserId>>(true)
same<t.OutputOf<typeof Untyped>, string>(true)
assert.deepEqual(
  [InLink.encode(ada), AsObject.encode(ada), Untyped.encode(ada), Tagged.encode(order)],
  [BASE62, EID, EID, BASE62],
)
assert.deepEqual([AsObject.name, Stored.encode(ada).length], ['UserId.Text.via(UserId)', 16])
// @ts-expect-error an order is not a user
UserId.via(OrderId)

// An entity may be built around a `via` of one's own.
const storage: EntityStorage<UserId, 'User'> = UserId
const ownText: typeof UserId = Object.assign(standard(UserId), { via: storage.via })
const viaOf = (via: EntityStorage<OrderId, 'Order'>['via']): (typeof OrderId)['via'] => via
const viaOfText = (via: typeof storage.via): typeof UserId.via => via
same<Parameters<typeof UserId.via>, Parameters<typeof storage.via>>(true)
same<ReturnType<typeof UserId.via>, ReturnType<typeof storage.via>>(true)
const inLink = <A extends AnyId, T extends string>(Id: TextEntity<A, T>) => Id.via(UuidFromString)
const linkOf = <A extends AnyId, T extends string>(Id: ObjectEntity<A, T>) => inLink(Id.Text)
assert.equal(inLink(ownText).encode(ada), linkOf(OrderId).encode(OrderId.format(order)))
assert.equal(viaOf(OrderId.via)(EidFromString).encode(order), EID)
assert.equal(viaOfText(storage.via)(EidFromString).encode(ada), EID)

// A clone's `unsafeDecode` follows the clone, and its `validate` may call the original's.
const Urn = withValidate(UserId.Hex, (text) =>
  t.success(UserId.Hex.unsafeDecode(`${text}`.slice(9))),
)
assert.equal(Urn.unsafeDecode(`urn:uuid:${HEX}`), ada)
assert.equal(withFallback(UserId.Hex, ada).unsafeDecode(7), ada)
assert.deepEqual(Object.keys(withFallback(UserId.Hex, ada)), Object.keys(UserId.Hex))

// An error and an issue have these members and no more.
assert.deepEqual(UserId.decode(7), {
  _tag: 'Left',
  left: [
    {
      value: 7,
      context: [{ key: '', type: UserId, actual: 7 }],
      message: 'expected a TypeID as a string, got the number 7',
    },
  ],
})
const issues = (codec: t.Mixed, input: unknown) =>
  standard(codec)['~standard'].validate(input).issues
assert.deepEqual(issues(t.union([t.null, idRecord(UserId, t.number)]), { [USR]: '' }), [
  { message: 'expected null, got object', path: [] },
  { message: 'expected number, got string', path: [USR] },
])
const Ids = t.string.pipe(JsonFromString).pipe(t.array(t.union([UserId, t.null])), 'Ids')
assert.deepEqual(
  issues(Ids as t.Mixed, '[null,7]')?.map(({ path }) => path),
  [[1], [1]],
)

// A list's default, and hex that is given to a list's column in a check.
const teams = pgTable('teams', { members: uuidColumn(UserId).array().default([ada]) }, (table) => [
  check('has_ada', sql`${table.members} @> ${sql.param(`{${HEX}}`, table.members)}`.inlineParams()),
])
const textOf = (value: unknown) => new PgDialect().sqlToQuery(sql`${value}`).sql
assert.equal(textOf(teams.members.default), `'{"${HEX}"}'`)
assert.equal(textOf(getTableConfig(teams).checks[0].value), `"teams"."members" @> '{${HEX}}'`)

// A table's config may write the hex of an ID into its SQL by hand.
const byHand = pgTable('by_hand', { id: uuidColumn(UserId) }, ({ id }) => [
  check('c', sql.raw(`id <> '${id.mapToDriverValue(UserId.Hex.unsafeDecode(HEX))}'`)),
])
assert.equal(textOf(getTableConfig(byHand).checks[0].value), `id <> '${HEX}'`)

// A clone may recurse through its own `unsafeDecode`, and may give no message.
const Nested: typeof UserId.Hex = withValidate(UserId.Hex, (input, context) =>
  Array.isArray(input)
    ? t.success(Nested.unsafeDecode(input[0]))
    : UserId.Hex.validate(String(input).trim(), context),
)
assert.equal(UserId.toHex(right(Nested.decode([[` ${HEX}`]]))), HEX)
const untranslated = standard(withMessage(t.string, () => JSON.parse('null')))
assert.match(untranslated['~standard'].validate(1).issues?.[0].message ?? '', /^expected string/)

// An object that is derived from a clone has a `validate` of its own.
const copy = clone(UserId.Hex)
Object.create(copy).validate = t.success
assert.equal(copy.validate('me', [])._tag, 'Left')

// The ESLint plugin's configs may be given by hand.
const ownConfigs: typeof configs = { recommended: configs.recommended, drizzle: configs.drizzle }
const asPlugin: Plugin = plugin
assert.equal(ownConfigs.recommended, asPlugin.configs.recommended)

// The command line, and the SQL script with the names of its functions' parameters.
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'))
const cli = (args: string, input = ''): [number | null, string] => {
  const all = [bin['branded-uuid'], ...args.split(' ')]
  const { status, stdout } = spawnSync(process.execPath, all, { input, encoding: 'utf8' })
  return [status, stdout]
}
const rewrite = 'rewrite --from hex --to eid --column'
for (const separator of [',', ';', '\t', '|']) {
  const table = (id: string) => `Orders\nid,buyer\n${HEX},${id}\n\n`.replaceAll(',', separator)
  assert.deepEqual(cli(`${rewrite} buyer`, table(HEX)), [0, table(EID)])
}
assert.deepEqual(cli(`${rewrite} a --column b`, `a,b\n${HEX},"${HEX}"\n`), [
  0,
  `a,b\n${EID},"${EID}"\n`,
])

const path = createRequire(resolve('package.json')).resolve('branded-uuid/postgres.sql')
const script = readFileSync(path, 'utf8')
assert.deepEqual(cli('sql'), [0, script])
for (const form of ['eid', 'base62', 'ulid', 'base64url', 'typeid']) {
  assert(script.includes(`uuid_to_${form}(id uuid`) && script.includes(`${form}_to_uuid(`))
}

console.log('ran to the end')
