import fc from 'fast-check'
import * as t from 'io-ts'
import { alphabetView, Eid, entity, HexUuid, textEntity, typeIdView } from '../../src'
import { anyNumber, awkwardValues, idOf, nearly, rightOf, thrownBy, views } from '../support/ids'
import * as reference from '../support/reference'
import { timesUsualRuns } from '../support/runs'

const ASCII = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 33 + i))
const more = [
  typeIdView(''),
  typeIdView('a_b'),
  ...['01', 'fedcba9876543210', '0123456789', '^]\\-a.c*e(g[i$k/', ASCII].flatMap((alphabet) =>
    [true, false].map((padded) => alphabetView(`Base${alphabet.length}`, alphabet, { padded })),
  ),
].map((view) => ({ name: view.min._label, view }))

describe.each([...views, ...more])('in the view $name', ({ view }) => {
  const UserId = textEntity('User', view)
  const textOf = (n) => `${idOf(view, n)}`

  test('the quick check takes just what the decoder and encoder agree on', () => {
    const [least, most] = [textOf(0n), textOf(reference.LIMIT - 1n)]
    const digits = [...new Set(least + most + fc.sample(anyNumber, 50).map(textOf).join(''))]
    // Its own digits in any place reach overflow, spare bits and leading zeros.
    const respelled = fc
      .tuple(
        fc.oneof(anyNumber.map(textOf), fc.constantFrom(least, most)),
        fc.nat(),
        fc.constantFrom(...digits),
      )
      .chain(([text, n, digit]) => {
        const at = n % text.length
        return fc.constantFrom(
          text.slice(0, at) + digit + text.slice(at + 1),
          digit + text.slice(1),
          text.slice(0, -1) + digit,
          least[0] + text,
          `${text}\n`,
          text.slice(0, at) + '\x01\x03\x05'[n % 3] + text.slice(at + 1),
          text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) + 128) + text.slice(at + 1),
        )
      })
    fc.assert(
      fc.property(fc.oneof(nearly(anyNumber.map(textOf)), respelled), (input) => {
        const parsed = view.parse(input)
        const canonical = parsed._tag === 'Right' ? `${parsed.right}` : undefined
        expect([UserId.is(input), UserId.decode(input).right]).toEqual([
          input === canonical,
          canonical,
        ])
      }),
      timesUsualRuns(2),
    )
    expect(awkwardValues.filter(UserId.is)).toEqual([])
  })

  test("has the entity's functions, and orders by bytes", () => {
    fc.assert(
      fc.property(anyNumber, anyNumber, (m, n) => {
        const [a, b, bytes] = [textOf(m), textOf(n), reference.toBytes(m)]
        expect([
          UserId.from(idOf(HexUuid, m)),
          rightOf(UserId.fromBytes(bytes)),
          rightOf(UserId.readBytes(1)(Uint8Array.of(0, ...bytes))),
          UserId.Show.show(a),
        ]).toEqual(Array(4).fill(a))
        expect(UserId.toId(a)).toStrictEqual(idOf(view, m))
        expect(UserId.Ord.compare(a, b)).toBe(m < n ? -1 : m > n ? 1 : 0)
        expect([UserId.equals(a, b), UserId.Ord.equals(a, b), UserId.Eq.equals(a, b)]).toEqual(
          Array(3).fill(m === n),
        )
      }),
      { numRuns: 50 },
    )
    const { min, max, Bounded } = UserId
    expect([min, max]).toEqual([`${view.min}`, `${view.max}`])
    expect([Bounded.bottom, Bounded.top]).toEqual([min, max])
  })
})

test("it is the entity's Text, and has no parse", () => {
  const UserId = textEntity('User', Eid, { generate: () => HexUuid.max })
  expect(Object.keys(UserId)).toEqual(Object.keys(entity('User', Eid).Text))
  expect([UserId.name, entity('User', Eid).Text.name]).toEqual(['UserId', 'UserId'])
  expect([UserId.generate(), 'parse' in UserId]).toEqual([`${Eid.max}`, false])
  expect([UserId.equals(UserId.min, null), UserId.equals(null, null)]).toEqual([false, true])
  expect(thrownBy(() => UserId.toId('nope')).cause._tag).toBe('WrongLength')
  expect(thrownBy(() => textEntity('User')).message).toContain("a view's module")
})

test('toHex refuses junk and lowers upper case, even where the text is hex already', () => {
  const UserId = textEntity('User', HexUuid)
  expect(() => UserId.toHex('junk')).toThrow('expected a hex UUID')
  expect(UserId.toHex(UserId.max.toUpperCase())).toBe(UserId.max)
})

test.each([HexUuid, Eid])('an ID compares as equal to itself %#', (view) => {
  const { Ord, max } = textEntity('User', view)
  expect(Ord.compare(max, max)).toBe(0)
})

describe.each(views)('encode in $name', ({ view }) => {
  const entities = [textEntity('Project', view), entity('Project', view).Text]
  const foreign = view === HexUuid ? `${Eid.max}` : `${HexUuid.max}`

  test.each(entities)('does not send the text of an untyped row %#', (ProjectId) => {
    const Project = t.strict({ id: ProjectId })
    for (const id of [foreign, 'not an ID', null, undefined, 7, view.max]) {
      expect(thrownBy(() => Project.encode({ id })).cause._tag).toMatch(/^Wrong|^Bad/)
    }
    expect(Project.encode({ id: ProjectId.max })).toEqual({ id: `${view.max}` })
  })
})

test('encode gives its own text in the one spelling', () => {
  const UserId = textEntity('User', Eid)
  expect(UserId.encode(UserId.min.toUpperCase())).toBe(UserId.min)
})
