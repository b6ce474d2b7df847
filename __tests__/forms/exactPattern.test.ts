import fc from 'fast-check'
import { exactPattern } from '../../src/forms/exactPattern'
import { alphabetForm } from '../../src/forms/alphabet'
import { prefixedForm } from '../../src/forms/prefixed'
import { FORMS } from '../../src/forms/knownForms'
import { pastedPattern } from '../../src/forms/pasted'
import { MAX } from '../../src/core/value'
import { BASE58 } from '../support/reference'

const PUNCTUATED = '-]^\\_+,.[/az0'

test.each([
  ['base62', FORMS.base62],
  ['base58', alphabetForm('Base58', BASE58, true)],
  ['punctuation', alphabetForm('Punctuation', PUNCTUATED, false)],
  ['ternary', alphabetForm('Ternary', '210', true)],
  ['binary', alphabetForm('Binary', '01', false)],
])('in %s, the pattern matches what is read, on either side of the greatest ID', (_, form) => {
  const pattern = new RegExp(`^${exactPattern(form)}$`, 'u')
  const [greatest, alphabet] = [form.encode(MAX), form.writes(0)]
  const digits = fc.string({ unit: fc.constantFrom(...alphabet), minLength: greatest.length })
  const cut = fc.constantFrom(0, 0, 0, 1, greatest.length)
  fc.assert(
    fc.property(fc.nat(greatest.length), digits, cut, (shared, rest, count) => {
      const text = (greatest.slice(0, shared) + rest).slice(0, greatest.length - count)
      expect(pattern.test(text)).toBe(form.decode(text) !== undefined)
    }),
  )
  const chars = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))
  const accepted = chars.filter((char) => pattern.test(char.padStart(greatest.length, alphabet[0])))
  expect([pattern.test(greatest), accepted]).toEqual([true, [...alphabet].sort()])
})

const patterns = [
  ...[
    ...Object.values(FORMS),
    alphabetForm('Punctuation', `${PUNCTUATED}@A&~9:\`|(`, false),
  ].flatMap((form) => [form.grammar.pattern, exactPattern(form)]),
  pastedPattern(),
]

test('each pattern is valid under the v flag, which HTML forms use', () => {
  for (const pattern of patterns) expect(new RegExp(`^${pattern}$`, 'v').test('')).toBe(false)
})

test('no hex digit follows an escape, where Postgres would read it as part of that', () => {
  expect(patterns.filter((pattern) => /\\x[\da-f]{3}/i.test(pattern))).toEqual([])
})

test('a form that cannot overflow keeps its grammar', () => {
  for (const form of [FORMS.hex, FORMS.eid, FORMS.ulid, FORMS.base64url]) {
    expect(exactPattern(form)).toBe(form.grammar.pattern)
  }
})

test.each(Object.keys(FORMS).filter((name) => name !== 'typeid'))(
  'a prefix only goes in front of the pattern of %s',
  (name) => {
    const form = prefixedForm('a_b', FORMS[name]).right
    expect(exactPattern(form)).toBe(`a_b_${exactPattern(FORMS[name])}`)
  },
)
