// A binary file keeps lengths, offsets or checksums, which an ID of another length or spelling breaks.
/* eslint-disable no-control-regex */
import { isUtf8 } from 'node:buffer'
import { grammar } from '../../forms/hex.js'
import { hasBinaryControls, HEAD } from './controlBytes.js'
import { isMessagePack } from './messagePack.js'

/** A format is here if it may be nearly all text, or if it is worth naming in the error. */
const SIGNATURES = Object.entries({
  'a SQLite database': /^SQLite format 3\0/,
  'a tar archive': /^[^]{100}(?:[0-7 ]{7}\0){3}/,
  'an ar or cpio archive': /^(?:!<arch>\n|0707[\dA-Fa-f]{72})/,
  'a zip archive or a workbook': /^PK\x03\x04/,
  'gzip data': /^\x1f\x8b/,
  'a Parquet, Arrow or Avro file': /^(?:PAR1\x15|ARROW1\0|Obj\x01)/,
  'a PNG image': /^\x89PNG/,
  "Python's pickle": /^\x80[\x02-\x05]/,
  "V8's serialization": /^\xff[\x0d-\x0f][oAa";']/,
  'a PDF': /^%PDF-\d/,
  "pg_dump's custom format": /^PGDMP\x01/,
})

/**
 * BSON, CBOR and Protocol Buffers store a length before an ID. 36 is `$`, 37 with a terminator is
 * `%`, and 26 is 0x1a.
 */
const AFTER_LENGTH = new RegExp(
  [
    String.raw`(?:[\0\x02-\x08\x10-\x13\x15-\x1a]\$|[$%]\0{3,7})${grammar.pattern}`,
    String.raw`^[\x81-\xb7][^\n]*?x\$${grammar.pattern}`,
    String.raw`^\n\$${grammar.pattern}[\x08\x10-\x1a]`,
    String.raw`\n[A-Z_]+\n[^\0][^]\0{6}[^\0]`, // This is a field in an export of systemd's journal.
    String.raw`\x1a\0{0,7}[0-9A-Za-z]{26}`,
  ].join('|'),
)

const AFTER_HIGH_BYTE = new RegExp(
  String.raw`([\xc2-\xf4][\x80-\xbf]{1,3}|[\x80-\xff])\$${grammar.pattern}`,
  'g',
)

/** The bytes that say "a string follows" in MessagePack, pickle and Python's marshal. */
const STRING_MARKERS = '\xc4\xd9\x8c\xda\xfa'

/**
 * A byte outside ASCII before the length may be a format's marker. It may also end a character of
 * UTF-8, or be one of a legacy code page, and such text has no control bytes.
 */
const hasLengthAfterMarker = (bytes: string): boolean => {
  const markers = Array.from(bytes.matchAll(AFTER_HIGH_BYTE), ([, before]) => before)
    .filter((before) => !isUtf8(Buffer.from(before, 'latin1')))
    .map((before) => before.slice(-1))
  if (markers.length === 0) return false
  return markers.some((each) => STRING_MARKERS.includes(each)) || /[\0-\x08\x10-\x13]/.test(bytes)
}

/** Why a chunk is not text. Past the first, only one with a NUL is looked at, which is quick. */
const evidenceIn = (chunk: Buffer, offset: number): string | undefined => {
  if (offset > 0 && !chunk.includes(0)) return undefined
  const units = chunk.toString('latin1')
  if (offset === 0) {
    const [known] = SIGNATURES.find(([, signature]) => signature.test(units)) ?? []
    if (known !== undefined) return `it is ${known}`
    if (isMessagePack(chunk)) return 'it is MessagePack'
  }
  if (AFTER_LENGTH.test(units) || hasLengthAfterMarker(units)) return 'an ID follows its length'
  return hasBinaryControls(units, offset) ? 'it has control bytes that text does not' : undefined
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
  for await (const chunk of withHead(chunks)) {
    const evidence = evidenceIn(chunk, offset)
    if (evidence !== undefined) {
      const where = offset === 0 ? '' : ` after byte ${offset} of its text`
      throw new Error(
        `${name} is binary${where}: ${evidence}. Replacing IDs would corrupt it. ` +
          'Export or unpack it as text and rewrite that, or give --binary to go on anyway',
      )
    }
    offset += chunk.length
    yield chunk
  }
}
