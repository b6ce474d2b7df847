// A program as users wrote it against release 0.1.0, with the exports of that release. It has to
// keep compiling and running as it is: add to it, but never change a line to make it pass.
import assert from 'node:assert/strict'
import * as root from 'branded-uuid'
import {
  Eid,
  EidFromBytes,
  EidFromString,
  HexUuid,
  HexUuidFromBytes,
  HexUuidFromString,
  HexUuidFromUlid,
  hexUuidWithVersion,
  Id,
  IdFromLooseString,
  IdMap,
  idMap,
  IdSet,
  tagged,
  typeId,
  Uuid,
  UuidFromBytes,
  UuidFromPaddedString,
  UuidFromString,
  viewAs,
} from 'branded-uuid'
import type {
  EidText,
  HexUuidText,
  IdError,
  IdKey,
  JsonSchema,
  Sources,
  StringCodec,
  UlidText,
  UuidText,
} from 'branded-uuid'
import * as EidPath from 'branded-uuid/Eid'
import * as HexUuidPath from 'branded-uuid/HexUuid'
import * as IdPath from 'branded-uuid/Id'
import * as postgres from 'branded-uuid/postgres'
import * as UuidPath from 'branded-uuid/Uuid'
import type { Bounded } from 'fp-ts/lib/Bounded.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import * as t from 'io-ts'

const right = <A,>(result: Either<unknown, A>): A =>
  result._tag === 'Right' ? result.right : assert.fail('a Left')
const prints = (id: Id, text: string): void => assert.equal(`${id}`, text)

// Stored data: one value in every format.
const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const BASE62 = '2p5oQZoHTv0zeY5yG21K3'
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'
const BYTES = Uint8Array.from(Buffer.from(HEX.replaceAll('-', ''), 'hex'))
const date = new Date('2022-02-22T19:22:22Z')

const eid: EidPath.Eid = Eid.unsafeParse(EID)
const hex: HexUuidPath.HexUuid = HexUuid.unsafeParse(HEX)
const uuid: UuidPath.Uuid = Uuid.unsafeParse(BASE62)
const user: Eid<'User'> = Id.tag('User')(eid)
const order: Eid<'Order'> = Id.tag('Order')(Eid.max)
assert.deepEqual(
  [EidPath, HexUuidPath, UuidPath, IdPath].map((path, i) => path === [Eid, HexUuid, Uuid, Id][i]),
  [true, true, true, true],
)

// What every view has.
interface View<V, T> {
  parse: (text: string) => Either<IdError, V>
  unsafeParse: (text: string) => V
  format: (id: V) => T
  from: (id: IdPath.Id) => V
  fromBytes: (bytes: Uint8Array) => Either<IdError, V>
  readBytes: (offset: number) => (bytes: Uint8Array) => Either<IdError, V>
  is: (input: unknown) => input is V
  min: V
  max: V
  equals: (a: V) => (b: V) => boolean
  Eq: Eq<V>
  Ord: Ord<V>
  Show: Show<V>
  Bounded: Bounded<V>
}
const useView = <V extends Id, T extends string>(view: View<V, T>, text: string): void => {
  const id = right(view.parse(text))
  // eslint-disable-next-line branded-uuid/no-raw-copy -- `from` revives a clone
  const copies = [view.from(hex), view.from(structuredClone(eid)), right(view.fromBytes(BYTES))]
  for (const other of [...copies, right(view.readBytes(1)(Uint8Array.of(0, ...BYTES)))]) {
    assert(view.is(other) && view.equals(id)(other) && view.Eq.equals(id, other))
    assert.deepEqual(other, view.unsafeParse(text))
  }
  assert.deepEqual([view.format(id), view.Show.show(id), id.toJSON()], [text, text, text])
  assert.deepEqual([view.Ord.compare(view.min, id), view.Bounded.compare(view.max, id)], [-1, 1])
  assert(Object.isFrozen(view.Bounded.bottom) && Object.isFrozen(view.Bounded.top))
  assert.equal(id.toPostgres(), HEX)
  assert.equal(id[Symbol.toStringTag], id.constructor.name)
  assert(!('toSqlString' in id))
}
useView<Eid, EidText & EidPath.EidText>(Eid, EID)
useView<HexUuid, HexUuidText & HexUuidPath.HexUuidText>(HexUuid, HEX)
useView<Uuid, UuidText & UuidPath.UuidText>(Uuid, BASE62)

// `equals` as a callback, which is handed more than one argument.
const tests: Array<(id: Eid<'User'>) => boolean> = [
  ...[user].map(Eid.equals),
  ...Array.from([user], Eid.equals),
  pipe(user, Eid.equals),
  flow(Eid.from<'User'>, Eid.equals)(user),
  Eid.equals<'User'>(user),
]
const mapValues = <A, B>(object: Record<string, A>, f: (a: A, key: string, all: object) => B) =>
  Object.entries(object).map(([key, a]) => f(a, key, object))
assert([...tests, ...mapValues({ user }, Eid.equals)].every((test) => test(user) === true))
// @ts-expect-error the entity survives a pipe
assert(!pipe(user, Eid.equals)(order))

// Text has no entity.
let text = Eid.format(user)
assert.equal(text, EID)
text = Eid.format(order)
assert.notEqual(text, EID)
text = user.toString()
assert.equal(text, EID as EidText)

// Unions that are narrowed to the end.
const viewName = (id: Id): string => {
  if (Eid.is(id)) return 'Eid'
  if (HexUuid.is(id)) return 'HexUuid'
  return Uuid.is(id) ? 'Uuid' : (id satisfies never)
}
const detail = (error: IdError): number | undefined => {
  switch (error._tag) {
    case 'WrongLength':
      return error.length
    case 'BadCharacter':
      return error.index
    case 'ShortBuffer':
      return error.needed - error.available
    case 'WrongType':
    case 'Overflow':
    case 'SpareBits':
    case 'TimeOutOfRange':
    case 'NoRandomness':
    case 'WrongVersion':
    case 'WrongPrefix':
      return undefined
    default:
      return error satisfies never
  }
}
const refused = Eid.parse('nope')
assert.equal(refused._tag === 'Left' && detail(refused.left), 4)
const retag = <V extends Id>(id: V): Id<'User'> => Id.tag('User')<Id>(id)
const inView = <V extends Id>(view: { min: V; is: t.Is<V>; from: (id: Id) => V }): Id =>
  right(viewAs(view, HexUuidFromString).decode(HEX))
assert.deepEqual([retag(hex), inView(Uuid), right(Id.parseLoose(` ${EID}`))].map(viewName), [
  'HexUuid',
  'Uuid',
  'Eid',
])

// Generators.
const random = new Uint8Array(10)
const sources: Sources = { clock: () => +date, random: (bytes) => bytes.fill(0) }
const eids = [Eid.fromDate({ date, random }), Eid.firstAt(date), Eid.lastAt(date)].map(right)
for (const id of [...eids, Eid.generator(sources)()]) assert.deepEqual(Eid.time(id), date)
const uuids = [
  Uuid.fromDate({ date, random }),
  Uuid.firstAt(date),
  Uuid.lastAt(date),
  Uuid.fromParts({ seconds: +date / 1000, nanoseconds: 0, random }),
].map(right)
for (const id of [...uuids, Uuid.generator(sources)()]) assert.deepEqual(Uuid.time(id), date)
assert.deepEqual(Uuid.timestamp(uuids[0]), { seconds: 45_557_742, milliseconds: 0 })
const timed = [
  ...[HexUuid.v6FromDate, HexUuid.v7FromDate].map((make) => right(make({ date, random }))),
  ...[HexUuid.v6FirstAt, HexUuid.v6LastAt, HexUuid.v7FirstAt, HexUuid.v7LastAt].map((bound) =>
    right(bound(date)),
  ),
  ...[HexUuid.v6Generator, HexUuid.v7Generator].map((factory) => factory(sources)()),
]
for (const id of timed) assert.deepEqual(HexUuid.time(id), { _tag: 'Some', value: date })
assert.deepEqual([Eid.generate(), Eid.random()].map(viewName), ['Eid', 'Eid'])
assert.deepEqual([Uuid.generate(), right(Uuid.tryGenerate())].map(viewName), ['Uuid', 'Uuid'])
const v1 = HexUuid.v1()
assert.deepEqual(right(HexUuid.v6ToV1(right(HexUuid.v1ToV6(v1)))), v1)
assert.deepEqual(
  [v1, HexUuid.v4(), HexUuid.v6(), HexUuid.v7(), right(HexUuid.v8(BYTES))].map(HexUuid.version),
  [1, 4, 6, 7, 8],
)
assert.equal(HexUuid.variant(hex), 'RFC9562')
const { dns, url, oid, x500 } = HexUuid.namespaces
assert.equal(new IdSet([dns, url, oid, x500]).size, 4)
prints(HexUuid.v5(dns)('www.example.com'), '2ed6657d-e927-568b-95e1-2665a8aea6a2')
prints(HexUuid.v3(dns)(Buffer.from('www.example.com')), '5df41881-3aed-3515-88a7-2f4a814cf09e')

// Sources for fixtures, which count in one byte or in all.
let [last, all] = [0, 0]
const countInLast = HexUuid.v4Generator({ random: (bytes) => void (bytes[15] = last++) })
const countInAll = HexUuid.v4Generator({ random: (bytes) => bytes.fill(all++) })
for (let n = 0; n < 256; n++) {
  assert.equal(Id.toBigInt(countInLast()), 0x4000_8000_0000_0000_0000n + BigInt(n))
  assert.deepEqual(Id.toBytes(countInAll()).slice(9), new Uint8Array(7).fill(n))
}

// Other forms.
const ascii = new Uint8Array(Uuid.maxLength)
prints(right(Uuid.parseAscii(ascii.subarray(right(Uuid.encodeInto(ascii)(uuid))))), BASE62)
assert.equal(Uuid.formatPadded(uuid), `0${BASE62}`)
prints(right(HexUuid.fromMicrosoftBytes(Id.toMicrosoftBytes(eid))), HEX)
prints(right(HexUuid.fromBigInt(Id.toBigInt(eid))), HEX)
const target = new Uint8Array(17)
assert.equal(right(Id.writeBytes(target, 1)(eid)), 17)
assert.deepEqual([target.slice(1), Id.toBytes(eid)], [BYTES, BYTES])
const key: IdKey & IdPath.IdKey = Id.key(eid)
const ulid: UlidText & IdPath.UlidText = Id.toUlid(eid)
assert.deepEqual([key, Id.hash(eid)], [Id.key(hex), Id.hash(hex)])
assert.deepEqual([ulid, Id.toSqlLiteral(eid)], [ULID, `'${HEX}'`])

// Collections. Without type arguments, their keys are of the three views.
const names: IdMap<Eid<'User'>, string> = new IdMap([[user, 'Ada']])
assert.deepEqual([names.get(user), names.has(user), names.size], ['Ada', true, 1])
assert.deepEqual([[...names.keys()], [...names.values()]], [[user], ['Ada']])
// eslint-disable-next-line branded-uuid/no-identity -- only to iterate
assert.deepEqual([...names.entries()], [...new Map(names)])
const [bareMap, bareSet] = [new IdMap().set(eid, 1), new IdSet().add(hex)]
bareMap.forEach((_, id) => assert.equal(viewName(id), 'Eid'))
bareSet.forEach((id) => assert.equal(viewName(id), 'HexUuid'))
assert.deepEqual([...bareSet.entries()], [[...bareSet.keys(), ...bareSet.values()]])
assert.equal(JSON.stringify([names, bareSet]), `[{"${EID}":"Ada"},["${HEX}"]]`)
assert(names.delete(user) && bareSet.has(hex) && bareSet.delete(hex))
bareMap.clear()
bareSet.clear()

// Codecs.
const useCodec = <A extends Id, O>(codec: t.Type<A, O>, wire: unknown, own: string): void => {
  const id = right(codec.decode(wire))
  prints(id, own)
  assert(codec instanceof t.Type && codec.is(id))
  assert.deepEqual(codec.encode(id), wire)
}
const useStringCodec = <A extends Id, O extends string>(
  codec: StringCodec<A, O>,
  wire: string,
  own: string,
): void => {
  useCodec(codec, wire, own)
  const schema: JsonSchema = codec.jsonSchema
  assert(new RegExp(schema.pattern).test(wire) && !('format' in schema))
  assert.deepEqual({ ...codec }['~standard'].validate(wire), { value: right(codec.decode(wire)) })
}
useStringCodec(EidFromString, EID, EID)
useStringCodec(HexUuidFromString, HEX, HEX)
useStringCodec(UuidFromString, BASE62, BASE62)
useStringCodec(UuidFromPaddedString, `0${BASE62}`, BASE62)
useStringCodec(HexUuidFromUlid, ULID, HEX)
useStringCodec(IdFromLooseString, EID, EID)
useStringCodec(hexUuidWithVersion(4, 7), HEX, HEX)
useStringCodec<HexUuid<'user'>, string>(typeId('user'), `user_${ULID.toLowerCase()}`, HEX)
useStringCodec(tagged('User', viewAs(Eid, HexUuidFromString)), HEX, EID)
useCodec(EidFromBytes, BYTES, EID)
useCodec(HexUuidFromBytes, BYTES, HEX)
useCodec(tagged('User', UuidFromBytes), BYTES, BASE62)
const scores = idMap(tagged('User', EidFromString), t.number)
assert.equal(right(scores.decode({ [EID]: 1 })).get(user), 1)

// A string codec of the user's own making.
const { is, validate, encode, jsonSchema } = EidFromString
const ownCodec: StringCodec<Eid, EidText> = Object.assign(new t.Type('Own', is, validate, encode), {
  jsonSchema,
  '~standard': { version: 1 as const, vendor: 'own', validate: () => ({ value: eid }) },
})
useStringCodec(viewAs(Uuid, tagged('User', ownCodec)), EID, BASE62)

// Postgres.
const list: postgres.IdArray<Eid> = postgres.uuidArrayParser(Eid)(`{${HEX},NULL}`)
assert.deepEqual([postgres.uuidParser(Eid)(HEX), list], [eid, [eid, null]])
assert.deepEqual([postgres.uuidOid, postgres.uuidArrayOid], [2950, 2951])
const jsType: postgres.PostgresJsType = postgres.postgresJsType(Eid)
const parsed: Id | string | null = postgres.postgresJsType(Eid).parse(HEX)
assert.deepEqual([jsType.to, jsType.from, jsType.serialize(parsed)], [2950, [2950], HEX])

assert.equal(root.Eid, Eid)
console.log('ran to the end')
