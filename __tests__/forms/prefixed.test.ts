/* eslint-disable branded-uuid/no-lost-entity -- names and prefixes are data here */
import fc from 'fast-check'
import {
  alphabetView,
  Base62Padded,
  Base64Url,
  Eid,
  entity,
  HexUuid,
  prefixedView,
  textEntity,
  typeIdView,
  Ulid,
  Uuid,
} from '../../src'
import { zodText } from '../../src/zod'
import { anyNumber, idOf, leftOf, nearly, rightOf, thrownBy, views } from '../support/ids'
import { BASE58 } from '../support/reference'
import { BASE62, EID, HEX } from '../support/vectors'

const Cl = prefixedView('cl', Eid)
const inner = [
  ...views.filter(({ name }) => !/^(TypeId|Prefixed)/.test(name)),
  { name: 'an unpadded alphabet', view: alphabetView('Short', BASE58, { padded: false }) },
  { name: 'unpadded bits', view: alphabetView('Bits', '01', { padded: false }) },
  { name: 'an alphabet with _', view: alphabetView('Bars', '_a-') },
]

describe.each(inner)('in front of $name', ({ view }) => {
  const prefixed = prefixedView('a_b', view)
  const ThingId = textEntity('Thing', prefixed)
  const [Plain, schema] = [textEntity('Plain', view), zodText(ThingId)]
  const anyText = anyNumber.map((n) => `${idOf(view, n)}`)

  test('the rest is read as that view reads it, and comes back as it writes it', () => {
    const padded = anyText.map((text) => text.padStart(`${view.max}`.length, `${view.min}`[0]))
    fc.assert(
      fc.property(nearly(fc.oneof(anyText, padded)), (rest) => {
        const [text, { right }] = [`a_b_${rest}`, Plain.decode(rest)]
        const expected = right && `a_b_${right}`
        expect([ThingId.decode(text).right, schema.safeParse(text).data]).toEqual([
          expected,
          expected,
        ])
        expect(ThingId.is(text)).toBe(Plain.is(rest))
        expect(ThingId.via(view).decode(rest).right).toBe(expected)
        if (right) expect(ThingId.via(view).encode(text)).toBe(right)
      }),
    )
  })

  test.each(['a', 'b', 'a_b_c', 'x_a_b', 'A_b'])('the prefix %s is refused, and named', (other) => {
    fc.assert(
      fc.property(anyText, (rest) => {
        expect(leftOf(prefixed.parse(`${other}_${rest}`))).toEqual({
          _tag: 'WrongPrefix',
          message: expect.stringMatching(`with the prefix "a_b_", got the prefix "${other}_"$`),
        })
      }),
      { numRuns: 20 },
    )
  })

  test('text without the prefix is told so', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        expect(leftOf(prefixed.parse(text)).message).toContain('the prefix is missing')
      }),
    )
  })

  test("an entity has that view's layout, and its order", () => {
    const versionOf = (Id) => HexUuid.version(HexUuid.from(Id.toId(Id.generate())))
    if (view !== Uuid) expect(versionOf(ThingId)).toBe(7)
    else expect(Date.now() - Uuid.time(ThingId.toId(ThingId.generate()))).toBeLessThan(60_000)
    fc.assert(
      fc.property(anyText, anyText, (a, b) => {
        expect(ThingId.Ord.compare(`a_b_${a}`, `a_b_${b}`)).toBe(Plain.Ord.compare(a, b))
      }),
    )
  })
})

test.each([
  [
    Cl,
    EID,
    { _tag: 'WrongPrefix' },
    `an EID with the prefix "cl_", but the prefix is missing from "${EID}"`,
  ],
  [Cl, HEX, { _tag: 'WrongPrefix' }, 'but the prefix is missing from a hex UUID: "8d4b'],
  [Cl, `_${EID}`, { _tag: 'WrongPrefix' }, 'the prefix is missing'],
  [Cl, 'tm_cut', { _tag: 'WrongPrefix' }, 'got the prefix "tm_"'],
  [Cl, `${'x'.repeat(99)}_${EID}`, { _tag: 'WrongPrefix' }, `"${'x'.repeat(64)}"...`],
  [
    Cl,
    `cl_${EID.slice(1)}`,
    { _tag: 'WrongLength', length: 28 },
    'an EID of 29 characters, got 28',
  ],
  [Cl, `cl_${HEX}`, { _tag: 'WrongLength' }, 'expected an EID, got a hex UUID'],
  [Cl, `cl_!${EID.slice(1)}`, { _tag: 'BadCharacter', index: 3 }, '"!" at index 3 of "cl_!vf7'],
  [Cl, `cl_r_${EID.slice(2)}`, { _tag: 'BadCharacter', index: 4 }, '"_" at index 4'],
  [Cl, `cl_${EID.slice(0, -1)}b`, { _tag: 'SpareBits' }, 'an EID ending in'],
  [Cl, 7, { _tag: 'WrongType' }, 'an EID as a string'],
  [prefixedView('org', HexUuid), `org_${HEX.replace('-', 'a')}`, { index: 12 }, 'at index 12'],
  [prefixedView('usr', Uuid), `usr_${'z'.repeat(22)}`, { _tag: 'Overflow' }, '128 bits'],
  [prefixedView('usr', Uuid), 'usr_', { _tag: 'WrongLength' }, '5 to 26 characters'],
  [prefixedView('k', Base64Url), 'k_AX8i4_mw', { _tag: 'WrongLength' }, '24 characters'],
  [prefixedView('k', alphabetView('B', BASE58)), `k_${BASE62}`, { index: 3 }, '"I" at index 3'],
])('an error names its cause %#', (view, text, error, words) => {
  expect(leftOf(view.parse(text))).toMatchObject({
    ...error,
    message: expect.stringContaining(words),
  })
})

test('its JSON Schema has the prefix, and does not call prefixed hex a UUID', () => {
  const { jsonSchema } = prefixedView('org', HexUuid).FromString['~standard']
  expect(jsonSchema.input({ target: 'draft-07' })).not.toHaveProperty('format')
  expect(jsonSchema.input({ target: 'draft-07' })).toMatchObject({
    type: 'string',
    description: 'A UUID, after the prefix org_',
    pattern: textEntity('Org', HexUuid).jsonSchema.pattern.replace('^', '^org_'),
  })
})

test.each([
  ...['', 'Cl', 'cl_', '_cl', '3s', 'c'.repeat(64)].map((prefix) => [
    prefix,
    Eid,
    'expected a prefix of 1 to 63 of a-z, 0-9 and _, which starts with a letter',
  ]),
  [undefined, Eid, 'prefix as a string'],
  ['cl', typeIdView('usr'), 'a view without a prefix'],
  ['cl', typeIdView(''), 'a view without a prefix'],
  ['cl', Cl, 'a view without a prefix'],
  ['cl', alphabetView('Bars', '_a', { padded: false }), 'unpadded text with "_"'],
  ['cl', entity('User', Eid), "a view's module"],
  ['cl', textEntity('User', Eid), "a view's module"],
  ['cl', 'own', "a view's module"],
  ['cl', undefined, "a view's module"],
])('bad arguments are refused %#', (prefix, view, words) => {
  expect(thrownBy(() => prefixedView(prefix, view)).cause.message).toContain(words)
})

test.each(['s3', 'oauth2', 'v2_key', 'a_1'])('the prefix %s may have digits', (prefix) => {
  const KeyId = textEntity('Key', prefixedView(prefix, Eid))
  expect(KeyId.toHex(KeyId.unsafeParse(`${prefix}_${EID}`))).toBe(HEX)
  expect(leftOf(Cl.parse(`${prefix}_${EID}`)).message).toContain(`got the prefix "${prefix}_"`)
  expect(() => typeIdView(prefix)).toThrow('a TypeID prefix')
})

test('a prefix may have 63 characters', () => {
  const prefix = 'c'.repeat(63)
  const Long = prefixedView(prefix, Eid)
  expect(Long.format(rightOf(Long.parse(`${prefix}_${EID}`)))).toBe(`${prefix}_${EID}`)
})

describe.each([entity, textEntity])('with %p', (declare) => {
  const ClusterId = declare('Cluster', Cl)
  const others = [prefixedView('tm', Eid), prefixedView('tm', Base62Padded), typeIdView('tm')]

  test.each(others)('a cast that brings another prefix throws %#', (view) => {
    const team = declare('Team', view).generate()
    const { encode, toHex, Bytes, Show, via } = ClusterId
    for (const write of [
      encode,
      toHex,
      Bytes.encode,
      Show.show,
      via('own').encode,
      via(Ulid).encode,
    ]) {
      expect(thrownBy(() => write(team)).cause).toEqual({
        _tag: 'WrongPrefix',
        message: expect.stringMatching(/^expected an EID with the prefix "cl_", got .*"tm_"$/),
      })
    }
    expect(() => declare('User', typeIdView('usr')).toHex(team)).toThrow('the prefix "usr_"')
  })
})
