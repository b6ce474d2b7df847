// Each line is compiled on its own against the built package. A line that must fail is checked for
// the words of its message, so it cannot pass by failing for another reason.
import { compileLines } from '../support/typeCases'

const PRELUDE = `
import { Eid, EidFromString, HexUuid, Id, IdMap, IdSet, idMap, Uuid } from 'branded-uuid'
import { alphabetView, typeIdView, Ulid } from 'branded-uuid'
import type { AlphabetId, AlphabetText, AnyId, TypeId, TypeIdText, UlidText } from 'branded-uuid'
import type { EidText, HexUuidText, IdError, UuidText } from 'branded-uuid'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as api from 'branded-uuid'
import { uuidParser } from 'branded-uuid/postgres'
import * as EidModule from 'branded-uuid/Eid'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as IO from 'fp-ts/lib/IO.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as t from 'io-ts'
declare const anEid: Eid, aHexUuid: HexUuid, aUuid: Uuid, anId: Id
declare const user: Eid<'User'>, order: Eid<'Order'>, users: IdMap<Eid<'User'>, number>
const UserId = api.textEntity('User', Eid)
const Usr = typeIdView('usr'), Team = typeIdView('team')
const Base58 = alphabetView('Base58', '12'), Named = alphabetView('Eid', 'ab')
`

const values = { Eid: 'anEid', HexUuid: 'aHexUuid', Uuid: 'aUuid' }
const names = Object.keys(values)
const pairs = names.flatMap((a) => names.filter((b) => b !== a).map((b) => [a, b]))

const modules = {
  Eid: 'Eid',
  HexUuid: 'HexUuid',
  Uuid: 'Uuid',
  Ulid: 'Ulid',
  Usr: 'TypeId<"usr"',
  Team: 'TypeId<"team"',
  Base58: 'AlphabetId<"Base58"',
  Named: 'AlphabetId<"Eid"',
}
const mixes = Object.keys(modules).flatMap((want) =>
  Object.entries(modules)
    .filter(([got]) => got !== want && !(got in values && want in values))
    .flatMap(([got, type]) => [
      [`${want}.format(${got}.min)`, `Argument of type '${type}`],
      [`let text = ${want}.format(${want}.min); text = ${got}.format(${got}.min)`, 'Text'],
    ]),
)

const ORDER_FOR_USER = `Type '"Order"' is not assignable to type '"User"'`
const UNTAGGED = `Type 'string' is not assignable to type '"User"'`
const RETAGGED = `'is already tagged as'`

const refused = [
  ...mixes,
  [`const x: Id = Ulid.min`, `'Ulid' is not assignable to type 'Id'`],
  [`const x: Ulid = { ...Ulid.min }`, 'missing the following properties'],
  [`const x: AnyId<'User'> = Usr.from(order)`, ORDER_FOR_USER],
  [`Usr.equals(Usr.from(user), Usr.from(order))`, ORDER_FOR_USER],
  [`Usr.equals(Usr.min, Team.min)`, `Argument of type 'TypeId<"team"`],
  [`Id.tag('User')(Base58.from(order))`, RETAGGED],
  [`new IdSet([Usr.min]).has(Team.min)`, `Argument of type 'TypeId<"team"`],
  ...pairs.flatMap(([want, got]) => [
    [`const x: ${want} = ${values[got]}`, `'${got}' is not assignable to type '${want}'`],
    [
      `${want}.equals(${values[want]}, ${values[got]})`,
      `'"${got}"' is not assignable to type '"${want}"'`,
    ],
    [
      `const x: ${want}Text = ${got}.format(${values[got]})`,
      `'"${got}"' is not assignable to type '"${want}"'`,
    ],
  ]),
  ...names.flatMap((name) => [
    [`const x: ${name} = 'text'`, `'string' is not assignable to type '${name}'`],
    [`const x: string = ${values[name]}`, `'${name}' is not assignable to type 'string'`],
    [`const x: ${name}Text = 'text'`, `'string' is not assignable to type '${name}Text'`],
    [
      `const x: ${name} = { _value: ${values[name]}._value }`,
      `missing the following properties from type 'AnyId<string, "${name}">'`,
    ],
    [
      `const x: ${name} = { ...${values[name]} }`,
      `missing the following properties from type 'AnyId<string, "${name}">'`,
    ],
  ]),
  [`const x: Eid['_value'] = 'abcdefgh'`, `'string' is not assignable to type 'Value'`],
  [`new EidModule.Eid(anEid._value)`, `Property 'Eid' does not exist`],
  [`anEid._value = user._value`, 'read-only'],
  [`const x: Eid<'User'> = order`, ORDER_FOR_USER],
  [`const x: HexUuid<'User'> = HexUuid.from(order)`, ORDER_FOR_USER],
  [`if (Eid.equals(user)) {}`, 'Expected 2 arguments'],
  [`[user].filter(Eid.equals)`, `'number' is not assignable`],
  [`[UserId.min].filter(UserId.equals)`, `'number' is not assignable`],
  [`Eid.equals(user, order)`, ORDER_FOR_USER],
  [`Eid.equals(anEid, aHexUuid)`, `'"HexUuid"' is not assignable to type '"Eid"'`],
  [`Eid.equals(anEid, 'text')`, `'string' is not assignable`],
  [`const x: EidText<'User'> = Eid.format(order)`, ORDER_FOR_USER],
  [`const x: EidText<'User'> = order.toString()`, ORDER_FOR_USER],
  [`uuidParser(api.entity('User', Eid))`, `'parse' is missing`],
  [`const x: Eid<'User'> = anEid`, UNTAGGED],
  [`const x: Eid<'User'> = Eid.from(aUuid)`, UNTAGGED],
  [`const x: Eid<'User'> = Eid.generate()`, UNTAGGED],
  [`const x: Eid<'User'> = Eid.unsafeParse('')`, UNTAGGED],
  [`const x: t.Type<Eid<'User'>, EidText> = EidFromString`, UNTAGGED],
  [`Id.tag('User')(order)`, RETAGGED],
  [`pipe(order, Id.tag('User'))`, RETAGGED],
  [`api.hexUuidWithVersion(9)`, `'9' is not assignable`],
  [`users.get(order)`, ORDER_FOR_USER],
  [`users.get(anEid)`, UNTAGGED],
  [
    `users.get(HexUuid.from(user))`,
    `'AnyId<"User", "HexUuid">' is not assignable to parameter of type 'Eid<"User">'`,
  ],
  [`users.get(Eid.format(user))`, `is not assignable to parameter of type 'Eid<"User">'`],
  [`new IdSet([user]).has(order)`, ORDER_FOR_USER],
  [`typeOf(user).is<Eid>()`, 'Expected 1 arguments'],
]

const accepted = [
  `Eid.generator({ random: (bytes) => window.crypto.getRandomValues(bytes) })`,
  `new Blob([Id.toBytes(user), Id.toMicrosoftBytes(user), api.EidFromBytes.encode(user)])`,
  `typeOf(Id.parseLoose('')).is<E.Either<IdError, Id>>()`,
  `const x: Eid = user, y: Id<'User'> = user, z: string = Eid.format(user)`,
  `const x: EidModule.Eid<'User'> = user`,
  `typeOf([Eid.format(user), user.toString(), ...[user].map(Eid.format)]).is<Array<EidText<'User'>>>()`,
  `typeOf(pipe(user, Usr.from, Usr.format)).is<TypeIdText<'usr', 'User'>>()`,
  `typeOf(user).is<AnyId<'User', 'Eid'>>(); typeOf(Eid.format(user)).is<api.IdText<'User', 'Eid'>>()`,
  `const x: StandardSchemaV1<string, Eid> = EidFromString`,
  `typeOf(HexUuid.from(user)).is<HexUuid<'User'>>()`,
  `typeOf([user].map(Uuid.from)).is<Array<Uuid<'User'>>>()`,
  `typeOf(Id.tag('User')(aUuid)).is<Uuid<'User'>>()`,
  `typeOf(Id.tag('User')(anId)).is<Id<'User'>>()`,
  `typeOf(Id.tag('User')(user)).is<Eid<'User'>>()`,
  `typeOf(pipe(Eid.generate, IO.map(Id.tag('User')))).is<IO.IO<Eid<'User'>>>()`,
  `typeOf(pipe(Eid.parse(''), E.map(Id.tag('User')), E.map(HexUuid.from))).is<E.Either<IdError, HexUuid<'User'>>>()`,
  `typeOf(pipe([user], RA.sort(Eid.Ord))).is<ReadonlyArray<Eid<'User'>>>()`,
  `typeOf(Array.from({ length: 3 }, HexUuid.v4)).is<Array<HexUuid>>()`,
  `typeOf(t.string.pipe(EidFromString)._A).is<Eid>()`,
  `typeOf([Eid.equals(user, user), Eid.equals(null, user), Eid.equals(user, undefined)]).is<Array<boolean>>()`,
  `declare const maybe: Eid<'User'> | undefined; typeOf(Eid.equals(maybe, maybe)).is<boolean>()`,
  `const x: (a: Eid<'User'>, b: Eid<'User'>) => boolean = Eid.equals`,
  `const same = <E extends string>(a: Eid<E>, b: Eid<E>): boolean => Eid.equals(a, b)`,
  `typeOf(HexUuid.v7Generator()()).is<HexUuid>()`,
  `const x: Array<AnyId<'User'>> = [user, Ulid.from(user), Usr.from(user), Base58.from(user)]`,
  `typeOf(Usr.from(user)).is<TypeId<'usr', 'User'>>(); typeOf(Usr.unsafeParse('')).is<TypeId<'usr'>>()`,
  `typeOf(Id.tag('User')(Base58.min)).is<AlphabetId<'Base58', 'User'>>()`,
  `typeOf(Id.tag('User')(Ulid.generate())).is<Ulid<'User'>>()`,
  `typeOf(Eid.from(Usr.from(Ulid.from(user)))).is<Eid<'User'>>()`,
  `typeOf(Usr.FromString._O).is<TypeIdText<'usr'>>(); typeOf(Ulid.format(Ulid.min)).is<UlidText>()`,
  `typeOf(Base58.format(Base58.min)).is<AlphabetText<'Base58'>>()`,
  `typeOf(idMap(Usr.FromString, t.number)._A).is<IdMap<TypeId<'usr'>, number>>()`,
  `typeOf(uuidParser(Usr)('')).is<TypeId<'usr'>>()`,
  `import * as U from 'branded-uuid/Ulid'; const x: U.Ulid = Ulid.min, y: Record<keyof typeof EidModule, unknown> = U`,
  `if (Eid.is(anId)) typeOf(anId).is<Eid>()`,
  `const x: Id<'User'> = user as Id<'User'>; if (Eid.is(x)) typeOf(x).is<Eid<'User'>>()`,
  `const x: ReadonlyMap<Eid, number> = new Map(users)`,
]

const errorsOf = compileLines('types', PRELUDE, [...refused.map(([line]) => line), ...accepted])

test.each(refused)('does not compile: %s', (line, words) => {
  expect(errorsOf(line)).toEqual([expect.stringContaining(words)])
})

test.each(accepted)('compiles: %s', (line) => {
  expect(errorsOf(line)).toEqual([])
})
