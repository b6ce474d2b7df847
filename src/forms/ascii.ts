// Text as ASCII bytes, for callers that keep IDs in buffers.
import { checkBytes, checkRoom } from '../core/bytes.js'
import { wrongLength } from '../core/error.js'
import { chain, left, map, type Result, right } from '../core/result.js'
import { codesOf } from './digits.js'
import type { Grammar } from './TextForm.js'

/** Writes `text` so that it ends where `target` ends, and gives the offset where it starts. */
export const writeAtEnd = (text: string, target: unknown): Result<number> =>
  map(checkRoom(target, 0, text.length), (bytes) => {
    const start = bytes.length - text.length
    bytes.set(codesOf(text), start)
    return start
  })

/** Reads one character from each byte. More bytes than the grammar allows are refused unread. */
export const read = ({ noun, maxLength }: Grammar, input: unknown): Result<string> =>
  chain(checkBytes(input), (bytes) =>
    bytes.length > maxLength
      ? left(wrongLength(`${noun} of at most ${maxLength} bytes`, bytes.length, `${bytes.length}`))
      : right(String.fromCharCode(...Array.from({ length: bytes.length }, (_, i) => bytes[i]))),
  )
