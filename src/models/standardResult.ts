import type * as t from 'io-ts'
import type { Standard } from '../codecs/standardTypes.js'
import { issuesOf } from './issuesOf.js'

/** Decodes an input, and gives the result that Standard Schema asks for. */
export const standardResult = <A>(
  codec: t.Decoder<unknown, A>,
  input: unknown,
): ReturnType<Standard<unknown, A>['validate']> => {
  const context = [{ key: '', type: codec, actual: input }]
  const result = codec.validate(input, context)
  if (result._tag === 'Right') return { value: result.right }
  // Frameworks read the first issue without looking, and some take an empty list for success.
  return { issues: issuesOf(result.left.length > 0 ? result.left : [{ value: input, context }]) }
}
