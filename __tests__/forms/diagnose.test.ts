import fc from 'fast-check'
import { Eid, HexUuid, Uuid } from '../../src'
import { anyNumber, awkwardValues, leftOf, nearly, thrownBy, views } from '../support/ids'
import { BASE62, EID, HEX } from '../support/vectors'

test.each([
  [Uuid, '', { _tag: 'WrongLength', length: 0 }, 'a base62 UUID of 1 to 22 characters, got 0: ""'],
  [Uuid, '!', { _tag: 'BadCharacter', index: 0 }, 'a base62 UUID, got "!" at index 0 of "!"'],
  [
    Uuid,
    '7n42DGM5Tflk9n8mt7Fhc8',
    { _tag: 'Overflow' },
    'a base62 UUID, got a value that does not fit in 128 bits: "7n42DGM5Tflk9n8mt7Fhc8"',
  ],
  [
    Uuid,
    BASE62 + '0',
    { _tag: 'WrongLength', length: 23 },
    `a base62 UUID of 1 to 22 characters, got 23: "${BASE62}0"`,
  ],
  [Uuid, EID, { _tag: 'WrongLength', length: 26 }, `a base62 UUID, got an EID: "${EID}"`],
  [Eid, HEX, { _tag: 'WrongLength', length: 36 }, `an EID, got a hex UUID: "${HEX}"`],
  [Eid, BASE62, { _tag: 'WrongLength', length: 22 }, `an EID, got a base62 UUID: "${BASE62}"`],
  [
    Eid,
    EID.slice(0, 22),
    { _tag: 'WrongLength', length: 22 },
    `an EID of 26 characters, got 22: "${EID.slice(0, 22)}"`,
  ],
  [
    Eid,
    'rvf73a77ozfsvcttryebfrnlen',
    { _tag: 'SpareBits' },
    'an EID ending in one of "aeimquy4", got "rvf73a77ozfsvcttryebfrnlen"',
  ],
  [
    Eid,
    '\u212a' + EID.slice(1),
    { _tag: 'BadCharacter', index: 0 },
    `an EID, got "\\u212a" at index 0 of "\\u212a${EID.slice(1)}"`,
  ],
  [Eid, 7, { _tag: 'WrongType' }, 'an EID as a string, got the number 7'],
  [Eid, HexUuid.min, { _tag: 'WrongType' }, 'an EID as a string, got HexUuid object'],
  [HexUuid, EID, { _tag: 'WrongLength', length: 26 }, `a hex UUID, got an EID: "${EID}"`],
  [
    HexUuid,
    HEX + '\n',
    { _tag: 'WrongLength', length: 37 },
    `a hex UUID of 36 characters, got 37: "${HEX}\\n"`,
  ],
  [
    HexUuid,
    HEX.replace('-', '0'),
    { _tag: 'BadCharacter', index: 8 },
    `a hex UUID, got "0" at index 8 of "${HEX.replace('-', '0')}"`,
  ],
])('bad input gets its tag, data and message %#', (view, input, data, message) => {
  expect(leftOf(view.parse(input))).toEqual({ ...data, message: `expected ${message}` })
})

describe.each(views)('$name', ({ view, slow }) => {
  test('refuses what is not a string', () => {
    for (const input of awkwardValues) expect(leftOf(view.parse(input))._tag).toBe('WrongType')
  })

  test('refuses a trailing newline', () => {
    expect(leftOf(view.parse(slow.format(1n) + '\n')).message).toContain('\\n')
  })

  test('refuses 100 MB by its length and shows none of it', () => {
    const error = leftOf(view.parse('a'.repeat(1e8)))
    expect(error).toMatchObject({ _tag: 'WrongLength', length: 1e8 })
    expect(error.message).toMatch(/got 100000000: \(too long to show\)$/)
  })

  test('quotes 64 characters at most', () => {
    expect(leftOf(view.parse('x'.repeat(65))).message).toMatch(/ "x{64}"\.\.\.$/)
  })

  test('messages are printable ASCII, and an index is within the text', () => {
    fc.assert(
      fc.property(nearly(anyNumber.map(slow.format)), (text) => {
        fc.pre(slow.parse(text) === undefined)
        const { message, index = -1 } = leftOf(view.parse(text))
        expect(message).toMatch(/^expected [ -~]+$/)
        expect(index).toBeLessThan(text.length)
      }),
    )
  })

  test('unsafeParse throws an Error with the IdError as its cause', () => {
    const error = thrownBy(() => view.unsafeParse('!'))
    expect(error).toBeInstanceOf(Error)
    expect(error.cause).toEqual(leftOf(view.parse('!')))
    expect(error.message).toBe(error.cause.message)
  })
})

test('text of 22 characters is called base62 only if it starts as one can', () => {
  const rest = 'n42DGM5Tflk9n8mt7Fhc7'
  expect(leftOf(Eid.parse(`7${rest}`)).message).toContain('got a base62 UUID')
  expect(leftOf(Eid.parse(`8${rest}`)).message).toContain('of 26 characters, got 22')
})
