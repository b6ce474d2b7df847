import { hintAmong } from './diagnose.js'
import * as base32 from './base32.js'
import * as base62 from './base62.js'
import * as base64url from './base64url.js'
import * as hex from './hex.js'
import type { Hint } from './TextForm.js'

/**
 * `parse` in `Eid`, `HexUuid` and `Uuid` uses this hint, because their bundles have room for few
 * grammars.
 */
export const coreHint: Hint = /*#__PURE__*/ hintAmong([
  hex.grammar,
  base32.grammar,
  base64url.grammar,
  base62.grammar,
])
