// What stands on either side of a match. The text has one unit for each byte.

/** `foreign` is a letter or digit outside ASCII, which may be a wrong guess at the code page. */
export type AdjacentCharacter = 'none' | 'ascii' | 'foreign'

/** The most units that are looked at on one side. */
export const MAX_LOOKAROUND = 32

/** These scripts put no space between words, so a letter of theirs does not continue an ID. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u

const isAlphanumeric = (code: number): boolean =>
  (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122)

const classify = (char: string): AdjacentCharacter => {
  if (char < '\x80') return isAlphanumeric(char.charCodeAt(0)) ? 'ascii' : 'none'
  return /[\p{L}\p{Nd}]/u.test(char) && !UNSPACED.test(char) ? 'foreign' : 'none'
}

const UTF_8 = '[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}'
const utf8AtStart = new RegExp(`^(?:${UTF_8})`)
const utf8AtEnd = new RegExp(`(?:${UTF_8})$`)

/** A character in UTF-8 if the bytes are one, and otherwise a byte in Latin-1. */
const decodeBytes = (sequence: string | undefined, byte: string): string =>
  sequence === undefined ? byte : Buffer.from(sequence, 'latin1').toString()

const SHORT = String.raw`(?<!\\)(?:\\\\)*\\[nrt]`
const COLOUR = String.raw`(?:\x1b|\\(?:u001[bB]|x1[bB]|033|e)|\^\[|#033)\[[\d;]*[mK]`
const IN_HEX = String.raw`\\u([\da-fA-F]{4})|(?:\\x|%(?:25)*)([0-7][\da-fA-F])|=(3D|2F|0A)`
const IN_OCTAL = String.raw`\\([01][0-7]{2})`

/**
 * Matches an escape of JSON, C, URLs or quoted-printable mail, or a terminal's colour code however
 * it is written.
 */
const ESCAPE = new RegExp(`(?:${SHORT}|${COLOUR}|${IN_HEX}|${IN_OCTAL})$`)

/** Whether the letter before `index` completes a short escape, as in `\n`. */
export const endsEscape = (text: string, index: number): boolean =>
  '\\['.includes(text[index - 2]) &&
  ESCAPE.test(text.slice(Math.max(0, index - MAX_LOOKAROUND), index))

/** `\\n` is a line break escaped twice, as for JSON in a dump, or else a backslash and a letter. */
export const endsDoubleEscape = (text: string, index: number): boolean =>
  text[index - 2] === '\\' && /^\\\\[nrt]$/.test(text.slice(index - 3, index))

const UNDERSCORE = /(?<=_|(?:\\u00|\\x|%(?:25){0,14})5f|\\137|&(?:#95|#x5f|lowbar);)/iy

/** Whether `_` stands before `index`, as it is or in an escape of JSON, C, URLs or HTML. */
export const followsUnderscore = (text: string, index: number): boolean => {
  UNDERSCORE.lastIndex = index
  return UNDERSCORE.test(text)
}

/** Classifies the character before `index`. An escape counts as the one that it stands for. */
export const characterBefore = (text: string, index: number): AdjacentCharacter => {
  const code = index === 0 ? 0 : text.charCodeAt(index - 1)
  if (code < 128 && !isAlphanumeric(code)) return 'none'
  const near = text.slice(Math.max(0, index - MAX_LOOKAROUND), index)
  if (code < 128) {
    const escape = ESCAPE.exec(near)
    if (escape === null) return 'ascii'
    const [, unit, byte, quoted, octal = '0'] = escape
    const digits = unit ?? byte ?? quoted
    return classify(String.fromCharCode(digits ? parseInt(digits, 16) : parseInt(octal, 8)))
  }
  return classify(decodeBytes(utf8AtEnd.exec(near)?.[0], text[index - 1]))
}

/** Classifies the character that starts at `index`. */
export const characterAfter = (text: string, index: number): AdjacentCharacter => {
  const code = index === text.length ? 0 : text.charCodeAt(index)
  if (code < 128) return isAlphanumeric(code) ? 'ascii' : 'none'
  const near = text.slice(index, index + 4)
  return classify(decodeBytes(utf8AtStart.exec(near)?.[0], near[0]))
}
