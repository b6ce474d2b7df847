/* eslint-disable branded-uuid/no-lost-entity -- names and prefixes are data here */
// A TypeID's prefix names its entity, so nothing but `from` may write one prefix as another.
import * as t from 'io-ts'
import {
  Eid,
  EidFromString,
  entity,
  HexUuid,
  HexUuidFromBytes,
  idMap,
  IdMap,
  idRecord,
  textEntity,
  typeId,
  typeIdView,
  viewAs,
} from '../../src'
import { rightOf, thrownBy } from '../support/ids'

const SUFFIX = '01fwhe4ydgfk1shh6w1g60eecf'
const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const Usr = typeIdView('usr')
const UserId = entity('User', Usr)
const Text = textEntity('User', Usr)

const OTHERS = [
  ['ord', 'the prefix "ord_"'],
  ['usr_old', 'the prefix "usr_old_"'],
  ['', 'no prefix'],
]

describe.each(OTHERS)('an ID with the prefix "%s"', (prefix, described) => {
  const other = typeIdView(prefix).from(HexUuid.unsafeParse(HEX))

  test.each([
    ['format', UserId.format],
    ['encode', UserId.encode],
    ['Show', UserId.Show.show],
    ["the view's format", Usr.format],
    ["the view's Show", Usr.Show.show],
    ["the view's codec", Usr.FromString.encode],
    ['Hex', UserId.Hex.encode],
    ['toHex', UserId.toHex],
    ['Bytes', UserId.Bytes.encode],
    ['via', UserId.via(EidFromString).encode],
    ['viewAs', viewAs(Usr, HexUuidFromBytes).encode],
    [
      'viewAs of a refinement',
      viewAs(
        HexUuid,
        t.refinement(Usr.FromString, () => true),
      ).encode,
    ],
    ['typeId', typeId('usr').encode],
    ['idMap', (id) => idMap(UserId, t.number).encode(new IdMap([[id, 1]]))],
    ['Text.encode', (id) => Text.encode(`${id}`)],
    ['Text.encode, of the object', Text.encode],
    ['Text.Show', (id) => Text.Show.show(`${id}`)],
    ["the Show of an entity's Text", (id) => UserId.Text.Show.show(`${id}`)],
    ['idRecord of an entity', (id) => idRecord(UserId, t.number).encode({ [`${id}`]: 1 })],
    ['idRecord', (id) => idRecord(Text, t.number).encode({ [`${id}`]: 1 })],
  ])('is refused by %s, which names both', (_, write) => {
    expect(thrownBy(() => write(other)).cause).toEqual({
      _tag: 'WrongPrefix',
      message: `expected a TypeID with the prefix "usr_", got one with ${described}`,
    })
  })

  test.each([
    ['Hex', Text.Hex.encode],
    ['toHex', Text.toHex],
    ['toId', Text.toId],
    ['Bytes', Text.Bytes.encode],
    ['via', Text.via(EidFromString).encode],
  ])('is refused as text by %s', (_, write) => {
    expect(thrownBy(() => write(`${other}`)).cause).toEqual({
      _tag: 'WrongPrefix',
      message: expect.stringMatching(
        `^expected a TypeID with the prefix "usr_", got .*"${other}"$`,
      ),
    })
  })

  test('changes its prefix with from', () => {
    expect([UserId.format(UserId.from(other)), Text.from(other)]).toEqual(
      Array(2).fill(`usr_${SUFFIX}`),
    )
  })
})

test('an ID without a prefix of its own is still written', () => {
  const id = Eid.from(HexUuid.unsafeParse(HEX))
  expect([UserId.format(id), UserId.Hex.encode(id)]).toEqual([`usr_${SUFFIX}`, HEX])
  expect(Eid.format(UserId.from(id))).toBe(`${id}`)
})

describe.each([
  ['aaa', 'bbb'],
  ['ddd', 'ccc'],
])('a union of %s and %s, made in that order', (...prefixes) => {
  const [first, second] = prefixes.map((prefix) => entity(prefix, typeIdView(prefix)))
  const [least, most] = [...prefixes].sort()

  test.each([
    [first, second],
    [second, first],
  ])('cannot be encoded from hex %#', (...members) => {
    const codec = viewAs(HexUuid, t.union(members))
    const id = rightOf(codec.decode(`${most}_${SUFFIX}`))
    expect(thrownBy(() => codec.encode(id)).cause).toEqual({
      _tag: 'WrongPrefix',
      message: expect.stringContaining(`whether ${HEX} takes the prefix "${least}_" or "${most}_"`),
    })
  })

  test.each([
    ['entities', t.union([first, second])],
    ['codecs that hold hex', t.union(prefixes.map((prefix) => typeId(prefix)))],
  ])('a view that has one of the prefixes of %s writes its own', (_, union) => {
    for (const [i, own] of [first, second].entries()) {
      for (const codec of [viewAs(own, union), own.via(union), own.Text.via(union)]) {
        const written = prefixes.map((each) =>
          codec.encode(rightOf(codec.decode(`${each}_${SUFFIX}`))),
        )
        expect(written).toEqual(Array(2).fill(`${prefixes[i]}_${SUFFIX}`))
      }
    }
    const third = viewAs(UserId, union)
    expect(thrownBy(() => third.encode(UserId.min)).message).toContain('cannot know')
  })

  test.each([
    ['codecs that hold hex', t.union(prefixes.map((prefix) => typeId(prefix)))],
    ['a refinement', t.refinement(t.union(prefixes.map((prefix) => typeId(prefix))), () => true)],
  ])('the prefix is not guessed through %s either', (_, union) => {
    expect(() => viewAs(HexUuid, union).encode(HexUuid.min)).toThrow('cannot know')
  })

  test('where only one member takes the ID, its prefix is known', () => {
    const codec = viewAs(HexUuid, t.union([t.refinement(first, () => false), second]))
    expect(codec.encode(HexUuid.unsafeParse(HEX))).toBe(`${prefixes[1]}_${SUFFIX}`)
  })
})

test('making an entity writes to nothing that it shares', () => {
  const seen = new Set()
  const freeze = (value) => {
    if (Object(value) !== value || seen.has(value) || ArrayBuffer.isView(value)) return
    seen.add(Object.freeze(value))
    for (const key of Object.keys(value)) freeze(value[key])
  }
  for (const view of [Eid, HexUuid, typeIdView('cold')]) {
    const frozen = entity('First', view)
    freeze(frozen)
    const text = frozen.encode(frozen.max)
    expect(entity('Second', view).encode(view.max)).toBe(text)
    expect(textEntity('Third', view).max).toBe(text)
  }
})

test("viewAs writes its codec's prefix for an ID of its own view", () => {
  const codec = viewAs(Usr, typeIdView('old').FromString)
  expect(codec.encode(rightOf(codec.decode(`old_${SUFFIX}`)))).toBe(`old_${SUFFIX}`)
})

test('of a union that could write a prefix or none, viewAs writes none', () => {
  expect(viewAs(HexUuid, t.union([UserId, EidFromString])).encode(HexUuid.min)).toBe(`${Eid.min}`)
})
