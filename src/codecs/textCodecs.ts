import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { isId } from '../views/AnyId.js'
import { eid, hexUuid, uuid } from '../views/mainViews.js'
import { parseLoose } from '../views/parseLoose.js'
import { ulid } from '../views/UlidView.js'
import type {
  Eid,
  EidText,
  HexUuid,
  HexUuidText,
  Id,
  Ulid,
  UlidText,
  Uuid,
  UuidText,
} from '../views/viewTypes.js'
import type { StringCodec } from './Codec.js'
import { parserCodec, viewCodec } from './idCodec.js'
import { pastedSchema } from './schemas.js'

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
export const EidFromString: StringCodec<Eid, EidText> = /*#__PURE__*/ viewCodec(
  'EidFromString',
  eid,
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
export const HexUuidFromString: StringCodec<HexUuid, HexUuidText> = /*#__PURE__*/ viewCodec(
  'HexUuidFromString',
  hexUuid,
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
export const UuidFromString: StringCodec<Uuid, UuidText> = /*#__PURE__*/ viewCodec(
  'UuidFromString',
  uuid,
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
export const UlidFromString: StringCodec<Ulid, UlidText> = /*#__PURE__*/ viewCodec(
  'UlidFromString',
  ulid,
)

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
export const IdFromLooseString = /*#__PURE__*/ parserCodec<Id, string>(
  'IdFromLooseString',
  {
    is: (input): input is Id => eid.is(input) || hexUuid.is(input) || uuid.is(input),
    parse: parseLoose,
    encode: (id) => (isId(id) ? id.toString() : raise(wrongType('an ID', id))),
  },
  { givesObjects: true },
  /*#__PURE__*/ pastedSchema(),
) as StringCodec<Id>
