import fc from 'fast-check'
import * as t from 'io-ts'
import * as api from '../../src'
import { alphabetView, Eid, HexUuid, Id, IdMap, IdSet, typeIdView } from '../../src'
import { anyNumber, idOf, leftOf, nearly, numberOf, rightOf, thrownBy, views } from '../support/ids'
import { BASE58, inAlphabet, LIMIT } from '../support/reference'
import { report } from '../support/report'
import { EID, HEX } from '../support/vectors'
import { timesUsualRuns } from '../support/runs'

const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'
const SUFFIX = ULID.toLowerCase()
const Base58 = alphabetView('Base58', BASE58)
const codecOf = ({ name, view }) => view.FromString ?? api[`${name}FromString`]

describe('any alphabet', () => {
  const PRINTABLE = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i))
  const anyAlphabet = fc
    .oneof(
      fc.shuffledSubarray(PRINTABLE, { minLength: 2 }),
      fc.shuffledSubarray([...'\\]^-[.$(&|/az'], { minLength: 2 }),
    )
    .map((chars) => chars.join(''))

  test('writes, reads, refuses and describes as the reference does', () => {
    const cases = fc.tuple(anyAlphabet, fc.boolean(), anyNumber).chain(([alphabet, padded, n]) => {
      const slow = inAlphabet(alphabet, padded)
      const texts = [n, LIMIT - 1n, LIMIT, LIMIT + n].map(slow.format)
      return fc.tuple(fc.constant({ alphabet, padded, n, slow }), nearly(fc.constantFrom(...texts)))
    })
    fc.assert(
      fc.property(cases, ([{ alphabet, padded, n, slow }, text]) => {
        const view = alphabetView('Any', alphabet, { padded })
        expect(view.format(idOf(view, n))).toBe(slow.format(n))
        expect(numberOf(view.unsafeParse(slow.format(n)))).toBe(n)
        const { left, right } = view.parse(text)
        expect(right && numberOf(right)).toBe(slow.parse(text))
        for (const flags of ['', 'u', 'v']) {
          expect(new RegExp(view.FromString.jsonSchema.pattern, flags).test(text)).toBe(
            left === undefined || left._tag === 'Overflow',
          )
        }
      }),
      timesUsualRuns(5),
    )
  })

  test('every base holds exactly 128 bits', () => {
    for (let base = 2; base <= 94; base++) {
      const alphabet = PRINTABLE.slice(-base).join('')
      const [view, slow] = [alphabetView('Each', alphabet), inAlphabet(alphabet)]
      expect([view.min, view.max].map(String)).toEqual([0n, LIMIT - 1n].map(slow.format))
      expect(view.unsafeParse(`${view.max}`)).toEqual(view.max)
      expect(view.parse(slow.format(LIMIT))._tag).toBe('Left')
    }
  })
})

test.each([
  [() => alphabetView('A', 'a'), 'of 2 to 94 characters, got 1'],
  [() => alphabetView('A', 'a'.repeat(95)), 'of 2 to 94 characters, got 95'],
  [() => alphabetView('A', 'abca'), 'no character is repeated, got "a" at index 3'],
  [() => alphabetView('A', 'a b'), 'printable ASCII, without space, got " " at index 1'],
  [() => alphabetView('A', 'a\u00e9'), 'printable ASCII'],
  [() => alphabetView(BASE58), 'an alphabet as a string, got undefined'],
  [() => alphabetView('', 'ab'), "an alphabet's name"],
  [() => alphabetView('A', 'ab', false), '`{ padded }`, got boolean'],
  [() => alphabetView('A', 'ab', { padded: 'no' }), '`padded` as a boolean'],
  [() => typeIdView('User'), 'a TypeID prefix'],
  [() => typeIdView('usr_'), 'a TypeID prefix'],
  [() => typeIdView(), 'a TypeID prefix as a string'],
])('a bad view is refused when it is made %#', (make, words) => {
  expect(thrownBy(make).cause.message).toContain(words)
})

test.each([
  [Base58.FromString, '0'.padEnd(22, 'aZ'), 'expected an ID in Base58, got "0" at index 0'],
  [Base58.FromString, 'aZ'.repeat(10), 'expected an ID in Base58 of 22 characters, got 20'],
  [Base58.FromString, 'Z'.repeat(22), 'does not fit in 128 bits'],
  [Base58.FromString, HEX, 'expected an ID in Base58, got a hex UUID'],
  [typeIdView('usr').FromString, `team_${SUFFIX}`, 'with the prefix "usr_", got "team_01'],
  [typeIdView('usr').FromString, ULID, 'with the prefix "usr_", got a ULID'],
  [api.UlidFromString, EID, 'expected a ULID, got an EID'],
  [api.UlidFromString, `usr_${SUFFIX}`, 'expected a ULID, got a TypeID'],
  [api.EidFromString, ULID, 'expected an EID, got a ULID'],
  [api.HexUuidFromString, `usr_${SUFFIX}`, 'expected a hex UUID, got a TypeID'],
  [api.idMap(api.EidFromString, t.unknown), Base58.min, 'a plain object, got AlphabetId object'],
])('an error names the form %#', (codec, input, words) => {
  expect(report(codec, input)).toEqual([expect.stringContaining(words)])
})

test('a wrong prefix has its own tag', () => {
  expect(leftOf(typeIdView('usr').parse(`usx_${SUFFIX}`))._tag).toBe('WrongPrefix')
})

test('views differ by prefix, name, alphabet and padding, and by nothing else', () => {
  const make = ({ alphabetView, prefixedView, typeIdView, Eid, Ulid }) => [
    ...['usr', 'team'].map((prefix) => prefixedView(prefix, Eid)),
    ...[BASE58, '01'].map((alphabet) => prefixedView('usr', alphabetView('A', alphabet))),
    prefixedView('usr', Ulid),
    ...['usr', 'team', ''].map(typeIdView),
    ...['A', 'B', 'Eid', 'Object', 'TypeId<usr>'].map((name) => alphabetView(name, BASE58)),
    alphabetView('A', '01'),
    alphabetView('A', BASE58, { padded: false }),
    Eid,
    Ulid,
  ]
  const all = make(api)
  make(api).forEach((again, i) => expect(again).toBe(all[i]))
  jest.isolateModules(() => {
    for (const [i, view] of make(jest.requireActual('../../src')).entries()) {
      expect(all.filter((other) => other.is(view.max))).toEqual([all[i]])
    }
  })
})

test('a union writes each ID back in its own form', () => {
  const members = [...views, { view: typeIdView('order') }]
  const union = t.union(members.map(codecOf).reverse())
  for (const { view } of members) {
    const id = view.from(Eid.unsafeParse(EID))
    expect(union.encode(id)).toBe(view.format(id))
  }
  const Reference = t.union([typeIdView('user').FromString, typeIdView('order').FromString])
  const order = rightOf(Reference.decode(`order_${SUFFIX}`))
  expect([Reference.encode(order), JSON.stringify(order)]).toEqual([
    `order_${SUFFIX}`,
    `"order_${SUFFIX}"`,
  ])
})

describe.each(views)('$name', (outer) => {
  const id = outer.view.from(HexUuid.unsafeParse(HEX))

  test('works with Id and the collections', () => {
    expect([Id.toSqlLiteral(id), Id.key(id)]).toEqual([`'${HEX}'`, Id.key(Eid.unsafeParse(EID))])
    expect(JSON.stringify([new IdSet([id, outer.view.from(id)]), new IdMap([[id, 1]])])).toBe(
      `[["${id}"],{"${id}":1}]`,
    )
  })
})

describe('Base62Padded', () => {
  const LinkId = api.textEntity('Link', api.Base62Padded)
  const LINK = '02p5oQZoHTv0zeY5yG21K3'

  test('writes base62 with leading zeros, which sorts like the bytes', () => {
    fc.assert(
      fc.property(anyNumber, anyNumber, (...numbers) => {
        const [a, b] = numbers.map((n) => idOf(api.Uuid, n))
        expect(LinkId.from(a)).toBe(api.Uuid.format(a).padStart(22, '0'))
        expect(LinkId.from(a) < LinkId.from(b)).toBe(numbers[0] < numbers[1])
      }),
    )
  })

  test.each([
    [LINK.slice(1), 'WrongLength'],
    [LINK.slice(0, -1), 'WrongLength'],
    ['me', 'WrongLength'],
    ['customerAccountNumbers', 'Overflow'],
  ])('refuses %s', (text, tag) => {
    expect(leftOf(api.Base62Padded.parse(text))._tag).toBe(tag)
  })

  test('gives an entity version 7', () => {
    expect(HexUuid.version(HexUuid.from(LinkId.toId(LinkId.generate())))).toBe(7)
  })
})
