// A hint names the form that bad text appears to have. It needs only each form's grammar, so that a
// bundle has no decoder or encoder for the sake of a message.
import { type Hint, hintAmong } from './diagnose.js'
import * as base32 from './base32.js'
import * as base62 from './base62.js'
import * as base64url from './base64url.js'
import * as crockford from './crockford.js'
import * as hex from './hex.js'
import * as typeId from './typeId.js'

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
