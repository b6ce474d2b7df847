import { overflow, wrongType } from './error.js'
import { left, type Result, right } from './result.js'
import { valueFromEachWord, uint32At, type Value } from './value.js'

export const toBigInt = (value: Value): bigint =>
  [0, 2, 4, 6].reduce((n, index) => (n << 32n) | BigInt(uint32At(value, index)), 0n)

export const fromBigInt = (n: unknown): Result<Value> => {
  if (typeof n !== 'bigint') return left(wrongType('a bigint', n))
  if (n >> 128n !== 0n) {
    return left(
      overflow('a bigint from 0 to 2^128 - 1', n < 0n ? 'it is negative' : 'it is too large'),
    )
  }
  return right(valueFromEachWord((i) => Number((n >> BigInt(112 - 16 * i)) & 0xffffn)))
}
