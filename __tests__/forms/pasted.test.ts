import fc from 'fast-check'
import { Eid, HexUuid, Id, IdFromLooseString, Uuid } from '../../src'
import { anyNumber, awkwardValues, idOf, leftOf, rightOf } from '../support/ids'
import { base62 } from '../support/reference'
import { BASE62, EID, HEX } from '../support/vectors'

const DIGITS = HEX.replaceAll('-', '')
const eid = Eid.unsafeParse(EID)

const dressed = [
  ...[
    HEX,
    HEX.toUpperCase(),
    `{${HEX}}`,
    `(${HEX})`,
    `urn:uuid:${HEX}`,
    `URN:UUID:${HEX}`,
    `0x${DIGITS}`,
    `\\x${DIGITS}`,
    DIGITS,
    DIGITS.match(/..../g).join('-'),
    `{${DIGITS.match(/.{8}/g).join('-')}}`,
  ].map((text) => [text, HexUuid]),
  [EID.toUpperCase(), Eid],
  [`${EID}======`, Eid],
  [BASE62, Uuid],
]

test.each(dressed)('reads %s in its own view, whatever is around it', (text, view) => {
  const wrappings = [
    text,
    ` \t${text}\r\n`,
    `\ufeff${text}`,
    `\u00a0${text}`,
    `"${text}"`,
    ` ' ${text} ' `,
    `\`${text}\``,
    `\u201c${text}\u201d`,
  ]
  for (const pasted of wrappings) {
    expect(rightOf(Id.parseLoose(pasted))).toStrictEqual(view.from(eid))
    expect(IdFromLooseString.encode(rightOf(IdFromLooseString.decode(pasted)))).toBe(
      `${view.from(eid)}`,
    )
  }
  expect(wrappings.slice(1).filter((pasted) => view.parse(pasted)._tag === 'Right')).toEqual([])
})

test('base62 is read from 20 characters up', () => {
  fc.assert(
    fc.property(anyNumber, (n) => {
      const text = base62.format(n)
      if (text.length >= 20) expect(rightOf(Id.parseLoose(text))).toEqual(idOf(Uuid, n))
      else expect(leftOf(Id.parseLoose(text)).message).toContain('not guessed at')
    }),
    { examples: [[62n ** 19n], [62n ** 19n - 1n]] },
  )
})

test.each([
  ['new', 'expected an ID, got "new": valid base62, but under 20 characters, so not guessed at'],
  ['', 'got text of length 0'],
  [`"${HEX}'`, '"\\"" at index 0'],
  [`{${HEX})`, '"{" at index 0'],
  [`${HEX}-`, '"-" at index 36'],
  [`-${DIGITS}`, '"-" at index 0'],
  [HEX.replace('-', '--'), '"-" at index 9'],
  [`${DIGITS.slice(0, 3)}-${DIGITS.slice(3)}`, '"-" at index 3'],
  [HEX.slice(0, -1), 'of 32 digits, got 31'],
  [`${DIGITS}00`, 'of 32 digits, got 34'],
  [`${HEX} ${HEX}`, '" " at index 36'],
  [`${EID}=====`, 'expected an EID of 26 characters, got 31'],
  [`${EID.slice(0, 25)}n======`, 'ending in one of'],
  ['7n42DGM5Tflk9n8mt7Fhc8', 'does not fit'],
  ['01FWHE4YDGFK1SHH6W1G60EECF', 'got what may be a ULID'],
])('refuses %p', (text, words) => {
  expect(leftOf(Id.parseLoose(text)).message).toContain(words)
})

test('an index counts from the start of the input', () => {
  expect(leftOf(Id.parseLoose(` "{${HEX.slice(0, -1)}g}"`))).toMatchObject({
    _tag: 'BadCharacter',
    index: 38,
  })
})

test('refuses other types, and long text by its length', () => {
  for (const input of awkwardValues) expect(leftOf(Id.parseLoose(input))._tag).toBe('WrongType')
  expect(rightOf(Id.parseLoose(EID.padEnd(4096)))).toEqual(eid)
  for (const length of [4097, 1e8]) {
    expect(leftOf(Id.parseLoose(EID.padEnd(length)))).toMatchObject({ _tag: 'WrongLength', length })
  }
})
