import { MAX_READ } from '../core/quote.js'

/** A line without its ending, or `undefined` for one that was too long to keep. */
export type Line = string | undefined

const extend = (line: Line, more: string): Line =>
  line === undefined || line.length + more.length > MAX_READ ? undefined : line + more

/** The lines that each chunk completes. LF, CRLF and CR all end a line, wherever chunks break. */
export async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Array<Line>> {
  const decoder = new TextDecoder()
  let open: Line = ''
  let afterCr = false
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true })
    if (text === '') continue
    const pieces = text.slice(afterCr && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/)
    afterCr = text.endsWith('\r')
    const lines: Array<Line> = pieces.map((piece, i) => extend(i === 0 ? open : '', piece))
    open = lines.pop()
    yield lines
  }
  open = extend(open, decoder.decode())
  if (open !== '') yield [open]
}
