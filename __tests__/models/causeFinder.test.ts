import * as t from 'io-ts'
import { JsonFromString, withFallback, withMessage, withValidate } from 'io-ts-types'
import {
  Eid,
  EidFromString,
  HexUuidFromString,
  idRecord,
  issuesOf,
  textEntity,
  toCodec,
} from '../../src'
import { leftOf, thrownBy } from '../support/ids'
import { EID, HEX } from '../support/vectors'

const UserId = textEntity('User', Eid)
const cause = leftOf(Eid.parse('nope'))
const told = (codec) => withMessage(codec, () => 'Check the form')
const Owner = t.union([UserId, t.null])
const seats = t.number

/** `unsafeDecode` has a cause in any case, whose tag is `WrongType` if no ID was refused. */
const thrownCause = (codec, input) => {
  const { _tag } = thrownBy(() => UserId.via(codec).unsafeDecode(input)).cause
  return _tag === 'WrongType' ? undefined : _tag
}
const causeIn = (errors) => issuesOf(errors).find((issue) => issue.cause)?.cause._tag

describe.each([
  ['issuesOf', (codec, input) => causeIn(leftOf(codec.decode(input)))],
  ['toCodec', (codec, input) => causeIn(leftOf(toCodec(codec).decode(input)))],
  ['unsafeDecode', thrownCause],
])('%s', (_, causeOf) => {
  const Me = t.union([UserId, t.literal('me')])

  test.each([
    ['a union', Me],
    ['an outer union', t.union([t.union([UserId, UserId.Hex]), t.literal('me')])],
    ['a union behind a pipe', t.string.pipe(Me)],
    ['a union whose refinement refuses', t.refinement(Me, () => false)],
    ['a fallback', withFallback(UserId, UserId.min)],
  ])('a refusal is no cause if %s accepts the value', (_, owner) => {
    const Form = told(t.type({ owner, seats }))
    expect(causeOf(Form, { owner: 'me', seats: 'x' })).toBeUndefined()
    expect(causeOf(t.array(Form), [{ owner: 'me', seats: 'x' }])).toBeUndefined()
  })

  test('the cause is that of the bad field, after fields that a union accepts', () => {
    const Form = told(t.strict({ owner: Owner, ids: t.array(Me), payer: Owner }))
    expect(causeOf(Form, { owner: null, ids: ['me', 'me'], payer: 'nope' })).toBe(cause._tag)
  })

  test('a union of objects, of which a later one accepts, gives no cause', () => {
    const Either = t.union([t.type({ id: t.union([UserId, UserId.Hex]) }), t.UnknownRecord])
    expect(causeOf(told(t.type({ a: Either, seats })), { a: { id: 'nope' } })).toBeUndefined()
  })

  test.each([t.partial({ a: UserId, b: UserId }), t.exact(t.partial({ a: Owner, b: UserId }))])(
    'a field that $name may lack is no cause',
    (Form) => expect(causeOf(t.array(told(Form)), [{ b: 'nope' }])).toBe(cause._tag),
  )

  test.each([
    [told(t.array(UserId)), [EID, 'nope']],
    [told(t.array(Owner)), [null, 'nope']],
    [told(Owner), 'nope'],
    [JsonFromString.pipe(told(t.array(UserId))), '["nope"]'],
    [t.union([UserId.Bytes, t.string]).pipe(UserId), 'nope'],
  ])('a cause that is right stays %#', (codec, input) => {
    expect(causeOf(codec, input)).toBe(cause._tag)
  })

  test('a validator that reads its parent sees it again', () => {
    const Second = withValidate(UserId, (input, context) =>
      context.at(-2).actual.first === input
        ? t.failure(input, context, 'the same')
        : UserId.validate(input, context),
    )
    const Pair = t.type({ first: UserId, second: Second })
    expect(causeOf(Pair, { first: EID, second: 'nope' })).toBe(cause._tag)
    expect(causeOf(Pair, { first: EID, second: EID })).toBeUndefined()
    expect(causeOf(t.array(told(Pair)), [{ first: EID, second: 'nope' }])).toBe(cause._tag)
  })

  test('a codec that throws when it is asked again gives no cause', () => {
    const validate = jest.fn(() => JSON.parse('{')).mockImplementationOnce(UserId.validate)
    expect(causeOf(new t.Type('Once', UserId.is, validate, String), 'nope')).toBeUndefined()
    expect(validate).toHaveBeenCalledTimes(2)
  })
})

test('a valid null is not the cause of a message around it', () => {
  const errors = leftOf(told(t.type({ owner: Owner, seats })).decode({ owner: null, seats: 'x' }))
  expect(issuesOf(errors)).toStrictEqual([{ path: [], message: 'Check the form' }])
})

test('the context of the second call is equal to that of the first', () => {
  const validate = jest.fn(UserId.validate)
  const Spy = new t.Type('Spy', UserId.is, validate, String)
  const Body = t.type({ ids: told(t.array(t.union([Spy, t.null]))) })
  issuesOf(leftOf(Body.decode({ ids: ['nope'] })))
  const [first, ...later] = validate.mock.calls
  expect(later).toStrictEqual([first, first, first])
})

test('a required field that is missing is the cause of a message around it', () => {
  expect(causeIn(leftOf(told(t.type({ id: UserId })).decode({})))).toBe('WrongType')
})

test('a clone of a partial that refuses an ID itself has that cause', () => {
  const Odd = withValidate(t.partial({}), UserId.validate)
  expect(causeIn(leftOf(told(Odd).decode('nope')))).toBe(cause._tag)
})

test("io-ts's own errors make no codec run again", () => {
  const validate = jest.fn(t.failure)
  issuesOf(leftOf(new t.Type('Plain', t.any.is, validate, String).decode(7)))
  expect(validate).toHaveBeenCalledTimes(1)
})

test('an error with a message and no context has no cause', () => {
  const error = { value: 7, context: [], message: 'No' }
  expect(issuesOf([error])).toStrictEqual([{ path: [], message: 'No' }])
})

test('unsafeDecode has the cause that a wrapper put under an error without a message', () => {
  const Terse = withValidate(EidFromString, (input, context) =>
    t.failure(leftOf(EidFromString.validate(input, context))[0].value, context),
  )
  const { cause: found, message } = thrownBy(() => UserId.via(t.type({ Terse })).unsafeDecode(7))
  expect([found._tag, message]).toEqual(['WrongType', expect.stringMatching(/^expected .*7$/)])
  expect(thrownCause(Terse, 'nope')).toBe(cause._tag)
})

test("a refusal that is an error of its own is not also its parent's cause", () => {
  const Row = t.type({ id: UserId })
  const Both = withValidate(Row, (input, context) =>
    t.failures([
      { value: input, context, message: 'Check' },
      ...leftOf(Row.validate(input, context)),
    ]),
  )
  expect(issuesOf(leftOf(Both.decode({ id: 'nope' })))).toStrictEqual([
    { path: [], message: 'Check' },
    { path: ['id'], message: cause.message, cause },
  ])
})

test('a codec that accepts the value when it is asked again gives no cause', () => {
  const validate = jest.fn((input, context) => Owner.validate(null, context))
  validate.mockImplementationOnce((input, context) => t.failure(input, context, 'Not yet'))
  const errors = leftOf(new t.Type('Later', UserId.is, validate, String).decode(7))
  expect(issuesOf(errors)).toStrictEqual([{ path: [], message: 'Not yet' }])
})

test("unsafeDecode does not blame a union's first member for what a refinement refuses", () => {
  const Rare = t.refinement(t.union([EidFromString, HexUuidFromString]), () => false, 'Rare')
  expect(thrownCause(Rare, HEX)).toBeUndefined()
})

test('a codec of release 0.6.0, which gives only the cause, is understood', () => {
  const validate = (value, context) => {
    context[0].causes?.push(cause)
    return t.failure(value, context, cause.message)
  }
  const errors = leftOf(new t.Type('Older', UserId.is, validate, String).decode('nope'))
  expect(issuesOf(errors)[0].cause).toEqual(cause)
})

test.each([
  ['is bad', (Node) => t.union([Node, t.null]), 'nope'],
  ['is accepted', (Node) => t.union([UserId, Node, t.null]), EID],
])('the work grows in step with the depth of a recursive value whose end %s', (_, next, id) => {
  const callsFor = (depth) => {
    const validate = jest.fn(t.success)
    const counted = new t.Type('Counted', t.unknown.is, validate, t.identity)
    const Node = t.recursion('Node', () => t.type({ counted, id: UserId, next: next(Node) }))
    const nested = (n) => (n ? { id: EID, next: nested(n - 1) } : { id, next: null })
    issuesOf(leftOf(told(t.type({ list: Node, seats })).decode({ list: nested(depth) })))
    return validate.mock.calls.length
  }
  expect(callsFor(60) - callsFor(40)).toBe(callsFor(40) - callsFor(20))
})

describe('a recursive union whose first member refuses an ID at every depth', () => {
  const validate = jest.fn(t.success)
  const counted = new t.Type('Counted', t.unknown.is, validate, t.identity)
  const Node = t.recursion('Node', () =>
    t.union([t.type({ counted, parent: Node, owner: UserId }), t.type({ name: t.string })]),
  )
  const nested = (n) => (n ? { name: 'a', parent: nested(n - 1) } : { name: 'a' })
  const Body = told(t.type({ node: Node, payer: UserId }))
  const causeFor = (node, payer) => causeIn(leftOf(Body.decode({ node, payer })))

  test('costs work in step with the depth, and the bad field after it is the cause', () => {
    const callsFor = (depth) => {
      validate.mockClear()
      expect(causeFor(nested(depth), 'nope')).toBe(cause._tag)
      return validate.mock.calls.length
    }
    expect(callsFor(60) - callsFor(40)).toBe(callsFor(40) - callsFor(20))
  })

  test('has the cause of a fault above up to 7 such levels, and none above more', () => {
    const causes = [6, 7].map((depth) => causeFor({ parent: nested(depth), owner: 'nope' }, EID))
    expect(causes).toEqual([cause._tag, undefined])
  })
})

test('two spellings of one key are the cause of a message around them', () => {
  const twice = { [EID]: 1, [EID.toUpperCase()]: 2 }
  const Counts = idRecord(UserId, t.number)
  expect(causeIn(leftOf(told(Counts).decode(twice)))).toBe('WrongType')
  for (const counts of [t.union([Counts, t.UnknownRecord]), withFallback(Counts, {})]) {
    const Loose = told(t.type({ counts, seats }))
    expect(causeIn(leftOf(Loose.decode({ counts: twice })))).toBeUndefined()
  }
})

test('unsafeDecode has the cause where a wrapper reports other text than it was given', () => {
  const Trimmed = withValidate(EidFromString, (input, context) =>
    t.failure(leftOf(EidFromString.validate(input.trim(), context))[0].value, context),
  )
  expect(thrownCause(Trimmed, ' nope ')).toBe(cause._tag)
})

test('a record that leaves no notes, as one of release 0.6.0, has issues for key and value', () => {
  const validate = (input, context) =>
    t.failures([
      ...leftOf(UserId.validate('nope', t.appendContext(context, 'nope', UserId, 'nope'))),
      ...leftOf(seats.validate(input.nope, t.appendContext(context, 'nope', seats, input.nope))),
    ])
  const errors = leftOf(new t.Type('Older', t.any.is, validate, t.identity).decode({ nope: 'x' }))
  expect(issuesOf(errors).map((issue) => issue.cause)).toEqual([cause, undefined])
})

test('a bad ID at the end of a long recursive list is the cause', () => {
  const Node = t.recursion('Node', () => t.type({ id: UserId, next: t.union([t.null, Node]) }))
  const nested = (n) => (n ? { id: EID, next: nested(n - 1) } : { id: 'nope', next: null })
  expect(causeIn(leftOf(told(t.type({ list: Node })).decode({ list: nested(60) })))).toBe(
    cause._tag,
  )
})

test('unsafeDecode has the cause under a message about an ID that was decoded', () => {
  const Parent = new t.Type(
    'Parent',
    Eid.is,
    (_, context) => UserId.validate('nope', context),
    t.identity,
  )
  expect(thrownCause(EidFromString.pipe(told(Parent)), EID)).toBe(cause._tag)
})
