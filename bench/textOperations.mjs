// Entities held as text, and entities in validators. The shape is that of operations.mjs.
import * as t from 'io-ts'
import { UUID as IoTsUuid } from 'io-ts-types'
import { TypeID, typeidUnboxed } from 'typeid-js'
import { builtIns, hexes, textsIn } from './inputs.mjs'
import { subject, z, zodId } from './subject.mjs'

const { entity, HexUuid, textEntity, typeIdView, Ulid } = subject

const Usr = typeIdView('usr')
const TokenId = textEntity('Token', HexUuid, { generate: HexUuid.v4 })
const OrderId = textEntity('Order', HexUuid)
const EventId = textEntity('Event', Ulid)
const UserId = textEntity('User', Usr)
const [ulids, typeIds] = [textsIn(Ulid), textsIn(Usr)]

const zodUuid = z.uuid()
const zodUlid = z.ulid()
const zodTypeId = z.string().regex(/^usr_[0-7][0-9a-hjkmnp-tv-z]{25}$/)
const [zodText, zodObject] = [zodId(TokenId), zodId(entity('Token', HexUuid))]
const [Body, PeerBody] = [t.type({ id: TokenId }), t.type({ id: IoTsUuid })]
const bodies = hexes.map((id) => ({ id }))

const right = (result) => result.right
const data = (result) => `${result.data}`
const ofTypeId = (text) => TypeID.fromString(text, 'usr').toUUID()

/** Peers' parsers that do not throw, to be shown the same mix of inputs as ours. */
export const parsers = [(text) => zodUlid.safeParse(text), (text) => zodTypeId.safeParse(text)]

const inZod = (name, schema) => ({
  name: `zodId, hex to ${name}`,
  contenders: [
    ['ours', hexes, (text) => schema.safeParse(text), data],
    ['z.uuid()', hexes, (text) => zodUuid.safeParse(text), data],
  ],
})

export const operations = [
  {
    name: 'Text.decode, hex',
    goal: 1.5,
    contenders: [
      ['ours', hexes, (text) => TokenId.decode(text), right],
      ['io-ts-types', hexes, (text) => IoTsUuid.decode(text), right],
      ['z.uuid()', hexes, (text) => zodUuid.safeParse(text), data],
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
    ],
  },
  {
    name: 'Text.decode, ULID',
    goal: 1.3,
    expected: ulids,
    contenders: [
      ['ours', ulids, (text) => EventId.decode(text), right],
      ['z.ulid()', ulids, (text) => zodUlid.safeParse(text), data],
    ],
  },
  {
    name: 'Text.decode, TypeID',
    goal: 1.3,
    expected: typeIds,
    contenders: [
      ['ours', typeIds, (text) => UserId.decode(text), right],
      ['z.string().regex()', typeIds, (text) => zodTypeId.safeParse(text), data],
    ],
  },
  {
    name: 'Text.Hex.encode, TypeID to hex',
    goal: 6.7,
    contenders: [
      ['ours', typeIds, (text) => UserId.Hex.encode(text), String],
      ['typeid-js', typeIds, ofTypeId, String],
    ],
  },
  {
    name: 'Text.Hex.decode, hex to TypeID',
    expected: typeIds,
    contenders: [
      ['ours', hexes, (text) => UserId.Hex.decode(text).right, String],
      ['typeid-js', hexes, (text) => TypeID.fromUUID('usr', text).toString(), String],
    ],
  },
  {
    name: 'Text.generate, TypeID',
    goal: 8,
    mints: 'ordered',
    contenders: [
      ['ours', hexes, () => UserId.generate(), ofTypeId],
      ['typeid-js', hexes, () => typeidUnboxed('usr'), ofTypeId],
    ],
  },
  {
    name: 'Text.generate, hex v4',
    mints: 4,
    contenders: [['ours', hexes, () => TokenId.generate(), String], ...builtIns.v4],
  },
  ...builtIns.v7.map((builtIn) => ({
    name: 'Text.generate, hex v7',
    mints: 'ordered',
    contenders: [['ours', hexes, () => OrderId.generate(), String], builtIn],
  })),
  inZod('text', zodText),
  inZod('an object', zodObject),
]
