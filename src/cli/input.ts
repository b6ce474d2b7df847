import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs'
import { failedTo } from './systemError.js'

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
  isStandard(path) ? 'standard input' : JSON.stringify(path)

/**
 * The reads block, because there is nothing else to do meanwhile and the benchmark shows it to be
 * quicker.
 */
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
 * The bytes of a file or of standard input, each chunk good until the next is asked for. A failure
 * names its cause. A regular file passes `check` to its end before any of it is given; a pipe can
 * only be checked as it goes.
 */
export async function* readChunks(path: string | undefined, check?: Check): AsyncGenerator<Buffer> {
  const name = nameOf(path)
  let descriptor = 0
  try {
    if (!isStandard(path)) descriptor = openSync(path, 'r')
    const stats = fstatSync(descriptor)
    refuseOwnOutput(stats, name)
    // `process.stdin` would read a directory as empty.
    const isStream = descriptor === 0 && !stats.isFile() && !stats.isDirectory()
    const from = async function* (position: number | null): AsyncGenerator<Buffer> {
      yield* isStream ? process.stdin : readToEnd(descriptor, position)
    }
    if (check !== undefined && stats.isFile())
      for await (const chunk of check(from(0), name)) void chunk
    yield* check === undefined || stats.isFile() ? from(null) : check(from(null), name)
  } catch (error) {
    throw error instanceof Error && 'errno' in error ? failedTo(`read ${name}`, error) : error
  } finally {
    if (descriptor !== 0) closeSync(descriptor)
  }
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** Each chunk with the input's encoding: UTF-16 if a byte-order mark says so, otherwise UTF-8. */
export async function* withEncoding(
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<[Buffer, Encoding]> {
  let start = Buffer.alloc(0)
  let encoding: Encoding | undefined
  for await (const chunk of chunks) {
    if (encoding !== undefined) {
      yield [chunk, encoding]
    } else if ((start = Buffer.concat([start, chunk])).length >= 2) {
      const mark = start.toString('hex', 0, 2)
      encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8'
      yield [start, encoding]
    }
  }
  if (encoding === undefined) yield [start, 'utf-8']
}
