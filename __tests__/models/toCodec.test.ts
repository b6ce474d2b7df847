import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec'
import * as D from 'io-ts/lib/Decoder'
import * as Encoder from 'io-ts/lib/Encoder'
import { optionFromNullable } from 'io-ts-types'
import { Eid, entity, HexUuid, idRecord, textEntity, toCodec, Uuid } from '../../src'
import { leftOf, rightOf } from '../support/ids'
import { EID, HEX } from '../support/vectors'

const drawn = (decoder, input) => D.draw(leftOf(decoder.decode(input)))

describe.each([entity, textEntity])('with %p', (declare) => {
  const UserId = declare('User', Eid)
  const id = UserId.unsafeParse(EID)

  test.each([UserId, UserId.via(HexUuid), UserId.Bytes, UserId.via(Uuid)])(
    '$name reads and writes inside struct, array, nullable and sum',
    (codec) => {
      const inner = toCodec(codec)
      const Event = C.sum('is')({
        joined: C.struct({ is: C.literal('joined'), ids: C.array(C.nullable(inner)) }),
      })
      const [value, wire] = [id, codec.encode(id)].map((x) => ({ is: 'joined', ids: [x, null] }))
      expect([rightOf(Event.decode(wire)), Event.encode(value)]).toStrictEqual([value, wire])
      expect(Encoder.array(inner).encode([id])).toStrictEqual([codec.encode(id)])
    },
  )

  test('an error is drawn as one sentence, with its cause', () => {
    expect(drawn(toCodec(UserId), HEX)).toBe(
      `cannot decode "${HEX}", should be an EID, got a hex UUID: "${HEX}"`,
    )
    expect(drawn(D.struct({ id: toCodec(UserId) }), { id: 7 })).toBe(
      'required property "id"\n└─ cannot decode 7, should be an EID as a string, got the number 7',
    )
  })

  test("an error is equal to io-ts's own", () => {
    expect(toCodec(UserId).decode(null)).toStrictEqual(
      D.failure(null, 'an EID as a string, got null'),
    )
  })

  test('a codec of many values gives each error under its key', () => {
    const upper = EID.toUpperCase()
    const Scores = toCodec(idRecord(UserId, t.array(t.number)))
    expect(drawn(Scores, { [EID]: [1, 'x'], [upper]: [] }).split('\n')).toEqual([
      `optional property "${EID}"`,
      '└─ optional index 1',
      '   └─ cannot decode "x", should be number',
      `optional property "${upper}"`,
      `└─ cannot decode "${upper}", should be valid: the same ID as the key "${EID}"`,
    ])
  })
})

const n = t.number
const [A, B] = ['a', 'b'].map((is) => t.type({ is: t.literal(is) }))

test.each([
  [t.type({ n }), {}, 'required'],
  [t.array(n), [undefined], 'optional'],
  [t.strict({ a: t.exact(t.partial({ n })) }), { a: { n: '' } }, 'required optional'],
  [t.intersection([t.type({ n }), t.partial({ m: n })]), { m: '' }, 'required optional'],
  [t.array(t.union([t.null, t.tuple([n])])), [['']], 'optional required'],
  [t.record(t.string, t.readonly(t.type({ n }))), { a: {} }, 'optional required'],
  [t.array(t.union([A, B, t.null])), [{}], 'optional required'],
  [optionFromNullable(t.type({ n })), {}, 'required'],
  [optionFromNullable(t.partial({ n })), { n: '' }, 'optional'],
  [t.unknown.pipe(t.record(t.string, n)), { n: '' }, 'optional'],
])("a step is required or optional, as in io-ts's own Decoder %#", (codec, input, kinds) => {
  expect(
    drawn(toCodec(codec), input)
      .match(/required|optional/g)
      .join(' '),
  ).toBe(kinds)
})

test('a codec that fails without an error still gives one', () => {
  const Odd = new t.Type('Odd', t.string.is, () => t.failures([]), String)
  expect(drawn(toCodec(Odd), 7)).toBe('cannot decode 7, should be Odd')
})

test.each([undefined, Eid, C.string])('what is not a t.Type is refused %#', (given) => {
  expect(() => toCodec(given)).toThrow('expected an entity or a t.Type')
})
