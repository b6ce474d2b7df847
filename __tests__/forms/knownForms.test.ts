import fc from 'fast-check'
import { readsLikeWords } from '../../src/cli/rewrite/lookalikes'
import { idTest } from '../../src/cli/rewrite/matches'
import { alphabetForm } from '../../src/forms/alphabet'
import { FORMS } from '../../src/forms/knownForms'
import { BASE58 } from '../support/reference'

const WORDS = 'a an the new user name next account number customer address payment data status'
const capital = (word) => word[0].toUpperCase() + word.slice(1)
const STYLES = [
  (words) => words.join(''),
  (words) => words.join('').toUpperCase(),
  (words) => words.map(capital).join(''),
  ([first, ...rest]) => first + rest.map(capital).join(''),
  (words) => words.join('_'),
  (words) => words.join('-'),
]
const anyName = fc
  .tuple(
    fc.array(fc.constantFrom(...WORDS.split(' ')), { minLength: 1, maxLength: 8 }),
    fc.constantFrom(...STYLES),
  )
  .map(([words, style]) => style(words))
const names = fc.sample(anyName, 5000)

/** Whether `rewrite` would replace an ordinary word or name, and give no warning. */
const takesWords = (form) =>
  names
    .filter(form.decode)
    .some((name) => idTest(form)(name) && !(form === FORMS.eid && readsLikeWords(name)))

test.each(Object.entries(FORMS))('%s says matchesWords exactly if it does', (_, form) => {
  expect(form.grammar.matchesWords ?? false).toBe(takesWords(form))
})

test('a form such as base58 would be found to match words', () => {
  const alphabets = [BASE58, [...BASE58].sort().join('')]
  expect(alphabets.map((each) => takesWords(alphabetForm('', each, true)))).toEqual([true, true])
})
