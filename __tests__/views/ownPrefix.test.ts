/* eslint-disable branded-uuid/no-lost-entity -- names and prefixes are data here */
// A TypeID's prefix names its entity, so nothing but `from` may write one prefix as another.
import * as t from 'io-ts'
import {
  Eid,
  entity,
  HexUuid,
  HexUuidFromBytes,
  idMap,
  IdMap,
  idRecord,
  textEntity,
  typeIdView,
} from '../../src'
import { thrownBy } from '../support/ids'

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
    ['toHex', UserId.toHex],
    ['Bytes', UserId.Bytes.encode],
    ['via', UserId.via(Eid).encode],
    ['via of a codec', UserId.via(HexUuidFromBytes).encode],
    ['via of a prefixed view', entity('User', Eid).via(Usr).encode],
    ['idMap', (id) => idMap(UserId, t.number).encode(new IdMap([[id, 1]]))],
  ])('is refused by %s, which names both', (_, write) => {
    expect(thrownBy(() => write(other)).cause).toEqual({
      _tag: 'WrongPrefix',
      message: `expected a TypeID with the prefix "usr_", got one with ${described}`,
    })
  })

  test.each([
    ['encode', Text.encode],
    ['Show', Text.Show.show],
    ["an object entity's Text", UserId.Text.encode],
    ['idRecord', (text) => idRecord(UserId, t.number).encode({ [text]: 1 })],
    ['toHex', Text.toHex],
    ['toId', Text.toId],
    ['Bytes', Text.Bytes.encode],
    ['via', Text.via(Eid).encode],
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
  expect([UserId.format(id), UserId.toHex(id)]).toEqual([`usr_${SUFFIX}`, HEX])
  expect(Eid.format(UserId.from(id))).toBe(`${id}`)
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
