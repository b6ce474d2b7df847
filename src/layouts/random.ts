import type { FreshBytes } from '../core/bytes.js'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { type Bits, bitsOf } from './bits.js'
import { builtInSource } from './webCrypto.js'

type RandomSource = (bytes: FreshBytes) => unknown

/** Gives 128 random bits, good until the next draw, or throws with a `NoRandomness` cause. */
export type Draw = () => Bits

const noRandomness = (reason: string): never =>
  raise({ _tag: 'NoRandomness', message: `no secure randomness: ${reason}` })

const fill = (source: RandomSource, bytes: FreshBytes): void => {
  try {
    source(bytes)
  } catch (error) {
    noRandomness(error instanceof Error ? error.message : String(error))
  }
}

// A source that returns its randomness, or writes it later, would give every ID the same bytes. So
// a buffer is marked before a source gets it: marks that are still there were not written. Zeros
// would not do, because a source for fixtures may write those.
const MARK = -774_983_001
const MARKS = [167, 211, 156, 229, 177, 142, 201, 93, 59, 116, 74, 187, 43, 103, 218, 131]

const unfilled = (source: string): never =>
  noRandomness(`${source} has to fill the array that it is given before it returns`)

const webCrypto: RandomSource = (bytes) => {
  if (typeof globalThis.crypto?.getRandomValues !== 'function') {
    throw new Error(
      'crypto.getRandomValues is missing. Use a runtime with Web Crypto, ' +
        'load a polyfill for it, or make a generator with your own `random`',
    )
  }
  globalThis.crypto.getRandomValues(bytes)
}

/** The last 64 bits match the marks by chance once in 2^64. */
const fillFromWebCrypto = (words: Int32Array<ArrayBuffer>): FreshBytes => {
  const bytes = new Uint8Array(words.fill(MARK, -4).buffer, words.byteOffset)
  fill(webCrypto, bytes)
  const last = words.length - 1
  if (words[last - 1] === MARK && words[last] === MARK) unfilled('crypto.getRandomValues')
  return bytes
}

const singleWords = /*#__PURE__*/ new Int32Array(4)

// A copy of the process, such as a clone of its virtual machine, would repeat the bytes in the pool,
// so they are dropped as soon as the running code ends or awaits. A call of Web Crypto costs
// microseconds, however few bytes it gives. So the first refill of a turn serves 16 IDs, and each
// later one twice as many, up to the 65,536 bytes that Web Crypto gives at once.
const FIRST_REFILL = 256
const POOL_SIZE = 65_536
const LAST_OFFSET = 65_520
const poolWords = /*#__PURE__*/ new Int32Array(16_384)
const pool = { bytes: /*#__PURE__*/ (() => new Uint8Array(poolWords.buffer))(), at: LAST_OFFSET }
let refillSize = FIRST_REFILL
let filledBy: unknown

const endTurn = (): void => {
  pool.at = LAST_OFFSET
  refillSize = FIRST_REFILL
}

/** Fills the end of the pool. If that throws, the pool stays spent. */
const refill = (source: unknown): void => {
  const start = POOL_SIZE - refillSize
  pool.at = LAST_OFFSET
  fillFromWebCrypto(poolWords.subarray(start / 4))
  pool.at = start
  filledBy = source
  // A promise, because fake timers replace `queueMicrotask` and `process.nextTick`.
  if (refillSize === FIRST_REFILL) void Promise.resolve().then(endTurn)
  if (refillSize < POOL_SIZE) refillSize *= 2
}

/**
 * Draws from the pool while Web Crypto is the runtime's own. A mock may pass for that, so a refill is
 * checked too, and its bytes are used only while the function that wrote them is in place.
 */
export const drawDefault: Draw = () => {
  const source = builtInSource()
  if (source === undefined) return bitsOf(fillFromWebCrypto(singleWords))
  if (pool.at < LAST_OFFSET && source === filledBy) pool.at += 16
  else refill(source)
  return pool
}

/** Random bytes match this many of 16 given ones once in two million. */
const TOO_MANY_FOR_CHANCE = 4

/**
 * A caller's own source is asked once for each ID, and its randomness is not kept. One that writes
 * only some bytes, as a counter for fixtures does, gets zeros in the others. Its marks then move
 * with what it last wrote, so that it cannot count its way onto one.
 */
const drawOwn = (source: RandomSource): Draw => {
  let marks = MARKS
  return () => {
    const buffer = new Uint8Array(marks)
    fill(source, buffer)
    const bytes = buffer.slice() // another thread may still be writing
    const unwritten = marks.reduce((count, mark, i) => count + Number(bytes[i] === mark), 0)
    if (unwritten === 16) unfilled('`random`')
    if (unwritten < TOO_MANY_FOR_CHANCE) return bitsOf(bytes)
    const written = bytes.map((byte, i) => (byte === marks[i] ? 0 : byte))
    marks = MARKS.map((mark, i) => (mark + written[i]) & 255)
    return bitsOf(written)
  }
}

export const drawFrom = (source: RandomSource | undefined): Draw => {
  if (source === undefined) return drawDefault
  return typeof source === 'function'
    ? drawOwn(source)
    : raise(wrongType('`random` as a function', source))
}
