import { shortBuffer, wrongLength, wrongType } from './error.js'
import { chain, left, map, type Result, right } from './result.js'
import { byteAt, fromOctets, type Value } from './value.js'

/** Bytes with a buffer of their own, as Web Crypto and `fetch` demand. */
export type FreshBytes = Uint8Array<ArrayBuffer>

/** Recognises a `Uint8Array` or a `Buffer` of any realm, where `instanceof` knows only its own. */
export const isBytes = (input: unknown): input is Uint8Array =>
  ArrayBuffer.isView(input) &&
  (input instanceof Uint8Array || Reflect.get(input, Symbol.toStringTag) === 'Uint8Array')

export const checkBytes = (input: unknown): Result<Uint8Array> =>
  isBytes(input) ? right(input) : left(wrongType('a Uint8Array', input))

/** The input, if it is a buffer with `size` bytes at `offset`. */
export const checkRoom = (input: unknown, offset: number, size: number): Result<Uint8Array> =>
  Number.isSafeInteger(offset) && offset >= 0
    ? chain(checkBytes(input), (bytes) =>
        offset + size <= bytes.length
          ? right(bytes)
          : left(shortBuffer(offset + size, bytes.length)),
      )
    : left(wrongType('an offset that is a whole number, 0 or more', offset))

/** The 16 bytes at `at`, which the caller knows to be there. Unrolled: the benchmark pays for it. */
// prettier-ignore
export const load = (bytes: Uint8Array, at: number): Value =>
  fromOctets(
    bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3],
    bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 7],
    bytes[at + 8], bytes[at + 9], bytes[at + 10], bytes[at + 11],
    bytes[at + 12], bytes[at + 13], bytes[at + 14], bytes[at + 15],
  )

// This is unrolled, because the benchmark shows a loop to be slower.
// prettier-ignore
export const store = <B extends Uint8Array>(value: Value, bytes: B, at: number): B => {
  bytes[at +  0] = byteAt(value,  0); bytes[at +  1] = byteAt(value,  1)
  bytes[at +  2] = byteAt(value,  2); bytes[at +  3] = byteAt(value,  3)
  bytes[at +  4] = byteAt(value,  4); bytes[at +  5] = byteAt(value,  5)
  bytes[at +  6] = byteAt(value,  6); bytes[at +  7] = byteAt(value,  7)
  bytes[at +  8] = byteAt(value,  8); bytes[at +  9] = byteAt(value,  9)
  bytes[at + 10] = byteAt(value, 10); bytes[at + 11] = byteAt(value, 11)
  bytes[at + 12] = byteAt(value, 12); bytes[at + 13] = byteAt(value, 13)
  bytes[at + 14] = byteAt(value, 14); bytes[at + 15] = byteAt(value, 15)
  return bytes
}

/**
 * Reads exactly 16 bytes. It takes `wrap`, where `map` would do, to save a `Result` on a hot path.
 */
export const fromBytes = <A>(input: unknown, wrap: (value: Value) => A): Result<A> => {
  if (!isBytes(input)) return left(wrongType('a Uint8Array', input))
  return input.length === 16
    ? right(wrap(load(input, 0)))
    : left(wrongLength('16 bytes', input.length, `${input.length}`))
}

export const readBytes = (input: unknown, offset: number): Result<Value> =>
  map(checkRoom(input, offset, 16), (bytes) => load(bytes, offset))

export const toBytes = (value: Value): FreshBytes => store(value, new Uint8Array(16), 0)

/** Gives the offset just past the bytes written. */
export const writeBytes = (value: Value, target: unknown, offset: number): Result<number> =>
  map(checkRoom(target, offset, 16), (bytes) => {
    store(value, bytes, offset)
    return offset + 16
  })
