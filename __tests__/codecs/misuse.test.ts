/* eslint-disable branded-uuid/no-lost-entity -- names are data here */
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'
import * as api from '../../src'
import { Base62Padded, Base64Url, Eid, HexUuid, prefixedView, Ulid, Uuid } from '../../src'
import { alphabetView, entity, hexUuidWithVersion, textEntity, typeIdView } from '../../src'
import { rightOf, thrownBy } from '../support/ids'
import { HEX } from '../support/vectors'

describe.each([entity, textEntity])('of what %p gives', (declare) => {
  const [UserId, OrderId] = ['User', 'Order'].map((name) => declare(name, Eid))
  const user = `${Eid.max}`

  test.each([
    ['bare', t.record(UserId, t.number)],
    ['readonly', t.readonly(t.record(UserId, t.number))],
    ['of a clone', t.record(withMessage(UserId, String), t.number)],
    ['of a union', t.record(t.union([t.literal('all'), UserId]), t.number)],
    ['of a refinement', t.record(t.refinement(UserId, Boolean), t.number)],
    ['in a union', t.union([t.null, t.record(UserId, t.number)])],
  ])('t.record, %s, throws for valid input, each time', (_, codec) => {
    for (const each of [codec, codec]) {
      expect(() => each.decode({ [user]: 1 })).toThrow('that UserId refuses: use idRecord')
    }
  })

  test('a record of IDs under plain keys, and idRecord, are right', () => {
    expect(t.record(t.string, UserId).decode({ a: user })._tag).toBe('Right')
    expect(api.idRecord(UserId, OrderId).decode({ [user]: user })._tag).toBe('Right')
  })

  const nullable = t.union([t.null, UserId])
  test.each([
    ['flat', t.union([UserId, OrderId])],
    ['readonly', t.readonly(t.union([t.readonly(UserId), t.readonly(OrderId)]))],
    ['nested', t.union([nullable, t.union([t.undefined, OrderId])])],
    ['recursive', t.recursion('Owner', () => t.union([UserId, t.number, OrderId]))],
    ['of clones', t.union([withMessage(UserId, String), withMessage(OrderId, String)])],
  ])('a union of two entities in one view throws: %s', (_, codec) => {
    expect(nullable.decode(user)._tag).toBe('Right')
    const { cause } = thrownBy(() => t.strict({ owner: codec }).decode({ owner: user }))
    expect(cause.message).toMatch(
      /tell UserId from OrderId, as both read "\w{26}": give each a prefix/,
    )
  })

  const Short = (alphabet) => alphabetView('Short', alphabet, { padded: false })
  test.each([
    [Eid, Ulid],
    [Ulid, Eid],
    [Uuid, Base64Url],
    [Base62Padded, Base64Url],
    [prefixedView('usr', Eid), typeIdView('usr')],
    [Uuid, Short('0123456789')],
    [Short('01'), Short('012')],
    // No text of the greatest length fits both.
    [Short('abcdefg'), Short('ABCDEFHg')],
  ])('so does one of two views that read one text as different IDs %#', (a, b) => {
    const { message } = thrownBy(() => t.union([UserId.via(a), UserId.via(b)]).decode(`${a.max}`))
    const text = /both read "(.*)"/.exec(message)[1]
    expect(UserId.via(a).unsafeDecode(text)).not.toEqual(UserId.via(b).unsafeDecode(text))
  })

  test.each([
    [UserId.via(HexUuid), OrderId.via(HexUuid), HEX],
    [UserId.via(HexUuid), OrderId.via(hexUuidWithVersion(7)), HEX],
    [UserId.via(hexUuidWithVersion(4)), OrderId.via(api.HexUuidFromString), HEX],
    [UserId.via(Uuid), OrderId.via(Base62Padded), '1'],
    [UserId.Bytes, OrderId.Bytes, new Uint8Array(16)],
    [UserId.via(api.HexUuidFromMysqlBytes), UserId.Bytes, new Uint8Array(16)],
  ])('and one of $name and another codec for the same input', (a, b, input) => {
    expect(() => t.union([a, b]).decode(input)).toThrow(`cannot tell ${a.name} from ${b.name}`)
  })

  test.each([
    [UserId, UserId.via(HexUuid), UserId.via(prefixedView('org', Eid)), UserId.Bytes],
    [UserId.via(Uuid), UserId.via(Base62Padded), UserId],
    [UserId.via(Ulid), UserId.via(typeIdView(''))],
    [UserId, declare('User', Eid), api.EidFromString],
    [UserId.via(typeIdView('usr')), OrderId.via(typeIdView('ord')), OrderId],
    [UserId.via(hexUuidWithVersion(7)), OrderId.via(hexUuidWithVersion(4))],
    [UserId.Bytes, UserId.Bytes],
    [t.refinement(UserId, Boolean), OrderId],
  ])('members that cannot be confused stay valid %#', (...members) => {
    const id = UserId.generate()
    expect(rightOf(t.union(members).decode(members[0].encode(id)))).toStrictEqual(id)
  })

  test('so does a tagged union of objects', () => {
    const tagged = (type, id) => t.strict({ type: t.literal(type), id })
    const Owner = t.union([t.null, tagged('user', UserId), tagged('order', OrderId)])
    expect(Owner.decode({ type: 'order', id: user })._tag).toBe('Right')
  })
})

describe('an intersection', () => {
  const [V4, UserId] = [hexUuidWithVersion(4), textEntity('User', HexUuid)]

  test.each([
    t.intersection([api.HexUuidFromString, V4]),
    t.readonly(t.intersection([t.unknown, t.union([t.null, entity('User', HexUuid)])])),
  ])('of ID objects throws: $name', (codec) => {
    expect(() => codec.decode(HEX)).toThrow(/makes a plain object of \w+: use t.refinement/)
  })

  test('of typed text, and of models that hold objects, is right', () => {
    expect(rightOf(t.intersection([UserId, t.string]).decode(HEX))).toBe(HEX)
    const Model = t.exact(t.intersection([t.type({ id: V4 }), t.partial({ other: V4 })]))
    expect(rightOf(Model.decode({ id: HEX }))).toStrictEqual({ id: HexUuid.unsafeParse(HEX) })
  })
})
