import { MAX } from '../core/value.js'
import { firstDigitIn, placesOf } from './canonical.js'
import { classOf } from './alphabet.js'
import type { TextForm } from './TextForm.js'

const areAdjacent = (first: string, second: string): boolean =>
  second.charCodeAt(0) - first.charCodeAt(0) === 1

/** Ranges are worth it here, because the pattern has dozens of classes and appears in messages. */
const asRanges = (chars: string): string => {
  const sorted = [...chars].sort()
  const isInsideRun = (char: string, i: number): boolean =>
    areAdjacent(sorted[i - 1] ?? char, char) && areAdjacent(char, sorted[i + 1] ?? char)
  const parts = sorted.map((char, i) => (isInsideRun(char, i) ? '-' : char))
  return parts.join('').replace(/-+/g, '-')
}

/**
 * A pattern for exactly the text that a form reads. The grammar of an integer in base62 or a custom
 * alphabet also matches 2^128 and above, so there the longest text is bounded digit by digit.
 */
export const exactPattern = (form: TextForm): string => {
  const { grammar, decode, encode } = form
  const places = placesOf(form)
  if (decode(places.map((chars) => chars.slice(-1)).join('')) !== undefined) return grammar.pattern

  const first = firstDigitIn(places)
  const head = places.slice(0, first).join('')
  const [minLength, maxLength] = [grammar.minLength - first, grammar.maxLength - first]
  // Text is at most the greatest if it has a lesser digit here, or the same digit and the rest is too.
  const alphabet = places[first]
  const anyDigit = classOf(alphabet, asRanges)
  const fullWidth = [...encode(MAX).slice(first)].reduceRight((rest, digit, index) => {
    const lesser = alphabet.slice(0, alphabet.indexOf(digit))
    const same = (/\w/.test(digit) ? digit : classOf(digit)) + rest
    if (lesser === '') return same
    return `(?:${classOf(lesser, asRanges)}${anyDigit}{${maxLength - index - 1}}|${same})`
  }, '')
  return minLength === maxLength
    ? head + fullWidth
    : `${head}(?:${anyDigit}{${minLength},${maxLength - 1}}|${fullWidth})`
}
