import { endianness } from 'node:os'

let scratch = new Uint16Array(0)

/** A text's units, good until the next call. The benchmark of wide tables pays for this copy. */
export const codeUnitsOf = (text: string): Uint16Array => {
  if (scratch.length < text.length) scratch = new Uint16Array(text.length)
  const bytes = Buffer.from(scratch.buffer, 0, 2 * text.length)
  bytes.write(text, 'utf16le')
  if (endianness() === 'BE') bytes.swap16()
  return scratch.subarray(0, text.length)
}
