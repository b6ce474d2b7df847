import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { Eid, EidFromString, entity, HexUuid, IdMap, idMap } from '../../src'
import { awkwardValues, rightOf } from '../support/ids'
import { report } from '../support/report'
import { EID, HEX } from '../support/vectors'

const eid = Eid.unsafeParse(EID)
const Scores = idMap(EidFromString, NumberFromString)

test('keys and values go there and back through their codecs', () => {
  const codec = idMap(entity('User', Eid).via(HexUuid), NumberFromString)
  const map = rightOf(codec.decode({ [HEX]: '7' }))
  expect([...map]).toEqual([[eid, 7]])
  expect(codec.encode(map)).toEqual({ [HEX]: '7' })
  expect(rightOf(codec.decode(Object.create(null))).size).toBe(0)
})

test('every bad key, second spelling and bad value is reported', () => {
  const scores = JSON.parse(
    `{ "${HEX}": "1", "${EID}": 2, "${EID.toUpperCase()}": "3", "__proto__": "4" }`,
  )
  expect(report(t.type({ scores: Scores }), { scores })).toEqual([
    `scores["${HEX}"]: expected an EID, got a hex UUID: "${HEX}"`,
    expect.stringMatching(`^Invalid value 2 supplied to .*/${EID}: NumberFromString$`),
    `scores.${EID.toUpperCase()}: the same ID as the key "${EID}"`,
    'scores.__proto__: expected an EID of 26 characters, got 9: "__proto__"',
  ])
})

test('what is not a plain object is refused, not read as empty', () => {
  for (const input of [[], new Map([[EID, '1']]), new IdMap(), new Date(), null, EID]) {
    expect(report(Scores, input)).toEqual([expect.stringMatching(/^expected a plain object, got /)])
  }
})

test('no input makes it throw', () => {
  for (const input of awkwardValues) expect(() => Scores.decode(input)).not.toThrow()
})

test('is checks every key and value', () => {
  const maps = [
    new IdMap([[eid, 1]]),
    new IdMap([[eid, '1']]),
    new IdMap([[HexUuid.from(eid), 1]]),
    // eslint-disable-next-line branded-uuid/no-identity -- the mistake under test
    new Map([[eid, 1]]),
  ]
  expect(maps.map(Scores.is)).toEqual([true, false, false, false])
})
