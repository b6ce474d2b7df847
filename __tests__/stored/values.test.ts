/* eslint-disable branded-uuid/no-lost-entity -- prefixes are data here */
// What users have stored, in every format version. Rows may be added, and none may ever change.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as api from '../../src'

const [[, , ...hexes], ...rows] = readFileSync(join(__dirname, 'values.tsv'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'))

const viewOf = ([kind, argument = '', ...rest]) => {
  if (kind === 'typeid') return api.typeIdView(argument)
  if (kind === 'prefixed') return api.prefixedView(argument, viewOf(rest))
  return api[kind] ?? api.alphabetView('Own', argument, { padded: kind === 'padded' })
}

const ORDERS = { mysql: api.HexUuidFromMysqlBytes, microsoft: api.HexUuidFromMicrosoftBytes }

describe.each(rows)('format version %s, %s', (_, storedAs, ...cells) => {
  const words = storedAs.split(' ')
  const isBytes = words[0] === 'bytes'
  const stored = cells.map((cell) => (isBytes ? Uint8Array.from(Buffer.from(cell, 'hex')) : cell))

  test.each([api.entity, api.textEntity])(
    '%p reads the same IDs, and writes them so',
    (declare) => {
      const Id = declare('Stored', isBytes ? api.Eid : viewOf(words))
      const inBytes = words[1] in ORDERS ? Id.via(ORDERS[words[1]]) : Id.Bytes
      const codec = isBytes ? inBytes : Id
      expect(stored.map((each) => Id.toHex(codec.decode(each).right))).toEqual(hexes)
      expect(hexes.map((hex) => codec.encode(Id.fromHex(hex)))).toEqual(stored)
    },
  )
})
