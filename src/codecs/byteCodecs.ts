import type * as t from 'io-ts'
import { type FreshBytes, toBytes } from '../core/bytes.js'
import { type AnyId, valueOf, type ViewCore } from '../views/AnyId.js'
import * as eid from '../views/EidView.js'
import * as hex from '../views/HexUuidView.js'
import { fromBytes } from '../views/shared.js'
import * as uuid from '../views/UuidView.js'
import { fromParser } from './fromParser.js'

const bytesCodec = <V extends AnyId>(
  name: string,
  { is, wrap }: ViewCore<V>,
): t.Type<V, FreshBytes> =>
  fromParser(name, { is, parse: fromBytes(wrap), encode: (id) => toBytes(valueOf(id)) })

export const EidFromBytes: t.Type<eid.Eid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'EidFromBytes',
  eid.core,
)

export const HexUuidFromBytes: t.Type<hex.HexUuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'HexUuidFromBytes',
  hex.core,
)

export const UuidFromBytes: t.Type<uuid.Uuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'UuidFromBytes',
  uuid.core,
)
