import { Base64Url, Eid, EidFromString, HexUuid, Uuid, UuidFromString } from '../../src'
import { clean, cli } from '../support/cli'
import { leftOf } from '../support/ids'
import { report } from '../support/report'
import { HEX } from '../support/vectors'

const SLUG = 'jUv9g_92SyqKc44IEsWrIw'
const ALPHANUMERIC = 'AX8i4nmwfMOYxNwMDAc5jw'

test.each([
  [SLUG.replace(/w$/, 'x'), 'SpareBits', 'ending in one of "AQgw"'],
  [`${SLUG}==`, 'WrongLength', 'of 22 characters, got 24'],
  [SLUG.replace('_', '/'), 'BadCharacter', '"/" at index 5'],
])('refuses %s', (text, _tag, words) => {
  expect(leftOf(Base64Url.parse(text))).toMatchObject({
    _tag,
    message: expect.stringContaining(words),
  })
})

// Text that starts with 0 to 7 is told from base62 only by its `-` or `_`.
test.each([SLUG, ALPHANUMERIC, '3Uv9g-92SyqKc44IEsWrIw', '3Uv9g_92SyqKc44IEsWrIw'])(
  'an error names %s as base64url',
  (text) => {
    const messages = [
      ...[Eid, HexUuid, Uuid].map((view) => leftOf(view.parse(text)).message),
      ...[EidFromString, UuidFromString].flatMap((codec) => report(codec, text)),
    ]
    expect(messages).toEqual(
      Array(5).fill(expect.stringContaining(`got a base64url ID: "${text}"`)),
    )
  },
)

test('the command line converts it, and never guesses it', async () => {
  const run = (args, input) => cli(args.split(' '), input)
  expect(await run(`convert --to base64url ${HEX}`)).toEqual(clean([SLUG]))
  expect(await run('convert --from base64url --to hex', SLUG)).toEqual(clean([HEX]))
  expect((await run('rewrite --from hex --to base64url', `/${HEX}`)).stdout).toBe(`/${SLUG}`)
  expect((await run(`inspect --from base64url ${SLUG}`)).stdout).toContain(HEX)
  expect((await run('rewrite --from base64url --to hex')).code).toBe(2)
  for (const text of [SLUG, ALPHANUMERIC, SLUG.replace('_', '-')]) {
    expect(await run('convert --to hex', text)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('give --from base64url'),
    })
  }
})
