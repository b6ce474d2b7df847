import { Base64Url } from '../../src'
import { clean, cli } from '../support/cli'
import { hexOf } from '../support/ids'

const IDS = ['-h', '--', '-n', '-A', 'AA'].map((start) => `${start}v9g_92SyqKc44IEsWrIw`)
const HEXES = IDS.map((text) => hexOf(Base64Url.unsafeParse(text)))
const CONVERT = ['convert', '--from', 'base64url', '--to', 'hex']

test('IDs that start with a hyphen are converted in order, with or without --', async () => {
  expect(await cli([...CONVERT, ...IDS])).toEqual(clean(HEXES))
  expect(await cli([...CONVERT, '--', ...IDS])).toEqual(clean(HEXES))
})

test('inspect reads one, and neither command guesses its form', async () => {
  expect((await cli(['inspect', IDS[0], '--from', 'base64url'])).stdout).toContain(HEXES[0])
  const stderr = expect.stringContaining('give --from base64url')
  expect(await cli(['convert', '--to', 'hex', IDS[0]])).toEqual({ code: 1, stdout: '', stderr })
})

test.each([IDS[0].slice(0, -1), `${IDS[0]}==`])(
  'the mistyped %s is no call for help',
  async (id) => {
    const stderr = expect.stringContaining("after '--'")
    expect(await cli([...CONVERT, id])).toEqual({ code: 2, stdout: '', stderr })
  },
)
