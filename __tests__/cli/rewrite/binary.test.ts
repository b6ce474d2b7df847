// package/tools/binaryFormats.test.ts has the files that other programs write.
import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { serialize as v8 } from 'node:v8'
import { deflateSync, gzipSync } from 'node:zlib'
import { textOnly } from '../../../src/cli/rewrite/binary'
import { Utf16 } from '../../../src/cli/utf16'
import { cli, expectRefusal } from '../../support/cli'
import { encodings, inChunks } from '../../support/encodings'
import { writeScratch } from '../../support/scratch'
import { EID, HEX } from '../../support/vectors'

const FLAGS = ['rewrite', '--from', 'hex', '--to', 'eid']
const bytes = (text) => Buffer.from(text, 'latin1')
const file = (content) => writeScratch('binary', [['input', content]])[0]
const log = `GET /users/${HEX} 200\n`.repeat(3000)
const noise = (size) => createHash('shake256', { outputLength: size }).digest()

const isPassed = async (content, size) => {
  const utf16 = new Utf16()
  const passed = await buffer(textOnly(utf16.toUtf8(inChunks(content, size)), 'it'))
  return utf16.restore(passed).equals(content)
}

const handshake = Buffer.concat([
  bytes('\x16\x03\x01\x02\0\x01\0\x01\xfc\x03\x03'),
  noise(64),
  bytes('\0\x05\0\x17\0\x01'.repeat(40)),
])
const withHandshake = (before, after) =>
  Buffer.concat([
    bytes(log.slice(0, 52 * before)),
    handshake,
    bytes(`\n${log.slice(0, 52 * after)}`),
  ])

describe.each([
  ['gzip', () => gzipSync(log, { level: 0 })],
  ['zlib', () => deflateSync(noise(300) + log)],
  ["V8's serializer", () => v8({ id: HEX, n: 1, more: [2, 3] })],
  ["V8's serializer, without a NUL", () => v8({ id: HEX, name: 'Alice', city: 'Paris' })],
  ['MessagePack that starts with a number', () => bytes(`\x01\xd9$${HEX}`)],
  ['Protocol Buffers with a path', () => bytes(`\n+/users/${HEX}\x12\x03Ada\x18\x01`.repeat(9))],
  ['a length after an unknown marker', () => bytes(`\x07\x99$${HEX}`)],
  [
    'Protocol Buffers that end in true',
    () => bytes(`\n$${HEX}"\x05admin*\x06active2\x05en-GB8\x01`),
  ],
  [".NET's BinaryWriter", () => bytes(`\x05alice\x05admin$${HEX}\x06active\x01`)],
  [
    "systemd's journal",
    () => bytes(`_COMM=app\nMESSAGE\n\x04\x01\0\0\0\0\0\0${HEX.padEnd(260)}\n\n`.repeat(9)),
  ],
  ['UTF-16 that ends in an ID after its length', () => encodings['UTF-16LE'](`\x02$${HEX}`)],
  ['CBOR', () => bytes(`\xa1bidx$${HEX}`)],
  ['Protocol Buffers', () => bytes(`\n$${HEX}\x12\x03Ada`)],
  ['Protocol Buffers with an EID', () => bytes(`\n\x1a${EID}`)],
  ['pickle', () => bytes(`\x80\x04\x8c+/users/${HEX}\x94.`)],
  ["Python's marshal", () => bytes(`\xdb\x01\0\0\0\xda$${HEX}`)],
  ...['PK\x03\x04', 'PAR1\x15', '\x89PNG\r\n', 'PGDMP\x01'].map((signature) => [
    `text after ${JSON.stringify(signature)}`,
    () => bytes(signature + log),
  ]),
  ['a PDF', () => bytes(`%PDF-1.4\n${HEX}\n`)],
  ['an unknown format', () => Buffer.concat([noise(200), bytes(log)])],
])('%s', (_, make) => {
  test('is refused, as a file and on a pipe, before anything is written', async () => {
    await expectRefusal('binary', await make())
  })
})

test('a file is judged to its end; a pipe stops, with exit 1, where it turns binary', async () => {
  const content = Buffer.concat([bytes(log), noise(50_000)])
  const stderr = expect.stringContaining('is binary after byte')
  expect(await cli([...FLAGS, file(content)])).toEqual({ code: 1, stdout: '', stderr })
  expect(await cli(FLAGS, content)).toMatchObject({ code: 1, stderr })
})

test('a pipe that starts slowly is judged on more than its first bytes', async () => {
  const tarHeader = bytes('input'.padEnd(100, '\0') + '0000644\0'.repeat(3) + log)
  const slow = textOnly(Readable.from(inChunks(tarHeader, 3)), 'it')
  await expect(slow.next()).rejects.toThrow('a tar archive')
})

test('--binary overrides', async () => {
  expect(
    await cli([...FLAGS, '--binary'], bytes(`\x81\xa2id\xd9$${HEX}`), { encoding: 'latin1' }),
  ).toEqual({
    code: 0,
    stdout: `\x81\xa2id\xd9$${EID}`,
    stderr: 'replaced 1 ID\n',
  })
})

test.each([
  ['a log after a run of NULs', bytes('\0'.repeat(100_000) + log)],
  ['find -print0', bytes(`./a/${HEX}\0./b\0`.repeat(9))],
  ['empty fields between NULs', bytes(`${HEX}\0\0\0Ada\0`.repeat(9))],
  ['Hive and FIX', bytes(`${HEX}\x01a\x02b\x03c\x01\x01\n`.repeat(9))],
  ['Hive with empty map values', bytes(`${HEX}\x01k\x03\x02j\x03\x01\n`.repeat(9))],
  ['Hive with nested maps', Buffer.from(`${HEX}\x01k\x03é\x04b\x05c\x02\x01\n`.repeat(9))],
  ['records between STX and ETX', bytes(`\x02${HEX}\x03\x02\x03`.repeat(9))],
  ['fields between DC4s', bytes(`\xfe${HEX}\xfe\x14\x14$${HEX}\r\n`.repeat(9))],
  ...[
    [0, 2999],
    [5, 2999],
    [10, 10],
    [1262, 1],
    [2999, 1],
  ].map(([before, after]) => [
    `a log with a TLS handshake after ${before} lines and before ${after}`,
    withHandshake(before, after),
  ]),
  ...['"', '::1 - "', '\xef\xbb\xbf> '].map((start) => [
    `a log with a TLS handshake after ${JSON.stringify(start)}`,
    Buffer.concat([bytes(start), withHandshake(0, 2999)]),
  ]),
  ...Object.entries(encodings).map(([name, encode]) => [
    `${name} with letters outside ASCII before a dollar sign`,
    encode(`${[...'“éÙČ日😀'].map((char) => `${char}$${HEX}`).join(' ')}\x01`),
  ]),
  ['Windows-1252 with a quote before a dollar sign', bytes(`see \x93$${HEX}\x94`)],
  ['ASCII separators', bytes(`${HEX}\x1f\x1fAda\x1f\x1e`.repeat(9))],
  ["a terminal's output", bytes(`\x1b[1m\x0f${HEX}\x07\b\b\x1b[0m\r\n\x1a`.repeat(9))],
  ['a log with one garbled request', Buffer.concat([bytes(log), noise(200), bytes(log)])],
  ['Windows-1252', bytes(`\x93caf\xe9\x94 ${HEX}`)],
  ['Windows-1251', bytes(`\xc8\xec\xff;${HEX}\r\n`)],
  ['Shift JIS', bytes(`\x82\xa0\x82\xa2\x82\xa4,${HEX}\r\n`)],
  ['a CSV that starts as Parquet does', bytes(`PAR1,${HEX}\n`)],
  ...Object.entries(encodings).map(([name, encode]) => [name, encode(`\u0418\u0434 ${log}`)]),
])('%s is text', async (_, content) => {
  expect(await isPassed(content, 65_536)).toBe(true)
})

test('big-endian UTF-16 is text, even if its first chunk ends inside a character', async () => {
  expect(await isPassed(encodings['UTF-16BE'](log), 1025)).toBe(true)
})
