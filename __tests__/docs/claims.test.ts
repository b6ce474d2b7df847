// What the manual says without an example.
import * as E from 'fp-ts/lib/Either'
import * as t from 'io-ts'
import { z } from 'zod'
import {
  Eid,
  EidFromString,
  entity,
  HexUuid,
  Id,
  idRecord,
  IdSet,
  prefixedView,
  textEntity,
  timeline,
  typeIdView,
  Uuid,
} from '../../src'
import { zodId, zodText } from '../../src/zod'
import { rightOf } from '../support/ids'
import { HEX } from '../support/vectors'

const UserId = textEntity('User', HexUuid)
const TeamId = textEntity('Team', typeIdView('team'))

describe('entities.md', () => {
  test('prefixes tell the members of a union apart', () => {
    const Owner = t.union([textEntity('Person', typeIdView('usr')), TeamId])
    expect(E.exists(TeamId.is)(Owner.decode(TeamId.max))).toBe(true)
  })

  test("a row's hex has no prefix that could refuse another entity", () => {
    const row = t.strict({ team: TeamId.via(HexUuid) }).decode({ team: UserId.generate() })
    expect(TeamId.is(rightOf(row).team)).toBe(true)
  })
})

describe('records in validating.md', () => {
  test("zod's merges two spellings of a key, and idRecord refuses them", () => {
    const input = { [HEX]: 1, [HEX.toUpperCase()]: 2 }
    expect(z.record(zodText(UserId), z.number()).parse(input)).toEqual({ [HEX]: 2 })
    expect(idRecord(UserId, t.number).decode(input)._tag).toBe('Left')
  })
})

describe('storing.md', () => {
  test('paging after a version 5 key misses new rows', () => {
    const lastSeen = UserId.from(HexUuid.v5(HexUuid.namespaces.url)('order/1'))
    expect(UserId.Ord.compare(UserId.generate(), lastSeen)).toBe(-1)
  })

  test("in the order of .NET's SqlGuid, a newer version 7 ID may come first", () => {
    const ORDER = [10, 11, 12, 13, 14, 15, 8, 9, 6, 7, 4, 5, 0, 1, 2, 3]
    const sortKey = (id) => Buffer.from(ORDER.map((i) => Id.toMicrosoftBytes(id)[i]))
    const older = HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')
    const newer = HexUuid.unsafeParse('019b0000-0000-7000-8000-1a2b3c4d5e6f')
    expect(HexUuid.Ord.compare(older, newer)).toBe(-1)
    expect(Buffer.compare(sortKey(older), sortKey(newer))).toBe(1)
  })
})

describe('adopting.md', () => {
  test('an ID of @smonn/ids reads as a TypeID of other bytes', () => {
    // The package's specification gives this ID and its UUID.
    const [text, hex] = ['usr_06fg7k8p02dbsqqg28t5cy4tqg', '019f03cd-1600-9abc-def0-123456789abc']
    const numberOf = (each) => BigInt(`0x${each.replaceAll('-', '')}`)
    expect(numberOf(textEntity('Theirs', typeIdView('usr')).toHex(text))).toBe(4n * numberOf(hex))
  })

  test('a pipe keeps the check of a version', () => {
    const V7 = z.uuidv7().pipe(zodText(UserId))
    const texts = [UserId.generate(), HEX, UserId.min, 'nope']
    const passes = (schema) => texts.map((text) => schema.safeParse(text).success)
    expect(passes(zodText(UserId))).toEqual([true, true, true, false])
    expect(passes(V7)).toEqual([true, false, false, false])
  })

  test('an entity has no `type`, and lowers upper case', () => {
    const upper = HEX.toUpperCase()
    expect([UserId.type, UserId.is(upper), UserId.unsafeParse(upper)]).toEqual([
      undefined,
      false,
      HEX,
    ])
  })

  test('a union in zod takes the old hex', () => {
    const InUrl = z.union([zodText(TeamId), zodId(TeamId.via(HexUuid))])
    const team = InUrl.parse(HEX)
    expect([InUrl.parse(team), TeamId.toHex(team)]).toEqual([team, HEX])
  })
})

describe('formats.md', () => {
  test.each([Uuid.generate, HexUuid.v7, HexUuid.v6, Eid.generate])(
    'a time-ordered ID has at least 20 characters of base62 %#',
    (generate) => expect(Uuid.format(Uuid.from(generate())).length).toBeGreaterThanOrEqual(20),
  )
})

describe('objects.md', () => {
  test('our collections see only the bytes', () => {
    expect(new IdSet([typeIdView('usr').max, typeIdView('ord').max]).size).toBe(1)
  })

  test("a record in zod is keyed by an object entity's Text", () => {
    const { Text } = entity('Token', Eid)
    expect(z.record(zodText(Text), z.number()).parse({ [Text.min]: 1 })).toEqual({ [Text.min]: 1 })
  })

  test('io-ts takes an ID object for a record in a union', () => {
    const Filter = t.exact(t.partial({ name: t.string }))
    expect(t.union([Filter, EidFromString]).encode(Eid.min)).toEqual({})
    expect(t.union([EidFromString, Filter]).encode(Eid.min)).toBe(Eid.format(Eid.min))
  })
})

describe('testing.md', () => {
  afterEach(() => jest.useRealTimers())

  test('entities share a generator only if they have the same default layout', () => {
    const [Plain, Prefixed] = [Uuid, prefixedView('key', Uuid)].map((it) => textEntity('Key', it))
    const secondsOf = (Id) => timeline(Id).time(Id.generate()).value.getUTCSeconds()
    jest.useFakeTimers({ now: Date.UTC(2029, 0, 1, 0, 0, 9) })
    Plain.generate()
    jest.setSystemTime(Date.UTC(2029, 0, 1, 0, 0, 1))
    expect([Prefixed, UserId].map(secondsOf)).toEqual([9, 1])
  })

  test("one test's time leaks into the next, unless it has its own generator", () => {
    const secondsOf = (id) => timeline(UserId).time(id).value.getUTCSeconds()
    jest.useFakeTimers({ now: Date.UTC(2030, 0, 1, 0, 0, 9) })
    UserId.generate()
    jest.setSystemTime(Date.UTC(2030, 0, 1, 0, 0, 1))
    expect(secondsOf(UserId.generate())).toBe(9)
    expect(secondsOf(UserId.from(HexUuid.v7Generator()()))).toBe(1)
  })
})
