// The value as one big-endian integer in a team's own alphabet.
import { badCharacter, overflow, wrongLength, wrongType } from '../core/error.js'
import { quote } from '../core/quote.js'
import { left, type Result, right } from '../core/result.js'
import { MAX } from '../core/value.js'
import { distinctHint } from './knownForms.js'
import { radix, widthIn } from './radix.js'
import type { TextForm } from './TextForm.js'

export const checkAlphabet = (alphabet: unknown): Result<string> => {
  if (typeof alphabet !== 'string') return left(wrongType('an alphabet as a string', alphabet))
  const { length } = alphabet
  if (length < 2 || length > 94) {
    return left(wrongLength('an alphabet of 2 to 94 characters', length, `${length}`))
  }
  const unprintable = alphabet.search(/[^!-~]/)
  if (unprintable >= 0) {
    return left(
      badCharacter('an alphabet of printable ASCII, without space', alphabet, unprintable),
    )
  }
  const repeated = [...alphabet].findIndex((char, i) => alphabet.indexOf(char) < i)
  return repeated < 0
    ? right(alphabet)
    : left(badCharacter('an alphabet in which no character is repeated', alphabet, repeated))
}

/**
 * A character class that means the same in every dialect and under every flag. Punctuation is
 * written as `\x2d`, and comes last, because Postgres would read any hex digit after it too.
 */
export const classOf = (chars: string, shorten = (plain: string): string => plain): string => {
  const punctuation = chars
    .replace(/[\dA-Za-z]/g, '')
    .replace(/./g, (char) => `\\x${char.charCodeAt(0).toString(16)}`)
  return `[${shorten(chars.replace(/[^\dA-Za-z]/g, ''))}${punctuation}]`
}

/** Makes the form of one alphabet, which the caller has checked. */
export const alphabetForm = <N extends string>(
  name: N,
  alphabet: string,
  padded: boolean,
): TextForm<`AlphabetId<${N}>`> => {
  const noun = `an ID in ${name}`
  const width = widthIn(alphabet.length)
  const minLength = padded ? width : 1
  const { decode, encode, allows, writes } = radix(alphabet, minLength)
  return {
    name: `AlphabetId<${name}>`,
    // One name for two alphabets is one type, but must not be one view at run time.
    label: `AlphabetId<${name}> ${alphabet} ${padded ? 'padded' : 'unpadded'}`,
    hint: distinctHint,
    grammar: {
      noun,
      pattern: `${classOf(alphabet)}{${padded ? '' : '1,'}${width}}`,
      minLength,
      maxLength: width,
    },
    decode,
    encode,
    allows,
    writes,
    badValue: (text) => overflow(noun, quote(text)),
    description: `An ID in ${name}, at most ${encode(MAX)}`,
  }
}
