import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs'
import { quoteWhole } from './excerpts.js'
import { failedTo } from './systemError.js'
import { Utf16 } from './utf16.js'

export const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** No path, or `-`, is standard input. */
const isStandard = (path: string | undefined): path is undefined | '-' =>
  path === undefined || path === '-'

export const nameOf = (path: string | undefined): string =>
  isStandard(path) ? 'standard input' : quoteWhole(path)

/** The reads block: there is nothing else to do meanwhile, and the benchmark shows it to be quicker. */
function* readToEnd(descriptor: number, position: number | null): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(65_536)
  for (;;) {
    const size = readSync(descriptor, chunk, 0, chunk.length, position)
    if (size === 0) return
    if (position !== null) position += size
    yield chunk.subarray(0, size)
  }
}

/** Appended to, the input would never end. After `>`, the shell has emptied it already. */
const refuseOwnOutput = (input: Stats, name: string): void => {
  for (const [descriptor, stream] of ['output', 'error'].entries()) {
    const { dev, ino } = fstatSync(descriptor + 1)
    if (!input.isFile() || dev !== input.dev || ino !== input.ino || ino === 0) continue
    const lost = input.size === 0 ? ', and is empty now: > empties a file before it is read' : ''
    throw new Error(
      `${name} is also standard ${stream}${lost}. Write to another file, or use rewrite --in-place`,
    )
  }
}

/** Passes chunks on, or throws. */
export type Check = (chunks: AsyncIterable<Buffer>, name: string) => AsyncIterable<Buffer>

/**
 * The bytes of a file or of standard input, each chunk good until the next is asked for. With
 * `checksFirst`, a regular file passes `check` to its end before any of it is given.
 */
export async function* readChunks(
  path: string | undefined,
  check: Check = (chunks) => chunks,
  utf16 = new Utf16(),
  checksFirst = false,
): AsyncGenerator<Buffer> {
  const name = nameOf(path)
  let descriptor = 0
  try {
    if (!isStandard(path)) descriptor = openSync(path, 'r')
    const stats = fstatSync(descriptor)
    refuseOwnOutput(stats, name)
    // `process.stdin` would read a directory as empty.
    const isStream = descriptor === 0 && !stats.isFile() && !stats.isDirectory()
    const from = (position: number | null) =>
      utf16.toUtf8(isStream ? process.stdin : readToEnd(descriptor, position))
    const isChecked = checksFirst && stats.isFile()
    if (isChecked) for await (const chunk of check(from(0), name)) void chunk
    yield* isChecked ? from(null) : check(from(null), name)
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error
    if (error.code !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw failedTo(`read ${name}`, error)
    throw new Error(`${name} starts as UTF-16, and is not valid in it`, { cause: error })
  } finally {
    if (descriptor !== 0) closeSync(descriptor)
  }
}
