import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { Eid, HexUuid } from '../../src'
import { anyNumber, idOf, thrownBy } from '../support/ids'
import { fromBytes, hex, toBytes } from '../support/reference'

const { dns } = HexUuid.namespaces

/** The steps of RFC 9562, on Node's streaming hash. */
const slowly = (version, namespace, name) => {
  const hash = createHash(version === 'v3' ? 'md5' : 'sha1')
  const bytes = hash.update(toBytes(namespace)).update(name).digest().subarray(0, 16)
  bytes[6] = (version[1] << 4) | (bytes[6] & 0x0f)
  bytes[8] = 0x80 | (bytes[8] & 0x3f)
  return hex.format(fromBytes(bytes))
}

test('v3 and v5 give the examples of RFC 9562', () => {
  expect(`${HexUuid.v5(dns)('www.example.com')}`).toBe('2ed6657d-e927-568b-95e1-2665a8aea6a2')
  expect(`${HexUuid.v3(dns)('www.example.com')}`).toBe('5df41881-3aed-3515-88a7-2f4a814cf09e')
})

test('the four standard namespaces, frozen', () => {
  expect(JSON.parse(JSON.stringify(HexUuid.namespaces))).toEqual({
    dns: '6ba7b810-9dad-11d1-80b4-00c04fd430c8',
    url: '6ba7b811-9dad-11d1-80b4-00c04fd430c8',
    oid: '6ba7b812-9dad-11d1-80b4-00c04fd430c8',
    x500: '6ba7b814-9dad-11d1-80b4-00c04fd430c8',
  })
  expect([HexUuid.namespaces, ...Object.values(HexUuid.namespaces)].every(Object.isFrozen)).toBe(
    true,
  )
})

describe.each(['v3', 'v5'])('%s', (version) => {
  test('agrees with the slow reference on any text and bytes', () => {
    const anyName = fc.oneof(
      fc.string({ unit: 'binary', size: 'medium' }),
      fc.uint8Array().map((bytes) => bytes.subarray(1)),
    )
    fc.assert(
      fc.property(anyNumber, anyName, (n, name) => {
        expect(`${HexUuid[version](idOf(Eid, n))(name)}`).toBe(slowly(version, n, name))
      }),
      {
        examples: [
          [0n, ''],
          [0n, '\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}'],
          ...[335, 336, 337].map((length) => [0n, '\u20ac'.repeat(length)]),
          ...[1008, 1009].map((length) => [0n, new Uint8Array(length).fill(7)]),
          [0n, '100% %41 \u00e9\u{1f600}'],
        ],
      },
    )
  })

  test('refuses a name that UTF-8 cannot hold, or that is no name', () => {
    const causeOf = (name) => thrownBy(() => HexUuid[version](dns)(name)).cause
    expect(causeOf('\u{1f600}\ud800')).toMatchObject({ _tag: 'BadCharacter', index: 2 })
    expect(causeOf('\udfffa')).toMatchObject({ _tag: 'BadCharacter', index: 0 })
    expect(causeOf('a\udc00\ud800')).toMatchObject({ _tag: 'BadCharacter', index: 1 })
    expect(causeOf(7)._tag).toBe('WrongType')
  })
})
