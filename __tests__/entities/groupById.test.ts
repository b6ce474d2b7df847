import fc from 'fast-check'
import { Eid, entity, groupById, IdMap, textEntity } from '../../src'
import { idOf, thrownBy, views } from '../support/ids'

describe.each([
  [textEntity, Map],
  [entity, IdMap],
])('with %p', (declare, Kind) => {
  test.each(views)('groups and items of $name keep their order', ({ view }) => {
    const UserId = declare('User', view)
    const user = (n) => UserId.from(idOf(Eid, n))
    const byUser = groupById(UserId, (item) => item.user)
    fc.assert(
      fc.property(fc.array(fc.bigInt(0n, 4n)), (numbers) => {
        const items = Object.freeze(numbers.map((n, at) => Object.freeze({ n, at, user: user(n) })))
        const groups = byUser(items)
        expect(groups).toBeInstanceOf(Kind)
        expect([...groups]).toStrictEqual(
          [...new Set(numbers)].map((n) => [user(n), items.filter((item) => item.n === n)]),
        )
      }),
      { numRuns: 20 },
    )
  })

  const UserId = declare('User', Eid)

  test('it reads any iterable once, and gives idOf the item alone', () => {
    function* items() {
      yield* 'aba'
    }
    const idOfItem = jest.fn((item) => (item === 'a' ? UserId.max : UserId.min))
    expect(groupById(UserId, idOfItem)(items()).get(UserId.max)).toEqual(['a', 'a'])
    expect(idOfItem.mock.calls).toEqual([['a'], ['b'], ['a']])
  })

  test.each([undefined, null, 'User', Eid, UserId.Bytes, (item) => item.id])(
    'what is no entity is refused %#',
    (given) => {
      expect(thrownBy(() => groupById(given, String)).cause).toEqual({
        _tag: 'WrongType',
        message: expect.stringMatching(/^expected an entity, got /),
      })
    },
  )

  test('the name of a field is refused', () => {
    expect(() => groupById(UserId, 'id')).toThrow("a function that gives an item's ID, got string")
  })
})
