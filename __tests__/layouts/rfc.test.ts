import * as O from 'fp-ts/Option'
import { Eid, HexUuid } from '../../src'
import { hexOf, leftOf, rightOf } from '../support/ids'

const V7 = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const date = new Date('2022-02-22T19:22:22Z')

test('the version 7 example of RFC 9562', () => {
  const id = HexUuid.unsafeParse(V7)
  expect(HexUuid.time(id)).toEqual(O.some(date))
  expect(Eid.time(Eid.from(id))).toEqual(date)
  const random = Buffer.from('0cc318c4dc0c0c07398f', 'hex')
  expect(rightOf(HexUuid.v7FromDate({ date, random }))).toEqual(id)
})

test('the bounds of an instant have its version and variant', () => {
  const bounds = [HexUuid.v7FirstAt, HexUuid.v7LastAt, Eid.firstAt, Eid.lastAt]
  expect(bounds.map((bound) => hexOf(rightOf(bound(date))))).toEqual([
    '017f22e2-79b0-7000-8000-000000000000',
    '017f22e2-79b0-7fff-bfff-ffffffffffff',
    '017f22e2-79b0-0000-0000-000000000000',
    '017f22e2-79b0-ffff-ffff-ffffffffffff',
  ])
})

test.each([
  ['01234567', 'NCS'],
  ['89ab', 'RFC9562'],
  ['cd', 'Microsoft'],
  ['ef', 'Future'],
])('variant digits %s are %s, and only the RFC one has a time', (digits, variant) => {
  for (const digit of digits) {
    const id = HexUuid.unsafeParse(V7.replace('-9', `-${digit}`))
    expect([HexUuid.version(id), HexUuid.variant(id)]).toEqual([7, variant])
    expect(O.isSome(HexUuid.time(id))).toBe(variant === 'RFC9562')
  }
})

test('version 4, nil and max have no time', () => {
  const ids = [HexUuid.v4(), HexUuid.min, HexUuid.max]
  expect(ids.map(HexUuid.version)).toEqual([4, 0, 15])
  expect(ids.map(HexUuid.time)).toEqual([O.none, O.none, O.none])
})

test('v8 sets six bits and keeps the rest', () => {
  const bytes = Buffer.from('ff2489e9ad2ee20e00cec932d5f69181c0', 'hex').subarray(1)
  expect(hexOf(rightOf(HexUuid.v8(bytes)))).toBe('2489e9ad-2ee2-8e00-8ec9-32d5f69181c0')
  expect(bytes[6]).toBe(0x0e)
  expect(hexOf(rightOf(HexUuid.v8(new Uint8Array(16).fill(255))))).toBe(
    'ffffffff-ffff-8fff-bfff-ffffffffffff',
  )
  expect(leftOf(HexUuid.v8(new Uint8Array(32)))._tag).toBe('WrongLength')
})
