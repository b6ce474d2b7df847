import fc from 'fast-check'
import slugid from 'slugid'
import { Base64Url, Eid, EidFromString, HexUuid, Uuid, UuidFromString } from '../../src'
import { clean, cli } from '../support/cli'
import { anyNumber, hexOf, idOf, leftOf } from '../support/ids'
import { hex } from '../support/reference'
import { report } from '../support/report'
import { HEX } from '../support/vectors'

const SLUG = 'jUv9g_92SyqKc44IEsWrIw'
const ALPHANUMERIC = 'AX8i4nmwfMOYxNwMDAc5jw'

test('reads and writes what slugid does', () => {
  // slugid demands a version and the RFC variant.
  const v4 = anyNumber.map((n) =>
    hex.format(n).replace(/^(.{14}).(.{4})./, (_, a, b) => `${a}4${b}8`),
  )
  fc.assert(
    fc.property(v4, (text) => {
      expect(`${Base64Url.from(HexUuid.unsafeParse(text))}`).toBe(slugid.encode(text))
      expect(hexOf(Base64Url.unsafeParse(slugid.encode(text)))).toBe(text)
    }),
  )
  expect(`${idOf(Base64Url, 0n)}`).toBe('A'.repeat(22))
})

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

test.each([SLUG, ALPHANUMERIC])('an error names %s as base64url', (text) => {
  const messages = [
    ...[Eid, HexUuid, Uuid].map((view) => leftOf(view.parse(text)).message),
    ...[EidFromString, UuidFromString].flatMap((codec) => report(codec, text)),
  ]
  expect(messages).toEqual(Array(5).fill(expect.stringContaining(`got a base64url ID: "${text}"`)))
})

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
