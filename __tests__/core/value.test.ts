import fc from 'fast-check'
import { Eid, HexUuid, Id, IdMap, IdSet } from '../../src'
import { postgresJsType } from '../../src/postgres'
import { anyNumber, idOf, numberOf, thrownBy, views } from '../support/ids'

const throughUtf8 = (text) => Buffer.from(text).toString()

test('the value and the key survive UTF-8', () => {
  fc.assert(
    fc.property(anyNumber, (n) => {
      const id = idOf(HexUuid, n)
      expect(throughUtf8(Id.key(id))).toBe(Id.key(id))
      expect(numberOf({ _value: throughUtf8(id._value) })).toBe(n)
    }),
    { examples: [[0x0190d800_00007000_80000000_00000001n], [0xdfffn]] },
  )
})

const uses = [
  ...'hash key toBigInt toBytes toMicrosoftBytes toSqlLiteral'.split(' ').map((f) => Id[f]),
  ...views.flatMap(({ view }) => [
    view.format,
    (id) => view.format(view.from(id)),
    view.Show.show,
    (id) => view.equals(id, id),
    (id) => view.Ord.compare(view.min, id),
  ]),
  Id.writeBytes(new Uint8Array(16), 0),
  Eid.time,
  HexUuid.version,
  (id) => HexUuid.v5(id)('name'),
  (id) => new IdSet([id]),
  (id) => new IdMap().get(id),
  postgresJsType(Eid).serialize,
]

const instanceWith = (view, _value) =>
  Object.assign(Object.create(Object.getPrototypeOf(view.min)), { _value })

test.each([[''], ['x'], ['x'.repeat(8)], ['x'.repeat(17)], [7], [null], [Array(16).fill(0)]])(
  'the value %p is no ID, anywhere',
  (_value) => {
    const instances = views.map(({ view }) => instanceWith(view, _value))
    for (const broken of [{ _value }, ...instances]) {
      for (const use of uses) expect(thrownBy(() => use(broken)).cause._tag).toBe('WrongType')
      expect(views.filter(({ view }) => view.is(broken))).toEqual([])
    }
    for (const { view } of views) expect(() => view.from({ _value })).toThrow('not 16 bytes')
    for (const broken of instances) {
      for (const hook of ['toString', 'toJSON', 'toBSON', 'toPostgres']) {
        expect(() => broken[hook]()).toThrow('not 16 bytes')
      }
    }
  },
)

test('a copy whose bytes were replaced in transit is no ID', () => {
  const mangled = { _value: Buffer.from(Eid.max._value, 'latin1').toString() }
  expect(mangled._value).toHaveLength(16)
  for (const use of uses) expect(() => use(mangled)).toThrow('not 16 bytes')
})
