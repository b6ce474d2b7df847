import { HexUuid, prefixedView, Eid, Uuid } from '../../src'
import { clean, cli, lines } from '../support/cli'

const run = (command, input) => cli(command.split(' '), input)

const TEXTS = {
  hex: '017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
  eid: 'af7sfytzwb6mhgge3qgaybzzr4',
  ulid: '01FWHE4YDGFK1SHH6W1G60EECF',
  typeid: '01fwhe4ydgfk1shh6w1g60eecf',
  'base62-padded': '02p5oQZoHTv0zeY5yG21K3',
  base62: '2p5oQZoHTv0zeY5yG21K3',
  base64url: 'AX8i4nmwfMOYxNwMDAc5jw',
}
const { hex, eid } = TEXTS

test.each(Object.entries(TEXTS))(
  'convert writes and reads %s after a prefix',
  async (form, text) => {
    expect(await run(`convert --to ${form} --prefix a_b ${hex}`)).toEqual(clean([`a_b_${text}`]))
    const input = lines([` "a_b_${text}"`, `b_${text}`, text])
    expect(await run(`convert --from ${form} --from-prefix a_b --to hex`, input)).toEqual({
      code: 1,
      stdout: lines([hex]),
      stderr: expect.stringMatching(
        /^line 2: .*prefix "a_b_", got .*"b_.*\nline 3: .*prefix "a_b_"/,
      ),
    })
  },
)

test("new gives a prefixed form its view's layout", async () => {
  const made = async (form, view) =>
    prefixedView('cl', view).unsafeParse((await run(`new --to ${form} --prefix cl`)).stdout.trim())
  expect(HexUuid.version(HexUuid.from(await made('eid', Eid)))).toBe(7)
  expect(Date.now() - Uuid.time(Uuid.from(await made('base62', Uuid)))).toBeLessThan(600_000)
})

describe.each(Object.entries(TEXTS).slice(0, 5))('rewrite of %s after a prefix', (form, text) => {
  const flags = `rewrite --from ${form} --from-prefix cl --to eid --prefix tm`

  test('replaces those of that prefix, and counts the others', async () => {
    const kept = `org_${text}\n${text}\nxcl_${text}\ncl_${text}z\n`
    const content = (id) => `"${id}",/a/${id}.png,\\n${id} avatar_${id}\n${kept}${id}`
    expect(await run(flags, content(`cl_${text}`))).toEqual({
      code: 0,
      stdout: content(`tm_${eid}`),
      stderr: expect.stringMatching(/^replaced 5 IDs; left 4 IDs .*\(lines 2, 3, 4, 5\)\n$/),
    })
  })

  test('finds each one in a long input, and in one column', async () => {
    const table = (id) => `a,b\n${`cl_${text},${id}\n`.repeat(9000)}`
    const { stdout } = await run(`${flags} --column b`, table(`cl_${text}`))
    expect(stdout === table(`tm_${eid}`)).toBe(true)
  })
})

test('rewrite warns of a prefixed EID that reads like words', async () => {
  const { stderr } = await run(
    'rewrite --from eid --from-prefix cl --to hex',
    'cl_numberofcustomeraccountsma',
  )
  expect(stderr).toContain('"cl_numberofcustomeraccountsma" was replaced, but reads like words')
})

test('rewrite names the first EIDs that read like words, and counts the rest', async () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const words = letters.flatMap((a) => letters.map((b) => `${a}${b}entertherestonthelistina`))
  const warned = async (count) =>
    (await run('rewrite --from eid --to hex', lines(words.slice(0, count)))).stderr
  const named = (await warned(words.length)).match(/reads like words/g).length
  expect(await warned(named)).not.toContain('more')
  expect(await warned(named + 1)).toContain('so do 1 more')
})

test('rewrite does not take a ULID for words', async () => {
  const { stderr } = await run('rewrite --from ulid --to hex', '01enterthereasentrateasert')
  expect(stderr).toBe('replaced 1 ID\n')
})

test('a ULID of digits with one leading zero is no integer', async () => {
  const digits = `01${'2'.repeat(24)}`
  expect(await run(`convert --to ulid ${digits}`)).toMatchObject({ code: 0, stdout: `${digits}\n` })
})

test('rewrite warns where it doubles a prefix', async () => {
  expect(await run('rewrite --from eid --to hex --prefix cl', `${eid}\ncl_${eid}\n`)).toEqual({
    code: 0,
    stdout: `cl_${hex}\ncl_cl_${hex}\n`,
    stderr: expect.stringMatching(/\nwarning: .* twice before 1 ID \(line 2\). Give --from-prefix/),
  })
})

test('rewrite keeps the prefix in its advice on another form', async () => {
  const { stderr } = await run('rewrite --from-prefix cl --to hex', `cl_${eid}`)
  expect(stderr).toContain('try --from eid --from-prefix cl.')
})

describe('without --from', () => {
  const BOTH = `cl_${'2'.repeat(25)}a`
  const WARNING = /^warning: "cl_2.* as a TypeID.*--from typeid, or --from eid --from-prefix cl\n$/

  test('a TypeID that is also a prefixed EID is read as released, with one warning', async () => {
    const asTypeId = await run(`convert --to hex --from typeid ${BOTH} ${BOTH}`)
    expect(asTypeId.stderr).toBe('')
    for (const command of ['convert', 'rewrite']) {
      const { stdout, stderr } = await run(
        `${command} --to hex --from-prefix cl`,
        lines([BOTH, BOTH]),
      )
      expect([stdout, stderr.replace('replaced 2 IDs\n', '')]).toEqual([
        asTypeId.stdout,
        expect.stringMatching(WARNING),
      ])
    }
    expect((await run('rewrite --from typeid --to hex', BOTH)).stderr).toBe('replaced 1 ID\n')
    expect((await run(`inspect ${BOTH} --from typeid`)).stderr).toBe('')
    const bare = await cli(['convert', '--to', 'hex', '--from-prefix', '', BOTH.slice(3)])
    expect(bare.stderr).toMatch(/--from typeid, or --from eid\n$/)
    expect((await run(`inspect ${BOTH.slice(3)}`)).stderr).toBe('')
    expect(await run(`convert --to hex ${BOTH} ${BOTH}`)).toEqual({
      ...asTypeId,
      stderr: expect.stringMatching(WARNING),
    })
    expect((await run(`inspect ${BOTH}`)).stderr).toMatch(WARNING)
    expect((await run(`inspect ${BOTH} --from eid --from-prefix cl`)).stdout).toContain(
      BOTH.slice(3),
    )
  })

  test.each([
    [`cl_${eid}`, '--from eid --from-prefix cl'],
    [`org_${hex}`, '--from hex --from-prefix org'],
    [`e_v_${TEXTS.ulid}`, '--from ulid --from-prefix e_v'],
    [`usr_${TEXTS.base62}`, '--from base62 --from-prefix usr'],
    ['k_AX8i4_mwfMOYxNwMDAc5jw', '--from base64url --from-prefix k'],
    [
      `usr_${TEXTS['base62-padded']}`,
      '--from base62 --from-prefix usr, or with --from base62-padded --from-prefix usr',
    ],
    [`7${'Z'.repeat(25)}`, '--from ulid'],
  ])('%s is refused, with the flags that would read it', async (text, flags) => {
    expect(await run(`convert --to hex ${text}`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`\\. It is valid with ${flags}\n$`)),
    })
  })

  test.each(['--from eid', '--from-prefix cl', '--from hex --from-prefix cl'])(
    'with %s, the refusal of a prefixed EID names both flags',
    async (flags) => {
      const stderr = expect.stringMatching(/\. It is valid with --from eid --from-prefix cl$/m)
      for (const command of ['convert --to hex', 'inspect']) {
        expect(await run(`${command} ${flags} cl_${eid}`)).toEqual({ code: 1, stdout: '', stderr })
      }
    },
  )

  test.each([
    `--from hex cl_${eid}`,
    `--from hex ${eid}`,
    `--from eid --from-prefix tm cl_${eid}`,
    `--from eid --from-prefix cl ${eid}`,
  ])('%s is not told to give up the form or prefix that was asked for', async (rest) => {
    const stderr = expect.not.stringContaining('It is valid')
    expect(await run(`convert --to hex ${rest}`)).toEqual({ code: 1, stdout: '', stderr })
  })

  test.each(['customer_id', `Cl_${eid}`, `_${eid}`])('%s gets no such advice', async (text) => {
    const stderr = expect.not.stringContaining('--from')
    expect(await run(`convert --to hex ${text}`)).toEqual({ code: 1, stdout: '', stderr })
  })
})
