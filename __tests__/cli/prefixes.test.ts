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

test.each(['s3', 'oauth2', 'a1_2b'])('the prefix %s goes with any form but typeid', async (own) => {
  for (const [form, text] of Object.entries(TEXTS).filter(([name]) => name !== 'typeid')) {
    const [id, from] = [`${own}_${text}`, `--from ${form} --from-prefix ${own}`]
    expect(await run(`convert --to ${form} --prefix ${own} ${hex}`)).toEqual(clean([id]))
    expect(await run(`convert ${from} --to hex ${id}`)).toEqual(clean([hex]))
  }
  for (const form of ['hex', 'eid', 'ulid', 'base62-padded']) {
    const content = (id) => `${id},%2f${id} x${own}_${TEXTS[form]} v2_${TEXTS[form]}`
    const flags = `rewrite --from ${form} --from-prefix ${own} --to eid --prefix k8s`
    expect(await run(flags, content(`${own}_${TEXTS[form]}`))).toEqual({
      code: 0,
      stdout: content(`k8s_${eid}`),
      stderr: 'replaced 2 IDs; left 2 IDs with another prefix (line 1)\n',
    })
  }
})

test('hex is read without its hyphens after a prefix, and only after that one', async () => {
  const digits = hex.replaceAll('-', '')
  const input = lines([`conv_${digits}`, `user_${digits}`, `conv-${digits}`, `conv_${digits}0`])
  expect(await run('convert --from hex --from-prefix conv --to eid', input)).toEqual({
    code: 1,
    stdout: lines([eid]),
    stderr: expect.stringMatching(/^line 2: .*"user_".*\nline 3: .*\nline 4: .*\n$/),
  })
})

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
    const content = (id) => `"${id}",/a/${id}.png,\\n${id} avatar-${id}\n${kept}${id}`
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

test('rewrite does not take a ULID for words', async () => {
  const { stderr } = await run('rewrite --from ulid --to hex', '01enterthereasentrateasert')
  expect(stderr).toBe('replaced 1 ID\n')
})

test('a ULID of digits with one leading zero is no integer', async () => {
  const digits = `01${'2'.repeat(24)}`
  expect(await run(`convert --to ulid ${digits}`)).toMatchObject({ code: 0, stdout: `${digits}\n` })
})

test('rewrite keeps the prefix in its advice on another form', async () => {
  const { stderr } = await run('rewrite --from-prefix cl --to hex', `cl_${eid}`)
  expect(stderr).toContain('try --from eid --from-prefix cl.')
})

describe('without --from', () => {
  test.each([
    [`cl_${eid}`, '--from eid --from-prefix cl'],
    [`org_${hex}`, '--from hex --from-prefix org'],
    [`e_v_${TEXTS.ulid}`, '--from ulid --from-prefix e_v'],
    [`usr_${TEXTS.base62}`, '--from base62 --from-prefix usr'],
    ['k_AX8i4_mwfMOYxNwMDAc5jw', '--from base64url --from-prefix k'],
    [`usr_${TEXTS['base62-padded']}`, '--from base62-padded --from-prefix usr'],
    [`s3_${eid}`, '--from eid --from-prefix s3'],
    [`conv_${hex.replaceAll('-', '')}`, '--from hex --from-prefix conv'],
    [`7${'Z'.repeat(25)}`, '--from ulid'],
  ])('%s is refused, with the flags that would read it', async (text, flags) => {
    expect(await run(`convert --to hex ${text}`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(
        new RegExp(`\\. It is valid if you give (.*, or )?${flags}[,\n]`),
      ),
    })
  })

  test.each(['--from eid', '--from-prefix cl', '--from hex --from-prefix cl'])(
    'with %s, the refusal of a prefixed EID names both flags',
    async (flags) => {
      const stderr = expect.stringMatching(
        /\. It is valid if you give --from eid --from-prefix cl$/m,
      )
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
