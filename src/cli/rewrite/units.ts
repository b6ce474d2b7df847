// Text is never decoded. Each unit of a string is one byte, so whatever is not an ID goes back out
// as it came, in any code page and even if it is malformed.
import type { Utf16 } from '../utf16.js'

/** With parts of this size, little is alive at any time, so the engine does not enlarge its heap. */
const PART = 8192

/** The input as `push` changes it. Chunks share one buffer, which the benchmark pays for. */
export async function* rewritten(
  chunks: AsyncIterable<Buffer>,
  push: (units: string, isLast: boolean) => string,
  utf16: Utf16,
): AsyncGenerator<Buffer> {
  let buffer = Buffer.alloc(0)
  for await (const chunk of chunks) {
    let size = 0
    for (let at = 0; at < chunk.length; at += PART) {
      const units = push(chunk.toString('latin1', at, at + PART), false)
      const needed = size + units.length
      if (buffer.length < needed) buffer = Buffer.concat([buffer], 2 * needed)
      size += buffer.write(units, size, 'latin1')
    }
    yield utf16.restore(buffer.subarray(0, size))
  }
  yield utf16.restore(Buffer.from(push('', true), 'latin1'))
}
