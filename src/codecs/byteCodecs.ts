import type * as t from 'io-ts'
import { fromMysqlOrder, swapOrder, toMysqlOrder } from '../core/byteOrders.js'
import { type FreshBytes, toBytes } from '../core/bytes.js'
import type { Value } from '../core/value.js'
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

type Reorder = (value: Value) => Value

const reordered = (name: string, read: Reorder, write: Reorder): t.Type<hex.HexUuid, FreshBytes> =>
  fromParser(name, {
    is: hex.is,
    parse: fromBytes((value) => hex.wrap(read(value))),
    encode: (id) => toBytes(write(valueOf(id))),
  })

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

/** The bytes of MySQL's `UUID_TO_BIN(x, 1)`. Without the 1, they are `HexUuidFromBytes`. */
export const HexUuidFromMysqlBytes: t.Type<hex.HexUuid, FreshBytes> = /*#__PURE__*/ reordered(
  'HexUuidFromMysqlBytes',
  fromMysqlOrder,
  toMysqlOrder,
)

/** The bytes of .NET's `Guid.ToByteArray()`. */
export const HexUuidFromMicrosoftBytes: t.Type<hex.HexUuid, FreshBytes> = /*#__PURE__*/ reordered(
  'HexUuidFromMicrosoftBytes',
  swapOrder,
  swapOrder,
)
