import * as t from 'io-ts'
import { JsonFromString, optionFromNullable, withMessage, withValidate } from 'io-ts-types'
import { Eid, issuesOf, standard, textEntity, toCodec } from '../../src'
import { leftOf } from '../support/ids'
import { EID } from '../support/vectors'

const UserId = textEntity('User', Eid)
const v = t.literal(1)
const Card = t.type({ v, type: t.literal('card'), holder: UserId })
const Invoice = t.type({ v, days: t.number, type: t.literal('invoice') })
const Cash = t.type({ v, type: t.literal('cash'), coins: t.number })
const Payment = t.union([Card, Invoice, t.null])
const badCard = { v: 1, type: 'card', holder: 'nope' }

describe.each([
  ['as it is', (codec) => codec],
  ['through toCodec', toCodec],
])('a union, %s', (_, adapt) => {
  const issues = (codec, input) => issuesOf(leftOf(adapt(codec).decode(input)))
  const paths = (codec, input) => issues(codec, input).map(({ path }) => path.join('.'))
  const Node = t.recursion('Node', () => Card)
  const Tagged = t.type({ type: t.literal('card') })

  describe.each([
    ['with null', Payment],
    ['with null first', t.union([t.null, Invoice, Card])],
    ['of wrapped objects', t.union([t.exact(Card), t.readonly(Invoice), t.undefined])],
    ['of a recursive object', t.union([Node, t.refinement(Invoice, () => true), t.null])],
    [
      'of an intersection',
      t.union([t.intersection([t.any, Tagged, t.partial(Card.props)]), Invoice, t.null]),
    ],
    ['beside a union of no objects', t.union([Card, Invoice, t.union([t.null, t.string])])],
    ['inside a union', t.union([t.union([Card, Invoice, t.null]), t.string])],
    ['of unions', t.union([t.union([Card, t.null]), t.union([Invoice, t.undefined])])],
    ['behind a codec that hides it', optionFromNullable(t.union([Card, Invoice, t.string]))],
    ['inside an intersection', t.intersection([t.type({ v }), Payment])],
  ])('%s', (_, codec) => {
    test('blames only the member whose tag the object has', () => {
      expect(paths(codec, badCard)).toEqual(['holder'])
      const list = [{ v: 1, type: 'invoice' }, badCard]
      expect(paths(t.array(codec), list)).toEqual(['0.days', '1.holder'])
    })

    test('has one issue for an unknown tag', () => {
      const message = /^expected ("card" \| "invoice"|"invoice" \| "card"), got the number 7$/
      expect(issues(t.type({ pay: codec }), { pay: { v: 1, type: 7 } })).toStrictEqual([
        { path: ['pay', 'type'], message: expect.stringMatching(message) },
      ])
    })
  })

  test('behind a pipe, the tag counts too', () => {
    expect(paths(JsonFromString.pipe(Payment), JSON.stringify(badCard))).toEqual(['holder'])
  })

  test('a member may be an indexed union, or have several values for its tag', () => {
    const Slow = t.type({ type: t.union([t.literal('post'), t.keyof({ fax: 0 })]), n: t.number })
    const codec = t.union([t.union([Card, Invoice]), Cash, Slow, t.null])
    expect([badCard, { type: 'fax' }].map((it) => paths(codec, it))).toEqual([['holder'], ['n']])
    expect(issues(codec, {})[0].message).toBe(
      'expected "card" | "invoice" | "cash" | "post" | "fax", got undefined',
    )
  })

  test("a message of the user's stays, on the right member or on the tag", () => {
    const Told = withMessage(Card, () => 'Check the card')
    expect(issues(t.union([Told, Invoice, t.null]), badCard)).toMatchObject([
      { path: [], message: 'Check the card' },
    ])
    const type = withMessage(t.literal('cash'), () => 'Choose a type')
    expect(issues(t.union([Told, t.type({ holder: UserId, type }), t.null]), {})).toEqual([
      { path: ['type'], message: 'Choose a type' },
    ])
  })

  test("a message of the user's on every member stays for an unknown tag", () => {
    const members = [Card, Invoice].map((codec) => withMessage(codec, () => 'Choose a payment'))
    expect(issues(t.union([...members, t.null]), { type: 'cash' })).toMatchObject([
      { path: [], message: 'Choose a payment' },
    ])
  })

  test.each([Card, t.intersection([Tagged, Card])])(
    'a member that fills in its tag accepts it %#',
    (member) => {
      const Filled = withValidate(member, (input, context) =>
        member.validate({ type: 'card', ...input }, context),
      )
      const codec = t.union([Filled, Invoice, t.null])
      expect(paths(codec, { v: 1, holder: 'nope' })).toEqual(['holder'])
      expect(paths(codec, { v: 1, type: 'cash', holder: 'nope' })).toEqual(['type'])
    },
  )

  test('a codec that hides several unions has the tag of each', () => {
    const unions = [Payment, t.union([Cash, Card, t.null]), t.union([Cash, Card, Invoice, t.null])]
    const validate = (input, context) => unions[input.n].validate(input, context)
    const Hidden = t.array(new t.Type('Hidden', t.any.is, validate, t.identity))
    expect(issues(Hidden, [{ n: 0 }, { n: 1 }, { n: 2 }]).map(({ message }) => message)).toEqual([
      'expected "card" | "invoice", got undefined',
      'expected "cash" | "card", got undefined',
      'expected "cash" | "card" | "invoice", got undefined',
    ])
  })

  test('a union is looked at once, however many objects it refuses', () => {
    const keys = jest.fn(() => ({ card: 0 }))
    const type = Object.defineProperty(t.keyof({ card: 0 }), 'keys', { get: keys })
    const codec = t.array(t.union([t.type({ type }), Invoice, t.null]))
    const readsFor = (length) => {
      keys.mockClear()
      expect(paths(codec, Array.from({ length }, Object))).toHaveLength(length)
      return keys.mock.calls.length
    }
    readsFor(1)
    expect(readsFor(50)).toBe(readsFor(1))
  })

  test('an intersection of 40 unions is not multiplied out', () => {
    const either = (i) => t.union([t.partial({ [`a${i}`]: v }), t.partial({ [`b${i}`]: v })])
    const Many = t.intersection([Card, ...Array.from({ length: 40 }, (_, i) => either(i))])
    expect(paths(t.union([Many, Invoice, t.null]), badCard)).toEqual(['holder'])
  })

  test('an unknown tag in a union that io-ts indexes is at the tag too', () => {
    for (const codec of [t.union([Card, Invoice]), t.union([t.union([Card, Invoice]), t.null])]) {
      expect(issues(codec, { type: 'cash' })).toEqual([
        { path: ['type'], message: 'expected "card" | "invoice", got string' },
      ])
    }
    const Refused = t.refinement(t.union([Card, Invoice]), () => false)
    expect(paths(Refused, { ...badCard, holder: EID })).toEqual([''])
  })

  test.each([7, 'text', [], undefined, null])('%p has no tag', (input) => {
    expect(paths(t.union([Card, Invoice, t.boolean]), input)).toEqual([''])
  })

  test.each([
    ['lacks the field', t.type({ days: t.number })],
    ['has it with the same value', t.type({ type: t.literal('card'), days: t.number })],
    ['has it, but not as a literal', t.type({ type: t.union([t.literal(1), t.string]), days: v })],
    ['is partial', t.partial({ holder: t.number })],
    ['is a record', t.record(t.string, t.literal(1))],
  ])('there is no tag if an object %s', (_, other) => {
    expect(paths(t.union([Card, Cash, other, t.null]), badCard)).toContain('coins')
  })

  test('the fields of an object are not members, even if they have tags', () => {
    expect(paths(t.type({ a: Card, b: Invoice }), { a: badCard, b: badCard })).toEqual([
      'a.holder',
      'b.days',
      'b.type',
    ])
  })

  test('a single object has no tag, so each of its faults is shown', () => {
    expect(paths(t.union([Card, t.null]), { v: 2, type: 'card' })).toEqual(['v', 'holder'])
  })

  test('the first field that tells the members apart is the tag', () => {
    const [A, B] = ['a', 'b'].map((it) => t.type({ x: t.literal(it), y: t.literal(it) }))
    expect(paths(t.union([A, B, t.null]), { x: 'a', y: 'b' })).toEqual(['y'])
  })
})

test('standard blames the same member', () => {
  const { issues } = standard(Payment)['~standard'].validate(badCard)
  expect(issues.map(({ path }) => path)).toEqual([['holder']])
})
