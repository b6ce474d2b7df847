import { codeAt } from './codeAt.js'

/**
 * The 16 bytes of an ID, as a string of 16 one-byte code units. A string is immutable, compares and
 * hashes by content, and takes 32 bytes of heap. No unit is a surrogate, so the value survives
 * whatever copies it through UTF-8. It is not text and never a storage format.
 *
 * The lint rules know an ID by this brand. A new representation needs a new brand, so that the
 * compiler keeps its IDs away from a copy of the package that would misread them.
 */
export type Value = string & { readonly _brand: 'branded-uuid/Value' }

type Eight = [number, number, number, number, number, number, number, number]

/** Each argument has to be from 0 to 255. */
export const fromOctets = String.fromCharCode as (...octets: [...Eight, ...Eight]) => Value

/**
 * Builds a value from eight big-endian 16-bit words. It keeps the low 16 bits of each, so callers
 * need not mask.
 */
// prettier-ignore
export const fromWords: (...words: Eight) => Value = (a, b, c, d, e, f, g, h) =>
  fromOctets(
    (a >> 8) & 255, a & 255, (b >> 8) & 255, b & 255, (c >> 8) & 255, c & 255,
    (d >> 8) & 255, d & 255, (e >> 8) & 255, e & 255, (f >> 8) & 255, f & 255,
    (g >> 8) & 255, g & 255, (h >> 8) & 255, h & 255,
  )

export const isValue = (input: unknown): input is Value =>
  typeof input === 'string' && /^[\0-\xff]{16}$/.test(input)

export const byteAt: (value: Value, index: number) => number = codeAt

/** Reads bytes `2 * index` and `2 * index + 1` as one big-endian number. */
export const wordAt = (value: Value, index: number): number =>
  (codeAt(value, 2 * index) << 8) | codeAt(value, 2 * index + 1)

/** Words `index` and `index + 1` as one unsigned number. */
export const uint32At = (value: Value, index: number): number =>
  ((codeAt(value, 2 * index) << 24) |
    (codeAt(value, 2 * index + 1) << 16) |
    (codeAt(value, 2 * index + 2) << 8) |
    codeAt(value, 2 * index + 3)) >>>
  0

/** Builds a value word by word. Hot paths call `fromWords` or `fromOctets` directly. */
export const valueFromEachWord = (word: (index: number) => number): Value =>
  fromWords(word(0), word(1), word(2), word(3), word(4), word(5), word(6), word(7))

export const MIN = /*#__PURE__*/ '\0'.repeat(16) as Value
export const MAX = /*#__PURE__*/ '\xff'.repeat(16) as Value

/**
 * Compares by byte order. The last bytes nearly always differ, which saves a second comparison of
 * the whole.
 */
export const compare = (a: Value, b: Value): -1 | 0 | 1 => {
  if (a < b) return -1
  return byteAt(a, 15) === byteAt(b, 15) && a === b ? 0 : 1
}

/**
 * Gives an unsigned 32-bit hash. Each round is a bijection, so values that differ in one word never
 * collide.
 */
export const hash = (value: Value): number => {
  let state = 0x9e3779b9
  for (let i = 0; i < 8; i++) {
    state = Math.imul(state ^ wordAt(value, i), 0x85ebca6b)
    state = Math.imul(state ^ (state >>> 15), 0xc2b2ae35)
    state ^= state >>> 16
  }
  return state >>> 0
}
