import { wrongType } from '../core/error.js'
import { chain, map, raise, type Result } from '../core/result.js'
import type { Value } from '../core/value.js'
import { checkVersion, isVersion, type Version } from '../layouts/rfc.js'
import { hex } from '../forms/hex.js'
import { read } from '../forms/knownForms.js'
import { valueOf } from '../views/AnyId.js'
import { format, type HexUuid, type HexUuidText, is, wrap } from '../views/HexUuidView.js'
import { fromParser } from './fromParser.js'
import { versionedSchema } from './schemas.js'
import { type IdCodec, withSchemas } from './StringCodec.js'

/**
 * Makes a codec like `HexUuidFromString` that demands one of the given UUID versions, and the
 * variant of RFC 9562.
 *
 * @throws If it is given no version, or one that is not from 1 to 8.
 * @example
 * ```ts
 * console.log(E.isRight(hexUuidWithVersion(4).decode('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')))
 * // => false
 * ```
 */
export const hexUuidWithVersion = (
  ...versions: readonly [Version, ...Array<Version>]
): IdCodec<HexUuid, HexUuidText> => {
  for (const version of versions.length > 0 ? versions : [undefined]) {
    if (!isVersion(version)) raise(wrongType('a version from 1 to 8', version))
  }
  const check = (value: Value): Result<Value> => checkVersion(versions, value)
  const codec = fromParser(`hexUuidWithVersion(${versions.join(', ')})`, {
    is: (input): input is HexUuid => is(input) && check(valueOf(input))._tag === 'Right',
    parse: (input) => map(chain(read(hex, input), check), wrap),
    encode: format,
  })
  return withSchemas(codec, versionedSchema(versions))
}
