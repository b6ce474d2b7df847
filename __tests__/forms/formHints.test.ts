import { anyHint, FORMS } from '../../src/forms/knownForms'
import { Eid } from '../../src'
import { EID } from '../support/vectors'

const { _value } = Eid.unsafeParse(EID)

test.each(Object.entries(FORMS))('a hint names text in %s', (_, { encode, grammar }) => {
  // A TypeID without a prefix is also a ULID.
  const text = grammar.noun === 'a TypeID' ? `usr_${encode(_value)}` : encode(_value)
  expect(anyHint(text, { noun: 'none' })?.noun).toBe(grammar.noun)
})
