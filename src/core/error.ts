import { kindOf, quote } from './quote.js'

type Case<Tag extends string, Data = unknown> = {
  readonly _tag: Tag
  readonly message: string
} & Data

/**
 * The reason why an ID could not be read or made, as plain data. Branch on `_tag`, because the
 * wording of `message` may change. A message quotes at most 64 characters of the input, escaped,
 * and none of an input that is longer than 4,096.
 *
 * - `WrongType`: the input is not the string, bytes, `Date`, ID or whole number that was due.
 * - `WrongLength`: the input has the wrong `length`.
 * - `BadCharacter`: the character at `index` is not allowed there.
 * - `Overflow`: the value does not fit in 128 bits.
 * - `SpareBits`: an EID or base64url text ends in bits that have to be zero.
 * - `TimeOutOfRange`: the time is invalid, or the layout cannot hold it.
 * - `ShortBuffer`: a buffer has `available` bytes where `needed` were due.
 * - `NoRandomness`: Web Crypto is missing, or a source threw or left its argument unwritten.
 * - `WrongVersion`: the ID is not of the UUID version that was asked for.
 * - `WrongPrefix`: a prefix is wrong, missing or not allowed.
 */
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
