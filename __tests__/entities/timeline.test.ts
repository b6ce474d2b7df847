import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { withMessage } from 'io-ts-types'
import {
  Eid,
  entity,
  HexUuid,
  prefixedView,
  standard,
  textEntity,
  timeline,
  typeIdView,
  Ulid,
  Uuid,
} from '../../src'
import { leftOf, rightOf, thrownBy, views } from '../support/ids'
import { layouts } from '../support/layouts'

const CHOICES = '"v7", "v6", "sortable", "unix-ms"'
const named = layouts.flatMap((each) =>
  each.name.includes('ULID') ? [] : [{ ...each, layout: each.name.toLowerCase() }],
)

afterEach(() => jest.restoreAllMocks())

describe.each([entity, textEntity])('of what %p gives', (declare) => {
  test.each(views)('a new ID in $name has the present time, between its bounds', ({ view }) => {
    const OrderId = declare('Order', view)
    const before = Date.now()
    const id = OrderId.generate()
    for (const [Id, own] of [
      [OrderId, id],
      [OrderId.Text ?? OrderId, `${id}`],
    ]) {
      const { time, firstAt, lastAt } = timeline(Id)
      const date = time(own).value
      expect(date - before).toBeGreaterThanOrEqual(0)
      expect(date - Date.now()).toBeLessThan(100)
      const [first, last] = [firstAt(date), lastAt(date)].map(rightOf)
      expect([Id.is(first), Id.Ord.compare(first, own), Id.Ord.compare(own, last)]).toEqual([
        true,
        -1,
        -1,
      ])
    }
  })

  describe.each(named)('$layout', ({ layout, generator, range }) => {
    test.each(views)('holds any time of its range in $name', ({ view }) => {
      const OrderId = declare('Order', view, { generate: generator() })
      const { time, firstAt, lastAt } = timeline(OrderId, { layout })
      fc.assert(
        fc.property(fc.integer({ min: range[0], max: range[1] }), (ms) => {
          const date = new Date(ms)
          const made = OrderId.from(generator({ clock: () => ms })())
          const ids = [rightOf(firstAt(date)), made, rightOf(lastAt(date))]
          expect(ids.map(time)).toEqual(Array(3).fill(O.some(date)))
          expect([...ids].sort(OrderId.Ord.compare)).toEqual(ids)
        }),
        { numRuns: 10, examples: range.map((ms) => [ms]) },
      )
    })

    test('gives a Left for a date that it cannot hold', () => {
      const { firstAt, lastAt } = timeline(declare('Order', Eid), { layout })
      for (const bound of [firstAt, lastAt]) {
        const dates = [range[0] - 1, range[1] + 1, NaN].map((ms) => new Date(ms))
        expect([...dates, '2025-01-01'].map((date) => leftOf(bound(date))._tag)).toEqual([
          ...Array(3).fill('TimeOutOfRange'),
          'WrongType',
        ])
      }
    })
  })

  test.each([
    ['v7', '8d4bfd83-ff76-4b2a-8a73-8e0812c5ab23'],
    ['v7', '1ec9414c-232a-6b00-b3c8-9f6bdeced846'],
    ['v7', '017f22e2-79b0-7cc3-18c4-dc0c0c07398f'],
    ['v6', '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'],
    ['v6', 'c232ab00-9414-11ec-b3c8-9f6bdeced846'],
    ['sortable', '00000000-03e8-0000-0000-000000000000'],
  ])('under %s, %s has no time', (layout, hex) => {
    const OrderId = declare('Order', Eid)
    expect(timeline(OrderId, { layout }).time(OrderId.fromHex(hex))).toEqual(O.none)
  })

  test('nothing is guessed of an entity that has its own generator', () => {
    const DocId = declare('Doc', Uuid, { generate: HexUuid.v7 })
    for (const Id of [DocId, DocId.Text ?? DocId]) {
      expect(() => timeline(Id)).toThrow(
        `among ${CHOICES}, got none, for an entity that has its own`,
      )
    }
    const id = DocId.fromHex('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')
    expect(timeline(DocId, { layout: 'v7' }).time(id)).toEqual(
      O.some(new Date('2022-02-22T19:22:22Z')),
    )
  })

  const inMs = (ms, random) => Eid.from(rightOf(HexUuid.fromBigInt((BigInt(ms) << 80n) | random)))
  const withPrefix = (view) => [view, prefixedView('ev', view)]

  test.each([Ulid, Eid].flatMap(withPrefix))(
    'older IDs are within the default bounds %#',
    (view) => {
      const EventId = declare('Event', view)
      const { firstAt, lastAt } = timeline(EventId)
      const ms = Date.UTC(2022, 1, 22)
      expect([firstAt, lastAt].map((bound) => rightOf(bound(new Date(ms))))).toStrictEqual(
        [0n, 2n ** 80n - 1n].map((random) => EventId.from(inMs(ms, random))),
      )
    },
  )

  test.each(withPrefix(Ulid))('a ULID without version bits has its time %#', (view) => {
    const EventId = declare('Event', view)
    expect(timeline(EventId).time(EventId.from(inMs(5, 0n)))).toEqual(O.some(new Date(5)))
    expect(timeline(EventId, { layout: 'v7' }).time(EventId.from(inMs(5, 0n)))).toEqual(O.none)
  })

  test('an EID without version bits has no time, because it may be random', () => {
    const EventId = declare('Event', Eid)
    expect(timeline(EventId).time(EventId.from(inMs(5, 0n)))).toEqual(O.none)
  })

  test('the default layout is version 7, so a version 4 UUID has no time', () => {
    const OrderId = declare('Order', HexUuid)
    const { time, firstAt } = timeline(OrderId)
    expect(time(OrderId.from(HexUuid.v4()))).toEqual(O.none)
    expect(OrderId.toHex(rightOf(firstAt(new Date(0))))).toBe(
      '00000000-0000-7000-8000-000000000000',
    )
  })

  test('a copy, a clone, a spy and another copy of the package keep the layout', () => {
    const OrderId = declare('Order', Uuid, { generate: undefined })
    const id = OrderId.generate()
    const copies = [{ ...OrderId }, standard(OrderId), withMessage(OrderId, () => '')]
    const expected = O.some(Uuid.time(Uuid.unsafeParse(`${id}`)))
    jest.spyOn(OrderId, 'generate')
    for (const Id of [...copies, OrderId]) expect(timeline(Id).time(id)).toEqual(expected)
    jest.isolateModules(() => {
      expect(jest.requireActual('../../src').timeline(OrderId).time(id)).toEqual(expected)
    })
  })

  test('an ID of another prefix, and what is no ID, throw', () => {
    const { time } = timeline(declare('Order', typeIdView('ord')))
    expect(thrownBy(() => time(declare('User', typeIdView('usr')).min)).cause._tag).toBe(
      'WrongPrefix',
    )
    expect(thrownBy(() => time(null)).cause._tag).toBe('WrongType')
  })
})

test.each([
  [[entity('Order', Eid), { layout: 'v4' }], `among ${CHOICES}, got "v4"`],
  [[entity('Order', Eid), { layout: 'toString' }], 'got "toString"'],
  [[entity('Order', Eid), { layout: null }], 'got null'],
  [[entity('Order', Eid), 'v6'], 'expected `{ layout }`, got string'],
  [[entity('Order', Eid).Bytes], 'expected an entity'],
  [[undefined], 'expected an entity'],
])('a bad argument is named %#', (args, words) => {
  expect(() => timeline(...args)).toThrow(words)
})
