// Each operation lists its contenders, ours first, as [name, inputs, function, output as hex text].
import napi from '@napi-rs/uuid'
import { base32nopad } from '@scure/base'
import id128 from 'id128'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { NonEmptyString, UUID as IoTsUuid } from 'io-ts-types'
import { createTranslator } from 'short-uuid'
import { TypeID } from 'typeid-js'
import { monotonicFactory, ulidToUUID, uuidToULID } from 'ulid'
import { typeid as unikuTypeId } from 'uniku/typeid'
import { ulid as unikuUlid } from 'uniku/ulid'
import { uuidv4 as unikuV4 } from 'uniku/uuid/v4'
import { uuidv7 as unikuV7 } from 'uniku/uuid/v7'
import * as uuid from 'uuid'
import { UUID, uuidv7 } from 'uuidv7'
import * as v from 'valibot'
import { BASE62, builtIns, bytes, hexes, textsIn, uuid62, v7Hexes } from './inputs.mjs'
import { asReceived, subject, z } from './subject.mjs'

const { Eid, EidFromString, HexUuid, HexUuidFromString, Id, Ulid, Uuid } = subject
const { alphabetView, entity, Base62Padded, typeIdView } = subject

const ids = hexes.map(HexUuid.unsafeParse)
const eids = ids.map(Eid.from)
const mixed = ids.map((id, i) => [HexUuid, Uuid][i % 2].from(id))
const eidTexts = textsIn(Eid)
const base62s = textsIn(Base62Padded)

const shortUuid = createTranslator(BASE62)
const zodUuid = z.uuid()
const valibotUuid = v.pipe(v.string(), v.uuid())
const ulid = monotonicFactory()

const flickr = createTranslator()
const Base58 = alphabetView('Base58', flickr.alphabet)
const Usr = typeIdView('usr')
const UserId = entity('User', Eid)
const TokenId = entity('Token', HexUuid)
const ulids = ids.map(Ulid.from)
const ulidTexts = textsIn(Ulid)
const typeIdTexts = textsIn(Usr, v7Hexes)
const base58s = textsIn(Base58)
const names = asReceived(hexes.map((hex) => `https://example.com/api/${hex}`))
const peerIds = hexes.map((hex) => UUID.parse(hex))

// A third each: a bad character, one too few, and another form.
const badHexes = asReceived(
  hexes.map((hex, i) => [hex.replace(hex[i % 36], 'x'), hex.slice(1), eidTexts[i]][i % 3]),
)

const ofId = (id) => HexUuid.format(HexUuid.from(id))
const ofRight = (result) => ofId(result.right)
const ofEid = (text) => ofId(Eid.unsafeParse(text))
const ofBase62 = (text) => ofId(Uuid.unsafeParse(text))
const ofUlid = (text) => ulidToUUID(text).toLowerCase()
const lower = (text) => text.toLowerCase()

/** Peers' parsers that do not throw, to be shown the same mix of inputs as ours. */
export const parsers = [
  HexUuidFromString.decode,
  IoTsUuid.decode,
  (text) => v.safeParse(valibotUuid, text),
  (text) => zodUuid.safeParse(text),
  uuid.validate,
]

const timeOrderedPeers = [
  ['uuidv7', hexes, () => uuidv7(), String],
  ['uuid', hexes, () => uuid.v7(), String],
  ['uniku', hexes, () => unikuV7(), String],
  ['uniku (a ULID)', hexes, () => unikuUlid(), ofUlid],
  ['ulid', hexes, () => ulid(), ofUlid],
  ['id128', hexes, () => id128.UlidMonotonic.generate().toCanonical(), ofUlid],
]

const named = (version) => ({
  name: `${version} of a 60-character name, as text`,
  goal: 1,
  expected: names.map((name) => uuid[version](name, uuid.v5.URL)),
  contenders: [
    [
      'ours',
      names,
      (name) => HexUuid.format(HexUuid[version](HexUuid.namespaces.url)(name)),
      String,
    ],
    ['uuid', names, (name) => uuid[version](name, uuid.v5.URL), String],
  ],
})

const hexThrough = (name, { encode }) => ({
  name: `ID to hex text through ${name}`,
  goal: 0.85,
  contenders: [
    ['ours', eids, encode, String],
    ['HexUuid.format', ids, HexUuid.format, String],
  ],
})

const inThousands = (list) =>
  Array.from({ length: 4 }, (_, i) => list.slice(i * 1000, i * 1000 + 1000))

// The whole job: a request body in, rows for the database out.
const bodies = inThousands(eidTexts).map((list) => JSON.stringify(list.map((id, n) => ({ id, n }))))
const rowsOf = (id) => t.array(t.type({ id, n: t.number }))
const Body = rowsOf(UserId)
const InColumn = UserId.via(HexUuid)
const ourRow = ({ id, n }) => ({ id: InColumn.encode(id), n })
const PeerBody = rowsOf(
  t.refinement(NonEmptyString, (text) => /^[a-z2-7]{25}[aeimquy4]$/i.test(text), 'Eid'),
)
const peerRow = ({ id, n }) => ({ id: uuid.stringify(base32nopad.decode(id.toUpperCase())), n })

/**
 * Outputs have to equal `expected`, by default the hex inputs. `mints` marks generators, whose
 * outputs are checked for their shape instead. `per` is the number of IDs in each input.
 */
export const operations = [
  {
    name: 'hex text to ID',
    goal: 6,
    contenders: [
      ['ours', hexes, HexUuid.parse, ofRight],
      ['uuid', hexes, uuid.parse, uuid.stringify],
      ['uniku', hexes, unikuV4.toBytes, uuid.stringify],
      ['uuidv7', hexes, (text) => UUID.parse(text), String],
      ['id128', hexes, (text) => id128.Uuid.fromCanonical(text), (id) => uuid.stringify(id.bytes)],
    ],
  },
  {
    name: "an entity's decode, hex",
    goal: 1.5,
    contenders: [
      ['ours', hexes, (text) => TokenId.decode(text), ofRight],
      ['io-ts-types', hexes, (text) => IoTsUuid.decode(text), (result) => result.right],
      ['zod', hexes, (text) => zodUuid.safeParse(text), (result) => result.data],
      [
        'uniku (check only)',
        v7Hexes,
        unikuV7.isValid,
        t.identity,
        { expected: hexes.map(() => true) },
      ],
    ],
  },
  {
    name: 'ID to hex text',
    goal: 3,
    contenders: [
      ['ours', ids, HexUuid.format, String],
      ['uuid', bytes, uuid.stringify, String],
      ['uniku', bytes, unikuV4.fromBytes, String],
      ['uuidv7', peerIds, (id) => id.toString(), String],
      ['id128', hexes.map((hex) => id128.Uuid.fromCanonical(hex)), (id) => id.toCanonical(), lower],
    ],
  },
  {
    name: 'ID to EID text',
    goal: 3,
    contenders: [
      ['ours', eids, Eid.format, ofEid],
      ['@scure/base', bytes, (each) => base32nopad.encode(each).toLowerCase(), ofEid],
    ],
  },
  {
    name: 'EID text to ID',
    goal: 3,
    contenders: [
      ['ours', eidTexts, Eid.parse, ofRight],
      ['@scure/base', eidTexts, (text) => base32nopad.decode(text.toUpperCase()), uuid.stringify],
    ],
  },
  {
    name: 'hex text to base62 text',
    goal: 5,
    contenders: [
      ['ours', hexes, (text) => Uuid.format(Uuid.from(HexUuid.unsafeParse(text))), ofBase62],
      ['uuid62', hexes, (text) => uuid62.encode(text), ofBase62],
      ['short-uuid', hexes, shortUuid.fromUUID, ofBase62],
    ],
  },
  {
    name: 'base62 text to hex text',
    goal: 5,
    contenders: [
      ['ours', base62s, (text) => HexUuid.format(HexUuid.from(Uuid.unsafeParse(text))), String],
      ['uuid62', base62s, (text) => uuid62.decode(text), String],
      ['short-uuid', base62s, shortUuid.toUUID, String],
    ],
  },
  {
    name: 'new v4, as text',
    goal: 2,
    mints: 4,
    contenders: [
      ['ours', hexes, () => HexUuid.format(HexUuid.v4()), String],
      ...builtIns.v4,
      ['uuid', hexes, () => uuid.v4(), String],
      ['uniku', hexes, () => unikuV4(), String],
    ],
  },
  {
    name: 'new v7, as text',
    goal: 2.5,
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => HexUuid.format(HexUuid.v7()), String],
      ...timeOrderedPeers,
      ...builtIns.v7,
    ],
  },
  {
    name: 'new time-ordered EID, as text',
    goal: 2.5,
    mints: 'ordered',
    contenders: [['ours', hexes, () => Eid.format(Eid.generate()), ofEid], ...timeOrderedPeers],
  },
  {
    name: 'view to view',
    goal: 50,
    contenders: [
      ['ours', mixed, Eid.from, ofId],
      ['uuid', hexes, uuid.parse, uuid.stringify],
      ['uniku', hexes, unikuV4.toBytes, uuid.stringify],
    ],
  },
  named('v5'),
  named('v3'),
  {
    name: 'new v1, as text',
    goal: 2,
    mints: 1,
    contenders: [
      ['ours', hexes, () => HexUuid.format(HexUuid.v1()), String],
      ['id128', hexes, () => id128.Uuid1.generate().toCanonical(), lower],
      ['uuid', hexes, () => uuid.v1(), String],
    ],
  },
  {
    name: 'new v6, as text',
    goal: 2,
    mints: 6,
    contenders: [
      ['ours', hexes, () => HexUuid.format(HexUuid.v6()), String],
      ['id128', hexes, () => id128.Uuid6.generate().toCanonical(), lower],
      ['uuid', hexes, () => uuid.v6(), String],
    ],
  },
  {
    name: 'new v4, as text, beside native code',
    goal: 1.2,
    mints: 4,
    contenders: [
      ['ours', hexes, () => HexUuid.format(HexUuid.v4()), String],
      ['@napi-rs/uuid', hexes, () => napi.v4(), String],
    ],
  },
  {
    name: 'ID to ULID text',
    goal: 3,
    contenders: [
      ['ours', ulids, Ulid.format, ofUlid],
      [
        'id128',
        ulidTexts.map((text) => id128.Ulid.fromCanonical(text)),
        (id) => id.toCanonical(),
        ofUlid,
      ],
      ['ulid', hexes, (hex) => uuidToULID(hex), ofUlid],
      ['uniku', bytes, unikuUlid.fromBytes, ofUlid],
    ],
  },
  {
    name: 'ULID text to ID',
    goal: 1,
    contenders: [
      ['ours', ulidTexts, Ulid.parse, ofRight],
      [
        'id128',
        ulidTexts,
        (text) => id128.Ulid.fromCanonical(text),
        (id) => uuid.stringify(id.bytes),
      ],
      ['ulid', ulidTexts, (text) => ulidToUUID(text), lower],
      ['uniku', ulidTexts, unikuUlid.toBytes, uuid.stringify],
    ],
  },
  {
    name: 'new ULID, as text',
    goal: 2,
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => Ulid.format(Ulid.generate()), ofUlid],
      ...timeOrderedPeers.slice(3),
    ],
  },
  {
    name: 'hex text to TypeID text',
    goal: 1,
    expected: typeIdTexts,
    contenders: [
      ['ours', v7Hexes, (text) => Usr.format(Usr.from(HexUuid.unsafeParse(text))), String],
      ['typeid-js', v7Hexes, (text) => TypeID.fromUUID('usr', text).toString(), String],
      ['uniku', v7Hexes, (text) => unikuTypeId.fromUuid('usr', text), String],
    ],
  },
  {
    name: 'TypeID text to hex text',
    expected: v7Hexes,
    goal: 1,
    contenders: [
      ['ours', typeIdTexts, (text) => HexUuid.format(HexUuid.from(Usr.unsafeParse(text))), String],
      ['typeid-js', typeIdTexts, (text) => TypeID.fromString(text, 'usr').toUUID(), String],
      ['uniku', typeIdTexts, unikuTypeId.toUuid, String],
    ],
  },
  {
    name: 'hex text to base58 text',
    goal: 8,
    expected: base58s,
    contenders: [
      ['ours', hexes, (text) => Base58.format(Base58.from(HexUuid.unsafeParse(text))), String],
      ['short-uuid', hexes, flickr.fromUUID, String],
    ],
  },
  {
    name: 'base58 text to hex text',
    goal: 8,
    contenders: [
      ['ours', base58s, (text) => HexUuid.format(HexUuid.from(Base58.unsafeParse(text))), String],
      ['short-uuid', base58s, flickr.toUUID, String],
    ],
  },
  {
    name: 'Text.is, bad hex',
    goal: 1,
    expected: hexes.map(() => false),
    contenders: [
      ['ours', badHexes, (text) => TokenId.Text.is(text), t.identity],
      ['io-ts-types', badHexes, (text) => IoTsUuid.is(text), t.identity],
      ['uniku', badHexes, (text) => unikuV4.isValid(text), t.identity],
      ['uuid', badHexes, (text) => uuid.validate(text), t.identity],
    ],
  },
  {
    name: 'refusing bad hex, with its message',
    goal: 1,
    expected: hexes.map(() => true),
    // The loop reads each message, so that it has to be assembled.
    contenders: [
      ['ours', (text) => TokenId.Text.decode(text).left[0].message],
      ['io-ts-types + PathReporter', (text) => PathReporter.report(IoTsUuid.decode(text))[0]],
      ['zod', (text) => zodUuid.safeParse(text).error.issues[0].message],
      ['valibot', (text) => v.safeParse(valibotUuid, text).issues[0].message],
    ].map(([name, refuse]) => [name, badHexes, refuse, (message) => /UUID/.test(message)]),
  },
  {
    name: 'bytes to ID',
    goal: 1,
    contenders: [
      ['ours', bytes, HexUuid.fromBytes, ofRight],
      ['uuidv7', bytes, (each) => UUID.ofInner(each.slice()), String],
    ],
  },
  {
    name: 'ID to bytes',
    goal: 1,
    contenders: [
      ['ours', ids, Id.toBytes, uuid.stringify],
      ['uuidv7', peerIds, (id) => id.bytes.slice(), uuid.stringify],
    ],
  },
  hexThrough('via(HexUuid)', InColumn),
  {
    name: 'decoding through an entity',
    goal: 0.95, // equal, within the noise
    contenders: [
      ['ours', eidTexts, (text) => UserId.decode(text), ofRight],
      ['EidFromString', eidTexts, (text) => EidFromString.decode(text), ofRight],
    ],
  },
  {
    name: 'JSON body of 1,000 EIDs to hex rows',
    goal: 3,
    per: 1000,
    expected: inThousands(hexes).map((list) => list.map((id, n) => ({ id, n }))),
    contenders: [
      ['ours', bodies, (body) => Body.decode(JSON.parse(body)).right.map(ourRow), t.identity],
      [
        'io-ts-types + @scure/base + uuid',
        bodies,
        (body) => PeerBody.decode(JSON.parse(body)).right.map(peerRow),
        t.identity,
      ],
    ],
  },
  {
    name: 'JSON.stringify of 1,000 IDs',
    per: 1000,
    expected: inThousands(hexes),
    contenders: [
      ['ours', inThousands(ids), (list) => JSON.stringify(list), JSON.parse],
      ['plain strings', inThousands(hexes), (list) => JSON.stringify(list), JSON.parse],
    ],
  },
]
