/** @jest-environment ./__tests__/package/tools/node_modules/jest-environment-jsdom */
import { Eid, HexUuid } from 'branded-uuid'
import { rightOf } from '../../support/ids'
import { EID, HEX } from '../../support/vectors'

test("under jsdom, Node's Buffer is bytes and the generators work", () => {
  const buffer = Buffer.from(HEX.replaceAll('-', ''), 'hex')
  expect(buffer).not.toBeInstanceOf(Uint8Array)
  expect(`${rightOf(Eid.fromBytes(buffer))}`).toBe(EID)
  expect([HexUuid.v4(), HexUuid.v7()].map(HexUuid.version)).toEqual([4, 7])
})

test('under jsdom, names are hashed from text and from a Buffer', () => {
  const ids = ['www.example.com', Buffer.from('www.example.com')].map(
    HexUuid.v5(HexUuid.namespaces.dns),
  )
  expect(ids.map(String)).toEqual(Array(2).fill('2ed6657d-e927-568b-95e1-2665a8aea6a2'))
})

test('under jsdom, which has no TextEncoder, a name is hashed as UTF-8', () => {
  const name = 'caf\u00e9 \u20ac \u{1f600}'
  expect(typeof TextEncoder).toBe('undefined')
  for (const version of [HexUuid.v3, HexUuid.v5]) {
    const forName = version(HexUuid.namespaces.url)
    expect(forName(name)).toEqual(forName(Buffer.from(name)))
    expect(() => forName('\ud800')).toThrow('a name without lone surrogates')
  }
})
