import fc from 'fast-check'
import * as t from 'io-ts'
import { withFallback, withMessage } from 'io-ts-types'
import {
  Eid,
  EidFromString,
  entity,
  HexUuid,
  HexUuidFromMicrosoftBytes,
  HexUuidFromMysqlBytes,
  HexUuidFromString,
  hexUuidWithVersion,
  standard,
  textEntity,
  typeIdView,
  Uuid,
} from '../../src'
import { anyNumber, idOf, rightOf, thrownBy, views } from '../support/ids'
import * as reference from '../support/reference'
import { report } from '../support/report'
import { EID, HEX } from '../support/vectors'

const kinds = [
  { kind: 'objects', declare: entity },
  { kind: 'text', declare: textEntity },
]

describe.each(kinds)('held as $kind', ({ declare }) => {
  test.each(views)('$name reaches hex, bytes and another form, and comes back', ({ view }) => {
    const UserId = declare('User', view)
    const AsEid = UserId.via(Eid)
    fc.assert(
      fc.property(anyNumber, (n) => {
        const id = UserId.from(idOf(Eid, n))
        const stored = [reference.hex.format(n), reference.toBytes(n), reference.base32.format(n)]
        ;[UserId.via(HexUuid), UserId.Bytes, AsEid].forEach((codec, i) => {
          expect([codec.is(id), codec.encode(id)]).toEqual([true, stored[i]])
          expect(rightOf(codec.decode(stored[i]))).toStrictEqual(id)
          expect(codec.unsafeDecode(stored[i])).toStrictEqual(id)
        })
        expect([UserId.toHex(id), UserId.fromHex(stored[0])]).toStrictEqual([stored[0], id])
      }),
      { numRuns: 30 },
    )
  })

  const UserId = declare('User', typeIdView('usr'))
  const InHex = UserId.via(HexUuid)
  const Swapped = UserId.via(HexUuidFromMysqlBytes)
  const V7 = UserId.via(hexUuidWithVersion(7))

  test.each([
    [InHex, EID, 'WrongLength', 'expected a hex UUID, got an EID'],
    [InHex, `${UserId.min}`, 'WrongLength', 'expected a hex UUID, got a TypeID'],
    [InHex, null, 'WrongType', 'got null'],
    [UserId.Bytes, new Uint8Array(15), 'WrongLength', 'expected 16 bytes, got 15'],
    [UserId.Bytes, HEX, 'WrongType', 'got string'],
    [UserId.Bytes, null, 'WrongType', 'got null'],
    [Swapped, new Uint8Array(15), 'WrongLength', 'expected 16 bytes, got 15'],
    [V7, HEX, 'WrongVersion', 'version 7'],
    [UserId.via(t.refinement(HexUuidFromString, () => false)), HEX, 'WrongType', 'another value'],
  ])('bad input gets our message and its cause %#', (codec, input, _tag, words) => {
    const { message, cause } = thrownBy(() => codec.unsafeDecode(input))
    expect(message).toContain(words)
    expect(cause).toMatchObject({ _tag, message })
  })

  test('of several failures, the first is the cause', () => {
    const causeOf = (...codecs) =>
      thrownBy(() => UserId.via(t.union(codecs)).unsafeDecode('?')).cause._tag
    expect(causeOf(HexUuidFromString, HexUuidFromMysqlBytes)).toBe('WrongLength')
    expect(causeOf(HexUuidFromMysqlBytes, HexUuidFromString)).toBe('WrongType')
  })

  test.each([InHex, UserId.Bytes, V7])(
    "a clone's unsafeDecode follows the clone of $name",
    (codec) => {
      const { unsafeDecode } = withFallback(codec, UserId.max)
      expect([unsafeDecode(7), standard(withFallback(codec, UserId.max)).unsafeDecode(7)]).toEqual([
        UserId.max,
        UserId.max,
      ])
      expect(() => withMessage(codec, () => 'no user').unsafeDecode(7)).toThrow(/^no user$/)
      expect(() => codec.unsafeDecode(7)).toThrow('got the number 7')
    },
  )

  test.each([EidFromString, entity('User', Eid), textEntity('User', HexUuid), UserId.Bytes])(
    'via refuses $name at once, which gives no HexUuid objects',
    (codec) => expect(() => UserId.via(codec)).toThrow('as in via(Eid), or a codec of HexUuid'),
  )

  test("via is loud where a user's codec gives or takes other objects", () => {
    const codec = UserId.via(t.union([EidFromString, t.never]))
    expect(() => codec.decode(EID)).toThrow('or a codec of HexUuid objects')
    expect(() => codec.encode(UserId.min)).toThrow('cannot encode')
  })

  test("via of a user's codec is no ID of another view", () => {
    expect([Swapped.is(UserId.min), Swapped.is(Eid.min), Swapped.is(7)]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('an error in a row has its path', () => {
    expect(report(t.type({ id: UserId.Bytes }), { id: new Uint8Array(15) })).toEqual([
      'id: expected 16 bytes, got 15',
    ])
  })

  test("via keeps its codec's limits and schemas", () => {
    expect([V7.is(UserId.generate()), V7.is(UserId.min)]).toEqual([true, false])
    expect(() => V7.encode(UserId.min)).toThrow('cannot encode')
    expect(V7.jsonSchema).toEqual({ ...hexUuidWithVersion(7).jsonSchema, title: 'UserId' })
  })

  test.each([undefined, null, 'Eid', {}, { min: 0 }, Eid.min])('via refuses %p', (given) => {
    expect(() => UserId.via(given)).toThrow('expected a view such as Uuid')
  })

  test.each(['Own', 'own ', 'hex', ''])('via names the string %p that it refuses', (given) => {
    expect(thrownBy(() => UserId.via(given)).cause).toEqual({
      _tag: 'WrongType',
      message: `expected a view such as Uuid, "own", or a codec of HexUuid objects, got "${given}"`,
    })
  })

  test("via('own') is the entity", () => expect(UserId.via('own')).toBe(UserId))

  test.each(views)('a model of entities in two views is written and read in $name', (each) => {
    const OrderId = declare('Order', Eid)
    const order = (view) =>
      t.strict({ id: OrderId.via(view), buyer: t.union([t.null, UserId.via(view)]) })
    const [api, text] = [{ id: EID, buyer: `${UserId.max}` }, each.slow.format]
    const value = rightOf(order('own').decode(api))
    const row = order(each.view).encode(value)
    expect(row).toEqual({ id: text(reference.hex.parse(HEX)), buyer: text(reference.LIMIT - 1n) })
    expect(order('own').encode(rightOf(order(each.view).decode(row)))).toEqual(api)
  })

  describe.each(views)('via $name', ({ view: other, slow }) => {
    test.each(views)('takes IDs of $name to its text and back', ({ view }) => {
      const ClusterId = declare('Cluster', view)
      const codec = ClusterId.via(other)
      fc.assert(
        fc.property(anyNumber, (n) => {
          const [id, text] = [ClusterId.from(idOf(Eid, n)), slow.format(n)]
          expect([codec.is(id), codec.encode(id)]).toEqual([true, text])
          expect([rightOf(codec.decode(text)), codec.unsafeDecode(text)]).toStrictEqual([id, id])
          expect(codec['~standard'].validate(text)).toStrictEqual({ value: id })
        }),
        { numRuns: 10 },
      )
    })

    test("has the messages and the schema of that view's own entity", () => {
      const [codec, own] = [UserId.via(other), entity('User', other)]
      const texts = [...views.map(({ view }) => `${view.from(Eid.max)}`), 'nope', '', null, 7]
      expect(texts.map((text) => report(codec, text))).toEqual(texts.map((x) => report(own, x)))
      expect(codec.jsonSchema).toEqual(own.jsonSchema)
    })

    test('does not write a TypeID of another prefix, or what is no ID', () => {
      const order = declare('Order', typeIdView('ord')).max
      expect(UserId.via(other).is(order)).toBe(false)
      expect(thrownBy(() => UserId.via(other).encode(order)).cause._tag).toBe('WrongPrefix')
      expect(thrownBy(() => UserId.via(other).encode(null)).cause._tag).toBe('WrongType')
    })
  })

  test('via names the view that bad text appears to have', () => {
    const InLink = UserId.via(Uuid)
    expect(report(InLink, EID)).toEqual([expect.stringContaining('got an EID')])
  })

  test("an object entity is a codec to via, so a clone's own validate counts", () => {
    const Lenient = withFallback(entity('User', HexUuid), HexUuid.max)
    expect(UserId.via(Lenient).unsafeDecode('nope')).toStrictEqual(UserId.max)
  })

  test('a union reads the old prefix, and writes with its first member', () => {
    const Renamed = t.union([UserId, UserId.via(typeIdView('old'))])
    const id = rightOf(Renamed.decode(`${typeIdView('old').max}`))
    expect([id, Renamed.encode(id)]).toStrictEqual([UserId.max, `${UserId.max}`])
  })

  test.each([null, undefined, 7, {}])('%p is never stored', (input) => {
    for (const write of [UserId.toHex, UserId.Bytes.encode, Swapped.encode]) {
      expect(thrownBy(() => write(input)).cause._tag).toBe('WrongType')
    }
  })
})

test.each([
  // From the MySQL manual's UUID_TO_BIN.
  [
    HexUuidFromMysqlBytes,
    '6ccd780c-baba-1026-9564-5b8c656024db',
    '1026baba6ccd780c95645b8c656024db',
  ],
  // From the .NET reference for Guid.ToByteArray.
  [
    HexUuidFromMicrosoftBytes,
    '35918bc9-196d-40ea-9779-889d79b753f0',
    'c98b91356d19ea409779889d79b753f0',
  ],
])('a byte order has its known answer %#', (codec, hex, stored) => {
  const id = rightOf(codec.decode(Buffer.from(stored, 'hex')))
  expect([`${id}`, Buffer.from(codec.encode(id)).toString('hex')]).toEqual([hex, stored])
})
