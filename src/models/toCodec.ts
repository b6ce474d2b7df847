import type { Either } from 'fp-ts/lib/Either.js'
import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { type DecodeError, decodeErrorOf } from './decodeErrors.js'
import { validated } from './validated.js'
import { validationFaults } from './validationFaults.js'

/** A codec from `I` to `A` that writes `O`. It has the shape of `Codec` in io-ts's `Codec` module. */
export interface PlainCodec<I, O, A> {
  /** Reads input, and gives the value or an error that `D.draw` and `issuesOf` take. */
  readonly decode: (input: I) => Either<DecodeError, A>
  /** Writes a value, as the codec that this was made from does. */
  readonly encode: (value: A) => O
}

/**
 * Makes an entity, or any other `t.Type`, into a codec that io-ts's `Codec`, `Decoder` and
 * `Encoder` modules take. Its errors have the limits of `issuesOf`, and input that is nested too
 * deeply for io-ts gives one error.
 *
 * @throws If it is not given a codec.
 * @example
 * ```ts
 * const Params = C.struct({ id: toCodec(UserId) })
 * console.log(Params.encode({ id: UserId.min })) // => { id: 'usr_00000000000000000000000000' }
 * ```
 */
export const toCodec = <A, O, I>(codec: t.Type<A, O, I>): PlainCodec<I, O, A> => {
  if (typeof codec?.validate !== 'function') raise(wrongType('an entity or a t.Type', codec))
  return {
    decode: (input) => {
      const result = validated(codec, input)
      if (result._tag === 'Right') return result
      return { _tag: 'Left', left: decodeErrorOf(validationFaults(result.left)) }
    },
    encode: codec.encode,
  }
}
