import { StringDecoder } from 'node:string_decoder'
import { TextDecoder } from 'node:util'

const MARKS: Partial<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' }

/** Makes UTF-16 into UTF-8 as it comes in, and back as it goes out. Other bytes pass as they are. */
export class Utf16 {
  private decoder: TextDecoder | undefined
  private readonly back = new StringDecoder()

  async *toUtf8(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
    let start: Buffer | undefined = Buffer.alloc(0)
    for await (let chunk of chunks) {
      if (start !== undefined) {
        chunk = start = Buffer.concat([start, chunk])
        if (start.length < 2) continue
        const encoding = MARKS[start.toString('hex', 0, 2)]
        // A fault is refused, or a stand-in would be written back in its place.
        if (encoding) this.decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
        start = undefined
      }
      yield this.decoder ? Buffer.from(this.decoder.decode(chunk, { stream: true })) : chunk
    }
    yield start ?? Buffer.from(this.decoder?.decode() ?? '')
  }

  restore(chunk: Buffer): Buffer {
    if (this.decoder === undefined) return chunk
    const bytes = Buffer.from(this.back.write(chunk), 'utf16le')
    return this.decoder.encoding === 'utf-16be' ? bytes.swap16() : bytes
  }
}
