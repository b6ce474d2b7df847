import { join } from 'node:path'
import { Eid, HexUuid } from 'branded-uuid'
import { node } from '../../support/run'
import { EID, HEX } from '../../support/vectors'

let outcomes
beforeAll(async () => (outcomes = JSON.parse((await node([join(__dirname, 'light.mjs')])).stdout)))

test('bson writes each ID as its own text', () => {
  expect(outcomes.bson).toEqual([{ id: EID, hex: [HEX], counts: { [EID]: 1 } }])
})

test.each([
  ['qs', expect.stringContaining('_value'), `id=${EID}`],
  ['querystring', 'id=', `id=${EID}`],
  ['csv-stringify', `"""${EID}"""\n`, `${EID}\n`],
  ['superjson', false, true],
  ['DataLoader', 2, 1],
  ['lodash uniq', 2, 1],
  ['lodash uniqBy', 2, 1],
  ['immer', [1, 1], [0, 1]],
  ['Vue', 0, 1],
  ['EJSON', ['_value'], { id: EID }],
  ['es-toolkit', false, true],
  ['Ramda on an IdMap', false, true],
  ['pino', ['level', '_value'], { level: 30, id: EID }],
  ['fp-ts ReadonlyMap', null, 2],
])('%s goes wrong in silence, and right with its remedy', (tool, asItIs, withRemedy) => {
  expect(outcomes[tool]).toEqual([asItIs, withRemedy])
})

test('msgpack throws, and is right with its remedy', () => {
  const threw = { threw: expect.stringContaining('Function') }
  expect(outcomes.msgpack).toEqual([threw, { id: EID }])
  expect(outcomes['msgpack, of collections']).toEqual([threw, threw])
})

test("DynamoDB's marshall throws, or writes the private value if it converts instances", () => {
  expect(outcomes.DynamoDB).toEqual([
    ['_value'],
    { id: { S: EID } },
    { threw: expect.stringContaining('Unsupported type') },
  ])
})

test('toMatchObject ignores the view, and toStrictEqual does not', () => {
  expect({ id: Eid.max }).toMatchObject({ id: HexUuid.max })
  expect({ id: Eid.max }).not.toStrictEqual({ id: HexUuid.max })
})
