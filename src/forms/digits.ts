// The lookups are kept to one short expression: V8 inlines a function that small at any number of
// call sites, and the unrolled codecs have dozens. Plain arrays read faster here than typed ones.

export const codesOf = (text: string): Array<number> =>
  Array.from(text, (char) => char.charCodeAt(0))

/** The character code for a digit, of which only the bits in `mask` count. */
export const charLookup = (alphabet: string, mask: number): ((bits: number) => number) => {
  const codes = codesOf(alphabet)
  return (bits) => codes[bits & mask]
}

/** The digit of each ASCII character, or -1. */
export type DigitTable = ReadonlyArray<number>

/** Each spelling (lower case, upper case) lists the digits in order. */
export const digitTable = (...spellings: ReadonlyArray<string>): DigitTable => {
  const digits = Array.from({ length: 128 }, () => -1)
  for (const spelling of spellings)
    codesOf(spelling).forEach((code, digit) => (digits[code] = digit))
  return digits
}

export const caselessTable = (alphabet: string): DigitTable =>
  digitTable(alphabet.toLowerCase(), alphabet.toUpperCase())

/**
 * The digit for any UTF-16 code unit, or a negative number. Shifted left and joined with `|`, one
 * bad digit makes the whole negative, so a decoder checks validity once, at the end.
 */
export const digitIn = (table: DigitTable, code: number): number => table[code & 127] | -(code >> 7)

/**
 * `digitIn` for an unrolled decoder, spelled out because V8 stops inlining a second call. A decoder
 * that serves several alphabets is faster with a table.
 */
export const caselessDigitLookup = (alphabet: string): ((code: number) => number) => {
  const table = caselessTable(alphabet)
  return (code) => table[code & 127] | -(code >> 7)
}
