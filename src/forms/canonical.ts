// What follows from the characters that a form writes: which texts are its own spelling of an ID,
// and whether they sort like the IDs.
import { codeAt } from '../core/codeAt.js'
import { MAX } from '../core/value.js'
import { codesOf } from './digits.js'
import type { TextForm } from './TextForm.js'

type Check = (input: unknown) => input is string

/** Lists the characters that a form may write at each index of its longest text. */
export const placesOf = ({ grammar, writes }: TextForm): Array<string> =>
  Array.from({ length: grammar.maxLength }, (_, index) => writes(index))

/** The index of the first place that is not the same in every text, as those of a prefix are. */
export const firstDigitIn = (places: ReadonlyArray<string>): number =>
  places.findIndex((chars) => chars.length > 1)

const NO_DIGIT = 128

/** A row of 128 for each place: a character's digit there, or `NO_DIGIT`. */
const tableOf = (places: ReadonlyArray<string>): Uint8Array => {
  const table = new Uint8Array(places.length << 7).fill(NO_DIGIT)
  places.forEach((chars, index) =>
    codesOf(chars).forEach((code, digit) => (table[(index << 7) | code] = digit)),
  )
  return table
}

/** No branch depends on a character, so none is mispredicted. */
const fits = (table: Uint8Array, text: string): boolean => {
  const { length } = text
  let seen = 0
  for (let i = 0, row = 0; i < length; i++, row += 128) {
    const code = codeAt(text, i)
    seen |= code | table[row | (code & 127)]
  }
  return seen < NO_DIGIT
}

/**
 * For text of one length, twice as quick as `fits`. V8 compiles a class of four or more ranges to a
 * lookup; with fewer, as in hex, it branches on each, and is five times as slow. So each class is
 * given three control characters more, which a first pass has ruled out. Counted repeats are slower.
 */
const patternOf = (places: ReadonlyArray<string>): RegExp => {
  const classes = places.map((chars) => {
    const more = chars.length > 1 ? '\x01\x03\x05' : ''
    return `[${chars.replace(/[\\\]^-]/g, '\\$&')}${more}]`
  })
  return new RegExp(`^(?=${'[!-~]'.repeat(places.length)}$)${classes.join('')}`)
}

const isAtMost = (table: Uint8Array, text: string, greatest: string): boolean => {
  for (let i = 0; i < text.length; i++) {
    const margin = table[(i << 7) | codeAt(greatest, i)] - table[(i << 7) | codeAt(text, i)]
    if (margin !== 0) return margin > 0
  }
  return true
}

/** Whether input is text that `encode` could have written. It decodes nothing. */
export const canonicalCheck = (form: TextForm): Check => {
  const { grammar, encode } = form
  const { minLength, maxLength } = grammar
  const places = placesOf(form)
  const greatest = encode(MAX)
  if (minLength === maxLength && places.every((chars, i) => chars.endsWith(greatest[i]))) {
    const pattern = patternOf(places)
    return (input): input is string => typeof input === 'string' && pattern.test(input)
  }

  const table = tableOf(places)
  const first = firstDigitIn(places)
  // An integer: it may pass 128 bits, and has leading zeros only up to the least length.
  return (input): input is string =>
    typeof input === 'string' &&
    input.length >= minLength &&
    input.length <= maxLength &&
    fits(table, input) &&
    (input.length === minLength || table[(first << 7) | codeAt(input, first)] !== 0) &&
    (input.length < maxLength || isAtMost(table, input, greatest))
}

/** Whether the form's texts, compared by code unit, are in the order of their bytes. */
export const sortsLikeBytes = (form: TextForm): boolean =>
  form.grammar.minLength === form.grammar.maxLength &&
  [...new Set(placesOf(form))].every((chars) => chars === [...chars].sort().join(''))
