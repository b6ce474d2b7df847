import { valueFromEachWord, type Value, wordAt } from './value.js'

const swapBytes = (word: number): number => (word << 8) | (word >> 8)

/**
 * Converts to or from Microsoft's order, in which the fields of 4, 2 and 2 bytes are little-endian.
 */
export const swapOrder = (value: Value): Value =>
  valueFromEachWord((i) => (i < 4 ? swapBytes(wordAt(value, i < 2 ? 1 - i : i)) : wordAt(value, i)))

// MySQL's `UUID_TO_BIN(x, 1)` puts the first three fields in the reverse order, so that version 1 sorts.

export const toMysqlOrder = (value: Value): Value =>
  valueFromEachWord((i) => wordAt(value, [3, 2, 0, 1][i] ?? i))

export const fromMysqlOrder = (value: Value): Value =>
  valueFromEachWord((i) => wordAt(value, [2, 3, 1, 0][i] ?? i))
