import { createReadStream, fstatSync, statSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'

export const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

const open = (path: string | undefined): AsyncIterable<Buffer> => {
  if (path !== undefined) return createReadStream(path)
  // Node would read a directory on standard input as empty.
  return fstatSync(0).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin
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
