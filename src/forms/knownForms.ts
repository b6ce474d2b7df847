import { left, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import { diagnose, hintAmong } from './diagnose.js'
import * as base32 from './base32.js'
import * as base62 from './base62.js'
import * as base64url from './base64url.js'
import * as crockford from './crockford.js'
import * as hex from './hex.js'
import * as typeId from './typeId.js'
import type { Hint, TextForm } from './TextForm.js'

/**
 * The one list of forms, by the names that the command line's flags take. The OpenAPI descriptions
 * and the lint rules read it too.
 */
export const FORMS = {
  hex: hex.hex,
  base62: base62.base62,
  eid: base32.base32,
  ulid: crockford.crockford,
  typeid: typeId.anyTypeId,
  base64url: base64url.base64url,
  'base62-padded': base62.paddedBase62,
} as const

export type FormName = keyof typeof FORMS

// Hints need only the grammars. Taking them from `FORMS` would put every decoder and encoder, which
// are 1 kB gzipped, in each entity's bundle. A test fails if a form is missing here.
const GRAMMARS = [
  hex.grammar,
  base62.grammar,
  base32.grammar,
  crockford.grammar,
  typeId.grammar,
  base64url.grammar,
]

export const anyHint: Hint = /*#__PURE__*/ hintAmong(GRAMMARS)

/** A custom alphabet uses this one, because its mistyped text would look like base62. */
export const distinctHint: Hint = /*#__PURE__*/ hintAmong(
  /*#__PURE__*/ GRAMMARS.filter(({ matchesWords }) => !matchesWords),
)

export const read = (form: TextForm, input: unknown): Result<Value> => {
  const value = form.decode(input)
  return value === undefined ? left(diagnose(form, input, anyHint)) : right(value)
}
