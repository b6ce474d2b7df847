import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'

export const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Blocking reads: there is nothing else to do meanwhile; the benchmark pays for it. */
function* readToEnd(descriptor: number): Generator<Buffer> {
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(65_536)
      const size = readSync(descriptor, chunk)
      if (size === 0) return
      yield chunk.subarray(0, size)
    }
  } finally {
    closeSync(descriptor)
  }
}

const open = (path: string | undefined): Iterable<Buffer> | AsyncIterable<Buffer> => {
  if (path !== undefined) return readToEnd(openSync(path, 'r'))
  // `process.stdin` would read a directory as empty.
  const stats = fstatSync(0)
  return stats.isFile() || stats.isDirectory() ? readToEnd(0) : process.stdin
}

/** The bytes of a file, or of standard input for no path or `-`. A failure names its cause. */
export async function* readChunks(path: string | undefined): AsyncGenerator<Buffer> {
  const file = path === '-' ? undefined : path
  try {
    yield* open(file)
  } catch (error) {
    const errno = error instanceof Error && 'errno' in error ? Number(error.errno) : 0
    const reason = getSystemErrorMap().get(errno)?.[1] ?? String(error)
    const name = file === undefined ? 'standard input' : JSON.stringify(file)
    throw new Error(`cannot read ${name}: ${reason}`, { cause: error })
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
