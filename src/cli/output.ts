/** Settles when the stream has taken the data, so a slow reader slows us and nothing piles up. */
const write = (stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<void> =>
  new Promise((resolve, reject) => {
    if (data.length === 0) resolve()
    else stream.write(data, (error) => (error ? reject(error) : resolve()))
  })

const joined = (lines: ReadonlyArray<string>): string =>
  lines.length === 0 ? '' : lines.join('\n') + '\n'

export const print = (lines: ReadonlyArray<string>): Promise<void> =>
  write(process.stdout, joined(lines))

export const printBytes = (bytes: Uint8Array): Promise<void> => write(process.stdout, bytes)

/** For counts and warnings, which leave the exit code alone. */
export const tell = (lines: ReadonlyArray<string>): Promise<void> =>
  write(process.stderr, joined(lines))

/** Reports problems, if there are any, and makes them the exit code. */
export const complain = (lines: ReadonlyArray<string>, exitCode: 1 | 2): Promise<void> => {
  if (lines.length > 0) process.exitCode = exitCode
  return tell(lines)
}
