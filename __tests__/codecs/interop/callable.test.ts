import * as t from 'io-ts'
import { Eid, entity, standard, textEntity } from '../../../src'
import { EID } from '../../support/vectors'

const UserId = entity('User', Eid)
const id = UserId.unsafeParse(EID)

describe.each([
  ['an entity', UserId, id],
  ['a text entity', textEntity('User', Eid), EID],
  ['a codec from standard', standard(t.string), EID],
])('%s', (_, codec, value) => {
  test('can be called in each way that a function can', () => {
    const results = [
      codec(EID),
      codec.call(null, EID),
      codec.apply(null, [EID]),
      codec.bind(null)(EID),
    ]
    expect(results).toEqual(Array(4).fill(value))
    expect(() => codec(7)).toThrow(expect.objectContaining({ issues: [expect.anything()] }))
  })

  test('is written to JSON as a plain codec is', () => {
    expect(JSON.stringify(codec)).toBe(JSON.stringify({ ...codec }))
    const { left } = JSON.parse(JSON.stringify(codec.decode(7)))
    expect(left[0].context[0].type.name).toBe(codec.name)
  })

  test('gives a copy none of the members that only a function needs', () => {
    const copy = { ...codec }
    expect(['assert', 'call', 'apply', 'bind', 'toJSON'].filter((name) => name in copy)).toEqual([])
  })
})

test("a codec's own toJSON and apply are kept", () => {
  const own = Object.assign(t.type({}), { toJSON: () => 'own', apply: 'mine' })
  expect([JSON.stringify(standard(own)), standard(own).apply]).toEqual(['"own"', 'mine'])
})

test('jest takes an entity for a function, as the upgrade notes say', () => {
  const UserId = entity('User', Eid)
  expect(() => jest.replaceProperty({ UserId }, 'UserId', UserId.Text)).toThrow('it is a function')
  expect({ UserId }).toMatchInlineSnapshot(`
   {
     "UserId": [Function],
   }
  `)
})
