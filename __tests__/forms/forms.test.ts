import fc from 'fast-check'
import {
  alphabetView,
  Base62Padded,
  Base64Url,
  Eid,
  HexUuid,
  prefixedView,
  Ulid,
  Uuid,
} from '../../src'
import { anyNumber, idOf, nearly, numberOf, views } from '../support/ids'
import * as reference from '../support/reference'
import { vectors } from '../support/vectors'
import { timesUsualRuns } from '../support/runs'

const parsed = (view, text) => {
  const result = view.parse(text)
  return result._tag === 'Right' ? numberOf(result.right) : undefined
}

test.each(vectors)('$hex has its known text in each form', ({ hex, base62, eid }) => {
  for (const id of [HexUuid.unsafeParse(hex), Uuid.unsafeParse(base62), Eid.unsafeParse(eid)]) {
    expect(HexUuid.format(HexUuid.from(id))).toBe(hex)
    expect(Uuid.format(Uuid.from(id))).toBe(base62)
    expect(Base62Padded.format(Base62Padded.from(id))).toBe(base62.padStart(22, '0'))
    expect(Eid.format(Eid.from(id))).toBe(eid)
  }
})

// Users have stored these texts, so every release has to read them as this ID.
test.each([
  [Base62Padded, '02p5oQZoHTv0zeY5yG21K3'],
  [prefixedView('cl', Eid), 'cl_af7sfytzwb6mhgge3qgaybzzr4'],
  [prefixedView('org', HexUuid), 'org_017f22e2-79b0-7cc3-98c4-dc0c0c07398f'],
  [prefixedView('usr', Uuid), 'usr_2p5oQZoHTv0zeY5yG21K3'],
  [prefixedView('usr', Base62Padded), 'usr_02p5oQZoHTv0zeY5yG21K3'],
  [prefixedView('evt', Ulid), 'evt_01FWHE4YDGFK1SHH6W1G60EECF'],
  [prefixedView('api_key', Base64Url), 'api_key_AX8i4nmwfMOYxNwMDAc5jw'],
  [
    prefixedView('n', alphabetView('Decimal', '0123456789')),
    'n_001989357241971137676463954034883508623',
  ],
])('the version 7 example of RFC 9562 has its known text %#', (view, text) => {
  const id = view.from(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
  expect([view.format(id), view.unsafeParse(text)]).toEqual([text, id])
})

describe.each(views)('$name beside the slow reference', ({ view, slow }) => {
  test('writes the same text and reads it back', () => {
    fc.assert(
      fc.property(anyNumber, (n) => {
        expect(view.format(idOf(view, n))).toBe(slow.format(n))
        expect(parsed(view, slow.format(n))).toBe(n)
      }),
      timesUsualRuns(10),
    )
  })

  test('accepts and refuses the same texts', () => {
    fc.assert(
      fc.property(fc.oneof(nearly(anyNumber.map(slow.format)), fc.string()), (text) => {
        expect(parsed(view, text)).toBe(slow.parse(text))
      }),
      timesUsualRuns(10),
    )
  })

  test('agrees on Latin-1 and on wide units with a valid low byte, at every index', () => {
    const text = slow.format(reference.LIMIT / 3n)
    for (let at = 0; at < text.length; at++) {
      const wide = Array.from({ length: 255 }, (_, i) => ((i + 1) << 8) | text.charCodeAt(at))
      const texts = [...Array(256).keys(), ...wide, 0x212a, 0x17f, 0xff10].map(
        (code) => text.slice(0, at) + String.fromCharCode(code) + text.slice(at + 1),
      )
      expect(texts.map((each) => parsed(view, each))).toEqual(texts.map(slow.parse))
    }
  })
})

test('base62 overflows exactly at 2^128', () => {
  const above = fc.bigInt(reference.LIMIT, 62n ** 22n - 1n)
  fc.assert(
    fc.property(above, (n) => {
      expect(Uuid.parse(reference.base62.format(n))).toMatchObject({ left: { _tag: 'Overflow' } })
    }),
    { examples: [[reference.LIMIT], [62n ** 22n - 1n], [2n * reference.LIMIT]] },
  )
})

test('base62 takes leading zeros up to 22 characters', () => {
  expect(parsed(Uuid, '00z')).toBe(61n)
  expect(parsed(Uuid, '0'.repeat(22))).toBe(0n)
  expect(parsed(Uuid, '0'.repeat(23))).toBeUndefined()
})

test.each([
  '49C1577D-2CB7-41BB-1CF3-08D960A71AAF',
  '00000000-0000-0000-0000-000000000001',
  '00000000-0000-0000-0000-000000000000',
  'ffffffff-ffff-ffff-ffff-ffffffffffff',
])('hex takes any version and variant: %s', (text) => {
  expect(HexUuid.format(HexUuid.unsafeParse(text))).toBe(text.toLowerCase())
})

test('bytes, hex text and padded base62 sort alike', () => {
  const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
  fc.assert(
    fc.property(anyNumber, anyNumber, (a, b) => {
      const order = (write) => sign(write(a), write(b))
      expect(order((n) => HexUuid.format(idOf(HexUuid, n)))).toBe(sign(a, b))
      expect(order((n) => Base62Padded.format(idOf(Base62Padded, n)))).toBe(sign(a, b))
    }),
  )
})
