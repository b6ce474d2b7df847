import { orThrow } from '../core/result.js'
import { paddedBase62 } from '../forms/base62.js'
import { crockford } from '../forms/crockford.js'
import { checkPrefix, typeIdForm } from '../forms/typeId.js'
import { viewOfId } from '../views/viewOfId.js'
import * as eid from '../views/EidView.js'
import * as hex from '../views/HexUuidView.js'
import { parseLoose } from '../views/parseLoose.js'
import * as ulid from '../views/UlidView.js'
import * as uuid from '../views/UuidView.js'
import type { Id } from '../views/viewTypes.js'
import { formCodec } from './formCodec.js'
import { fromParser } from './fromParser.js'
import { pastedSchema } from './schemas.js'
import { type IdCodec, withSchemas } from './StringCodec.js'

/**
 * The io-ts codec between EID text and `Eid` objects. It reads any letter case, and writes lower
 * case.
 *
 * @example
 * ```ts
 * console.log(EidFromString.decode('af7sfytzwb6mhgge3qgaybzzr4'))
 * // => { _tag: 'Right', right: Eid(af7sfytzwb6mhgge3qgaybzzr4) }
 * ```
 */
export const EidFromString: IdCodec<eid.Eid, eid.EidText> = /*#__PURE__*/ formCodec(
  'EidFromString',
  eid.core,
)

/**
 * The io-ts codec between ordinary UUID text and `HexUuid` objects. It reads any letter case and
 * any version, and writes lower case. To demand a version, use `hexUuidWithVersion`.
 *
 * @example
 * ```ts
 * console.log(HexUuidFromString.encode(HexUuid.min))
 * // => 00000000-0000-0000-0000-000000000000
 * ```
 */
export const HexUuidFromString: IdCodec<hex.HexUuid, hex.HexUuidText> = /*#__PURE__*/ formCodec(
  'HexUuidFromString',
  hex.core,
)

/**
 * The io-ts codec between base62 text of 1 to 22 characters and `Uuid` objects. Any short word is
 * valid base62. The view `Base62Padded` refuses those, but only reads text that was written padded.
 * For the ordinary UUID, use `HexUuidFromString`.
 *
 * @example
 * ```ts
 * console.log(UuidFromString.decode('2p5oQZoHTv0zeY5yG21K3'))
 * // => { _tag: 'Right', right: Uuid(2p5oQZoHTv0zeY5yG21K3) }
 * ```
 */
export const UuidFromString: IdCodec<uuid.Uuid, uuid.UuidText> = /*#__PURE__*/ formCodec(
  'UuidFromString',
  uuid.core,
)

/**
 * The io-ts codec between ULID text and `Ulid` objects. It reads any letter case, and writes upper
 * case.
 *
 * @example
 * ```ts
 * console.log(UlidFromString.encode(Ulid.max)) // => 7ZZZZZZZZZZZZZZZZZZZZZZZZZ
 * ```
 */
export const UlidFromString: IdCodec<ulid.Ulid, ulid.UlidText> = /*#__PURE__*/ formCodec(
  'UlidFromString',
  ulid.core,
)

/**
 * The io-ts codec between base62 text of exactly 22 characters and `Uuid` objects. It refuses
 * shorter text, which may have been cut. That includes most of what `Uuid.format` writes. For an
 * entity's links, use `via(Base62Padded)`, whose text names the entity.
 *
 * @example
 * ```ts
 * console.log(UuidFromPaddedString.encode(Uuid.min)) // => 0000000000000000000000
 * ```
 */
export const UuidFromPaddedString: IdCodec<uuid.Uuid, uuid.UuidText> = /*#__PURE__*/ formCodec(
  'UuidFromPaddedString',
  uuid.core,
  paddedBase62,
)

/**
 * The io-ts codec between ULID text and `HexUuid` objects, which print as hex.
 *
 * @deprecated Use `entity(name, Ulid)`, or `viewAs(HexUuid, UlidFromString)` to keep `HexUuid`
 * objects.
 */
export const HexUuidFromUlid: IdCodec<hex.HexUuid, ulid.UlidText> = /*#__PURE__*/ formCodec(
  'HexUuidFromUlid',
  hex.core,
  crockford,
)

/**
 * Makes a codec between TypeID text and `HexUuid` objects, which forget the prefix and print as
 * hex. The prefix becomes their entity, and the empty prefix gives none. You most likely want
 * `typeIdView`.
 *
 * @throws If the TypeID specification does not allow the prefix.
 * @deprecated Use `entity(name, typeIdView(prefix))`, whose IDs keep their prefix.
 */
export function typeId<P extends string>(prefix: P): IdCodec<hex.HexUuid<P extends '' ? string : P>>
export function typeId(prefix: string): IdCodec<hex.HexUuid> {
  return formCodec(`typeId(${prefix})`, hex.core, typeIdForm(orThrow(checkPrefix(prefix))))
}

/**
 * The io-ts codec for an ID that a person has pasted. It reads what `Id.parseLoose` does, and
 * writes the ID's own text.
 *
 * @example
 * ```ts
 * console.log(IdFromLooseString.decode(' "af7sfytzwb6mhgge3qgaybzzr4" '))
 * // => { _tag: 'Right', right: Eid(af7sfytzwb6mhgge3qgaybzzr4) }
 * ```
 */
export const IdFromLooseString: IdCodec<Id> = /*#__PURE__*/ withSchemas(
  /*#__PURE__*/ fromParser('IdFromLooseString', {
    is: (input): input is Id => eid.is(input) || hex.is(input) || uuid.is(input),
    parse: parseLoose,
    encode: (id): string => viewOfId(id).format(id),
  }),
  /*#__PURE__*/ pastedSchema(),
)
