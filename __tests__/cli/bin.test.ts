import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text as readAll } from 'node:stream/consumers'
import { version } from '../../package.json'
import { Base62Padded, Base64Url, Eid, HexUuid, typeIdView, Ulid, Uuid } from '../../src'
import { FORMS } from '../../src/forms/knownForms'
import { BIN, clean, cli, lines } from '../support/cli'
import { writeScratch } from '../support/scratch'
import { rising } from '../support/layouts'
import { node, root } from '../support/run'
import { BASE62, EID, HEX, vectors } from '../support/vectors'

const V7 = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'

test('--help prints the usage, and --version the version', async () => {
  expect(await cli(['--version'])).toEqual(clean([version]))
  for (const args of [['--help'], ['convert', '-h']]) {
    expect(await cli(args)).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^Usage:/),
      stderr: '',
    })
  }
})

test('--help has an example of each command, and each one runs', async () => {
  const { stdout } = await cli(['--help'])
  const examples = /Examples:\n(.*?)\n\n/s.exec(stdout)[1].split('\n')
  const [csv] = writeScratch('help', [['users.csv', HEX]])
  const commands = examples.map((line) => line.trim().replace('users.csv', csv).split(' ').slice(1))
  expect(commands.map(([name]) => name)).toEqual(['new', 'convert', 'rewrite', 'inspect', 'sql'])
  for (const args of commands) expect((await cli(args)).code).toBe(0)
  expect(stdout).toContain('hex is the ordinary UUID')
  expect(stdout).toContain(`FORM is one of ${Object.keys(FORMS).join(', ')}.`)
})

test.each([
  ['', 'the command is missing'],
  ['constructor', 'the command cannot be "constructor"'],
  ['new --kind v9', 'choose from sortable, v4, v7, eid'],
  ['new -n 1.5', '-n takes a whole number'],
  ['new -n', 'argument missing'],
  ['new --from hex', '"--from" is not a flag'],
  ['new --to typeid', 'needs --prefix'],
  ['new --prefix usr', '--prefix goes with --to'],
  ['new --to uuid', 'the ordinary UUID is --to hex'],
  ['convert --to UUID', 'the ordinary UUID is --to hex'],
  ['rewrite --from uuid --to eid', 'the ordinary UUID is --from hex'],
  ['convert', '--to is missing'],
  ['convert --to hex --from x', '--from cannot be "x"'],
  ['convert --to typeid', 'needs --prefix'],
  ['convert --to hex --prefix=', "--prefix cannot be empty for hex: only a TypeID's"],
  ['convert --to eid --prefix Cl', '--prefix: expected a prefix'],
  ['convert --to hex --file a b', '--file cannot go with arguments'],
  ['convert --to hex --header b', '--header cannot go with arguments'],
  ['rewrite --to hex', '--from is missing: choose from hex, eid'],
  ['rewrite --from base62 --to hex', 'any long word is valid base62'],
  ['rewrite --from base62-padded --to hex', 'many keys and tokens of 22 characters'],
  ['rewrite --from hex --to typeid --prefix User', '--prefix: expected a TypeID prefix'],
  ['rewrite --from hex --to eid a b', 'rewrite takes one file, not 2'],
  ['rewrite --from hex --to eid --in-place', '--in-place takes one or more files'],
  ['rewrite --from hex --to eid --in-place a -', 'not standard input'],
  ['rewrite --from hex --from-prefix= --to eid', '--from-prefix cannot be empty for hex'],
  ['rewrite --from base62 --from-prefix usr --to eid', 'any long word is valid base62,'],
  ['rewrite --from base64url --from-prefix usr --to eid', 'any long word is valid base64url'],
  ['convert --from-prefix Usr --to eid', '--from-prefix: expected a TypeID prefix'],
  ['sql now', 'takes no argument, and got "now"'],
  ['rewrite --from hex --to eid --column=', '--column needs the name of a column'],
  ['convert --to hex --to eid', '--to is given twice'],
  ['convert --to hex --header --header', '--header is given twice'],
  ['new -n 1 --count 2', '--count is given twice'],
  ['inspect a --json --json', '--json is given twice'],
  ['inspect a --force', '"--force" is not a flag'],
  ['convert --to hex -header', '"-header" is not a flag'],
  ['rewrite --from hex --to eid --column a -header', '"-header" is not a flag'],
  ['new --constructor', '"--constructor" is not a flag'],
  ['convert --to hex --from-prefix s3', 'Digits need another form than typeid'],
  ['inspect', 'inspect takes one ID, not 0'],
  ['inspect a b', 'inspect takes one ID, not 2'],
])('%p is a usage error', async (args, words) => {
  expect(await cli(args.match(/\S+/g) ?? [])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  })
})

describe('new', () => {
  const minted = async (view, ...args) =>
    (await cli(['new', ...args])).stdout.split('\n').slice(0, -1).map(view.unsafeParse)

  test.each([
    ['sortable', Uuid, Uuid.time],
    ['eid', Eid, Eid.time],
    ['ulid', Ulid, Ulid.time],
    ['v7', HexUuid, (id) => HexUuid.time(id).value],
  ])('%s IDs rise from the present', async (kind, view, time) => {
    const before = Date.now()
    const ids = await minted(view, '--kind', kind, '-n', '2500')
    expect([ids.length, rising(ids)]).toEqual([2500, true])
    expect(+time(ids[0])).toBeGreaterThanOrEqual(before)
    expect(+time(ids[0])).toBeLessThanOrEqual(Date.now())
  })

  test.each([
    ['--to hex', HexUuid],
    ['--to eid', Eid],
    ['--to ulid', Ulid],
    ['--to base64url', Base64Url],
    ['--to base62-padded', Base62Padded],
    ['--to typeid --prefix usr', typeIdView('usr')],
    ['--to base62 --kind v7', Uuid],
  ])('%s makes version 7', async (flags, view) => {
    const ids = await minted(view, ...flags.split(' '), '-n', '20')
    expect(ids.map(HexUuid.from).map(HexUuid.version)).toEqual(Array(20).fill(7))
  })

  test('--to base62 makes sortable IDs', async () => {
    const [id] = await minted(Uuid, '--to', 'base62')
    expect(Math.abs(Uuid.time(id) - Date.now())).toBeLessThan(600_000)
  })

  test('v4, the defaults, and a count of zero', async () => {
    expect((await minted(HexUuid, '--kind=v4')).map(HexUuid.version)).toEqual([4])
    expect((await minted(HexUuid)).map(HexUuid.version)).toEqual([7])
    expect(await cli(['new', '-n', '0'])).toEqual(clean([]))
  })
})

describe('convert', () => {
  const toHex = (input, ...args) => cli(['convert', '--to', 'hex', ...args], input)

  test.each(['hex', 'base62', 'eid'])(
    'every form converts to the known answer in %s',
    async (to) => {
      for (const from of ['hex', 'base62', 'eid']) {
        const input = lines(vectors.map((row) => row[from]))
        expect(await cli(['convert', '--from', from, '--to', to, '--force'], input)).toMatchObject({
          code: 0,
          stdout: lines(vectors.map((row) => row[to])),
        })
      }
    },
  )

  test('arguments of every form, to ULID', async () => {
    const forms = [`{${V7}}`, ULID, ULID.toLowerCase(), `"api_key_${ULID.toLowerCase()}"`]
    expect(await cli(['convert', '--to', 'ulid', ...forms])).toEqual(clean(Array(4).fill(ULID)))
  })

  test('--from reads what is not guessed at, and only that form', async () => {
    expect(await toHex('', '--from', 'base62', ` ${'z'.padStart(16, '0')} `)).toEqual(
      clean(['00000000-0000-0000-0000-00000000003d']),
    )
    expect(await toHex('', '--from', 'ulid', '7' + 'Z'.repeat(25))).toEqual(clean([HexUuid.max]))
    expect(await toHex('', '--from', 'typeid', '7' + 'z'.repeat(25))).toEqual(clean([HexUuid.max]))
    expect(await toHex('', '--from', 'eid', HEX)).toEqual({
      code: 1,
      stdout: '',
      stderr: `argument 1: expected an EID, got a hex UUID: "${HEX}"\n`,
    })
  })

  test.each([
    ['18000000000000000001', 'base62'],
    ['0000018000000000000001', 'base62'],
    ['18000000000000000000000001', 'ulid'],
    ['23456723456723456723456724', 'eid'],
  ])('the integer %s is read only with --from %s', async (text, form) => {
    const stderr = expect.stringMatching(
      `^argument 1: "${text}" looks like an integer.*--from ${form}`,
    )
    expect(await toHex('', text)).toEqual({ code: 1, stdout: '', stderr })
    expect(await toHex('', '--from', form, text)).toMatchObject({ code: 0, stderr: '' })
  })

  test('a file as PowerShell saves it', async () => {
    const input = Buffer.from(`\ufeff${EID}\r\n\r\n  \r\n "${BASE62}"\t\r${HEX}`, 'utf16le')
    expect(await toHex(input)).toEqual(clean([HEX, HEX, HEX]))
  })

  test('bad lines are numbered, and the rest converted', async () => {
    const { code, stdout, stderr } = await toHex(
      lines(['id', EID, '', 'x'.repeat(4097), `User_${ULID}`, EID]),
    )
    expect([code, stdout]).toEqual([1, lines([HEX, HEX])])
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^line 1: .*"id".*not guessed at$/),
      'line 4: longer than 4096 characters (to replace the IDs inside a CSV, JSON or log file, use rewrite)',
      expect.stringMatching(/^line 5: expected a TypeID prefix .*"User"$/),
    ])
  })

  test('UTF-16 without a mark is named as the likely cause', async () => {
    expect(await toHex(Buffer.from(EID, 'utf16le'))).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('UTF-16'),
    })
  })

  test('an empty input is fine; an empty argument is not', async () => {
    expect(await toHex('')).toEqual(clean([]))
    expect((await toHex('', '')).code).toBe(1)
  })

  test('a 100 MB line and a million IDs pass through a 24 MB heap', async () => {
    const input = `${'x'.repeat(1e8)}\n${`${EID}\n`.repeat(1e6)}`
    const { code, stdout, stderr } = await node(
      ['--max-old-space-size=24', BIN, 'convert', '--to', 'hex'],
      { input },
    )
    expect([code, stdout.length, stderr]).toEqual([
      1,
      37e6,
      'line 1: longer than 4096 characters (to replace the IDs inside a CSV, JSON or log file, use rewrite)\n',
    ])
  })
})

test.each([['new -n 999999999999'], ['convert --to hex'], ['rewrite --from eid --to hex']])(
  'a closed pipe ends %p quietly',
  async (args) => {
    const child = spawn(process.execPath, [BIN, ...args.split(' ')], { cwd: root })
    const endless = new Readable({ read: () => endless.push(`${EID}\n`.repeat(1000)) })
    endless.pipe(child.stdin).on('error', () => endless.destroy())
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await Promise.all([once(child, 'exit'), readAll(child.stderr)])).toEqual([[0, null], ''])
  },
)

describe('inspect', () => {
  test('--json prints the rows as an object', async () => {
    expect(
      JSON.parse((await cli(['inspect', `user_${ULID.toLowerCase()}`, '--json'])).stdout),
    ).toEqual({
      readAs: 'typeid',
      hex: V7,
      base62: `${Uuid.from(HexUuid.unsafeParse(V7))}`,
      base62Padded: '02p5oQZoHTv0zeY5yG21K3',
      eid: `${Eid.from(HexUuid.unsafeParse(V7))}`,
      ulid: ULID,
      typeidSuffix: ULID.toLowerCase(),
      integer: `${BigInt(`0x${V7.replaceAll('-', '')}`)}`,
      microsoftBytes: 'e2227f01b079c37c98c4dc0c0c07398f',
      version: 7,
      plausibleTimes: { v7: '2022-02-22T19:22:22.000Z' },
    })
  })

  test('says when there is no version and no time', async () => {
    expect((await cli(['inspect', '--from', 'base62', '0'])).stdout).toMatch(
      /RFC version +none\nplausible time +none\n$/,
    )
  })

  test('a bad ID exits with 1', async () => {
    expect(await cli(['inspect', 'new'])).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(`"new".*\n.*: ${Object.keys(FORMS).join(', ')}\n$`),
    })
  })
})
