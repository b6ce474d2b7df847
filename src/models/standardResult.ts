import type * as t from 'io-ts'
import type { Standard } from '../codecs/standardTypes.js'
import { issuesOf } from './issuesOf.js'
import { validated } from './validated.js'

/** Decodes an input, and gives the result that Standard Schema asks for. */
export const standardResult = <A>(
  codec: t.Decoder<unknown, A>,
  input: unknown,
): ReturnType<Standard<unknown, A>['validate']> => {
  const result = validated(codec, input)
  return result._tag === 'Right' ? { value: result.right } : { issues: issuesOf(result.left) }
}
