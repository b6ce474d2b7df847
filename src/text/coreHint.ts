import { type Hint, hintAmong } from './diagnose.js'
import * as base32 from './forms/base32.js'
import * as base62 from './forms/base62.js'
import * as hex from './forms/hex.js'

/** For `parse` in the three first views, whose bundles should hold no other form. */
export const coreHint: Hint = /*#__PURE__*/ hintAmong(hex.grammar, base32.grammar, base62.grammar)
