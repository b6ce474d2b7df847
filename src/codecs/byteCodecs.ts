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

/**
 * The io-ts codec between exactly 16 bytes and `Eid` objects.
 *
 * @example
 * ```ts
 * console.log(EidFromBytes.encode(Eid.max)[0]) // => 255
 * ```
 */
export const EidFromBytes: t.Type<eid.Eid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'EidFromBytes',
  eid.core,
)

/**
 * The io-ts codec between exactly 16 bytes and `HexUuid` objects.
 *
 * @example
 * ```ts
 * console.log(E.isRight(HexUuidFromBytes.decode(new Uint8Array(16)))) // => true
 * ```
 */
export const HexUuidFromBytes: t.Type<hex.HexUuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'HexUuidFromBytes',
  hex.core,
)

/**
 * The io-ts codec between exactly 16 bytes and `Uuid` objects.
 *
 * @example
 * ```ts
 * console.log(UuidFromBytes.decode(new Uint8Array(16)))
 * // => { _tag: 'Right', right: Uuid(0) }
 * ```
 */
export const UuidFromBytes: t.Type<uuid.Uuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'UuidFromBytes',
  uuid.core,
)

/**
 * The io-ts codec between the bytes of MySQL's `UUID_TO_BIN(x, 1)` and `HexUuid` objects. Without
 * the `1`, use `HexUuidFromBytes`. Bytes do not record their order, so the wrong codec reads
 * another ID with no error.
 *
 * @example
 * ```ts
 * const bytes = HexUuidFromMysqlBytes.encode(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
 * console.log(bytes[0].toString(16)) // => 7c
 * ```
 */
export const HexUuidFromMysqlBytes: t.Type<hex.HexUuid, FreshBytes> = /*#__PURE__*/ reordered(
  'HexUuidFromMysqlBytes',
  fromMysqlOrder,
  toMysqlOrder,
)

/**
 * The io-ts codec between the bytes of .NET's `Guid.ToByteArray()` and `HexUuid` objects. Bytes do
 * not record their order, so the wrong codec reads another ID with no error.
 *
 * @example
 * ```ts
 * const bytes = HexUuidFromMicrosoftBytes.encode(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
 * console.log(bytes[0].toString(16)) // => e2
 * ```
 */
export const HexUuidFromMicrosoftBytes: t.Type<hex.HexUuid, FreshBytes> = /*#__PURE__*/ reordered(
  'HexUuidFromMicrosoftBytes',
  swapOrder,
  swapOrder,
)
