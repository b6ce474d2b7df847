// The decoders only learn that input is bad. This second pass works out why.
import { badCharacter, type IdError, mismatch, wrongLength, wrongType } from '../core/error.js'
import { codeAt } from '../core/codeAt.js'
import { MAX_READ, quote } from '../core/quote.js'
import type { Grammar, Hint, TextForm } from './TextForm.js'

export const hintAmong = (grammars: ReadonlyArray<Grammar>): Hint => {
  const patterns = grammars.map(({ pattern }) => new RegExp(`^${pattern}$`))
  return (text, own) => {
    // Reading a length is slow where V8 has met many kinds of string, so it is read only once.
    const { length } = text
    return grammars.find(
      ({ noun, minLength, maxLength, isLikely }, i) =>
        length >= minLength &&
        length <= maxLength &&
        noun !== own.noun &&
        patterns[i].test(text) &&
        isLikely?.(text) !== false,
    )
  }
}

/** The fault in the length, a character or the value of a text that the decoder refused. */
export const lengthOrCharacterFault = (
  { grammar, allows, badValue }: TextForm,
  text: string,
  shown: string,
): IdError => {
  const { noun, minLength, maxLength } = grammar
  const { length } = text
  if (length < minLength || length > maxLength) {
    const range = minLength === maxLength ? minLength : `${minLength} to ${maxLength}`
    return wrongLength(`${noun} of ${range} characters`, length, `${length}: ${shown}`)
  }
  let index = 0
  while (index < length && allows(codeAt(text, index), index)) index++
  return index === length && badValue ? badValue(text) : badCharacter(noun, text, index, shown)
}

/** Explains an input that the form's decoder refused. */
export const diagnose = (form: TextForm, input: unknown, usual: Hint): IdError => {
  const { grammar, firstFault, hint = usual } = form
  if (typeof input !== 'string') return wrongType(`${grammar.noun} as a string`, input)
  const shown = quote(input)
  if (input.length > MAX_READ) return lengthOrCharacterFault(form, input, shown)
  const other = hint(input, grammar)
  const hinted = other && `${other.noun}: ${shown}`
  const first = firstFault?.(input, hinted ?? shown)
  if (first !== undefined) return first
  const error = lengthOrCharacterFault(form, input, shown)
  return hinted ? { ...error, message: mismatch(grammar.noun, hinted) } : error
}
