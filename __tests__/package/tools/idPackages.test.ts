/* eslint-disable branded-uuid/no-lost-entity -- prefixes are data here */
import {
  alphabetView,
  Base64Url,
  Eid,
  HexUuid,
  entity,
  Id,
  textEntity,
  timeline,
  typeIdView,
  Ulid,
} from 'branded-uuid'
import fc from 'fast-check'
import slugid from 'slugid'
import * as uuid from 'uuid'
import { createTranslator } from 'short-uuid'
import { TypeID, typeid } from 'typeid-js'
import { decodeTime, ulid, ulidToUUID, uuidToULID } from 'ulid'
import uuid62 from 'uuid62'
import { anyNumber, hexOf, idOf, numberOf, rightOf } from '../../support/ids'
import { BASE58, hex, toBytes } from '../../support/reference'

const Base58 = alphabetView('Base58', BASE58)

describe('the views', () => {
  test('the ulid package reads and writes the same text', () => {
    fc.assert(
      fc.property(anyNumber, (n) => {
        const theirs = uuidToULID(hex.format(n))
        expect(Ulid.format(idOf(Ulid, n))).toBe(theirs)
        expect(hexOf(Ulid.unsafeParse(theirs.toLowerCase()))).toBe(ulidToUUID(theirs).toLowerCase())
      }),
    )
    expect(+Ulid.time(Ulid.unsafeParse(ulid(1.7e12)))).toBe(1.7e12)
    expect(decodeTime(`${Ulid.generator({ clock: () => 1.7e12 })()}`)).toBe(1.7e12)
  })

  test("the ulid package's IDs have their time, and are in their range", () => {
    const EventId = textEntity('Event', Ulid)
    const ids = Array.from({ length: 2000 }, () => EventId.unsafeParse(ulid(1.7e12)))
    const sharesIn = ({ time, firstAt }) => {
      const first = rightOf(firstAt(new Date(1.7e12)))
      const tests = [(id) => +time(id).value === 1.7e12, (id) => id >= first]
      return tests.map((holds) => ids.filter(holds).length / ids.length)
    }
    expect(sharesIn(timeline(EventId))).toEqual([1, 1])
  })

  test('typeid-js reads and writes the same text', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^([a-z]([a-z_]{0,61}[a-z])?)?$/), anyNumber, (prefix, n) => {
        const theirs = TypeID.fromUUID(prefix, hex.format(n)).toString()
        expect(`${idOf(typeIdView(prefix), n)}`).toBe(theirs)
        expect(numberOf(typeIdView(prefix).unsafeParse(theirs))).toBe(n)
      }),
    )
    const minted = typeid('user')
    expect(hexOf(typeIdView('user').unsafeParse(`${minted}`))).toBe(minted.toUUID())
  })

  const UUID62 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
  test.each([
    ['short-uuid', Base58, createTranslator().fromUUID],
    [
      'short-uuid, unpadded',
      alphabetView('Short', BASE58, { padded: false }),
      createTranslator({ consistentLength: false }).fromUUID,
    ],
    ['uuid62', alphabetView('Uuid62', UUID62), (text) => uuid62.encode(text)],
  ])('%s writes the same text', (_, view, encode) => {
    fc.assert(
      fc.property(anyNumber, (n) => {
        const theirs = encode(hex.format(n))
        expect(view.format(idOf(view, n))).toBe(theirs)
        expect(numberOf(view.unsafeParse(theirs))).toBe(n)
      }),
    )
  })
})

describe('an entity in hex', () => {
  const Thing = entity('Thing', HexUuid)
  const AsUlid = Thing.via(Ulid)
  const typeId = (prefix) => Thing.via(typeIdView(prefix))

  test('agrees with the ulid package', () => {
    fc.assert(
      fc.property(anyNumber, (n) => {
        const theirs = uuidToULID(hex.format(n))
        expect(AsUlid.encode(idOf(HexUuid, n))).toBe(theirs)
        expect(`${rightOf(AsUlid.decode(theirs))}`).toBe(ulidToUUID(theirs).toLowerCase())
      }),
    )
    expect(+Eid.time(Eid.from(rightOf(AsUlid.decode(ulid(1.7e12)))))).toBe(1.7e12)
  })

  test('agrees with typeid-js', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^([a-z]([a-z_]{0,61}[a-z])?)?$/), anyNumber, (prefix, n) => {
        const theirs = TypeID.fromUUID(prefix, hex.format(n)).toString()
        expect(typeId(prefix).encode(idOf(HexUuid, n))).toBe(theirs)
        expect(Id.toBytes(rightOf(typeId(prefix).decode(theirs)))).toEqual(
          TypeID.fromString(theirs).toUUIDBytes(),
        )
      }),
      { examples: [['a'.repeat(63), 1n]] },
    )
  })
})

test('reads and writes what slugid does', () => {
  // slugid demands a version and the RFC variant.
  const v4 = anyNumber.map((n) =>
    hex.format(n).replace(/^(.{14}).(.{4})./, (_, a, b) => `${a}4${b}8`),
  )
  fc.assert(
    fc.property(v4, (text) => {
      expect(`${Base64Url.from(HexUuid.unsafeParse(text))}`).toBe(slugid.encode(text))
      expect(hexOf(Base64Url.unsafeParse(slugid.encode(text)))).toBe(text)
    }),
  )
  expect(`${idOf(Base64Url, 0n)}`).toBe('A'.repeat(22))
})

test('v1 and v6 agree with the uuid package', () => {
  const random = fc.uint8Array({ minLength: 16, maxLength: 16 })
  fc.assert(
    fc.property(
      fc.integer({ min: -1e12, max: 1e14 }),
      fc.nat(9999),
      random,
      (msecs, nsecs, random) => {
        const theirs = uuid.v1({ msecs, nsecs, random })
        const one = HexUuid.unsafeParse(theirs)
        const six = rightOf(HexUuid.v1ToV6(one))
        expect(`${six}`).toBe(uuid.v1ToV6(theirs))
        expect(rightOf(HexUuid.v6ToV1(six))).toEqual(one)
        expect([one, six].map((id) => +HexUuid.time(id).value)).toEqual([msecs, msecs])
      },
    ),
  )
})

test.each(['v3', 'v5'])('%s and its namespaces agree with the uuid package', (version) => {
  const { dns, url } = HexUuid.namespaces
  expect([`${dns}`, `${url}`]).toEqual([uuid.v5.DNS, uuid.v5.URL])
  const anyName = fc.oneof(fc.string({ unit: 'binary', size: 'medium' }), fc.uint8Array())
  fc.assert(
    fc.property(anyNumber, anyName, (n, name) => {
      expect(`${HexUuid[version](idOf(Eid, n))(name)}`).toBe(uuid[version](name, toBytes(n)))
    }),
  )
})
