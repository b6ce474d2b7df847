import { kindOf, quote } from './quote.js'

type Case<Tag extends string, Data = unknown> = {
  readonly _tag: Tag
  readonly message: string
} & Data

/** Why an ID could not be read or made. Branch on `_tag`; `message` is for people. */
export type IdError =
  | Case<'WrongType'>
  | Case<'WrongLength', { readonly length: number }>
  | Case<'BadCharacter', { readonly index: number }>
  | Case<'Overflow'>
  | Case<'SpareBits'>
  | Case<'TimeOutOfRange'>
  | Case<'ShortBuffer', { readonly needed: number; readonly available: number }>
  | Case<'NoRandomness'>
  | Case<'WrongVersion'>
  | Case<'WrongPrefix'>

export const mismatch = (expected: string, got: string): string =>
  `expected ${expected}, got ${got}`

export const wrongType = (expected: string, input: unknown): IdError => ({
  _tag: 'WrongType',
  message: mismatch(expected, typeof input === 'number' ? `the number ${input}` : kindOf(input)),
})

export const wrongLength = (expected: string, length: number, got: string): IdError => ({
  _tag: 'WrongLength',
  length,
  message: mismatch(expected, got),
})

export const badCharacter = (
  expected: string,
  text: string,
  index: number,
  shown = quote(text),
): IdError => ({
  _tag: 'BadCharacter',
  index,
  message: mismatch(expected, `${quote(text.charAt(index))} at index ${index} of ${shown}`),
})

export const overflow = (expected: string, shown: string): IdError => ({
  _tag: 'Overflow',
  message: mismatch(expected, `a value that does not fit in 128 bits: ${shown}`),
})

export const shortBuffer = (needed: number, available: number): IdError => ({
  _tag: 'ShortBuffer',
  needed,
  available,
  message: mismatch(`a buffer of at least ${needed} bytes`, `${available}`),
})
