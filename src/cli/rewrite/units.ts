import { type Encoding, withEncoding } from '../input.js'
import type { Replacer } from './Replacer.js'

// Text is never decoded: a unit is a byte, or two of UTF-16, so whatever is not an ID goes back out
// as it came, in any code page and even if it is malformed.
export const toUnits = (bytes: Buffer, encoding: Encoding): string => {
  if (encoding === 'utf-8') return bytes.toString('latin1')
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
}

/** Writes into one buffer again and again: the benchmark pays for it. */
const byteWriter = (): ((units: string, encoding: Encoding) => Buffer) => {
  let buffer = Buffer.alloc(0)
  return (units, encoding) => {
    if (buffer.length < 2 * units.length) buffer = Buffer.alloc(3 * units.length)
    const bytes = buffer.subarray(
      0,
      buffer.write(units, encoding === 'utf-8' ? 'latin1' : 'utf16le'),
    )
    return encoding === 'utf-16be' ? bytes.swap16() : bytes
  }
}

/** The input with its IDs replaced, each chunk good until the next. `see` is shown each piece of it. */
export async function* rewritten(
  chunks: AsyncIterable<Buffer>,
  replacer: Replacer,
  see: (units: string) => void,
): AsyncGenerator<Buffer> {
  const toBytes = byteWriter()
  let odd: Buffer = Buffer.alloc(0)
  let last: Encoding = 'utf-8'
  for await (const [chunk, encoding] of withEncoding(chunks)) {
    const wide = encoding !== 'utf-8'
    const bytes = odd.length === 0 ? chunk : Buffer.concat([odd, chunk])
    const whole = bytes.length - (wide ? bytes.length % 2 : 0)
    const units = toUnits(bytes.subarray(0, whole), encoding)
    odd = Buffer.from(bytes.subarray(whole))
    last = encoding
    see(units)
    yield toBytes(replacer.push(units, wide), encoding)
  }
  yield Buffer.concat([toBytes(replacer.push('', last !== 'utf-8', true), last), odd])
}
