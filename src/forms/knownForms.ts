import { left, type Result, right } from '../core/result.js'
import type { Value } from '../core/value.js'
import { diagnose, hintAmong } from './diagnose.js'
import { base32 } from './base32.js'
import { base62, paddedBase62 } from './base62.js'
import { base64url } from './base64url.js'
import { crockford } from './crockford.js'
import { hex } from './hex.js'
import { anyTypeId } from './typeId.js'
import type { Grammar, Hint, TextForm } from './TextForm.js'

/**
 * The one list of forms, by the names that the command line's flags take. The hints, the OpenAPI
 * descriptions and the lint rules read it too.
 */
export const FORMS = {
  hex,
  base62,
  eid: base32,
  ulid: crockford,
  typeid: anyTypeId,
  base64url,
  'base62-padded': paddedBase62,
} as const

export type FormName = keyof typeof FORMS

/** Of two forms that messages call alike, the first stands for both. */
const hintFor = (isWanted: (grammar: Grammar) => boolean): Hint =>
  hintAmong(
    Object.values(FORMS)
      .map(({ grammar }) => grammar)
      .filter((each, _, all) => each === all.find(({ noun }) => noun === each.noun))
      .filter(isWanted),
  )

export const anyHint: Hint = /*#__PURE__*/ hintFor(() => true)

/** A custom alphabet uses this one, because its mistyped text would look like base62. */
export const distinctHint: Hint = /*#__PURE__*/ hintFor(({ matchesWords }) => !matchesWords)

export const read = (form: TextForm, input: unknown): Result<Value> => {
  const value = form.decode(input)
  return value === undefined ? left(diagnose(form, input, anyHint)) : right(value)
}
