// A view that was made by a copy of release 0.2.0 has a form without `writes`.
import { textEntity, Ulid } from '../../src'
import { zodText } from '../../src/zod'

const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'

const { _core: core } = Ulid.min
const wrap = (value) => Object.defineProperty(core.wrap(value), '_core', { value: older })
const older = { ...core, wrap, form: { ...core.form, writes: undefined } }
const EventId = textEntity('Event', { ...Ulid, min: wrap(Ulid.min._value) })

test('its text entity knows its one spelling, and sorts by bytes', () => {
  expect([ULID, ULID.toLowerCase(), 'nope', 7].map(EventId.is)).toEqual([true, false, false, false])
  expect(EventId.unsafeParse(ULID.toLowerCase())).toBe(ULID)
  expect([EventId.max, ULID].sort(EventId.Ord.compare)).toEqual([ULID, EventId.max])
})

test('zodText says what it needs', () => {
  expect(() => zodText(EventId)).toThrow('needs a view of release 0.3.0 or later')
})
