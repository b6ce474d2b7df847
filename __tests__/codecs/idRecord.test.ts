import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import { Eid, EidFromString, entity, idRecord, textEntity } from '../../src'
import { rightOf, views } from '../support/ids'
import { report } from '../support/report'
import { EID, HEX } from '../support/vectors'

const LOUD = EID.toUpperCase()

describe.each([entity, textEntity])('keyed by what %p gives', (declare) => {
  const Scores = idRecord(declare('User', Eid), NumberFromString)

  test('keys become canonical, and values go through their codec', () => {
    expect(rightOf(Scores.decode({ [LOUD]: '1' }))).toStrictEqual({ [EID]: 1 })
    expect(Scores.encode({ [EID]: 1 })).toStrictEqual({ [EID]: '1' })
    expect([{ [EID]: 1 }, {}, { [LOUD]: 1 }, { [EID]: '1' }, [], null].map(Scores.is)).toEqual([
      ...[true, true],
      ...[false, false, false, false],
    ])
  })

  test.each([
    [{ [EID]: '1', [LOUD]: '2' }, `${LOUD}: the same ID as the key "${EID}"`],
    [{ [HEX]: '1' }, `["${HEX}"]: expected an EID, got a hex UUID: "${HEX}"`],
    [JSON.parse('{ "__proto__": "1" }'), expect.stringContaining('__proto__: expected an EID')],
    [[], expect.stringContaining('expected a plain object')],
    [null, 'expected a plain object, got null'],
  ])('%j is an error', (input, message) => {
    expect(report(Scores, input)).toEqual([message])
  })

  test.each(views)('keys may be in $name', ({ view }) => {
    const [codec, record] = [idRecord(declare('User', view), t.number), { [`${view.max}`]: 1 }]
    expect(codec.encode(rightOf(codec.decode(record)))).toEqual(record)
    expect(codec.decode({ [`x_${view.max}`]: 1 })._tag).toBe('Left')
  })

  test('a bad value is reported beside its bad key', () => {
    expect(report(Scores, { nobody: 'many' })).toEqual([
      expect.stringContaining('nobody: expected an EID'),
      expect.stringContaining('Invalid value "many"'),
    ])
  })
})

test('a codec of objects cannot key a record', () => {
  expect(() => idRecord(EidFromString, t.number).decode({ [EID]: 1 })).toThrow('decode to text')
})
