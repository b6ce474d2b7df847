import { HexUuid, Uuid } from '../../src'
import { BIN, clean, cli, lines, sample } from '../support/cli'
import { run } from '../support/run'
import { BASE62, EID, HEX } from '../support/vectors'

const toHex = (input, ...args) => cli(['convert', '--to', 'hex', ...args], input)

const HEADER = 'customerAccountIdList'
const HEADER_AS_ID = `${HexUuid.from(Uuid.unsafeParse(HEADER))}`
const IDS = [HEX, '017f22e2-79b0-7cc3-98c4-dc0c0c07398f', '27a532f4-5bc8-4810-b602-88475a93167c']

test('a header above another form is a bad line, unless it is skipped', async () => {
  expect(await toHex('', '--file', sample('header.txt'))).toEqual({
    code: 1,
    stdout: lines(IDS),
    stderr: `line 1: "${HEADER}" may be a base62 UUID, or a header. --header skips the first line. --force converts it\n`,
  })
  expect(await toHex('', '--header', '--file', sample('header.txt'))).toEqual(clean(IDS))
})

test('so is one below a title, or far above the next ID', async () => {
  const input = lines(['Accounts', '', `"${HEADER}"`, ...Array(100_000).fill(''), 'bad', EID])
  for (const flags of [[], ['--header']]) {
    expect(await toHex(input, ...flags)).toEqual({
      code: 1,
      stdout: lines([HEX]),
      stderr: expect.stringMatching(/^line 3: .* or a header/m),
    })
  }
})

test.each([
  [
    [HEADER, BASE62],
    [HEADER_AS_ID, HEX],
  ],
  [[HEADER], [HEADER_AS_ID]],
])('%j is refused, and is converted in order by --force', async (input, output) => {
  expect(await toHex(lines(input))).toEqual({
    code: 1,
    stdout: lines(output.slice(1)),
    stderr: expect.stringMatching(/^line 1: .* or a header.*--header.*--force/),
  })
  expect(await toHex(lines(input), '--force')).toEqual({
    code: 0,
    stdout: lines(output),
    stderr: expect.stringMatching(/^warning: line 1: .* or a header.*--header[^\n]*\n$/),
  })
})

test('--header is not advised when it was given', async () => {
  expect(await toHex(lines(['id', HEADER, BASE62]), '--header')).toEqual(clean([HEADER_AS_ID, HEX]))
  expect((await toHex(lines(['id', HEADER, EID]), '--header')).stderr).toMatch(
    /or a header. Remove the title above it/,
  )
})

test('a first ID with a digit, a later one without, and an argument are not suspected', async () => {
  expect(await toHex(lines([BASE62, HEADER, EID]))).toEqual(clean([HEX, HEADER_AS_ID, HEX]))
  expect(await toHex('', HEADER, EID)).toEqual(clean([HEADER_AS_ID, HEX]))
})

test('a file as an argument points to --file and rewrite', async () => {
  expect(await toHex('', sample('header.txt'))).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^argument 1: .* is a file: .*--file.*rewrite\)\n$/),
  })
})

test.each([',', ';', '\t', ' | ', ' '])(
  'columns apart by %j point to rewrite',
  async (separator) => {
    expect(await toHex(lines([`${EID}${separator}Ada`]))).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^line 1: .*use rewrite\)\n$/),
    })
  },
)

test.each([
  ['missing.txt', 'no such file or directory'],
  ['docs', 'illegal operation on a directory'],
])('%s gets a one-line error, in both commands', async (path, reason) => {
  const expected = {
    code: 1,
    stdout: '',
    stderr: `branded-uuid: cannot read "${path}": ${reason}\n`,
  }
  expect(await toHex('', '--file', path)).toEqual(expected)
  expect(await cli(['rewrite', '--from', 'eid', '--to', 'hex', path])).toEqual(expected)
})

test('a directory on standard input is not taken for an empty file', async () => {
  expect(await run('sh', ['-c', `node ${BIN} convert --to hex < docs`])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot read standard input'),
  })
})

test.each([
  ['user', 'user_01fwhe4ydgfk1shh6w1g60eecf'],
  ['', '01fwhe4ydgfk1shh6w1g60eecf'],
])('--to typeid --prefix %j', async (prefix, text) => {
  expect(await cli(['convert', '--to', 'typeid', '--prefix', prefix, IDS[1]])).toEqual(
    clean([text]),
  )
})

test('base62-padded is written with its zeros, and a cut link is refused', async () => {
  const link = '02p5oQZoHTv0zeY5yG21K3'
  expect(await cli(['convert', '--to', 'base62-padded', IDS[1]])).toEqual(clean([link]))
  expect(await toHex('', '--from', 'base62-padded', link, link.slice(0, -1))).toEqual({
    code: 1,
    stdout: lines([IDS[1]]),
    stderr: expect.stringMatching(/^argument 2: expected a base62 UUID of 22 characters, got 21/),
  })
  const { stdout } = await cli('rewrite --from hex --to base62-padded'.split(' '), `/${IDS[1]}/`)
  expect(stdout).toBe(`/${link}/`)
})
