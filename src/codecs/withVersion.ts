import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { versionedForm } from '../forms/versioned.js'
import { checkVersion, isVersion, type Version } from '../layouts/rfc.js'
import { hexUuid } from '../views/mainViews.js'
import type { HexUuid, HexUuidText } from '../views/viewTypes.js'
import type { StringCodec } from './Codec.js'
import { readerOf, textCodec } from './idCodec.js'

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
): StringCodec<HexUuid, HexUuidText> => {
  for (const version of versions.length > 0 ? versions : [undefined]) {
    if (!isVersion(version)) raise(wrongType('a version from 1 to 8', version))
  }
  const form = versionedForm(versions)
  const is = (input: unknown): input is HexUuid =>
    hexUuid.is(input) && checkVersion(versions, input._value)._tag === 'Right'
  return textCodec(
    `hexUuidWithVersion(${versions.join(', ')})`,
    form,
    { is, read: readerOf(form, hexUuid.min._wrap), encode: hexUuid.format },
    { inside: form, givesObjects: true },
  )
}
