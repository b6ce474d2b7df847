/**
 * The 16 bytes at `at` that an ID takes its random (or hashed) bits from. Layouts read them where
 * they lie, which saves a generator from building two values for each ID.
 */
export interface Bits {
  readonly bytes: Uint8Array
  readonly at: number
}

export const bitsOf = (bytes: Uint8Array): Bits => ({ bytes, at: 0 })

/** Reads bytes `2 * index` and `2 * index + 1` as one big-endian number. */
export const bitsWord = ({ bytes, at }: Bits, index: number): number =>
  (bytes[at + 2 * index] << 8) | bytes[at + 2 * index + 1]
