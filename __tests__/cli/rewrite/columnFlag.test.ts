import { readFileSync } from 'node:fs'
import { BIN, cli, sample } from '../../support/cli'
import { encodings } from '../../support/encodings'
import { node } from '../../support/run'
import { writeScratch } from '../../support/scratch'
import { EID, HEX } from '../../support/vectors'

const ORDER = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const [ORD, USR] = ['ord_01fwhe4ydgfk1shh6w1g60eecf', 'usr_4d9fyr7zvp9cn8mwwe109cbas3']

const rewrite = (flags, ...rest) => cli(['rewrite', ...flags.split(' ')], ...rest)
const toTypeId = (flags, ...rest) => rewrite(`--from hex --to typeid --prefix ${flags}`, ...rest)

test.each(['docs/examples/orders.csv', sample('orders-from-a-spreadsheet.csv')])(
  'a pipe of two runs does %s',
  async (path) => {
    const first = await toTypeId(`ord --column id ${path}`)
    const second = await toTypeId('usr --column buyer', first.stdout)
    const stdout = readFileSync(path, 'utf8').replace(ORDER, ORD).replace(HEX, USR)
    expect([first.stderr, second]).toEqual([
      'replaced 1 ID\n',
      { code: 0, stdout, stderr: first.stderr },
    ])
  },
)

test.each(['UTF-16LE', 'UTF-16BE'])('%s', async (name) => {
  const table = (id) => encodings[name](`"K\u00e4ufer"\tid\r\n${id}\t${HEX}\r\n`)
  const flags = '--from hex --to eid --column k\u00e4ufer'
  expect((await rewrite(flags, table(HEX), { encoding: 'buffer' })).stdout).toEqual(table(EID))
})

test.each([
  ['--from eid', EID],
  ['--from ulid', USR.slice(4).toUpperCase()],
  ['--from typeid', USR],
  ['--from-prefix usr', USR],
])('%s', async (from, id) => {
  expect(await rewrite(`${from} --to hex --column b`, `a|b|c\n${id}|${id}|${id}`)).toEqual({
    code: 0,
    stdout: `a|b|c\n${id}|${HEX}|${id}`,
    stderr: 'replaced 1 ID\n',
  })
})

test('in place, a bad table stays as it was, and a dry run says the same', async () => {
  const tables = [
    `id,b\n${HEX},${HEX}\nnone,\n`,
    `id,b\n${`${HEX},\n`.repeat(40_000)}"${HEX}`,
    `b\n${HEX}`,
    `b,id\n${`a,${HEX}\n`.repeat(40_000)}a, b,${HEX}\n`,
  ]
  const paths = writeScratch('columns', Object.entries(tables))
  const contents = () => paths.map((path) => readFileSync(path, 'utf8'))
  const flags = ['rewrite', ...'--from hex --to eid --column id --in-place'.split(' '), ...paths]
  const dry = await cli([...flags, '--dry-run'])
  expect(contents()).toEqual(tables)
  expect(await cli(flags)).toEqual(dry)
  expect(contents()).toEqual([tables[0].replace(HEX, EID), ...tables.slice(1)])
  expect(dry).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /held no ID \(line 3\).*1": the quote.*line 40002.*no column "id".*line 40002: its cells/s,
    ),
  })
})

test('a cell of 30 MB and a million rows pass through a 24 MB heap', async () => {
  const input = `id,note\n"${'x\n'.repeat(15e6)}",\n${'none,\n'.repeat(1e6)}${HEX},`
  const flags = 'rewrite --from hex --to eid --column id --dry-run'.split(' ')
  expect(await node(['--max-old-space-size=24', BIN, ...flags], { input })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(
      /^replaced 1 ID\n1000001 cells .* \(lines 2, 15000003, .*\.\.\.\)\n$/,
    ),
  })
})

test.each([
  ['--from hex --to typeid --prefix usr', `${HEX},${HEX.toUpperCase()}\n${ORDER}\n`],
  ['--from hex --to typeid --prefix=', `${HEX},${ORDER}\n`],
  ['--from hex --to typeid --prefix usr --column a --column b', `a,b\n${HEX},${ORDER}\n`],
  ['--from-prefix usr --to typeid --prefix user', `${USR},usr${ORD.slice(3)}\n`],
])('%s gives no two entities one prefix', async (flags, input) => {
  expect((await rewrite(flags, input)).stderr).toMatch(/^replaced \d IDs\n$/)
})

test.each([
  ['name-as-a-role.csv', ' --header', /held no ID \(line 3\)\n$/],
  ['name-as-a-note.csv', ' --header', /held no ID \(line 2\)\n$/],
  ['name-above-other-ids.csv', ' --header', /^replaced 1 ID\n$/],
  ['quotes-in-markdown.txt', '', /^replaced 2 IDs\n$/],
])('%s%s has its buyers replaced', async (name, flag, stderr) => {
  expect(await toTypeId(`usr --column buyer ${sample(name)}${flag}`)).toEqual({
    code: 0,
    stdout: readFileSync(sample(name), 'utf8').replaceAll(HEX, USR),
    stderr: expect.stringMatching(stderr),
  })
})

test.each([
  ['name-above-other-ids.csv', /line 2: .* a second header.* give --header/],
  ['name-as-a-note.csv', /line 2: .* a second header/],
  ['two-results.csv', /line 4: .* a second header/],
  ['joined-by-quotes.tsv', /line 2: .* a quote that is part of the text/],
])('%s is refused', async (name, stderr) => {
  expect(await toTypeId(`usr --column buyer ${sample(name)}`)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(stderr),
  })
})

test('--header needs a column', async () => {
  const stderr = expect.stringContaining('--header goes with --column')
  expect(await toTypeId('usr --header', HEX)).toEqual({ code: 2, stdout: '', stderr })
})
