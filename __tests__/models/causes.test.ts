import * as t from 'io-ts'
import { withMessage, withValidate } from 'io-ts-types'
import { Eid, HexUuidFromString, issuesOf, textEntity } from '../../src'
import { leftOf, thrownBy } from '../support/ids'
import { reporters } from '../support/reporters'
import { EID } from '../support/vectors'

const UserId = textEntity('User', Eid)
const cause = leftOf(Eid.parse('nope'))
const told = (codec) => withMessage(codec, () => 'Check')
const spied = (codec) => withValidate(codec, jest.fn(codec.validate))

describe.each(reporters)('%s', (_, issuesIn) => {
  test.each([
    [t.type({ id: UserId }), { id: 'nope' }],
    [t.type({ owner: t.union([UserId, t.null]), seats: t.number }), { owner: null }],
    [t.union([UserId, t.null]), 'nope'],
    [t.refinement(UserId, () => false), EID],
  ])('a message around $name has no cause', (codec, input) => {
    expect(issuesIn(told(codec), input)).toStrictEqual([{ path: [], message: 'Check' }])
  })

  test('a clone of an entity has a cause only for a bad ID', () => {
    const Taken = told(withValidate(UserId, (input, context) => t.failure(input, context)))
    expect(issuesIn(Taken, 'nope')).toStrictEqual([{ path: [], message: 'Check', cause }])
    expect(issuesIn(Taken, EID)).toStrictEqual([{ path: [], message: 'Check' }])
  })

  test('no validator runs twice, not even that of a tag', () => {
    const [a, b, id] = [t.literal('a'), t.literal('b'), told(UserId)].map(spied)
    const Body = t.union([t.type({ is: a, id }), t.type({ is: b }), t.null])
    expect(issuesIn(Body, { is: 'a', id: 'nope' })).toEqual([
      { path: ['id'], message: 'Check', cause },
    ])
    for (const { validate } of [a, b, id]) expect(validate).toHaveBeenCalledTimes(1)
  })
})

test('an error of ours has its cause as a plain field', () => {
  const [error] = leftOf(t.array(UserId).decode(['nope']))
  expect({ ...error }.cause).toEqual(cause)
})

test('an error with a message and no context has no cause', () => {
  expect(issuesOf([{ value: 7, context: [], message: 'No' }])).toStrictEqual([
    { path: [], message: 'No' },
  ])
})

test("unsafeDecode has a clone's message and cause, and validates once", () => {
  const inner = spied(told(HexUuidFromString))
  const error = thrownBy(() => UserId.via(inner).unsafeDecode('nope'))
  expect([error.message, error.cause._tag]).toEqual(['Check', 'WrongLength'])
  expect(inner.validate).toHaveBeenCalledTimes(1)
})
