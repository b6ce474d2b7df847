import fc from 'fast-check'
import { Uuid } from '../../src'
import { anyNumber, awkwardValues, idOf, leftOf, rightOf } from '../support/ids'
import { base62 } from '../support/reference'
import { BASE62 } from '../support/vectors'

test('encodeInto writes at the end and nowhere else; parseAscii reads it back', () => {
  fc.assert(
    fc.property(anyNumber, fc.nat(5), (n, spare) => {
      const size = Uuid.maxLength + spare
      const whole = Buffer.alloc(size + 4, '.')
      const target = whole.subarray(2, -2)
      const start = rightOf(Uuid.encodeInto(target)(idOf(Uuid, n)))
      expect(whole.toString()).toBe(`..${base62.format(n).padStart(size, '.')}..`)
      expect(start).toBe(size - base62.format(n).length)
      expect(rightOf(Uuid.parseAscii(target.subarray(start)))).toEqual(idOf(Uuid, n))
    }),
  )
})

test('encodeInto writes nothing that does not fit', () => {
  const target = new Uint8Array(21)
  const error = leftOf(Uuid.encodeInto(target)(Uuid.unsafeParse(BASE62)))
  expect(error).toMatchObject({ _tag: 'ShortBuffer', needed: 22, available: 21 })
  expect(target).toEqual(new Uint8Array(21))
})

test.each([
  [[], 'WrongLength'],
  [Array(23).fill(48), 'WrongLength'],
  [[48, 0xb0], 'BadCharacter'],
  [Array(22).fill(122), 'Overflow'],
])('parseAscii refuses %j', (bytes, tag) => {
  expect(leftOf(Uuid.parseAscii(Uint8Array.from(bytes)))._tag).toBe(tag)
})

test('parseAscii refuses what is not bytes', () => {
  for (const input of [BASE62, ...awkwardValues]) {
    expect(leftOf(Uuid.parseAscii(input))._tag).toBe('WrongType')
  }
})
