// The decoders only learn that input is bad. This second pass works out why.
import { badCharacter, type IdError, mismatch, wrongLength, wrongType } from '../core/error.js'
import { codeAt } from '../core/codeAt.js'
import { MAX_READ, quote } from '../core/quote.js'
import type { Grammar, TextForm } from './TextForm.js'

/** Names the form that a text plainly looks like. Only messages depend on it. */
export type Hint = (text: string) => Grammar | undefined

export const hintAmong = (...grammars: ReadonlyArray<Grammar>): Hint => {
  const patterns = grammars.map(({ pattern }) => new RegExp(`^${pattern}$`))
  return (text) =>
    grammars.find(
      ({ minLength, maxLength, isLikely }, i) =>
        text.length >= minLength &&
        text.length <= maxLength &&
        patterns[i].test(text) &&
        isLikely?.(text) !== false,
    )
}

const badLength = ({ noun, minLength, maxLength }: Grammar, text: string): IdError => {
  const range = minLength === maxLength ? minLength : `${minLength} to ${maxLength}`
  return wrongLength(
    `${noun} of ${range} characters`,
    text.length,
    `${text.length}: ${quote(text)}`,
  )
}

/** The fault in the length, a character or the value of a text that the decoder refused. */
export const fault = ({ grammar, allows, badValue }: TextForm, text: string): IdError => {
  if (text.length < grammar.minLength || text.length > grammar.maxLength) {
    return badLength(grammar, text)
  }
  let index = 0
  while (index < text.length && allows(codeAt(text, index), index)) index++
  return index === text.length && badValue
    ? badValue(text)
    : badCharacter(grammar.noun, text, index)
}

/** Explains an input that the form's decoder refused. */
export const diagnose = (form: TextForm, input: unknown, hint: Hint): IdError => {
  const { grammar } = form
  if (typeof input !== 'string') return wrongType(`${grammar.noun} as a string`, input)
  if (input.length > MAX_READ) return badLength(grammar, input)
  const other = hint(input)?.noun
  const hinted = other === undefined || other === grammar.noun ? '' : `${other}: ${quote(input)}`
  const first = form.firstFault?.(input, hinted || quote(input))
  if (first !== undefined) return first
  const error = fault(form, input)
  return hinted === '' ? error : { ...error, message: mismatch(grammar.noun, hinted) }
}
