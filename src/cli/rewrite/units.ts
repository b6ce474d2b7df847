import { type Encoding, withEncoding } from '../input.js'
import type { Replacer } from './Replacer.js'

// Text is never decoded: a unit is a byte, or two of UTF-16, so whatever is not an ID goes back out
// as it came, in any code page and even if it is malformed.
export const toUnits = (bytes: Buffer, encoding: Encoding): string => {
  if (encoding === 'utf-8') return bytes.toString('latin1')
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
}

/**
 * A chunk is replaced in parts of this size. Little is then alive at any time, which keeps the
 * engine from enlarging its heap.
 */
const PART = 8192

/** Writes into one buffer again and again: the benchmark pays for it. */
const byteWriter = (): ((parts: Iterable<string>, encoding: Encoding) => Buffer) => {
  let buffer = Buffer.alloc(0)
  return (parts, encoding) => {
    let size = 0
    for (const units of parts) {
      const needed = size + 2 * units.length
      if (buffer.length < needed) buffer = Buffer.concat([buffer], 2 * needed)
      size += buffer.write(units, size, encoding === 'utf-8' ? 'latin1' : 'utf16le')
    }
    const bytes = buffer.subarray(0, size)
    return encoding === 'utf-16be' ? bytes.swap16() : bytes
  }
}

/** The input with its IDs replaced, each chunk good until the next. `see` is shown each piece of it. */
export async function* rewritten(
  chunks: AsyncIterable<Buffer>,
  replacer: Pick<Replacer, 'push'>,
  see: (units: string) => void,
): AsyncGenerator<Buffer> {
  const toBytes = byteWriter()
  function* replaced(bytes: Buffer, encoding: Encoding): Generator<string> {
    for (let at = 0; at < bytes.length; at += PART) {
      const units = toUnits(bytes.subarray(at, at + PART), encoding)
      see(units)
      yield replacer.push(units, encoding !== 'utf-8')
    }
  }
  let odd: Buffer = Buffer.alloc(0)
  let last: Encoding = 'utf-8'
  for await (const [chunk, encoding] of withEncoding(chunks)) {
    const wide = encoding !== 'utf-8'
    const bytes = odd.length === 0 ? chunk : Buffer.concat([odd, chunk])
    const whole = bytes.length - (wide ? bytes.length % 2 : 0)
    odd = Buffer.from(bytes.subarray(whole))
    last = encoding
    yield toBytes(replaced(bytes.subarray(0, whole), encoding), encoding)
  }
  yield Buffer.concat([toBytes([replacer.push('', last !== 'utf-8', true)], last), odd])
}
