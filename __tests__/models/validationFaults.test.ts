// Paths where io-ts's context does not show the value that a codec was given.
import * as t from 'io-ts'
import { JsonFromString, NumberFromString, withValidate } from 'io-ts-types'
import { Eid, issuesOf, textEntity } from '../../src'
import { leftOf } from '../support/ids'

const UserId = textEntity('User', Eid)
const pathsIn = (codec, input) => issuesOf(leftOf(codec.decode(input))).map(({ path }) => path)
const cloned = (codec) => withValidate(codec, codec.validate)
const [Row, Other] = [t.type({ id: UserId }), t.partial({ n: t.number })]
const [A, B] = ['a', 'b'].map((is) => t.type({ is: t.literal(is), id: UserId }))
const Split = new t.Type('Split', t.UnknownArray.is, (text) => t.success(text.split(',')), String)
const giving = (value) => new t.Type('Giving', t.any.is, () => t.success(value), t.identity)

test.each([
  [cloned(t.array(UserId)), [0], [[0]]],
  [cloned(t.tuple([UserId, t.number], 'Pair')), ['', ''], [[0], [1]]],
  [cloned(t.record(t.string, UserId)), { 7: 0 }, [['7']]],
  [cloned(t.intersection([Row, Other])), { id: 0 }, [['id']]],
  [
    withValidate(t.intersection([t.any, Other]), t.intersection([Row, Other]).validate),
    { id: 0 },
    [['id']],
  ],
])("a clone's decode, which leaves out the input, keeps its kind %#", (codec, input, paths) => {
  expect(pathsIn(codec, input)).toEqual(paths)
})

test.each([
  [JsonFromString.pipe(t.intersection([Row, Other])), '{"id":0}', [['id']]],
  [JsonFromString.pipe(t.union([Row, t.null]), 'Named'), '{"id":0}', [['id']]],
  [JsonFromString.pipe(t.union([t.array(UserId), t.null])), '[0]', [[0]]],
  [JsonFromString.pipe(t.union([A, B])), '{"is":"b"}', [['id']]],
  [NumberFromString.pipe(t.intersection([t.number, t.Int])), '1.5', [[]]],
  [JsonFromString.pipe(t.tuple([UserId, t.number])), '["a","b"]', [[0], [1]]],
  [JsonFromString.pipe(t.array(UserId)), '[0,0]', [[0], [1]]],
  [JsonFromString.pipe(t.array(Row)), '[{}]', [[0, 'id']]],
  [Split.pipe(t.array(UserId)), `${UserId.min},me`, [[1]]],
  [Split.pipe(t.array(UserId), 'Named'), 'me', [[0]]],
  [giving({ 7: 0 }).pipe(t.record(t.string, UserId)), 'a,b', [[]]],
  [giving([0]).pipe(t.array(UserId), 'Named'), [], [[0]]],
])(
  'after a pipe, a number stays only if it cannot be that of a member %#',
  (codec, input, paths) => {
    expect(pathsIn(codec, input)).toEqual(paths)
  },
)

test('after a pipe, a codec may refuse a whole list as well as one of its elements', () => {
  const List = t.array(UserId)
  const Strict = withValidate(List, (list, context) =>
    t.failures([{ value: list, context }, ...leftOf(List.validate(list, context))]),
  )
  expect(pathsIn(t.type({ a: JsonFromString.pipe(Strict) }), { a: '[0]' })).toEqual([
    ['a'],
    ['a', 0],
  ])
})
