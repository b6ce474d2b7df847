import { issuesOf, standard, toCodec } from '../../src'
import { leftOf } from './ids'

/** The three ways from a codec and a bad input to its issues, as rows for `describe.each`. */
export const reporters = [
  ['issuesOf', (codec, input) => issuesOf(leftOf(codec.decode(input)))],
  ['toCodec', (codec, input) => issuesOf(leftOf(toCodec(codec).decode(input)))],
  ['standard', (codec, input) => standard(codec)['~standard'].validate(input).issues],
]
