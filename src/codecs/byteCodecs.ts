import type * as t from 'io-ts'
import { fromMysqlOrder, swapOrder, toMysqlOrder } from '../core/byteOrders.js'
import { type FreshBytes, fromBytes, toBytes } from '../core/bytes.js'
import type { Value } from '../core/value.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { eid, hexUuid, uuid } from '../views/mainViews.js'
import type { TextView } from '../views/makeView.js'
import type { Eid, HexUuid, Uuid } from '../views/viewTypes.js'
import { parserCodec } from './idCodec.js'

type Reorder = (value: Value) => Value

const bytesCodec = <F extends string>(
  name: string,
  { is, min }: TextView<AnyId<string, F>>,
  read: Reorder = (value) => value,
  write: Reorder = read,
): t.Type<AnyId<string, F>, FreshBytes> => {
  const { _form: inside, _wrap: wrap } = min
  const toId = (value: Value): AnyId<string, F> => wrap(read(value))
  return parserCodec(
    name,
    { is, parse: (input) => fromBytes(input, toId), encode: (id) => toBytes(write(valueOf(id))) },
    { outside: 'bytes', inside, givesObjects: true },
  )
}

/**
 * The io-ts codec between exactly 16 bytes and `Eid` objects.
 *
 * @example
 * ```ts
 * console.log(EidFromBytes.encode(Eid.max)[0]) // => 255
 * ```
 */
export const EidFromBytes: t.Type<Eid, FreshBytes> = /*#__PURE__*/ bytesCodec('EidFromBytes', eid)

/**
 * The io-ts codec between exactly 16 bytes and `HexUuid` objects.
 *
 * @example
 * ```ts
 * console.log(E.isRight(HexUuidFromBytes.decode(new Uint8Array(16)))) // => true
 * ```
 */
export const HexUuidFromBytes: t.Type<HexUuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'HexUuidFromBytes',
  hexUuid,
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
export const UuidFromBytes: t.Type<Uuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'UuidFromBytes',
  uuid,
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
export const HexUuidFromMysqlBytes: t.Type<HexUuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'HexUuidFromMysqlBytes',
  hexUuid,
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
export const HexUuidFromMicrosoftBytes: t.Type<HexUuid, FreshBytes> = /*#__PURE__*/ bytesCodec(
  'HexUuidFromMicrosoftBytes',
  hexUuid,
  swapOrder,
)
