import { readFileSync } from 'node:fs'
import { cli, clean, lines, sample } from '../support/cli'
import { writeScratch } from '../support/scratch'
import { BASE62, EID, HEX } from '../support/vectors'

const V7 = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const [SUFFIX, OTHER] = ['01fwhe4ydgfk1shh6w1g60eecf', '4d9fyr7zvp9cn8mwwe109cbas3']
/** It is valid as an EID, as a ULID and as a TypeID. */
const BOTH = '5adzxned7fevdayn35h3qzxsne'
const WORDS = 'acknowledgementrequiredone'
const BUYER = 'rewrite --from hex --to typeid --prefix usr --column buyer'

const run = (command, input) => cli(command.split(' '), input)
const refusal = (stderr, stdout = '') => ({
  code: 1,
  stdout,
  stderr: expect.stringMatching(stderr),
})

test.each(
  [
    ['psql-x.txt', BUYER, /psql writes with -x/],
    ['psql-x.txt', `${BUYER} --header --force`, /psql writes with -x/],
    ['name-as-a-role.csv', `${BUYER} --force`, /line 3: .*data, or a second header.*--header\n$/],
    [
      'eid-as-typeid.txt',
      'rewrite --from typeid --to hex',
      /line 2: .*--from eid --from-prefix cl/,
    ],
    [
      'longer-prefix.csv',
      'rewrite --from typeid --from-prefix key --to hex --column id',
      /line 3: "key_4d.* follows "_"/,
    ],
    [
      'stacked.csv',
      'rewrite --from eid --to typeid --prefix cluster --column id',
      /line 2: .*--from-prefix/,
    ],
    [
      'header-digit.txt',
      'convert --to eid --file',
      /^line 1: .*or a header.*--header/,
      ['af7sfytzwb6mhgge3qgaybzzr4', EID],
    ],
    [
      'base62-null.txt',
      'convert --from base62 --to hex --file',
      /^line 2: "NULL".*\nline 3: "nan"/,
      [V7],
    ],
    ['no-header.txt', 'convert --to eid --header --file', /^line 1: .*leave out --header/, [EID]],
  ].map((row) => [...row, []].slice(0, 4)),
)('%s is refused by %s', async (name, command, words, output) => {
  expect(await run(`${command} ${sample(name)}`)).toEqual(refusal(words, lines(output)))
})

test('two prefixes in one run are a usage error', async () => {
  const flags = '--from hex --to typeid --column id --prefix ord --column buyer --prefix usr'
  expect(await run(`rewrite ${flags} ${sample('two-prefixes.csv')}`)).toEqual({
    ...refusal(/--prefix is given twice/),
    code: 2,
  })
})

test.each([
  [BOTH, 'an EID, or a ULID. Give --from eid, or --from ulid'],
  [BOTH.toUpperCase(), 'an EID, or a ULID. Give --from eid, or --from ulid'],
  [`cl_${BOTH}`, 'a TypeID, or an EID. Give --from typeid, or --from eid --from-prefix cl'],
  [
    '3Uv9gA92SyqKc44IEs0rIw',
    'a base62 UUID, or a base64url ID. Give --from base62, or --from base64url',
  ],
])('%s is read only with --from, which --force does not replace', async (text, words) => {
  const message = `argument 1: "${text}" may be ${words}\n`
  expect(await run(`convert --force --to hex ${text} ${EID}`)).toEqual(refusal(message, `${HEX}\n`))
  expect(await run(`inspect ${text}`)).toEqual(refusal(message))
  const settled = words.split('Give ')[1].split(', or ')
  const results = await Promise.all(settled.map((flags) => run(`inspect --json ${flags} ${text}`)))
  expect(new Set(results.map(({ stdout }) => JSON.parse(stdout).hex)).size).toBe(2)
})

test.each(['convert --force --to hex', 'rewrite --force --to hex'])(
  '%s does not take --from-prefix alone for the form of a TypeID that is an EID too',
  async (command) => {
    const input = `\ncl_${BOTH}\n`
    expect(await run(`${command} --from-prefix cl`, input)).toEqual(refusal(/line 2: .*or an EID/))
    expect((await run(`${command} --from typeid --from-prefix cl`, input)).code).toBe(0)
  },
)

const PAD = '.'.repeat(70_000)

test.each([
  ['convert --to hex', `${BASE62}\n${EID}`, 'line 1: .*or a header', [HEX, HEX]],
  [
    'convert --from base62 --to hex',
    `${BASE62}\n${'z'.padStart(15, '0')}`,
    'line 2: .*NULL',
    [HEX, '00000000-0000-0000-0000-00000000003d'],
  ],
  ['convert --from eid --to eid', `\n${WORDS}`, 'line 2: .*or a header', [WORDS]],
  [
    'convert --to eid',
    `subscriptionRenewalDateKey`,
    'line 1: .*or a header',
    ['subscriptionrenewaldatekey'],
  ],
  ['convert --to eid', `${EID}\n${WORDS}`, 'line 2: .*or words', [EID, WORDS]],
  ['convert --to hex --header', `\n"usr_${SUFFIX}"\n${EID}`, 'line 2: .*leave out --header', [HEX]],
  [
    'convert --to hex --prefix a',
    `b_${SUFFIX}\n${HEX}\nc_${SUFFIX}`,
    'line 3: .*"b" and "c".*--from-prefix',
    [`a_${V7}`, `a_${HEX}`, `a_${V7}`],
  ],
  [
    'rewrite --from typeid --to hex --prefix a --column id',
    `id\nb_${SUFFIX}\nc_${SUFFIX}\n`,
    'line 3: .*"b" and "c"',
    ['id', `a_${V7}`, `a_${V7}`],
  ],
  [
    'rewrite --from hex --to typeid --prefix a',
    `${HEX}\n${V7},${HEX}\n`,
    'line 2: two different.*--column',
    [`a_${OTHER}`, `a_${SUFFIX},a_${OTHER}`],
  ],
  ...['_', '\\_', '%5F', '%255f', '\\u005f', '\\x5F', '\\137', '&#95;'].flatMap((it) => [
    [
      'rewrite --from eid --to hex --prefix a',
      `cl${it}${EID}\n`,
      'line 1: .* follows "_"',
      [`cl${it}a_${HEX}`],
    ],
    [
      'rewrite --from-prefix key --to hex',
      `api${it}key_${SUFFIX}\n`,
      'line 1: .* follows "_"',
      [`api${it}${V7}`],
    ],
  ]),
  [
    'rewrite --from eid --to eid',
    `${EID}\n${WORDS.toUpperCase()}\n`,
    'line 2: .*or words.*--column',
    [EID, WORDS],
  ],
  ['rewrite --from eid --from-prefix cl --to eid', `cl_${WORDS}\n`, 'line 1: .*or words', [WORDS]],
  [
    'rewrite --from typeid --to typeid --prefix cl',
    `cl_${BOTH}\n${PAD}\ncl_${EID}\n`,
    'line 1: .*a TypeID, or an EID',
    [`cl_${BOTH}`, PAD, `cl_${EID}`],
  ],
])(
  '%s is in doubt, and --force goes on with a warning %#',
  async (command, input, words, output) => {
    const [refused, forced] = await Promise.all([
      run(command, input),
      run(`${command} --force`, input),
    ])
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(`${words}.*--force`) })
    expect(forced).toEqual({
      code: 0,
      stdout: lines(output),
      stderr: expect.stringMatching(`^(replaced.*\n)?warning: ${words}.*\n$`),
    })
  },
)

test.each([
  ['convert --to hex --header', `${WORDS}\n${EID}`, [HEX]],
  ['convert --to hex --header', `BillingAddressLine1Id\n${EID}`, [HEX]],
  ['convert --from eid --to eid', `${EID}\n${WORDS}`, [EID, WORDS]],
  ['convert --to hex', `a_${SUFFIX}\nb_${SUFFIX}`, [V7, V7]],
  [
    'rewrite --from typeid --to typeid --prefix=',
    `a_${SUFFIX} b_${OTHER}\n`,
    [`${SUFFIX} ${OTHER}`],
  ],
  ['rewrite --from typeid --to hex --prefix b', `a_${SUFFIX} a_${OTHER}\n`, [`b_${V7} b_${HEX}`]],
  ['rewrite --from eid --to hex', `cl_${EID}\n`, [`cl_${HEX}`]],
  ['rewrite --from eid --to eid --column id', `id\n${WORDS}\n`, ['id', WORDS]],
  ['rewrite --from typeid --to hex', `cl_${SUFFIX} cl_${EID}\n`, [`${V7} cl_${EID}`]],
  [
    'rewrite --from typeid --to typeid --prefix cl',
    `cl_${BOTH} tm_${EID} cl_${EID}s\n`,
    [`cl_${BOTH} tm_${EID} cl_${EID}s`],
  ],
])('%s has no doubt %#', async (command, input, output) => {
  const stderr = expect.stringMatching(/^(replaced.*\n)?$/)
  expect(await run(command, input)).toEqual({ ...clean(output), stderr })
})

test('--force shows ten warnings of each kind, and counts the rest', async () => {
  const input = lines([BASE62, ...Array(12).fill('NULL')])
  const { stderr } = await run('convert --from base62 --to hex --force', input)
  expect(stderr).toMatch(/^(warning: line \d+: "NULL".*\n){10}warning: --force went past 2 more\n$/)
})

test('in place, a file in doubt stays as it was, and prefixes are compared across files', async () => {
  const contents = [`a_${SUFFIX}`, `a_${SUFFIX}\n${PAD}\nb_${SUFFIX}`, `b_${SUFFIX}`]
  const paths = writeScratch('doubts', Object.entries(contents))
  const flags = 'rewrite --from typeid --to hex --prefix c --in-place'.split(' ')
  expect(await cli([...flags, ...paths])).toEqual(refusal(/1": line 3: .*\n.*2": line 1: /))
  expect(paths.map((it) => readFileSync(it, 'utf8'))).toEqual([`c_${V7}`, ...contents.slice(1)])
})

test("a file's name, a flag and a header's cells reach the terminal as printable ASCII", async () => {
  const odd = `${'x'.repeat(70)}\x1b[2J\u202e\x9b`
  const [path] = writeScratch('odd', [[odd, `id,${odd.slice(70)}\n${HEX},\n`]])
  const rewrite = ['rewrite', '--from', 'hex', '--to', 'eid']
  const commands = [
    [...rewrite, '--in-place', '--dry-run', path],
    [...rewrite, `${path}.missing`],
    [...rewrite, '--column', 'buyer', path],
    [...rewrite, '--column', odd.slice(70), '--dry-run', '--in-place', path],
    [...rewrite, `--${odd.slice(70)}`],
    ['convert', '--to', 'hex', path],
    ['new', odd.slice(70)],
  ]
  for (const { stderr } of await Promise.all(commands.map((args) => cli(args)))) {
    expect(stderr).toMatch(/^[ -~\n]*\\u001b\[2J\\u202e\\u009b[ -~\n]*$/)
  }
})
