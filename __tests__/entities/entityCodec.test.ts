// An entity's readers take any input but another entity's ID.
import { compileLines } from '../support/typeCases'

const PRELUDE = `
import { Eid, entity, HexUuid, HexUuidFromMysqlBytes, hexUuidWithVersion, textEntity, typeIdView } from 'branded-uuid'
import type { AnyId, EidText, ObjectEntity, TextEntity } from 'branded-uuid'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'
const UserId = textEntity('User', Eid), OrderId = textEntity('Order', Eid), TeamId = textEntity('Team', typeIdView('team'))
const UserObject = entity('User', Eid), OrderObject = entity('Order', Eid), TeamObject = entity('Team', typeIdView('team'))
const user = UserId.min, order = OrderId.min, team = TeamId.min
type UserId = typeof user
declare const raw: unknown, loose: any, text: string, plain: EidText, some: string | Array<string> | number | undefined`

const entities = ['UserId', 'UserObject']
const codecs = entities.flatMap((Id) =>
  ['', ".via('own')", '.via(HexUuid)', '.via(hexUuidWithVersion(7))'].map((via) => Id + via),
)
const readers = [
  ...codecs.flatMap((codec) => ['decode', 'is', 'unsafeDecode'].map((name) => `${codec}.${name}`)),
  ...entities.map((Id) => `${Id}.unsafeParse`),
]

const refused = [
  ...readers.map((read) => `${read}(order)`),
  'UserId.via(HexUuid).decode(OrderId.toHex(order))',
  'UserObject.is(OrderObject.min)',
  'UserObject.via(HexUuidFromMysqlBytes).is(OrderObject.min)',
  'UserId.decode([order, null][0])',
  'UserId.decode([order, team][0])',
  'UserId.is([user, order][0])',
  'UserId.is([user, order, team][0])',
  'UserObject.is([UserObject.min, OrderObject.min][0])',
  'const { decode } = UserId; decode(order)',
  'withMessage(UserId, String).decode(order)',
]

const accepted = [
  ...readers.map((read) =>
    ['loose', 'text', 'plain', 'user', "'me'"].map((x) => `${read}(${x})`).join('; '),
  ),
  ...['raw', 'some', 'null', '{ id: order }', '[user, undefined][0]', 'Eid.min'].map(
    (x) => `UserId.decode(${x}); UserId.is(${x}); UserObject.unsafeDecode(${x})`,
  ),
  'if (UserId.is(raw)) typeOf(raw).is<UserId>(); if (UserId.is(text)) typeOf(text).is<UserId>()',
  'const owner = [user, team, null][0]; if (TeamId.is(owner)) typeOf(owner).is<typeof team>(); else typeOf(owner).is<UserId | null>()',
  'const owner = [UserObject.min, TeamObject.min][0]; if (!TeamObject.is(owner)) typeOf(owner).is<typeof UserObject.min>()',
  'UserId.decode([user, team][0]); UserId.is([user, Symbol()][0])',
  'for (const Id of [UserId, TeamId]) if (Id.is(raw)) typeOf(raw).is<UserId | typeof team>()',
  'const Id = text ? UserId : TeamObject; typeOf(Id.decode(raw)).is<t.Validation<UserId | typeof TeamObject.min>>()',
  'const all = { UserId, TeamId }; const read = (name: keyof typeof all): UserId | typeof team => all[name].unsafeParse(text)',
  '[UserId, UserId.via(HexUuid), OrderId.Bytes].map((codec) => codec.unsafeDecode(raw))',
  'const { is, decode } = UserId; is(raw); decode(user)',
  'const all: Array<t.Mixed> = [UserId, UserObject, UserId.via(HexUuid), UserId.Bytes], one: t.Type<UserId, string> = UserId',
  'typeOf(flow(UserId.decode, E.map(UserId.toHex))).is<(input: unknown) => E.Either<t.Errors, ReturnType<typeof UserId.toHex>>>()',
  'typeOf(pipe(raw, UserId.decode)).is<t.Validation<UserId>>(); typeOf([text].map(UserId.unsafeParse)).is<Array<UserId>>()',
  'typeOf(pipe([text], A.filter(UserId.is))).is<Array<UserId>>(); typeOf([raw].filter(UserId.is)).is<Array<UserId>>()',
  'typeOf(pipe([user, team], A.filter(TeamId.is))).is<Array<typeof team>>()',
  'const read = <T,>(x: T) => UserId.decode(x), parse = <T extends string>(x: T) => UserId.unsafeParse(x)',
  'const f = <O extends AnyId, T extends string>(Id: TextEntity<O, T>, id: T) => [Id.decode(raw), Id.is(id), Id.unsafeParse(text)]',
  'const f = <O extends AnyId, T extends string>(Id: ObjectEntity<O, T>, id: O) => [Id.decode(text), Id.is(id), Id.is(raw)]',
  'const f = <O extends AnyId, T extends string>(Id: TextEntity<O, T>): T | undefined => (Id.is(raw) ? raw : undefined)',
  'const f = <N extends string>(name: N, id: EidText<N>) => textEntity(name, Eid).decode(id)',
  'const f = <T extends UserId>(id: T) => UserId.is(id)',
]

const errorsOf = compileLines('entity-codec', PRELUDE, [...refused, ...accepted])

test.each(refused)('does not compile, and names the entities in a few lines: %s', (line) => {
  expect(errorsOf(line)).toEqual([expect.stringMatching(/"Order"[^]*"User"/)])
  expect(errorsOf(line)[0].length).toBeLessThan(line.endsWith('[0])') ? 1300 : 750)
})

test.each(accepted)('compiles: %s', (line) => {
  expect(errorsOf(line)).toEqual([])
})
