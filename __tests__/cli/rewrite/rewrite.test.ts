import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import fc from 'fast-check'
import { Replacer } from '../../../src/cli/rewrite/Replacer'
import { rewritten } from '../../../src/cli/rewrite/units'
import { Utf16 } from '../../../src/cli/utf16'
import { FORMS } from '../../../src/forms/knownForms'
import { BIN, cli, sample } from '../../support/cli'
import { encodings, inChunks } from '../../support/encodings'
import { anyNumber } from '../../support/ids'
import * as reference from '../../support/reference'
import { node, root } from '../../support/run'
import { EID, HEX } from '../../support/vectors'

const rewrite = (flags, input, options) => cli(['rewrite', ...flags.split(' ')], input, options)

const inProcess = (from, bytes, size = 64) => {
  const replacer = new Replacer(FORMS[from], FORMS.hex.encode)
  const [utf16, push] = [new Utf16(), (piece, isLast) => replacer.push(piece, isLast)]
  const chunks = rewritten(utf16.toUtf8(inChunks(bytes, size)), push, utf16)
  return buffer(
    (async function* () {
      for await (const chunk of chunks) yield Buffer.from(chunk)
    })(),
  )
}

test.each([
  ['--from hex --to eid', 'export.hex.csv', 'export.eid.csv', ''],
  [
    '--from eid --to hex',
    'service.eid.log',
    'service.hex.log',
    '; left 1 ID joined to a letter or digit (line 2)',
  ],
])(
  '%s on %s, byte for byte, as a file or on standard input',
  async (flags, input, output, left) => {
    const expected = {
      code: 0,
      stdout: readFileSync(sample(output), 'latin1'),
      stderr: `replaced 3 IDs${left}\n`,
    }
    const [bytes, options] = [readFileSync(sample(input)), { encoding: 'latin1' }]
    expect(await rewrite(`${flags} ${sample(input)}`, '', options)).toEqual(expected)
    expect(await rewrite(flags, bytes, options)).toEqual(expected)
    expect(await rewrite(`${flags} -`, bytes, options)).toEqual(expected)
  },
)

test.each([
  ['hex', [reference.hex.format, (n) => reference.hex.format(n).toUpperCase()]],
  ['eid', [reference.base32.format, (n) => reference.base32.format(n).toUpperCase()]],
  ['ulid', [reference.ulid.format, reference.typeId('').format]],
  [
    'typeid',
    ['', 'a_', 'api_key_', `${'p'.repeat(63)}_`].map((head) => reference.typeId(head).format),
  ],
])(
  '%s: whole tokens and nothing else, in any encoding, wherever chunks break',
  async (from, writers) => {
    const gaps = fc.constantFrom(
      ' ',
      '\n',
      '\r\n',
      '";"',
      '/',
      '\u201c',
      '\u{1f600}',
      '\u7528',
      '.'.repeat(200),
    )
    const parts = fc
      .tuple(anyNumber, fc.constantFrom(...writers), fc.nat(6), gaps)
      .filter(([n, write]) => !/(?:^|_)(?!0{16})\d{24}\w\w$/.test(write(n))) // a number
      .map(([n, write, kind, gap]) => {
        const spoiled = [`Z${write(n)}`, `${write(n)}7`, `${write(n)}\u00e9`][kind]
        // After a spoiled start, the rest of a prefix with `_` in it would be a TypeID of its own.
        return spoiled === undefined || /^Z.*_.*_/.test(spoiled)
          ? [write(n) + gap, reference.hex.format(n) + gap]
          : [spoiled + gap, spoiled + gap]
      })
    const anyEncoding = fc.constantFrom(...Object.values(encodings))
    await fc.assert(
      fc.asyncProperty(
        fc.array(parts),
        anyEncoding,
        fc.integer({ min: 1, max: 150 }),
        async (list, encode, size) => {
          const [input, output] = [0, 1].map((side) =>
            encode(
              list
                .map((part) => part[side])
                .join('')
                .trimEnd(),
            ),
          )
          expect((await inProcess(from, input, size)).toString('hex')).toBe(output.toString('hex'))
        },
      ),
      { numRuns: 150 },
    )
  },
)

test('any bytes without an ID come back as they were', async () => {
  const marks = fc.constantFrom([], [0xff], [0xef, 0xbb, 0xbf])
  await fc.assert(
    fc.asyncProperty(
      marks,
      fc.uint8Array({ size: 'medium' }),
      fc.integer({ min: 1, max: 9 }),
      async (mark, rest, size) => {
        const bytes = Buffer.from([...mark, ...rest])
        fc.pre(!/^(fffe|feff)/.test(bytes.toString('hex')))
        expect((await inProcess('eid', bytes, size)).toString('hex')).toBe(bytes.toString('hex'))
      },
    ),
  )
})

test.each([
  ['half a pair', Buffer.from(`\ufeff\ud800 ${HEX}`, 'utf16le')],
  ['a byte left over', Buffer.from([0xfe, 0xff, 0, 0x61, 0])],
])('UTF-16 with %s is refused, and not repaired', async (_, input) => {
  expect(await rewrite('--from hex --to eid', input)).toMatchObject({
    code: 1,
    stderr: 'branded-uuid: standard input starts as UTF-16, and is not valid in it\n',
  })
})

test.each([
  ...[
    '_',
    '-',
    '\\n',
    '\\\\\\t',
    '\\u0022',
    '%2F',
    '%20',
    '%25252F',
    '\\x22',
    '\\042',
    '=3D',
    '\\033[32m',
    '\\e[m',
    '\x1b[1;32m',
    '\\u001b[0m',
    '\x93',
    '\xa0',
  ].map((text) => [text, true]),
  ...[
    'n',
    '7',
    '\\\\n',
    '\\u00fc',
    '%41',
    '\\x41',
    '\\101',
    '2F',
    '3D',
    '[32m',
    '\xfc',
    '\xc3\xbc',
  ].map((text) => [text, false]),
])('after %j, an ID is whole: %s', async (start, isWhole) => {
  for (const size of [1, 64]) {
    const output = await inProcess('eid', Buffer.from(`a ${start}${EID}`, 'latin1'), size)
    expect(output.toString('latin1')).toBe(`a ${start}${isWhole ? HEX : EID}`)
  }
})

test('a word in mixed case is no EID', async () => {
  const word = 'subscriptionRenewalDateKey'
  expect(FORMS.eid.decode(word)).toBeDefined()
  expect(`${await inProcess('eid', Buffer.from(word))}`).toBe(word)
})

test('hex becomes TypeIDs, and TypeIDs become EIDs', async () => {
  const text = 'GET /user_4d9fyr7zvp9cn8mwwe109cbas3\n'
  expect(await rewrite('--from hex --to typeid --prefix user', `GET /${HEX}\n`)).toEqual({
    code: 0,
    stdout: text,
    stderr: 'replaced 1 ID\n',
  })
  expect((await rewrite('--from typeid --to eid', text)).stdout).toBe(`GET /${EID}\n`)
})

test('a prefix that may start with an escape is left, and reported', async () => {
  const suffix = '4d9fyr7zvp9cn8mwwe109cbas3'
  const input = (middle) => `\\nuser_${suffix} ${middle} \\team_${suffix}`
  expect(await rewrite('--from typeid --to eid', input(`\\\\team_${suffix} \\n${suffix}`))).toEqual(
    {
      code: 0,
      stdout: input(`\\\\${EID} \\n${EID}`),
      stderr:
        'replaced 2 IDs; left 2 IDs next to a letter outside ASCII or a possible escape (line 1)\n',
    },
  )
})

test.each([
  ['', 'The input is empty'],
  [`id=${EID}`, 'holds an EID: try --from eid'],
  [HEX.replaceAll('-', ''), '32 hex digits without hyphens'],
  [HEX.slice(1), 'a hex UUID has to stand whole'],
  [Buffer.from(HEX, 'utf16le'), 'UTF-16 without a byte-order mark'],
  [`\u00fc${HEX}`, 'left 1 ID next to a letter outside ASCII'],
])('a count of zero gets a hint %#', async (input, words) => {
  const { code, stdout, stderr } = await rewrite('--from hex --to ulid', input)
  expect([code, stdout]).toEqual([0, `${input}`])
  expect(stderr).toMatch(/^replaced 0 IDs.*\n$/)
  expect(stderr).toContain(words)
})

test('one line of 100 MB passes through a 24 MB heap', async () => {
  const input = `${EID} ${'.'.repeat(73)}`.repeat(1e6)
  const args = ['--max-old-space-size=24', BIN, 'rewrite', '--from', 'eid', '--to', 'hex']
  const { code, stdout, stderr } = await node(args, { input })
  expect([code, stdout.length, stderr]).toEqual([0, 110e6, 'replaced 1000000 IDs\n'])
})

test('a finished line is passed on before the input ends', async () => {
  const child = spawn(process.execPath, [BIN, 'rewrite', '--from', 'eid', '--to', 'hex'], {
    cwd: root,
  })
  child.stdin.write(`${EID}\n`)
  expect(`${await once(child.stdout, 'data')}`).toBe(`${HEX}\n`)
  child.stdin.end()
  await once(child, 'exit')
})

test("IDs are found at any depth in a long run of the form's own characters", async () => {
  const line = (id) =>
    Array.from({ length: 600 }, (_, n) => `${'-'.repeat(n)}${id}-${id} `).join('')
  expect(`${await inProcess('hex', Buffer.from(line(HEX.toUpperCase())), 65_536)}`).toBe(line(HEX))
})
