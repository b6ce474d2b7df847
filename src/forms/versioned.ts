// Hex that has to be a UUID of given versions, with the variant of RFC 9562.
import type { Result } from '../core/result.js'
import type { Value } from '../core/value.js'
import { checkVersion, type Version } from '../layouts/rfc.js'
import { DIGIT, hex } from './hex.js'
import type { TextForm } from './TextForm.js'

const VERSION_AT = 14
const VARIANT_AT = 19

export const versionedForm = (versions: ReadonlyArray<Version>): TextForm => {
  const digits = [...versions].sort().join('')
  const check = (text: unknown): Result<Value> | undefined => {
    const value = hex.decode(text)
    return value && checkVersion(versions, value)
  }
  return {
    ...hex,
    grammar: {
      ...hex.grammar,
      pattern: `${DIGIT}{8}-${DIGIT}{4}-[${digits}]${DIGIT}{3}-[89ABab]${DIGIT}{3}-${DIGIT}{12}`,
    },
    decode: (text) => {
      const result = check(text)
      return result?._tag === 'Right' ? result.right : undefined
    },
    writes: (i) => (i === VERSION_AT ? digits : i === VARIANT_AT ? '89ab' : hex.writes(i)),
    firstFault: (text) => {
      const result = check(text)
      return result?._tag === 'Left' ? result.left : undefined
    },
    description: `A UUID of version ${versions.join(' or ')}`,
  }
}
