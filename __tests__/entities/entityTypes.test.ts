import { compileLines } from '../support/typeCases'

const PRELUDE = `
import { alphabetView, prefixedView, type Prefixed, type PrefixedText, Eid, entity, groupById, HexUuid, HexUuidFromMysqlBytes, HexUuidFromString, hexUuidWithVersion, idMap, IdMap, idRecord, IdSet, standard, textEntity, timeline, toCodec, issuesOf, type Issue, typeIdView, Ulid, Uuid } from 'branded-uuid'
import type { AlphabetId, AlphabetText, EidText, HexUuidText, StringCodec, TypeId, TypeIdText, UlidText, UuidText } from 'branded-uuid'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { zodId } from 'branded-uuid/zod'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as RS from 'fp-ts/lib/ReadonlySet.js'
import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import * as Encoder from 'io-ts/lib/Encoder.js'
const UserId = entity('User', Eid), OrderId = entity('Order', Eid), TeamId = entity('Team', typeIdView('team'))
type UserId = t.TypeOf<typeof UserId>
const user = UserId.generate(), order = OrderId.generate(), users = [user], orders = [order]
const UserText = textEntity('User', Eid), text = UserText.generate(), orderText = OrderId.Text.generate()
const ClusterId = textEntity('Cluster', prefixedView('cl', Eid)), cluster = ClusterId.generate()
declare const byUser: Record<EidText<'User'>, number>, userMap: ReadonlyMap<UserId, number>`

const ORDER = `Type '"Order"' is not assignable to type '"User"'`

const refused = [
  [`A.elem(UserId.Eq)(order)(users)`, ORDER],
  [`A.uniq(UserId.Eq)(orders)`, ORDER],
  [`A.difference(UserId.Eq)(orders)(users)`, ORDER],
  [`Ord.max(UserId.Ord)(user, order)`, ORDER],
  [`RM.lookup(UserId.Eq)(order)(userMap)`, ORDER],
  [`RS.insert(UserId.Eq)(order)`, ORDER],
  [`UserId.equals(user, order)`, ORDER],
  [`if (UserId.equals(user)) {}`, 'Expected 2 arguments'],
  [`[text].map(UserText.equals)`, `'number' is not assignable`],
  [`UserId.parse('')`, "'parse' does not exist"],
  [`UserId.Show.show(order)`, ORDER],
  [`timeline(UserId).time(order)`, ORDER],
  [`timeline(UserText).time(orderText)`, ORDER],
  [`timeline(UserId, { layout: 'v4' })`, `'"v4"' is not assignable`],
  [`UserId.format(order)`, ORDER],
  [`UserId.encode(order)`, ORDER],
  [`UserId.via(HexUuid).encode(order)`, ORDER],
  [`UserId.from(order)`, ORDER],
  [`UserId.from(HexUuid.from(order))`, ORDER],
  [`UserId.from(Math.random() ? user : order)`, ORDER],
  [`orders.map(UserId.from)`, ORDER],
  [`pipe(order, UserId.from)`, ORDER],
  [`UserId.fromText(OrderId.format(order))`, ORDER],
  [`UserId.fromText(Eid.format(Eid.min))`, `Type 'string' is not assignable to type '"User"'`],
  [
    `UserId.fromText('text')`,
    `'string' is not assignable to parameter of type 'IdText<"User", "Eid">'`,
  ],
  [`byUser[OrderId.format(order)]`, `'IdText<"Order", "Eid">' can't be used to index`],
  [`byUser[Eid.format(Eid.min)]`, `'IdText<string, "Eid">' can't be used to index`],
  [`UserId.Text.generate() === OrderId.Text.generate()`, 'no overlap'],
  [`new IdSet(users).union(new IdSet(orders))`, `'IdSet<AnyId<"Order", "Eid">>' is not assignable`],
  [`UserText.from(order)`, ORDER],
  [`UserText.toId(orderText)`, ORDER],
  [`UserText.toHex(orderText)`, ORDER],
  [`UserText.via(HexUuid).encode(orderText)`, ORDER],
  [`UserText.Bytes.encode(orderText)`, ORDER],
  [`UserText.equals(text, orderText)`, ORDER],
  [`UserText.Ord.compare(text, orderText)`, ORDER],
  [`UserText.fromHex(OrderId.toHex(order))`, ORDER],
  [`UserId.fromHex(OrderId.toHex(order))`, ORDER],
  [`UserId.via(HexUuidFromMysqlBytes).encode(order)`, ORDER],
  [`UserId.via(Uuid).encode(order)`, ORDER],
  [`UserText.via(Uuid).encode(orderText)`, ORDER],
  [`const x: UuidText<'User'> = OrderId.via(Uuid).encode(order)`, ORDER],
  [`UserText.fromHex(UserText.via(Uuid).encode(text))`, `'"Uuid"' is not assignable`],
  [`UserText.toHex(UserText.via(Uuid).encode(text))`, `'"Uuid"' is not assignable`],
  [`C.struct({ id: toCodec(UserText) }).encode({ id: orderText })`, ORDER],
  [`C.array(toCodec(UserId.via(HexUuid))).encode(orders)`, ORDER],
  [
    `const key = <A extends import('branded-uuid').AnyId, T extends string>(Id: import('branded-uuid').TextEntity<A, T>, id: NoInfer<T>) => Id.toHex(id); key(UserText, text); key(UserText, orderText)`,
    ORDER,
  ],
  [`pipe([text], groupById(UserText, (id) => id)).get(orderText)`, ORDER],
  [`pipe(users, groupById(UserId, (id) => id)).get(order)`, ORDER],
  [`ClusterId.toHex(textEntity('Cluster', prefixedView('tm', Eid)).min)`, 'Prefixed<tm, Eid>'],
  [`ClusterId.toHex(textEntity('Cluster', prefixedView('cl', Uuid)).min)`, 'Prefixed<cl, Uuid>'],
  [
    `ClusterId.toHex(textEntity('Team', prefixedView('cl', Eid)).min)`,
    `'"Team"' is not assignable`,
  ],
  [`const x: EidText<'Cluster'> = cluster`, 'Prefixed<cl, Eid>'],
  [`const x: Prefixed<'tm', Eid, 'Cluster'> = ClusterId.toId(cluster)`, 'Prefixed<cl, Eid>'],
  [`const x: Prefixed<'cl', Uuid, 'Cluster'> = ClusterId.toId(cluster)`, 'Prefixed<cl, Uuid>'],
  [
    `const x: Prefixed<'cl', Eid, 'Team'> = ClusterId.toId(cluster)`,
    `'"Cluster"' is not assignable`,
  ],
  [`UserText.parse('')`, "'parse' does not exist"],
  [`idRecord(UserText, t.number)._A[orderText]`, `'IdText<"Order", "Eid">' can't be used to index`],
  [`UserId.format(Eid.generate())`, `Type 'string' is not assignable to type '"User"'`],
  [`entity('User', Eid, { generate: () => 'text' })`, `'string' is not assignable to type 'AnyId<`],
]

const accepted = [
  `typeOf(cluster).is<PrefixedText<'cl', Eid, 'Cluster'>>(); typeOf(ClusterId.toId(cluster)).is<Prefixed<'cl', Eid, 'Cluster'>>()`,
  `typeOf(UserId.via(prefixedView('usr', Ulid))._O).is<PrefixedText<'usr', Ulid, 'User'>>(); typeOf(ClusterId.via('own')._O).is<typeof cluster>()`,
  `typeOf(prefixedView('k', alphabetView('B', '01')).from(user)).is<Prefixed<'k', AlphabetId<'B'>, 'User'>>(); const any: PrefixedText = cluster`,
  `const of = <P extends string>(p: P): PrefixedText<P, Eid, 'Doc'> => textEntity('Doc', prefixedView(p, Eid)).min`,
  `typeOf(pipe([{ text }], groupById(UserText, (row) => row.text))).is<Map<typeof text, NonEmptyArray<{ text: typeof text }>>>()`,
  `typeOf(pipe(new Set([{ user }]), groupById(UserId, (row) => row.user))).is<IdMap<UserId, NonEmptyArray<{ user: UserId }>>>()`,
  `typeOf(pipe(E.right([[text]] as const), E.map(groupById(UserId.Text, ([id]) => id)))).is<E.Either<never, Map<typeof text, NonEmptyArray<readonly [typeof text]>>>>()`,
  `const by = <A extends import('branded-uuid').AnyId, T extends string>(Id: import('branded-uuid').TextEntity<A, T>, ids: Array<T>): Map<T, Array<T>> => pipe(ids, groupById(Id, (id) => id))`,
  `typeOf(timeline(UserId).firstAt(new Date())).is<E.Either<import('branded-uuid').IdError, UserId>>()`,
  `pipe(timeline(UserText, { layout: 'v6' }).lastAt(new Date()), E.map(UserText.toHex))`,
  `typeOf(text).is<EidText<'User'>>(); typeOf(UserText).is<typeof UserId.Text>(); typeOf(UserText.toId(text)).is<UserId>()`,
  `typeOf([UserText.toHex(text), UserId.toHex(user)]).is<Array<HexUuidText<'User'>>>(); typeOf(UserText.fromHex(UserId.toHex(user))).is<typeof text>()`,
  `typeOf([UserText.via(HexUuid), UserText.Bytes, UserText.via(HexUuidFromMysqlBytes), UserText.via(entity('User', HexUuid))].map((codec) => codec.unsafeDecode(0))).is<Array<typeof text>>()`,
  `typeOf([UserId.via(hexUuidWithVersion(7))._O, UserText.via(HexUuidFromString)._O]).is<Array<HexUuidText<'User'>>>(); zodId(UserText.via(hexUuidWithVersion(7)))`,
  `typeOf(UserText.via(Uuid)._O).is<UuidText<'User'>>(); typeOf(UserText.via(Uuid).unsafeDecode(0)).is<typeof text>()`,
  `typeOf(UserId.via(HexUuid)._O).is<HexUuidText<'User'>>(); typeOf(UserId.via(HexUuid)._A).is<UserId>()`,
  `typeOf(TeamId.via(Eid)._O).is<EidText<'Team'>>(); typeOf(TeamId.Text.via(Ulid)._O).is<UlidText<'Team'>>()`,
  `import { Base64Url, type Base64UrlText } from 'branded-uuid'; typeOf(UserId.via(Base64Url)._O).is<Base64UrlText<'User'>>()`,
  `typeOf(UserText.via(typeIdView('org'))._O).is<TypeIdText<'org', 'User'>>(); typeOf(UserId.via(alphabetView('B', '01'))._O).is<AlphabetText<'B', 'User'>>()`,
  `typeOf(zodId(UserText.via(Uuid)).parse('')).is<typeof text>(); const a: StandardJSONSchemaV1<string, UserId> = UserId.via(Uuid)`,
  `const a: C.Codec<unknown, UuidText<'User'>, UserId> = toCodec(UserId.via(Uuid)), b: D.Decoder<unknown, typeof text> = toCodec(UserText), c: Encoder.Encoder<Uint8Array, UserId> = toCodec(UserId.Bytes)`,
  `const Body = C.sum('is')({ a: C.struct({ is: C.literal('a'), ids: C.array(C.nullable(toCodec(UserText))) }) }), body: C.TypeOf<typeof Body> = { is: 'a', ids: [] }; typeOf(body.ids).is<Array<typeof text | null>>()`,
  `typeOf(pipe(D.struct({ id: toCodec(UserId) }).decode(0), E.mapLeft(issuesOf))).is<E.Either<Array<Issue>, { id: UserId }>>(); pipe(toCodec(UserId).decode(0), E.mapLeft(D.draw))`,
  `typeOf(pipe(UserId.decode(0), E.mapLeft(issuesOf))).is<E.Either<Array<Issue>, UserId>>()`,
  `const ofNoEntity: import('branded-uuid').AnyId = UserText.toId(text); typeOf(OrderId.Text.from(ofNoEntity)).is<typeof orderText>()`,
  `typeOf(idRecord(UserId, t.number)._A).is<Record<EidText<'User'>, number>>(); typeOf(idRecord(UserText, t.number)._A).is<typeof byUser>()`,
  `typeOf(user).is<Eid<'User'>>(); typeOf(UserId.format(user)).is<EidText<'User'>>()`,
  `typeOf(pipe(users, A.uniq(UserId.Eq), A.difference(UserId.Eq)(users))).is<Array<UserId>>()`,
  `typeOf(Ord.max(UserId.Ord)(user, user)).is<UserId>()`,
  `typeOf(RM.keys(UserId.Ord)(userMap)).is<ReadonlyArray<UserId>>()`,
  `typeOf(RS.fromReadonlyArray(UserId.Eq)(users)).is<ReadonlySet<UserId>>()`,
  `typeOf([UserId.from(HexUuid.v4()), UserId.from(Ulid.from(user)), UserId.unsafeParse('')]).is<Array<UserId>>()`,
  `typeOf([HexUuid.v4()].map(UserId.from)).is<Array<UserId>>(); typeOf(users.map(UserId.from)).is<Array<UserId>>()`,
  `const x: E.Either<unknown, UserId> = pipe(HexUuid.parse(''), E.map(UserId.from))`,
  `typeOf(UserId.equals(user, null)).is<boolean>()`,
  `typeOf(byUser[UserId.format(user)]).is<number>(); const x: EidText = UserId.format(user)`,
  `typeOf(UserId.fromText(UserId.Text.unsafeParse(''))).is<UserId>()`,
  `const a: StringCodec<UserId, HexUuidText> = UserId.via(HexUuid), b: StringCodec<EidText<'User'>, EidText<'User'>> = UserId.Text`,
  `typeOf(TeamId._A).is<TypeId<'team', 'Team'>>(); typeOf(TeamId.Text._A).is<TypeIdText<'team', 'Team'>>()`,
  `typeOf(entity('T', HexUuid, { generate: Eid.random })._O).is<HexUuidText<'T'>>()`,
  `typeOf(entity('T', Uuid)._O).is<UuidText<'T'>>(); typeOf(entity('T', Ulid)._O).is<UlidText<'T'>>()`,
  `const T = entity('T', alphabetView('B', '01')); typeOf(T._A).is<AlphabetId<'B', 'T'>>(); typeOf(T._O).is<AlphabetText<'B', 'T'>>()`,
  `typeOf(idMap(UserId, t.number)._A).is<IdMap<UserId, number>>()`,
  `typeOf(IdMap.groupBy([{ user }], (row) => row.user)).is<IdMap<UserId, Array<{ user: UserId }>>>()`,
  `typeOf(new IdSet(users).intersection(new IdMap([[user, 1]]))).is<IdSet<UserId>>()`,
  `const a: StandardSchemaV1<string, UserId> & StandardJSONSchemaV1<string, UserId> = UserId`,
  `import { EidFromString } from 'branded-uuid'; const a: Array<StandardJSONSchemaV1> = [EidFromString, UserId.via(HexUuid), UserId.Text]`,
  `const Params = standard(t.type({ id: UserId })); typeOf({ id: user }).is<StandardSchemaV1.InferOutput<typeof Params>>(); Params.props.id.generate()`,
  `import type { StandardSchema } from 'branded-uuid'; const all: Array<t.Mixed & StandardSchema<unknown, unknown>> = [standard(t.union([UserId, t.null])), standard(t.tuple([UserId])), standard(t.intersection([t.type({ id: UserId }), t.type({})]))]`,
]

const otherCodecs = [
  "UserId.via(entity('Order', HexUuid))",
  "UserText.via(entity('Order', HexUuid).Bytes)",
]

/** An entity, and what its `idOf` must not give. */
const wrongIds = [
  ...[
    'orderText',
    'UserText.toHex(text)',
    'String(text)',
    'user',
    '[text, null][0]',
    '[text].at(0)',
  ].map((id) => ['UserText', id]),
  ...['order', 'HexUuid.from(user)', 'Eid.min', 'text', '[user, null][0]'].map((id) => [
    'UserId',
    id,
  ]),
].map(([Id, id]) => `pipe([0], groupById(${Id}, () => ${id}))`)

const errorsOf = compileLines('entity-types', PRELUDE, [
  ...otherCodecs,
  ...wrongIds,
  ...refused.map(([line]) => line),
  ...accepted,
])

test.each(refused)('does not compile, and says why in a few lines: %s', (line, words) => {
  expect(errorsOf(line)).toEqual([expect.stringContaining(words)])
  expect(errorsOf(line)[0].length).toBeLessThan(500)
})

test.each(otherCodecs)("another entity's codec does not compile: %s", (line) => {
  expect(errorsOf(line)).toEqual([expect.stringContaining(`'is already tagged as': "Order"`)])
  expect(errorsOf(line)[0].length).toBeLessThan(700)
})

test.each(wrongIds)('does not compile: %s', (line) => {
  expect(errorsOf(line)).toEqual([expect.stringMatching(/Overload \d of 2.*\n +Type '/)])
})

test.each(accepted)('compiles: %s', (line) => {
  expect(errorsOf(line)).toEqual([])
})
