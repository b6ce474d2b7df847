/* eslint-disable branded-uuid/no-lost-entity -- names and prefixes are data here */
// A program as users wrote it against release 0.2.0, with what it added.
// It has to keep compiling and running as it is: add to it, but never change a line to make it pass.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { mock } from 'node:test'
import {
  alphabetView,
  Eid,
  EidFromString,
  entity,
  HexUuid,
  HexUuidFromString,
  Id,
  IdMap,
  idMap,
  IdSet,
  standard,
  tagged,
  typeIdView,
  Ulid,
  UlidFromString,
  Uuid,
  viewAs,
} from 'branded-uuid'
import type {
  AlphabetId,
  AlphabetText,
  AnyId,
  CustomView,
  EidText,
  Entity,
  EntityText,
  Equals,
  HexUuidText,
  IdCodec,
  IdError,
  StandardSchema,
  TypeId,
  TypeIdText,
  UlidText,
  UuidText,
} from 'branded-uuid'
import plugin, { configs, meta, rules } from 'branded-uuid/eslint'
import * as postgres from 'branded-uuid/postgres'
import * as UlidPath from 'branded-uuid/Ulid'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'

const right = <A,>(result: Either<unknown, A>): A =>
  result._tag === 'Right' ? result.right : assert.fail('a Left')
const prints = (id: AnyId, text: string): void => assert.equal(`${id}`, text)

// Stored data: one value in every format.
const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const BASE62 = '2p5oQZoHTv0zeY5yG21K3'
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'
const USR = 'usr_01fwhe4ydgfk1shh6w1g60eecf'
const DECIMAL = '1989357241971137676463954034883508623'
const BYTES = Uint8Array.from(Buffer.from(HEX.replaceAll('-', ''), 'hex'))
const date = new Date('2022-02-22T19:22:22Z')
const hex = HexUuid.unsafeParse(HEX)

// The new views.
const Usr: CustomView<TypeId<'usr'>> = typeIdView('usr')
const Decimal: CustomView<AlphabetId<'Decimal'>> = alphabetView('Decimal', '0123456789', {
  padded: false,
})
const Padded = alphabetView('Padded', '0123456789')

type Common<V extends AnyId> = Omit<CustomView<V>, 'FromString' | 'from' | 'format' | 'equals'>
const useCommon = <V extends AnyId>(view: Common<V>, text: string): void => {
  const parsed: Either<IdError, V> = view.parse(text)
  const id = right(parsed)
  const copies = [view.fromBytes(BYTES), view.readBytes(1)(Uint8Array.of(0, ...BYTES))].map(right)
  assert.deepEqual([...copies, view.unsafeParse(text)], [id, id, id])
  assert(view.is(id) && view.Eq.equals(id, id) && view.parse('!')._tag === 'Left')
  assert.deepEqual([view.Ord.compare(view.min, id), view.Bounded.compare(view.max, id)], [-1, 1])
  assert.deepEqual([view.Show.show(id), id.toJSON(), id.toBSON()], [text, text, text])
  assert.equal(id.toPostgres(), HEX)
}
useCommon<UlidPath.Ulid>(Ulid, ULID)
useCommon(Usr, USR)
useCommon(Decimal, DECIMAL)
useCommon(Padded, `00${DECIMAL}`)
const texts: [TypeIdText<'usr'>, AlphabetText<'Decimal'>, UlidText & UlidPath.UlidText] = [
  Usr.format(Usr.from(hex)),
  Decimal.FromString.encode(Decimal.from(hex)),
  UlidFromString.encode(Ulid.from(hex)),
]
assert.deepEqual(texts, [USR, DECIMAL, ULID])
assert(UlidPath === Ulid && typeIdView('usr') === Usr)
const equals: Equals<Ulid> = Ulid.equals
assert(equals(Ulid.min, Ulid.min) && !equals(Ulid.min, null) && Usr.equals(Usr.max)(Usr.max))
assert.equal([Usr.max].map(Usr.equals)[0](Usr.max), true)
const ulids = [Ulid.fromDate({ date, random: BYTES }), Ulid.firstAt(date), Ulid.lastAt(date)]
for (const id of [...ulids.map(right), Ulid.generator({ clock: () => +date })()]) {
  assert.deepEqual(Ulid.time(id), date)
}
assert([Ulid.generate(), Ulid.random()].every(Ulid.is))
assert.equal(Ulid.format(Ulid.from(hex)), ULID)

// Entities, with their types spelled out.
const UserId: Entity<Eid<'User'>, EidText<'User'>> = entity('User', Eid)
const OrderId = entity('Order', Eid)
const MemberId = entity('Member', Usr, { generate: () => hex })
const TeamId = entity('Team', typeIdView('team'), {})
const Text: EntityText<EidText<'Order'>> = OrderId.Text
const useEntity = <A extends AnyId, T extends string>(kind: Entity<A, T>, text: string): void => {
  useCommon(kind, text)
  const id = kind.from(hex)
  assert(kind instanceof t.Type && kind.equals(id, kind.fromText(kind.format(id))))
  assert(kind.equals(id)(right(kind.decode(text))) && kind.is(kind.generate()))
  assert.deepEqual([kind.encode(id), kind.Hex.encode(id)], [text, HEX])
  assert.deepEqual([right(kind.Hex.decode(HEX)), postgres.uuidParser(kind)(HEX)], [id, id])
  assert.deepEqual(kind['~standard'].validate(text), { value: id })
  assert.deepEqual(kind['~standard'].jsonSchema.input({ target: 'draft-07' }).type, 'string')
  const own = kind.Text.unsafeParse(text)
  assert.deepEqual([own, kind.Text.encode(own), right(kind.Text.decode(text))], [text, text, text])
  assert(kind.Text.is(kind.Text.generate()))
  assert.deepEqual(kind.Text.jsonSchema, kind.jsonSchema)
  assert.deepEqual(right(t.string.pipe(kind.asDecoder() as typeof kind).decode(text)), id)
  assert.deepEqual(right(t.type({ id: kind }).decode({ id: text })), { id })
  assert.equal(right(idMap(kind, t.number).decode({ [text]: 1 })).get(id), 1)
}
useEntity(UserId, EID)
useEntity(MemberId, USR)
useEntity<Uuid<'Backup'>, UuidText<'Backup'>>(entity('Backup', Uuid), BASE62)
useEntity<HexUuid<'Token'>, HexUuidText<'Token'>>(entity('Token', HexUuid), HEX)
useEntity<Ulid<'Event'>, UlidText<'Event'>>(entity('Event', Ulid), ULID)
useEntity<AlphabetId<'Decimal', 'N'>, AlphabetText<'Decimal', 'N'>>(entity('N', Decimal), DECIMAL)
useEntity(entity('Admin', UserId), EID)
assert.deepEqual([UserId.name, Text.name], ['UserId', 'OrderId.Text'])
assert.equal(UserId.Hex.name, 'viewAs(Eid, HexUuidFromString)')
const [user, order, member] = [UserId.from(hex), OrderId.max, MemberId.generate()]
const memberText: TypeIdText<'usr', 'Member'> = MemberId.Text.generate()
assert.equal(memberText, USR)

// Loose types that were released.
let column = UserId.Hex.encode(user)
assert.equal(column, HEX)
column = OrderId.Hex.encode(order)
assert.notEqual(column, HEX)
const named = (name: string) => entity(name, Eid)
prints(named('Any').from(order), `${order}`)
prints(typeIdView(String('usr')).from(hex), USR)
prints(TeamId.from(Usr.from(hex)), USR.replace('usr', 'team'))
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as a registry of entities is typed
const registry: Array<Entity<any, any>> = [UserId, OrderId, MemberId]
assert.equal(registry.length, 3)

// From JavaScript, another view of the same bytes is written rightly.
assert.deepEqual(
  [Eid.format, UserId.format, MemberId.format, MemberId.encode, MemberId.Hex.encode].map((write) =>
    write(hex as never),
  ),
  [EID, EID, USR, USR, HEX],
)
assert.equal(Eid.format(member as never), EID)
assert.equal(t.union([Text, t.null]).encode('fixture' as never), 'fixture')

// Members are plain properties.
const spread = { ...OrderId }
prints(right(spread.parse(EID)), EID)
assert.deepEqual(
  [spread.name, spread.Text, right(spread.validate(EID, []))],
  ['OrderId', OrderId.Text, OrderId.from(hex)],
)
const spy = mock.method(OrderId, 'generate', () => order)
assert.deepEqual([OrderId.generate(), spy.mock.callCount()], [order, 1])
prints(right(withMessage(UserId, () => 'no').parse(EID)), EID)

// An entity's text, and a whole entity, of the user's own making.
const plain = new t.Type('Own', Text.is, Text.validate, Text.encode)
const ownText: EntityText<EidText<'Order'>> = Object.assign(plain, {
  jsonSchema: Text.jsonSchema,
  '~standard': Text['~standard'],
  generate: Text.generate,
  unsafeParse: Text.unsafeParse,
})
assert(ownText.is(ownText.generate()))
const { is, validate, encode } = UserId
const ownEntity: typeof UserId = Object.assign(new t.Type('Own', is, validate, encode), {
  ...UserId,
})
useEntity(ownEntity, EID)

// Codecs.
const Owner = t.union([MemberId, TeamId])
assert.equal(Owner.encode(right(Owner.decode(USR))), USR)
const Column: IdCodec<Ulid<'User'>, HexUuidText> = tagged('User', viewAs(Ulid, HexUuidFromString))
assert.equal(Column.encode(Ulid.from(user)), HEX)
const Renamed = viewAs(typeIdView('member'), Usr.FromString)
assert.equal(Renamed.encode(right(Renamed.decode(USR))), USR)
assert.equal(viewAs(Uuid, t.union([EidFromString, HexUuidFromString])).encode(Uuid.from(hex)), HEX)
const Body = standard(t.type({ id: UserId }))
const schema: StandardSchema<{ id: EidText<'User'> }, { id: Eid<'User'> }> = Body
assert.deepEqual(schema['~standard'].validate({ id: EID }), { value: { id: user } })
assert.deepEqual(schema['~standard'].validate({ id: 7 }).issues?.[0].path, ['id'])
assert(Body instanceof t.InterfaceType && Body.props.id.is(user))
prints(right(standard(UserId).parse(EID)), EID)

// An entity's text is its own encoding, so io-ts hands the caller's object back.
class Model {
  id = memberText
  get name(): string {
    return 'Ada'
  }
}
const model = new Model()
assert.equal(t.type({ id: MemberId.Text, name: t.string }).encode(model), model)
assert.equal(t.union([MemberId.Text, t.null]).encode('fixture' as never), 'fixture')

// A prefix is renamed: either is read, and the new one is written.
const [New, Old] = [entity('User', typeIdView('user')), entity('User', Usr)]
for (const either of [t.union([New, Old]), t.union([Old, New])]) {
  const renaming = viewAs(New, either)
  assert.equal(renaming.encode(right(renaming.decode(USR))), USR.replace('usr', 'user'))
}

// The members of a union or an intersection can be reused after `standard`.
const [A, B] = [t.type({ a: t.string }), t.type({ b: t.number })]
const asSchema = <C extends t.Mixed>(codec: C) => standard(codec)
assert(t.union([...standard(t.union([A, B])).types, t.null]).is(null))
assert(t.union([...asSchema(t.union([A, B])).types, t.null]).is(null))
assert(t.intersection([...standard(t.intersection([A, B])).types, A]).is({ a: '', b: 1 }))
assert(t.tuple([...standard(t.tuple([A, B])).types, t.null]).is([{ a: '' }, { b: 1 }, null]))

// A failure can be logged as JSON, with the name of each codec in it.
for (const codec of [UserId, UserId.Text, standard(t.number)]) {
  const { left } = JSON.parse(JSON.stringify(t.type({ id: codec }).decode({ id: null })))
  assert.equal(left[0].context[1].type.name, codec.name)
}

// Collections.
const [one, two] = [new IdSet([user]), new IdSet([user, UserId.max])]
assert.deepEqual(
  [one.union(two).size, one.intersection(two).size, two.difference(one).size, one.isSubsetOf(two)],
  [2, 1, 1, true],
)
const groups: IdMap<TypeId<'usr', 'Member'>, Array<number>> = IdMap.groupBy([1, 2], () => member)
assert.deepEqual([groups.toBSON(), one.toBSON()], [{ [USR]: [1, 2] }, [user]])
assert.deepEqual([Id.key(member), Id.toBytes(member)], [Id.key(hex), BYTES])
const jsType: postgres.PostgresJsType<AnyId> = postgres.postgresJsType(Usr)
assert.equal(jsType.serialize(member), HEX)

// The ESLint plugin.
assert.deepEqual([plugin.meta.name, meta.name], ['branded-uuid', 'branded-uuid'])
assert.equal(plugin.configs.recommended.name, 'branded-uuid/recommended')
assert.equal(configs.recommended.plugins['branded-uuid'].meta.name, 'branded-uuid')
for (const name of ['no-identity', 'no-raw-copy']) {
  assert(name in rules && configs.recommended.rules[`branded-uuid/${name}`] === 'error')
}

// The command line: standard output and exit codes.
const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'))
const cli = (args: string, input = ''): [number | null, string] => {
  const all = [bin['branded-uuid'], ...args.split(' ')]
  const { status, stdout } = spawnSync(process.execPath, all, { input, encoding: 'utf8' })
  return [status, stdout]
}
const folder = mkdtempSync(join(tmpdir(), 'released-'))
const file = join(folder, 'ids.txt')
writeFileSync(file, `id\n${HEX}\n`)
const FORMS = { hex: HEX, base62: BASE62, eid: EID, ulid: ULID, typeid: USR }
assert.deepEqual(cli(`convert --to eid ${Object.values(FORMS).join(' ')}`), [
  0,
  `${EID}\n`.repeat(5),
])
for (const [form, text] of Object.entries(FORMS)) {
  const to = form === 'typeid' ? '--to typeid --prefix usr' : `--to ${form}`
  assert.deepEqual(cli(`convert ${to} --header --file ${file}`), [0, `${text}\n`])
  assert.deepEqual(cli(`rewrite --from hex ${to} ${file}`), [0, `id\n${text}\n`])
  assert.deepEqual(cli(`convert --from ${form} --to hex`, `${text}\n!\n`), [1, `${HEX}\n`])
  assert.deepEqual(
    cli(`rewrite --from ${form} --to hex -`, `/${text};`),
    form === 'base62' ? [2, ''] : [0, `/${HEX};`],
  )
}
rmSync(folder, { recursive: true })
assert.deepEqual(JSON.parse(cli(`inspect ${ULID} --from ulid --json`)[1]), {
  readAs: 'ulid',
  hex: HEX,
  base62: BASE62,
  eid: EID,
  ulid: ULID,
  base62Padded: `0${BASE62}`,
  typeidSuffix: ULID.toLowerCase(),
  integer: DECIMAL,
  microsoftBytes: 'e2227f01b079c37c98c4dc0c0c07398f',
  version: 7,
  plausibleTimes: { v7: date.toISOString() },
})
assert.equal(cli(`inspect ${HEX}`)[1].split('\n').length, 12)
const KINDS = { sortable: Uuid, v4: HexUuid, v7: HexUuid, eid: Eid, ulid: Ulid }
for (const [kind, view] of Object.entries(KINDS)) {
  const lines = cli(`new --kind ${kind} -n 2`)[1].trim().split('\n')
  assert.deepEqual(
    lines.map((line) => view.parse(line)._tag),
    ['Right', 'Right'],
  )
}
for (const text of [
  `“$${HEX}”`,
  `${HEX}\x01k\x03\x02j\x03\n`,
  `\x02${HEX}\x03`,
  `a\x14${HEX}\x14\n`,
]) {
  const input = text.repeat(9)
  assert.deepEqual(cli('rewrite --from hex --to eid', input), [0, input.replaceAll(HEX, EID)])
}
assert.deepEqual(cli('rewrite --from eid --to hex', `${Eid.max}`), [0, `${HexUuid.max}`])
assert.equal(cli('new --count 3')[1].split('\n').length, 4)
assert.deepEqual([cli('--version'), cli('-h')[0], cli('--help')[0]], [[0, `${version}\n`], 0, 0])

console.log('ran to the end')
