import { prefixOf } from '../../forms/typeId.js'
import { isOneCase, type TextForm } from '../../forms/TextForm.js'
import { hyphensOf, MAX_GLUED, numberTest, readsLikeWords } from './lookalikes.js'
import {
  characterAfter,
  characterBefore,
  endsDoubleEscape,
  endsEscape,
} from './adjacentCharacters.js'

/** Why a match that may be an ID is left. */
export const REASONS = {
  unclear: 'next to a letter outside ASCII or a possible escape',
  glued: 'joined to a letter or digit',
  number: 'that may be a number',
  mixedCase: 'in mixed case',
  otherPrefix: 'with another prefix',
}
export type Reason = keyof typeof REASONS

/** What to do with a valid match. `other` is surely no ID, and is not counted. */
export type MatchDecision = 'replace' | 'other' | Reason

export type DecideMatch = (text: string, start: number, token: string) => MatchDecision

const gluedBefore = new RegExp(`[0-9A-Za-z]{${MAX_GLUED + 1}}$`)
const gluedAfter = new RegExp(`^[0-9A-Za-z]{${MAX_GLUED + 1}}`)

/**
 * Tells whether a match without punctuation, and with an ASCII letter or digit on one side, may
 * still be an ID.
 */
const mayBeGluedId = (text: string, start: number, token: string): boolean => {
  const head = text.slice(Math.max(0, start - MAX_GLUED - 1), start)
  const tail = text.slice(start + token.length, start + token.length + MAX_GLUED + 1)
  const runsOn =
    (gluedBefore.test(head) && isOneCase(head + token)) || // `orderNumber01H...` changes case
    gluedAfter.test(tail)
  return !runsOn && isOneCase(token) && !/^[\da-f]+$/i.test(token) && !readsLikeWords(token)
}

const decideHyphenated: DecideMatch = (text, start, token) => {
  const left = characterBefore(text, start)
  const right = characterAfter(text, start + token.length)
  if (right === 'none' && (left === 'none' || endsDoubleEscape(text, start))) return 'replace'
  return left === 'ascii' || right === 'ascii' ? 'glued' : 'unclear'
}

/** With `onlyPrefix`, IDs of every other prefix are left. */
export const matchDeciderFor = (form: TextForm, onlyPrefix?: string): DecideMatch => {
  if (hyphensOf(form).length > 0) return decideHyphenated
  const { decode, grammar } = form
  const isNumber = numberTest(form)
  const takesPrefix = grammar.minLength < grammar.maxLength

  return (text, start, token) => {
    const end = start + token.length
    const hasPrefix = token.length > grammar.minLength
    const left = characterBefore(text, start)
    const right = characterAfter(text, end)
    if (left === 'ascii' || right === 'ascii') {
      return hasPrefix || mayBeGluedId(text, start, token) ? 'glued' : 'other'
    }
    // The end of `User_01h...` is no TypeID, though it would be one by itself.
    if (takesPrefix && !hasPrefix && text[start - 1] === '_') return 'glued'
    if (onlyPrefix !== undefined && prefixOf(token) !== onlyPrefix) return 'otherPrefix'

    const isNamed = hasPrefix && onlyPrefix !== undefined
    if (!isNamed && isNumber(text, end - grammar.minLength, end)) return 'number'
    if (grammar.isLikely?.(token) === false) return readsLikeWords(token) ? 'other' : 'mixedCase'
    if (hasPrefix && !isNamed) {
      // `\team_01h...` may be a Windows path, or a tab and the prefix `eam`.
      const mayEscape =
        endsEscape(text, start + 1) || (token[0] === 'n' && endsDoubleEscape(text, start + 1))
      if (mayEscape && decode(token.slice(1)) !== undefined) return 'unclear'
    }
    return left === 'none' && right === 'none' ? 'replace' : 'unclear'
  }
}
