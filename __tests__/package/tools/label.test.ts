import { isEqual as esToolkitIsEqual } from 'es-toolkit'
import _ from 'lodash'
import * as R from 'ramda'
import { Eid, entity, HexUuid, IdMap, IdSet, textEntity } from 'branded-uuid'
import { idOf, views } from '../../support/ids'

describe.each(views)('$name', ({ view }) => {
  const otherViews = views.filter((each) => each.view !== view).map((each) => each.view.min)

  describe.each([
    ['an ID', idOf(view, 0n)],
    ['a frozen constant', view.min],
  ])('%s', (_name, id) => {
    const same = idOf(view, 0n)
    const others = [idOf(view, 1n), ...otherViews, `${id}`, {}, null]

    test.each([
      ['lodash', _.isEqual],
      ['Ramda', R.equals],
    ])('is equal by bytes and view in %s', (_tool, equal) => {
      expect([equal(id, same), equal({ ids: [same] }, { ids: [id] })]).toEqual([true, true])
      expect(others.filter((other) => equal(id, other) || equal(other, id))).toEqual([])
    })

    test('is found and told apart', () => {
      const rows = [view.max, id].map((each, n) => ({ id: each, n }))
      expect(_.find(rows, { id: same }).n).toBe(1)
      expect(R.uniq([id, same, view.max])).toEqual([id, view.max])
    })

    test('is cloned whole, and left as it was', () => {
      const copies = [_.clone(id), _.cloneDeep({ id }).id, _.merge({}, { id }).id, R.clone(id)]
      expect(copies).toStrictEqual(Array(4).fill(same))
      expect([...copies, id].every(view.is)).toBe(true)
      expect([_.isPlainObject(id), Reflect.ownKeys(id)]).toEqual([false, ['_uncopyable', '_value']])
    })

    test("is unequal in es-toolkit's isEqual, as the manual warns", () => {
      expect(esToolkitIsEqual(id, same)).toBe(false)
    })
  })
})

test('lodash compares and clones the collections, and Ramda compares an IdSet', () => {
  const map = (n, value) => new IdMap([[idOf(Eid, n), { value }]])
  const set = (...numbers) => new IdSet(numbers.map((n) => idOf(Eid, n)))
  expect([map(1n, 1), map(1n, 2), map(2n, 1)].map((m) => _.isEqual(m, map(1n, 1)))).toEqual([
    true,
    false,
    false,
  ])
  for (const equal of [_.isEqual, R.equals]) {
    const sets = [set(2n, 1n), set(1n), set(1n, 3n)]
    expect(sets.map((each) => equal(each, set(1n, 2n)))).toEqual([true, false, false])
  }
  expect(_.cloneDeep([map(1n, 1), set(1n)])).toStrictEqual([map(1n, 1), set(1n)])
})

test('Ramda tells apart sets of the same bytes in two views', () => {
  expect(R.equals(new IdSet([Eid.max]), new IdSet([HexUuid.max]))).toBe(false)
})

describe.each([entity, textEntity])('equals of what %p gives, in lodash', (declare) => {
  const UserId = declare('User', Eid)
  const [ada, bob] = [UserId.generate(), UserId.generate()]

  test('compares as a customizer', () => {
    const matches = (id) => _.isMatchWith({ id: ada }, { id }, UserId.equals)
    const others = [UserId.unsafeParse(`${ada}`), bob, null, undefined]
    expect(others.map(matches)).toEqual([true, false, false, false])
  })

  test('is never true against a number', () => {
    const matches = _.attempt(() => _.isMatchWith({ id: ada }, { id: 7 }, UserId.equals))
    expect(matches.message ?? matches).toBe(
      declare === entity && 'expected an ID, got the number 7',
    )
  })
})
