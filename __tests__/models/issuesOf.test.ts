import fc from 'fast-check'
import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder'
import { JsonFromString, NumberFromString, optionFromNullable, withMessage } from 'io-ts-types'
import {
  Eid,
  entity,
  HexUuid,
  hexUuidWithVersion,
  IdFromLooseString,
  idMap,
  idRecord,
  issuesOf,
  standard,
  textEntity,
  toCodec,
  typeIdView,
  Uuid,
} from '../../src'
import { leftOf } from '../support/ids'
import { EID, HEX } from '../support/vectors'

const UserId = textEntity('User', Eid)
const TeamId = entity('Team', typeIdView('team'))
const cause = leftOf(Eid.parse('nope'))
const refused = (...path) => ({ path, message: cause.message, cause })
const issues = (codec, input) => issuesOf(leftOf(codec.decode(input)))

describe.each([
  ['as it is', (codec) => codec],
  ['through toCodec', toCodec],
])('a t.Type, %s', (_, adapt) => {
  const issuesIn = (codec, input) => issues(adapt(codec), input)

  test('three bad fields give three issues', () => {
    const Body = t.type({ id: UserId, teams: t.array(TeamId), age: t.number })
    const message = 'expected a TypeID as a string, got the number 7'
    expect(issuesIn(Body, { id: 'nope', teams: [`${TeamId.min}`, 7] })).toStrictEqual([
      refused('id'),
      { path: ['teams', 1], message, cause: { _tag: 'WrongType', message } },
      { path: ['age'], message: 'expected number, got undefined' },
    ])
  })

  test.each([
    UserId,
    t.union([UserId, t.null]),
    t.union([t.null, t.undefined, UserId]),
    t.union([t.number, t.union([UserId, UserId.via(HexUuid)])]),
    t.string.pipe(t.union([t.literal('me'), UserId])),
    t.brand(UserId, () => true, 'Known'),
    optionFromNullable(UserId),
    new t.Type('Own', UserId.is, (input, context) => UserId.validate(input, context), String),
  ])('one bad value for $name gives the issue of the ID', (codec) => {
    expect(issuesIn(codec, 'nope')).toStrictEqual([refused()])
    expect(issuesIn(t.type({ a: t.array(codec) }), { a: ['nope'] })).toStrictEqual([
      refused('a', 0),
    ])
  })

  const Row = t.type({ id: UserId })
  test.each([
    [t.union([t.null, Row]), { id: 'nope' }, ['id']],
    [t.union([UserId, t.array(UserId)]), ['nope'], [0]],
    [t.union([Row, t.type({ id: t.number })]), { id: 'nope' }, ['id']],
    [t.intersection([Row, t.partial({ id: UserId })]), { id: 'nope' }, ['id']],
    [t.string.pipe(JsonFromString).pipe(t.array(UserId)), '["nope"]', [0]],
    [JsonFromString.pipe(t.union([t.null, Row])), '{"id":"nope"}', ['id']],
  ])('a bad value inside a member is one issue %#', (codec, input, path) => {
    expect(issuesIn(codec, input)).toStrictEqual([refused(...path)])
  })

  test("io-ts's own errors name every member that would do", () => {
    expect(issuesIn(t.union([t.number, t.null]), 'secret')).toStrictEqual([
      { path: [], message: 'expected number | null, got string' },
    ])
    expect(issuesIn(t.union([NumberFromString.pipe(t.literal(1)), t.null]), '2')).toHaveLength(1)
  })

  test('of the parts of an intersection that refuse one value, the first is named', () => {
    const Both = t.intersection([t.type({ a: t.number }), t.type({ a: t.union([t.Int, t.null]) })])
    expect(issuesIn(Both, { a: '' })).toEqual([
      { path: ['a'], message: 'expected number, got string' },
    ])
  })

  test("a field's fault stays beside one inside that field", () => {
    const Both = t.intersection([t.type({ a: t.string }), t.type({ a: Row })])
    expect(issuesIn(Both, { a: {} }).map(({ path }) => path)).toEqual([['a'], ['a', 'id']])
  })

  test("an intersection keeps a member's fault beside another's deeper one", () => {
    const Pair = t.refinement(t.UnknownRecord, () => false, 'Pair')
    for (const wrap of [t.identity, t.readonly]) {
      expect(issuesIn(wrap(t.intersection([Pair, Row])), { id: 'nope' })).toStrictEqual([
        { path: [], message: 'expected Pair, got object' },
        refused('id'),
      ])
    }
  })

  test.each([
    [UserId.via(HexUuid), EID, 'WrongLength'],
    [UserId.Bytes, new Uint8Array(3), 'WrongLength'],
    [UserId.via(Uuid), 'z'.repeat(22), 'Overflow'],
    [TeamId, `org_${'0'.repeat(26)}`, 'WrongPrefix'],
    [hexUuidWithVersion(7), HEX, 'WrongVersion'],
    [IdFromLooseString, 7, 'WrongType'],
    [idRecord(UserId, t.number), [], 'WrongType'],
  ])('each codec of ours gives its cause %#', (codec, input, _tag) => {
    const [{ message, cause }, ...more] = issuesIn(t.type({ a: codec }), { a: input })
    expect([cause, more]).toMatchObject([{ _tag, message }, []])
  })

  test.each([idRecord(UserId, t.number), idMap(entity('User', Eid), t.number)])(
    'a bad key of $name has its cause, beside the fault of its value',
    (codec) => {
      const message = `the same ID as the key "${EID}"`
      expect(issuesIn(codec, { nope: 'x', [EID]: 1, [EID.toUpperCase()]: 2 })).toStrictEqual([
        refused('nope'),
        { path: ['nope'], message: 'expected number, got string' },
        { path: [EID.toUpperCase()], message, cause: { _tag: 'WrongType', message } },
      ])
    },
  )

  test.each([idRecord(UserId, UserId), idRecord(t.union([UserId, UserId.via(HexUuid)]), UserId)])(
    'a bad key of $name is not merged with a value of the same text',
    (codec) => {
      expect(issuesIn(codec, { nope: 'nope' })).toStrictEqual([refused('nope'), refused('nope')])
    },
  )

  test('a bad key stays beside a fault inside its value', () => {
    const codec = idRecord(t.union([UserId, UserId.via(HexUuid)]), Row)
    expect(issuesIn(codec, { nope: { id: 'nope' } })).toStrictEqual([
      refused('nope'),
      refused('nope', 'id'),
    ])
  })

  test.each(['007', '00', '1'.repeat(16)])('the key %s is no index', (key) => {
    const codec = JsonFromString.pipe(t.readonly(t.record(t.string, UserId)))
    expect(issuesIn(codec, `{"${key}":"nope"}`)).toStrictEqual([refused(key)])
  })

  test('a bad key of digits is a key', () => {
    expect(issuesIn(idRecord(UserId, t.number), { 7: 1 })[0].path).toEqual(['7'])
  })

  const Card = t.type({ is: t.literal('card'), id: UserId.via(HexUuid) })
  test.each([
    [t.strict(Card.props), 'an object'],
    [t.partial(Card.props, 'Named'), 'an object'],
    [t.exact(t.intersection([Card, Row])), 'an object'],
    [t.union([Card, t.type({ is: t.literal('cash') })]), 'an object'],
    [t.record(t.string, Row), 'an object'],
    [t.UnknownRecord, 'an object'],
    [t.recursion('Node', () => t.readonly(Row)), 'an object'],
    [t.readonlyArray(Row), 'an array'],
    [t.tuple([Row]), 'an array'],
    [t.union([Row, Card, t.array(Row), t.null]), 'an object | an array | null'],
    [t.refinement(t.union([Row, t.boolean]), () => false, 'Rare'), 'Rare'],
    [t.unknown.pipe(Row), 'another value'],
    [t.literal('(a)'), '"(a)"'],
    [t.keyof({ '[a]': 0 }), '"[a]"'],
  ])('a message does not show the parts of $name', (codec, due) => {
    const message = `expected ${due}, got boolean`
    expect(issuesIn(codec, true)).toStrictEqual([{ path: [], message }])
  })

  test('an array or object that a refinement refuses is not asked to be one', () => {
    const [Few, Odd] = [
      t.refinement(t.array(Row), () => false, 'Few'),
      t.refinement(Row, () => false),
    ]
    const Body = t.tuple([Few, Few, Odd, Odd])
    expect(issuesIn(Body, [[], {}, { id: EID }, []]).map(({ message }) => message)).toEqual([
      'expected Few, got Array object',
      'expected an array, got object',
      'expected another value, got object',
      'expected an object, got Array object',
    ])
  })

  test('a clone keeps its own message, and has the cause', () => {
    const Owner = withMessage(UserId, () => 'Choose an owner')
    expect(issuesIn(Owner, 'nope')).toStrictEqual([{ path: [], message: 'Choose an owner', cause }])
    const Age = withMessage(t.number, () => 'Give an age')
    expect(issuesIn(t.union([t.null, Age]), 'x')).toStrictEqual([
      { path: [], message: 'Give an age' },
    ])
  })

  test('a message of null counts as none', () => {
    const Untranslated = withMessage(t.string, () => null)
    expect(issuesIn(Untranslated, 1)).toStrictEqual([
      { path: [], message: 'expected string, got the number 1' },
    ])
  })

  test('the issues are JSON and those of standard, and hold no other input', () => {
    const Body = t.type({ id: UserId, rows: t.array(Row), names: t.record(t.string, t.number) })
    const field = fc.oneof(fc.constant({ secret: 'hunter2' }), fc.jsonValue({ maxDepth: 2 }))
    fc.assert(
      fc.property(fc.record({ id: field, rows: field, names: field }), (input) => {
        const found = issuesIn(Body, input)
        expect(JSON.parse(JSON.stringify(found))).toEqual(found)
        expect(JSON.stringify(found)).not.toContain('hunter2')
        expect(found).toEqual(standard(Body)['~standard'].validate(input).issues)
      }),
    )
  })
})

test("a codec's own Standard Schema says 'an object' too", () => {
  const { issues } = idRecord(UserId, t.strict({ id: UserId }))['~standard'].validate({ [EID]: 7 })
  expect(issues).toEqual([{ message: `${EID}: expected an object, got the number 7` }])
})

describe("the errors of io-ts's Decoder", () => {
  const id = toCodec(UserId)

  test('have the same issues', () => {
    const Body = D.struct({
      owner: D.nullable(id),
      rows: D.array(D.lazy('Row', () => D.nullable(D.struct({ id })))),
      age: D.union(D.number, D.boolean),
      reviewer: D.withMessage(() => 'Choose a reviewer')(id),
    })
    expect(
      issues(Body, { owner: 'nope', rows: [null, { id: 'nope' }], reviewer: 'nope' }),
    ).toStrictEqual([
      refused('owner'),
      refused('rows', 1, 'id'),
      { path: ['age'], message: 'expected number | boolean, got undefined' },
      { path: ['reviewer'], message: 'Choose a reviewer', cause },
    ])
  })

  test('give one issue for a missing field that may be null', () => {
    expect(issues(D.struct({ id: D.nullable(id) }), {})).toMatchObject([
      { path: ['id'], cause: { _tag: 'WrongType' } },
    ])
  })

  test('name each member that would do, also a lazy one', () => {
    const Either = D.union(
      D.lazy('Count', () => D.number),
      D.boolean,
    )
    expect(issues(Either, '')).toEqual([
      { path: [], message: 'expected number | boolean, got string' },
    ])
  })

  test.each([
    [(value) => D.struct({ a: value }), { a: {} }, 'a'],
    [(value) => D.array(value), [{}], 0],
  ])("keep a part's fault beside another's deeper one, inside a member %#", (of, input, step) => {
    const Both = D.intersect(of(D.struct({ id })))(of(D.string))
    expect(issues(D.nullable(Both), input).map(({ path }) => path)).toEqual([[step], [step, 'id']])
  })

  test('do not overflow the stack when there are many', () => {
    expect(issues(D.array(D.number), Array(30_000).fill(''))).toHaveLength(1001)
  })

  test('say an object or an array', () => {
    const Body = D.tuple(D.struct({ id }), D.array(id))
    expect(issues(Body, ['', '']).map(({ message }) => message)).toEqual([
      'expected an object, got string',
      'expected an array, got string',
    ])
  })

  test('have no cause under a message for a whole object', () => {
    const Told = D.withMessage(() => 'Check')(D.struct({ id }))
    expect(issues(Told, { id: 'nope' })).toStrictEqual([{ path: [], message: 'Check' }])
  })
})

test.each([undefined, 'text', UserId.decode(7)])('%p is refused as errors', (given) => {
  expect(() => issuesOf(given)).toThrow("expected the errors in an io-ts codec's Left")
})
