// Entities held as text, and entities in validators. The shape is that of operations.mjs.
import { base32nopad } from '@scure/base'
import * as t from 'io-ts'
import { UUID as IoTsUuid } from 'io-ts-types'
import { TypeID, typeidUnboxed } from 'typeid-js'
import { decodeTime } from 'ulid'
import { typeid as unikuTypeId } from 'uniku/typeid'
import { ulid as unikuUlid } from 'uniku/ulid'
import { uuidv4 as unikuV4 } from 'uniku/uuid/v4'
import { uuidv7 as unikuV7 } from 'uniku/uuid/v7'
import * as uuid from 'uuid'
import { builtIns, bytes, hexes, textsIn, uuid62, v7Hexes } from './inputs.mjs'
import { asReceived, subject, z, zodId, zodText } from './subject.mjs'

const { Eid, entity, HexUuid, prefixedView, textEntity, timeline, typeIdView, Ulid, Uuid } = subject

const Usr = typeIdView('usr')
const TokenId = textEntity('Token', HexUuid, { generate: HexUuid.v4 })
const OrderId = textEntity('Order', HexUuid)
const EventId = textEntity('Event', Ulid)
const UserId = textEntity('User', Usr)
const ClusterId = textEntity('Cluster', Eid)
const BackupId = textEntity('Backup', Uuid)
const [ulids, typeIds] = [textsIn(Ulid), textsIn(Usr, v7Hexes)]
const [eids, base62s] = [textsIn(Eid), textsIn(Uuid)]
const [InLink, InColumn] = [ClusterId.via(Uuid), ClusterId.via(HexUuid)]
const [BackupInHex, UserInHex] = [BackupId.via(HexUuid), UserId.via(HexUuid)]
const v4Hexes = asReceived(hexes.map(() => uuid.v4()))

const zodUuid = z.uuid()
const zodUlid = z.ulid()
const zodTypeId = z
  .string()
  .regex(/^usr_[0-7][0-9a-hjkmnp-tv-z]{25}$/)
  .brand()
const zodEid = z.string().regex(/^[a-z2-7]{25}[aeimquy4]$/)
const zodBase62 = z.string().regex(/^[0-9A-Za-z]{1,22}$/)
const [Body, PeerBody] = [t.type({ id: TokenId }), t.type({ id: IoTsUuid })]
const bodies = hexes.map((id) => ({ id }))

const right = (result) => result.right
const data = (result) => `${result.data}`
const ofTypeId = (text) => TypeID.fromString(text, 'usr').toUUID()

/** Peers' parsers that do not throw, to be shown the same mix of inputs as ours. */
export const parsers = [
  ...[zodUlid, zodTypeId, zodEid, zodBase62].map((schema) => (text) => schema.safeParse(text)),
  ...[unikuV4, unikuV7, unikuUlid, unikuTypeId].map(({ isValid }) => isValid),
]

const inZod = (name, schema, [peerName, peer, inputs] = ['z.uuid()', zodUuid, hexes]) => ({
  name,
  expected: inputs,
  contenders: [
    ['ours', inputs, (text) => schema.safeParse(text), data],
    [peerName, inputs, (text) => peer.safeParse(text), data],
  ],
})

/** uniku only says yes or no, where `decode` also builds a result. */
const unikuCheck = (inputs, { isValid }) => [
  'uniku',
  inputs,
  (text) => isValid(text),
  t.identity,
  { expected: inputs.map(() => true) },
]

const ofBytes = (each) => unikuV4.fromBytes(each)
const ofEid = (text) => ofBytes(base32nopad.decode(text.toUpperCase()))
const ofUlid = (text) => ofBytes(unikuUlid.toBytes(text))

/** Each contender gives a `Date`, ours inside an `Option`. The inputs are those of `v7Hexes`. */
const timeOf = (name, Id, peers) => {
  const inputs = asReceived(v7Hexes.map(Id.fromHex))
  const { time } = timeline(Id)
  return {
    name: `Text, time of ${name}`,
    goal: 1,
    expected: v7Hexes.map((hex) => parseInt(hex.slice(0, 13).replace('-', ''), 16)),
    contenders: [
      ['ours', inputs, (text) => time(text), ({ value }) => +value],
      ...Object.entries(peers).map(([peer, read]) => [peer, inputs, read, Number]),
    ],
  }
}

/** A prefix may make each operation half as slow again, which is a ratio of 0.67. */
const withPrefix = (name, view, Plain) => {
  const Id = textEntity('Prefixed', prefixedView('cl', view))
  const [texts, plain] = [textsIn(prefixedView('cl', view)), textsIn(view)]
  const rows = {
    validate: (Each, all) => [all, (text) => Each.decode(text), ({ right }) => Each.toHex(right)],
    'to hex': (Each, all) => [all, (text) => Each.toHex(text), String],
    'from hex': (Each) => {
      const InHex = Each.via(HexUuid)
      return [hexes, (text) => InHex.decode(text).right, Each.toHex]
    },
  }
  return Object.entries(rows).map(([work, contender]) => ({
    name: `a prefix on ${name}, ${work}`,
    goal: 0.67,
    contenders: [
      ['ours', ...contender(Id, texts)],
      ['no prefix', ...contender(Plain, plain)],
    ],
  }))
}

export const operations = [
  ...withPrefix('an EID', Eid, ClusterId),
  ...withPrefix('base62', Uuid, BackupId),
  ...withPrefix('hex', HexUuid, OrderId),
  ...withPrefix('a ULID', Ulid, EventId),
  {
    name: 'Text.decode, hex',
    goal: 1.5,
    contenders: [
      ['ours', hexes, (text) => TokenId.decode(text), right],
      ['io-ts-types', hexes, (text) => IoTsUuid.decode(text), right],
      ['z.uuid()', hexes, (text) => zodUuid.safeParse(text), data],
      unikuCheck(v4Hexes, unikuV4),
    ],
  },
  {
    name: 'Text.decode, hex, in a t.type',
    expected: bodies,
    contenders: [
      ['ours', bodies, (body) => Body.decode(body), right],
      ['io-ts-types', bodies, (body) => PeerBody.decode(body), right],
    ],
  },
  {
    name: 'Text.is, hex',
    goal: 1.5,
    expected: hexes.map(() => true),
    contenders: [
      ['ours', hexes, (text) => TokenId.is(text), t.identity],
      ['io-ts-types', hexes, (text) => IoTsUuid.is(text), t.identity],
      unikuCheck(v4Hexes, unikuV4),
    ],
  },
  {
    name: 'Text.decode, ULID',
    goal: 1.3,
    expected: ulids,
    contenders: [
      ['ours', ulids, (text) => EventId.decode(text), right],
      ['z.ulid()', ulids, (text) => zodUlid.safeParse(text), data],
      unikuCheck(ulids, unikuUlid),
    ],
  },
  {
    name: 'Text.decode, TypeID',
    goal: 1.3,
    expected: typeIds,
    contenders: [
      ['ours', typeIds, (text) => UserId.decode(text), right],
      ['z.string().regex()', typeIds, (text) => zodTypeId.safeParse(text), data],
      unikuCheck(typeIds, unikuTypeId),
    ],
  },
  {
    name: 'Text.decode, EID',
    expected: eids,
    contenders: [
      ['ours', eids, (text) => ClusterId.decode(text), right],
      ['z.string().regex()', eids, (text) => zodEid.safeParse(text), data],
    ],
  },
  {
    name: 'Text.decode, base62',
    expected: base62s,
    contenders: [
      ['ours', base62s, (text) => BackupId.decode(text), right],
      ['z.string().regex()', base62s, (text) => zodBase62.safeParse(text), data],
    ],
  },
  {
    name: 'via(HexUuid).encode, EID to hex',
    contenders: [
      ['ours', eids, (text) => InColumn.encode(text), String],
      [
        '@scure/base + uniku',
        eids,
        (text) => unikuV4.fromBytes(base32nopad.decode(text.toUpperCase())),
        String,
      ],
    ],
  },
  {
    name: 'via(HexUuid).decode, hex to EID',
    expected: eids,
    contenders: [
      ['ours', hexes, (text) => InColumn.decode(text).right, String],
      [
        '@scure/base + uniku',
        hexes,
        (text) => base32nopad.encode(unikuV4.toBytes(text)).toLowerCase(),
        String,
      ],
    ],
  },
  {
    name: 'via(HexUuid).encode, base62 to hex',
    contenders: [
      ['ours', base62s, (text) => BackupInHex.encode(text), String],
      ['uuid62', base62s, (text) => uuid62.decode(text), String],
    ],
  },
  {
    name: 'via(HexUuid).decode, hex to base62',
    contenders: [
      ['ours', hexes, (text) => BackupInHex.decode(text).right, BackupId.toHex],
      ['uuid62', hexes, (text) => uuid62.encode(text), BackupId.toHex],
    ],
  },
  {
    name: 'via(Uuid).encode, EID to base62',
    goal: 5,
    contenders: [
      ['ours', eids, (text) => InLink.encode(text), BackupId.toHex],
      [
        '@scure/base + uuid62',
        eids,
        (text) => uuid62.encode(base32nopad.decode(text.toUpperCase())),
        BackupId.toHex,
      ],
    ],
  },
  {
    name: 'via(Uuid).decode, base62 to EID',
    goal: 5,
    expected: eids,
    contenders: [
      ['ours', base62s, (text) => InLink.decode(text).right, String],
      [
        '@scure/base + uuid62',
        base62s,
        (text) => base32nopad.encode(unikuV4.toBytes(uuid62.decode(text))).toLowerCase(),
        String,
      ],
    ],
  },
  {
    name: 'Text.Bytes.encode, hex to bytes',
    goal: 1.8,
    contenders: [
      ['ours', hexes, (text) => TokenId.Bytes.encode(text), ofBytes],
      ['uniku', hexes, (text) => unikuV4.toBytes(text), ofBytes],
      ['uuid', hexes, (text) => uuid.parse(text), ofBytes],
    ],
  },
  {
    name: 'Text.Bytes.decode, bytes to hex',
    goal: 2,
    contenders: [
      ['ours', bytes, (each) => TokenId.Bytes.decode(each).right, String],
      ['uniku', bytes, (each) => unikuV4.fromBytes(each), String],
      ['uuid', bytes, (each) => uuid.stringify(each), String],
    ],
  },
  {
    name: 'Text.Bytes.encode, ULID to bytes',
    goal: 1,
    contenders: [
      ['ours', ulids, (text) => EventId.Bytes.encode(text), ofBytes],
      ['uniku', ulids, (text) => unikuUlid.toBytes(text), ofBytes],
    ],
  },
  {
    name: 'Text.Bytes.decode, bytes to ULID',
    expected: ulids,
    contenders: [
      ['ours', bytes, (each) => EventId.Bytes.decode(each).right, String],
      ['uniku', bytes, (each) => unikuUlid.fromBytes(each), String],
    ],
  },
  {
    name: 'via(HexUuid).encode, TypeID to hex',
    goal: 3,
    expected: v7Hexes,
    contenders: [
      ['ours', typeIds, (text) => UserInHex.encode(text), String],
      ['typeid-js', typeIds, ofTypeId, String],
      ['uniku', typeIds, (text) => unikuTypeId.toUuid(text), String],
    ],
  },
  {
    name: 'via(HexUuid).decode, hex to TypeID',
    goal: 3,
    expected: typeIds,
    contenders: [
      ['ours', v7Hexes, (text) => UserInHex.decode(text).right, String],
      ['typeid-js', v7Hexes, (text) => TypeID.fromUUID('usr', text).toString(), String],
      ['uniku', v7Hexes, (text) => unikuTypeId.fromUuid('usr', text), String],
    ],
  },
  {
    name: 'Text.generate, TypeID',
    goal: 3.5,
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => UserId.generate(), ofTypeId],
      ['typeid-js', hexes, () => typeidUnboxed('usr'), ofTypeId],
      ['uniku', hexes, () => unikuTypeId('usr'), ofTypeId],
    ],
  },
  {
    name: 'Text.generate, ULID',
    goal: 2,
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => EventId.generate(), ofUlid],
      ['uniku', hexes, () => unikuUlid(), ofUlid],
    ],
  },
  {
    name: 'Text.generate, EID',
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => ClusterId.generate(), ofEid],
      ['uniku (a ULID)', hexes, () => unikuUlid(), ofUlid],
    ],
  },
  {
    name: 'Text.generate, base62',
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => BackupId.generate(), BackupId.toHex],
      ['uniku + uuid62', hexes, () => uuid62.encode(unikuV7()), BackupId.toHex],
    ],
  },
  {
    name: 'Text.generate, hex v4',
    mints: 4,
    contenders: [
      ['ours', hexes, () => TokenId.generate(), String],
      ...builtIns.v4,
      ['uniku', hexes, () => unikuV4(), String],
    ],
  },
  {
    name: 'Text.generate, hex v7',
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => OrderId.generate(), String],
      ['uniku', hexes, () => unikuV7(), String],
      ...builtIns.v7,
    ],
  },
  timeOf('a ULID', EventId, {
    uniku: (text) => new Date(unikuUlid.timestamp(text)),
    ulid: (text) => new Date(decodeTime(text)),
  }),
  timeOf('a TypeID', UserId, { uniku: (text) => new Date(unikuTypeId.timestamp(text)) }),
  timeOf('hex', OrderId, { uniku: (text) => new Date(unikuV7.timestamp(text)) }),
  inZod('zodText, hex', zodText(TokenId)),
  inZod('zodText, TypeID', zodText(UserId), ['z.string().regex().brand()', zodTypeId, typeIds]),
  inZod('zodId, hex to text', zodId(TokenId)),
  inZod('zodId, hex to an object', zodId(entity('Token', HexUuid))),
]
