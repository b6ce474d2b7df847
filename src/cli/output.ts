import { fstatSync, writeSync } from 'node:fs'
import { isatty } from 'node:tty'
import { failedTo } from './systemError.js'

type Data = string | Uint8Array

/** Node's own stream for a file takes a short write for a whole one. */
const writeAll = (descriptor: number, data: Data): void => {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data
  for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at)
}

/** Settles when the stream has taken the data, so a slow reader slows us and nothing piles up. */
const writeToStream = (stream: NodeJS.WriteStream, data: Data): Promise<void> =>
  new Promise((resolve, reject) =>
    stream.write(data, (error) => (error ? reject(error) : resolve())),
  )

const writerTo = (stream: NodeJS.WriteStream & { fd: number }, name: string) => {
  const stats = fstatSync(stream.fd)
  const isStream = stats.isFIFO() || stats.isSocket() || isatty(stream.fd)
  // Each write hears of its own failure. Without a listener, the stream would throw it as well.
  stream.on('error', () => undefined)
  return async (data: Data): Promise<void> => {
    try {
      if (!isStream) writeAll(stream.fd, data)
      else if (data.length > 0) await writeToStream(stream, data)
    } catch (error) {
      if (!isClosedPipe(error)) throw failedTo(`write to ${name}`, error)
      // The job goes on if only its messages have lost their reader.
      if (stream === process.stdout) throw error
    }
  }
}

export const isClosedPipe = (error: unknown): boolean =>
  error instanceof Error && 'code' in error && error.code === 'EPIPE'

const toOutput = writerTo(process.stdout, 'standard output')
const toError = writerTo(process.stderr, 'standard error')

const joined = (lines: ReadonlyArray<string>): string =>
  lines.length === 0 ? '' : lines.join('\n') + '\n'

export const print = (lines: ReadonlyArray<string>): Promise<void> => toOutput(joined(lines))

export const printBytes = (bytes: Uint8Array): Promise<void> => toOutput(bytes)

/** Writes counts and warnings, which leave the exit code alone. */
export const tell = (lines: ReadonlyArray<string>): Promise<void> => toError(joined(lines))

/** Reports problems, if there are any, and makes them the exit code. */
export const complain = (lines: ReadonlyArray<string>, exitCode: 1 | 2): Promise<void> => {
  if (lines.length > 0) process.exitCode = exitCode
  return tell(lines)
}
