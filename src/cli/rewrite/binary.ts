// A binary file keeps lengths, offsets or checksums, which an ID of another length or spelling breaks.
/* eslint-disable no-control-regex */
import { grammar } from '../../text/forms/hex.js'
import { type Encoding, withEncoding } from '../input.js'
import { isMessagePack } from './messagePack.js'
import { toUnits } from './units.js'

/** Those that may be nearly all text, or are worth naming. */
const SIGNATURES = Object.entries({
  'a SQLite database': /^SQLite format 3\0/,
  'a tar archive': /^[^]{100}(?:[0-7 ]{7}\0){3}/,
  'an ar or cpio archive': /^(?:!<arch>\n|0707[\dA-Fa-f]{72})/,
  'a zip archive or a workbook': /^PK\x03\x04/,
  'gzip data': /^\x1f\x8b/,
  'a Parquet, Arrow or Avro file': /^(?:PAR1\x15|ARROW1\0|Obj\x01)/,
  'a PNG image': /^\x89PNG/,
  "Python's pickle": /^\x80[\x02-\x05]/,
  'a PDF': /^%PDF-\d/,
  "pg_dump's custom format": /^PGDMP\x01/,
})

// Text has some control bytes: white space, a terminal's codes, and the separators of Hive, FIX and
// ASCII. Any other tells against it, as does a separator next to a NUL or to another control byte.
const STRAY = /[\x04-\x06\x10-\x19]|([\x01-\x03\x1c-\x1f])(?=(?!\1)[\0-\x08])|\0[\x01-\x08]/g

/** As in BSON, CBOR and Protocol Buffers. 36 is `$`, 37 with a terminator is `%`, and 26 is 0x1a. */
const AFTER_LENGTH = new RegExp(
  [
    String.raw`(?:[\0\x02-\x08\x10-\x1a\x80-\xff]\$|[$%]\0{3,7})${grammar.pattern}`,
    String.raw`^[\x81-\xb7][^\n]*?x\$${grammar.pattern}`,
    String.raw`^\n\$${grammar.pattern}[\x08\x10-\x1a]`,
    String.raw`\x1a\0{0,7}[0-9A-Za-z]{26}`,
  ].join('|'),
)

const HEAD = 1024

/** One in 20 of random bytes is stray, and one in a few hundred of a table that is mostly text. */
const isDense = (units: string): boolean => {
  const strays = units.match(STRAY)?.length ?? 0
  return strays >= 3 && strays * 400 >= units.replaceAll('\0', '').length
}

/** Why a chunk is not text. Past the first, only one with a NUL is looked at, which is quick. */
const evidenceIn = (chunk: Buffer, encoding: Encoding, isFirst: boolean): string | undefined => {
  if (!isFirst && (encoding !== 'utf-8' || !chunk.includes(0))) return undefined
  const whole = encoding === 'utf-8' ? chunk : chunk.subarray(0, chunk.length & ~1)
  const units = toUnits(whole, encoding)
  if (isFirst) {
    const [known] = SIGNATURES.find(([, signature]) => signature.test(units)) ?? []
    if (known !== undefined) return `it is ${known}`
    if (encoding === 'utf-8' && isMessagePack(chunk)) return 'it is MessagePack'
  }
  if (AFTER_LENGTH.test(units)) return 'an ID is stored after its length'
  const hasStrays = isDense(units) || (isFirst && isDense(units.slice(0, HEAD)))
  return hasStrays ? 'it has control bytes that text does not' : undefined
}

/** Joins a pipe's first chunks until there is enough to judge, or a finished line of plain text. */
async function* withHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0)
  for await (const chunk of chunks) {
    const bytes: Buffer = head === undefined ? chunk : Buffer.concat([head, chunk])
    const isEnough: boolean =
      head === undefined ||
      bytes.length >= HEAD ||
      /^[^\0-\x08\x10-\x1a]{16,}\n$/.test(bytes.toString('latin1'))
    head = isEnough ? undefined : bytes
    if (isEnough) yield bytes
  }
  if (head !== undefined) yield head
}

/** Passes chunks on for as long as they are text. `name` is the input's, for the error. */
export async function* textOnly(
  chunks: AsyncIterable<Buffer>,
  name: string,
): AsyncGenerator<Buffer> {
  let offset = 0
  for await (const [chunk, encoding] of withEncoding(withHead(chunks))) {
    const evidence = evidenceIn(chunk, encoding, offset === 0)
    if (evidence !== undefined) {
      const where = offset === 0 ? '' : ` after byte ${offset}`
      throw new Error(
        `${name} is binary${where}: ${evidence}. Replacing IDs would corrupt it. ` +
          'Export or unpack it as text and rewrite that, or give --binary to go on anyway',
      )
    }
    offset += chunk.length
    yield chunk
  }
}
