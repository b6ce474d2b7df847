import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { JsonFromString, NonEmptyString, optionFromNullable } from 'io-ts-types'
import * as api from '../../src'
import { Eid, EidFromString, HexUuid, HexUuidFromString, Id, Uuid, UuidFromString } from '../../src'
import { awkwardValues, rightOf } from '../support/ids'
import { report } from '../support/report'
import { BASE62, EID, HEX } from '../support/vectors'

const eid = Eid.unsafeParse(EID)
const HEX_FOR_EID = `expected an EID, got a hex UUID: "${HEX}"`

describe.each([
  ['EidFromString', Eid, EID],
  ['HexUuidFromString', HexUuid, HEX],
  ['UuidFromString', Uuid, BASE62],
  ['EidFromBytes', Eid, Id.toBytes(eid)],
  ['HexUuidFromBytes', HexUuid, Id.toBytes(eid)],
  ['UuidFromBytes', Uuid, Id.toBytes(eid)],
])('%s', (name, view, wire) => {
  const codec = api[name]

  test('is a t.Type that goes there and back', () => {
    expect(codec).toBeInstanceOf(t.Type)
    expect(codec.name).toBe(name)
    expect([wire].map(codec.decode).map(rightOf)).toStrictEqual([view.from(eid)])
    expect(codec.encode(view.from(eid))).toEqual(wire)
    expect([codec.is(view.from(eid)), codec.is(wire)]).toEqual([true, false])
  })

  test('reports any input without throwing', () => {
    for (const input of [...awkwardValues, 'a'.repeat(1e8)]) {
      expect(report(codec, input)).toEqual([expect.stringMatching(/^expected .{10,90}$/)])
      expect(report(t.type({ id: codec }), { id: input })).toEqual([`id: ${report(codec, input)}`])
    }
  })

  test('a failure carries the input and the context', () => {
    expect(codec.decode(7).left).toMatchObject([
      { value: 7, context: [{ key: '', type: codec, actual: 7 }] },
    ])
  })
})

test('codecs work inside the combinators of io-ts', () => {
  const Request = t.intersection([
    t.type({
      user: api.entity('User', Eid),
      keys: t.array(UuidFromString),
      parent: optionFromNullable(HexUuidFromString),
      child: optionFromNullable(HexUuidFromString),
    }),
    t.partial({ team: NonEmptyString.pipe(EidFromString), absent: EidFromString }),
  ])
  const wire = { user: EID, keys: [BASE62], parent: null, child: HEX, team: EID }
  const request = rightOf(Request.decode(wire))
  expect(request).toEqual({
    user: eid,
    keys: [Uuid.from(eid)],
    parent: O.none,
    child: O.some(HexUuid.from(eid)),
    team: eid,
  })
  expect(Request.encode(request)).toStrictEqual(wire)
})

test('each member of a union encodes in its own form', () => {
  const AnyId = t.union([HexUuidFromString, api.entity('User', Eid), UuidFromString])
  const texts = [HEX, EID, BASE62]
  expect(texts.map(AnyId.decode).map(rightOf).map(AnyId.encode)).toEqual(texts)
})

test.each([
  [t.type({ a: t.array(t.partial({ b: EidFromString })) }), { a: [{}, { b: HEX }] }, 'a[1].b'],
  [t.type({ a: optionFromNullable(EidFromString) }), { a: HEX }, 'a'],
  [t.exact(t.intersection([t.type({}), t.type({ a: EidFromString })])), { a: HEX }, 'a'],
  [t.type({ a: t.union([EidFromString, t.null]) }), { a: HEX }, 'a'],
  [t.type({ a: t.string.pipe(api.entity('User', Eid)) }), { a: HEX }, 'a'],
  [t.string.pipe(JsonFromString).pipe(t.array(EidFromString)), `["${HEX}"]`, '[0]'],
  [t.record(t.string, EidFromString), { 'a.b\n': HEX }, '["a.b\\n"]'],
  [t.record(t.string, EidFromString), { ['k'.repeat(99)]: HEX }, `["${'k'.repeat(64)}"...]`],
])('an error names its path %#', (codec, input, path) => {
  expect(report(codec, input)[0]).toBe(`${path}: ${HEX_FOR_EID}`)
})
