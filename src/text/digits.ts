// Both lookups are kept to one short expression: V8 inlines a function that small at any number of
// call sites, and the unrolled codecs have dozens. Plain arrays read faster here than typed ones.

export const codesOf = (text: string): Array<number> =>
  Array.from(text, (char) => char.charCodeAt(0))

/** The character code for a digit, of which only the bits in `mask` count. */
export const charLookup = (alphabet: string, mask: number): ((bits: number) => number) => {
  const codes = codesOf(alphabet)
  return (bits) => codes[bits & mask]
}

/**
 * The digit for any UTF-16 code unit, or a negative number. Shifted left and joined with `|`, one
 * bad digit makes the whole negative, so a decoder checks validity once, at the end.
 */
export type DigitLookup = (code: number) => number

/** Each spelling (lower case, upper case) lists the digits in order. */
export const digitLookup = (...spellings: ReadonlyArray<string>): DigitLookup => {
  const digits = Array.from({ length: 128 }, () => -1)
  for (const spelling of spellings)
    codesOf(spelling).forEach((code, digit) => (digits[code] = digit))
  return (code) => digits[code & 127] | -(code >> 7)
}

export const caselessDigitLookup = (alphabet: string): DigitLookup =>
  digitLookup(alphabet.toLowerCase(), alphabet.toUpperCase())
