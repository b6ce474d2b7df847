import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { readsLikeWords } from '../../../src/cli/rewrite/lookalikes'
import { Replacer } from '../../../src/cli/rewrite/Replacer'
import { MAX, MIN } from '../../../src/core/value'
import { FORMS } from '../../../src/forms/knownForms'
import { clean, cli, lines, sample } from '../../support/cli'
import * as reference from '../../support/reference'
import { EID, HEX } from '../../support/vectors'

const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'
const SUFFIX = ULID.toLowerCase()
const V7 = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const rewrite = (flags, input) => cli(['rewrite', ...flags.split(' ')], input)
const sha = (text) => createHash('sha256').update(text).digest('hex')

/** The output, with `#` for each ID, and the summary: the same wherever the input is cut. */
const outcome = (from, text, only) => {
  const [whole, ...cut] = [text.length, 1, 7].map((size) => {
    const replacer = new Replacer(FORMS[from], () => '#', only)
    const pieces = `${text}\n${'.'.repeat(200)}`.match(new RegExp(`[^]{1,${size}}`, 'g'))
    const output = pieces.map((piece) => replacer.push(piece)).join('')
    return [
      (output + replacer.push('', true)).slice(0, -201),
      replacer.left.count,
      replacer.summary(),
    ]
  })
  expect(cut).toEqual([whole, whole])
  return whole
}

describe('numbers', () => {
  test('the numbers in the sample file are left, and counted', async () => {
    const { code, stdout, stderr } = await rewrite(`--from ulid --to hex ${sample('numbers.txt')}`)
    expect([code, stderr]).toEqual([
      0,
      'replaced 1 ID; left 4 IDs that may be a number (lines 1, 2, 3)\n',
    ])
    expect(stdout).toContain(`account 20415500001234567890123456 for ${V7}\n{"amount":1000`)
  })

  describe.each(['ulid', 'typeid'])('--from %s', (from) => {
    test.each([
      '20415500001234567890123456',
      '0.00000000000000000000000001',
      '-.00000000000000000000000001',
      '00000000000000000000000001.5',
      '1.33333333333333333333333e10',
      '1.3333333333333333333333333e-5',
      '1234567890123456789012345n',
      '0x1a2b3c4d5e6f708192a3b4c5',
      '0x000000000000000000000001',
      '0b010101010101010101010101',
      '0a1b2c3d4e5f60718293a4b5c6',
      'sig=0a1b2c3d4e5f60718293a4b5c6;',
      'sig_0000000d4e5f60718293a4b5c6',
      'account_20415500001234567890123456',
    ])('%s is left, and counted', (text) => {
      expect(outcome(from, text)).toEqual([text, 1, expect.stringContaining('may be a number')])
    })

    test.each([
      ['0'.repeat(26), '#'],
      ['000000003d4e5f60718293a4b5', '#'],
      ['0a1b2c3d4e5f60718293a4b5cm', '#'],
      ['7,00000000000000000000000001.', '7,#.'],
      ['log.00000000000000000000000042.json', 'log.#.json'],
      [`1.${SUFFIX}.2`, '1.#.2'],
      ['wait...00000000000000000000000042', 'wait...#'],
    ])('%s is replaced', (text, output) => {
      expect(outcome(from, text)).toEqual([output, 0, 'replaced 1 ID'])
    })
  })

  test.each(['hex', 'eid', 'ulid', 'typeid'])('the least and greatest %s are IDs', (from) => {
    const bounds = [MIN, MAX].map(FORMS[from].encode).join(', ')
    const text = from === 'typeid' ? bounds : `${bounds}, ${bounds.toUpperCase()}`
    expect(outcome(from, text).slice(0, 2)).toEqual([text.replace(/[^, ]+/g, '#'), 0])
  })

  test('hex digits that are a valid EID are left, and counted', () => {
    expect(outcome('eid', 'abcdef234567abcdef234567ae')[2]).toContain('left 1 ID that may be')
  })

  test('a fraction can be a valid EID, and hex in capitals a valid ULID', () => {
    expect(outcome('eid', '0.33333333333333333333333334')[1]).toBe(1)
    expect(outcome('ulid', '0x1A2B3C4D5E6F708192A3B4C5')[2]).toContain('may be a number')
  })
})

describe('words', () => {
  test('few random EIDs read like them', () => {
    const eids = Array.from({ length: 20_000 }, (_, i) =>
      reference.base32.format(BigInt(`0x${sha(`${i}`).slice(32)}`)),
    )
    const allLetters = eids.map((eid, i) =>
      eid.replace(/\d/g, (_, at) =>
        (10 + (parseInt(sha(`${i} ${at}`).slice(56), 16) % 26)).toString(36),
      ),
    )
    expect(eids.filter(readsLikeWords).length).toBeLessThan(3)
    expect(allLetters.filter(readsLikeWords).length).toBeLessThan(40)
  })
})

describe('what is left', () => {
  test('every escape in the sample is plain', async () => {
    const { stdout, stderr } = await rewrite(`--from hex --to eid ${sample('escapes.txt')}`)
    expect([stdout.match(/h4vjyec3pzgsdgsebqo6f45ewu/g)?.length, stderr]).toEqual([
      6,
      'replaced 6 IDs\n',
    ])
  })

  test('each whole UUID is replaced or counted, whatever touches it', () => {
    const beside = fc.string({ unit: fc.constantFrom(...'af07gZ\\nx%25=3D_ \n\xe9'), maxLength: 9 })
    fc.assert(
      fc.property(fc.array(fc.tuple(beside, beside), { minLength: 1 }), (pairs) => {
        const [output, left] = outcome('hex', pairs.map((pair) => pair.join(HEX)).join(''))
        expect(output.split(HEX).length - 1).toBe(left)
        expect(output.split('#').length - 1).toBe(pairs.length - left)
      }),
    )
  })

  test.each([
    ['eid', `x${EID}`],
    ['eid', `${EID}s`],
    ['eid', `\\\\n${EID}`],
    ['eid', `R${EID.slice(1)}`],
    ['ulid', `orderNumber${ULID}`],
    ['typeid', `User_${SUFFIX}`],
    ['typeid', `v2_${SUFFIX}`],
    ['typeid', `usr_${SUFFIX}x`],
    ['typeid', `\\\\nusr_${SUFFIX}`],
  ])('--from %s counts %s once', (from, text) => {
    expect(outcome(from, text).slice(0, 2)).toEqual([text, 1])
  })

  test.each([
    ['ulid', sha('a')],
    ['ulid', sha('a').slice(36)],
    ['eid', 'bafybeigdyrzt5sfp7udm7hu76uh7y26nf3efuylqabf3oclgtqy55fbzdi'],
    ['eid', 'subscriptionRenewalDateKey'],
    ['eid', 'acknowledgementrequiredones'],
  ])('--from %s does not count %s', (from, text) => {
    expect(outcome(from, text)).toEqual([text, 0, 'replaced 0 IDs'])
  })

  test('a match that holds a whole ID is not counted as well', () => {
    expect(outcome('eid', `\\n${EID}`)).toEqual(['\\n#', 0, 'replaced 1 ID'])
    expect(outcome('typeid', `%2fusr_${SUFFIX}`)).toEqual(['%2f#', 0, 'replaced 1 ID'])
  })

  test.each(['\n', '\r\n', '\r'])('the first lines are numbered, when they end in %j', (end) => {
    const text = ['', `x${HEX}x${HEX}`, HEX, ...Array(6).fill(`${HEX}0`)].join(end)
    expect(outcome('hex', text)[2]).toBe(
      'replaced 1 ID; left 8 IDs joined to a letter or digit (lines 2, 4, 5, 6, 7, ...)',
    )
  })
})

describe('prefixes', () => {
  const TEAM = 'team_4d9fyr7zvp9cn8mwwe109cbas3'

  test('rewrite drops any number of them', async () => {
    expect(await rewrite(`--from typeid --to hex ${sample('prefixes.txt')}`)).toEqual({
      code: 0,
      stdout: lines([`${V7}.png`, `${V7} joins ${HEX}`]),
      stderr: 'replaced 3 IDs\n',
    })
  })

  test.each(['--from typeid --from-prefix usr', '--from-prefix usr'])(
    '%s leaves the other prefixes',
    async (flags) => {
      expect(await rewrite(`${flags} --to hex --force ${sample('prefixes.txt')}`)).toEqual({
        code: 0,
        stdout: lines([`avatar_${V7}.png`, `${V7} joins ${TEAM}`]),
        stderr: expect.stringMatching(
          /^replaced 2 IDs; left 1 ID with another prefix \(line 2\)\nwarning: line 1/,
        ),
      })
    },
  )

  test.each([
    ['usr', `xusr_${SUFFIX} usr_old_${SUFFIX} ${SUFFIX}`, undefined, 3],
    ['usr', `\\nusr_${SUFFIX} usr_20415500001234567890123456`, '\\n# #', 0],
    ['team', `\\team_${SUFFIX}`, '\\#', 0],
    ['api_key', `old_api_key_${SUFFIX} key_${SUFFIX}`, `old_# key_${SUFFIX}`, 1],
    ['', `${SUFFIX} usr_${SUFFIX}`, `# usr_${SUFFIX}`, 1],
  ])('only the prefix %j is replaced in %s', (prefix, text, output, left) => {
    expect(outcome('typeid', text, prefix).slice(0, 2)).toEqual([output ?? text, left])
  })

  test('convert drops them too, and refuses another under --from-prefix', async () => {
    const convert = (...args) =>
      cli(['convert', '--to', 'hex', ...args], `"usr_${SUFFIX}"\n${TEAM}`)
    expect(await convert()).toEqual(clean([V7, HEX]))
    expect(await convert('--from-prefix', 'usr')).toEqual({
      code: 1,
      stdout: lines([V7]),
      stderr: `line 2: expected a TypeID with the prefix "usr_", got "${TEAM}"\n`,
    })
  })
})

test('IDs that are left far apart in one line are each counted', () => {
  const text = Array(3).fill(`x${HEX}`).join('.'.repeat(150))
  expect(outcome('hex', text).slice(0, 2)).toEqual([text, 3])
})

test('an ID with up to five letters after it is counted, and one with six is part of a hash', () => {
  const counts = [4, 5, 6].map((length) => outcome('ulid', '0'.padEnd(26 + length, 'ZXQ'))[1])
  expect(counts).toEqual([1, 1, 0])
})

test('an ID at the end of a longer prefix is not also counted as left, wherever the text is cut', () => {
  const dots = '.'.repeat(200)
  const [output, left] = outcome('typeid', `${dots}avatar_usr_${SUFFIX}${dots}`, 'usr')
  expect([output, left]).toEqual([`${dots}avatar_#${dots}`, 0])
})
