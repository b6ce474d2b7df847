import * as t from 'io-ts'
import { mapOutput } from 'io-ts-types'
import {
  Eid,
  EidFromString,
  HexUuid,
  HexUuidFromBytes,
  HexUuidFromString,
  Id,
  prefixedView,
  typeIdView,
  UuidFromString,
  viewAs,
} from '../../src'
import { rightOf, views } from '../support/ids'
import { report } from '../support/report'
import { BASE62, EID, HEX } from '../support/vectors'

const eid = Eid.unsafeParse(EID)

test.each(views)('any wire form reads as a $name', ({ name, view }) => {
  const wires = [
    [HexUuidFromString, HEX],
    [EidFromString, EID],
    [UuidFromString, BASE62],
    [HexUuidFromBytes, Id.toBytes(eid)],
  ]
  for (const [inner, wire] of wires) {
    const codec = viewAs(view, inner)
    expect(codec.name).toBe(`viewAs(${name}, ${inner.name})`)
    expect(rightOf(codec.decode(wire))).toStrictEqual(view.from(eid))
    expect(codec.encode(view.from(eid))).toEqual(wire)
    expect(views.filter((other) => codec.is(other.view.from(eid))).map((o) => o.name)).toEqual([
      name,
    ])
  }
})

test("errors are the inner codec's", () => {
  expect(report(t.type({ id: viewAs(Eid, HexUuidFromString) }), { id: EID })).toEqual([
    `id: expected a hex UUID, got an EID: "${EID}"`,
  ])
})

test("the caller's own codec is handed the view that it knows", () => {
  const Shouted = new t.Type('Shouted', HexUuid.is, HexUuidFromString.validate, (id) =>
    `${id}`.toUpperCase(),
  )
  expect(viewAs(Eid, Shouted).encode(eid)).toBe(HEX.toUpperCase())
})

test('a refinement still holds', () => {
  const codec = viewAs(
    Eid,
    t.refinement(HexUuidFromString, (id) => HexUuid.version(id) === 4, 'V4'),
  )
  expect([codec.is(eid), codec.is(Eid.min)]).toEqual([true, false])
  expect(() => codec.encode(Eid.min)).toThrow(`V4 cannot encode ${Eid.min}`)
})

test.each([
  ['TypeIDs', typeIdView],
  ['prefixed EIDs', (prefix) => prefixedView(prefix, Eid)],
])('text after the ID stays, in a union of %s', (_, viewOf) => {
  const [own, older] = ['usr', 'old'].map(viewOf)
  const File = mapOutput(t.union([older.FromString, own.FromString]), (text) => `${text}.png`)
  expect(viewAs(own, File).encode(own.max)).toBe(`${own.max}.png`)
})

test('a TypeID without a prefix is a guess too, beside one that has a prefix', () => {
  const Either = t.union([typeIdView('').FromString, typeIdView('usr').FromString])
  expect(() => viewAs(Eid, Either).encode(Eid.max)).toThrow('cannot know')
})
