// Text that fits a form's grammar, and is more likely to be something else.
import { codeAt } from '../../core/codeAt.js'
import { MAX, MIN } from '../../core/value.js'
import type { TextForm } from '../../forms/TextForm.js'

/**
 * Hyphens at fixed places do not come about by chance, as a run of letters and digits does.
 * After a prefix of any length, they have no fixed places.
 */
export const hyphensOf = ({ grammar, writes }: TextForm): Array<number> =>
  grammar.minLength === grammar.maxLength
    ? Array.from({ length: grammar.minLength }, (_, i) => i).filter((i) => writes(i) === '-')
    : []

/** With more letters and digits on it, a match is part of a hash or a key: those start at 32. */
export const MAX_GLUED = 5

const NUMBER = /^(?:\d+(?:e\d*)?[dfmn]?|0x[\da-f]+|0b[01]+)$/i

type NumberTest = (text: string, start: number, end: number) => boolean

/**
 * Gives a test of whether the text from `start` to `end` is more likely a number, in decimal or hex,
 * than an ID of `form`. The form's greatest ID is not, nor is a fixture, which is mostly zeros.
 */
export const numberTest = ({ encode }: TextForm): NumberTest => {
  const [least, greatest] = [encode(MIN), encode(MAX)]
  return (text, start, end) => {
    const digits = text.slice(start, end)
    // Nearly every real ID is let through here, within its first few characters.
    if (!/^(?:0x)?[\da-f]+[mn]?$/i.test(digits)) return false
    // The digits of a hash are random, so eight equal ones in a row mark a fixture or a range's bound.
    if (!NUMBER.test(digits)) {
      return !/[mn]$/i.test(digits) && !/(.)\1{7}/.test(digits)
    }
    const isFraction =
      /(?:^|[^A-Za-z.])\.$/.test(text.slice(Math.max(0, start - 2), start)) ||
      /^\.\d/.test(text.slice(end, end + 2))
    // Decimal numbers are often padded with zeros, so there a fixture needs sixteen.
    return isFraction || !(digits === greatest || digits.startsWith(least.slice(0, 16)))
  }
}

/** The 200 commonest pairs of letters in SCOWL's American word list: a letter, then its followers. */
const PAIRS =
  'abcdgilmnprstuvy baeiloru caehiklortu daeiors eacdefglmnprstvx faefilou gaehilrs haeio ' +
  'iabcdefglmnoprstvz keis laeilosuy mabeimopu nacdeginost oabcdgilmnoprstuvw paehiloprsu qu ' +
  'racdeimnorstuy sacehilmopstu taehilorstuy uabceilmnprst vaei waei ze'

/** It is 1 for the codes of each of those pairs, as one number. */
const isCommon = new Uint8Array(1 << 14)
for (const [first, ...followers] of PAIRS.split(' ').map((it) => Buffer.from(it))) {
  for (const follower of followers) isCommon[(first << 7) | follower] = 1
}

/**
 * Of 26 characters. It holds for 99% of English words run together, and for about one in a thousand
 * of the random EIDs that are all letters.
 */
export const readsLikeWords = (token: string): boolean => {
  let rare = 0
  for (let i = 1, pair = codeAt(token, 0) | 32; i < token.length && rare <= 8; i++) {
    pair = ((pair & 127) << 7) | codeAt(token, i) | 32 // in lower case
    rare += 1 - isCommon[pair]
  }
  return rare <= 8
}
