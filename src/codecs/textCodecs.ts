import { orThrow } from '../core/result.js'
import { paddedBase62 } from '../text/forms/base62.js'
import { crockford } from '../text/forms/crockford.js'
import { checkPrefix, typeIdForm } from '../text/forms/typeId.js'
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

export const EidFromString: IdCodec<eid.Eid, eid.EidText> = /*#__PURE__*/ formCodec(
  'EidFromString',
  eid.core,
)

export const HexUuidFromString: IdCodec<hex.HexUuid, hex.HexUuidText> = /*#__PURE__*/ formCodec(
  'HexUuidFromString',
  hex.core,
)

export const UuidFromString: IdCodec<uuid.Uuid, uuid.UuidText> = /*#__PURE__*/ formCodec(
  'UuidFromString',
  uuid.core,
)

export const UlidFromString: IdCodec<ulid.Ulid, ulid.UlidText> = /*#__PURE__*/ formCodec(
  'UlidFromString',
  ulid.core,
)

/** Exactly 22 characters: shorter text has been cut, and would read as another ID. */
export const UuidFromPaddedString: IdCodec<uuid.Uuid, uuid.UuidText> = /*#__PURE__*/ formCodec(
  'UuidFromPaddedString',
  uuid.core,
  paddedBase62,
)

/**
 * A ULID outside and hex inside, so the ID prints as hex.
 *
 * @deprecated Use `entity(name, Ulid)`, or `viewAs(HexUuid, UlidFromString)` to keep hex inside.
 */
export const HexUuidFromUlid: IdCodec<hex.HexUuid, ulid.UlidText> = /*#__PURE__*/ formCodec(
  'HexUuidFromUlid',
  hex.core,
  crockford,
)

/**
 * A TypeID outside and hex inside, so the ID prints as hex. The prefix becomes the entity; the empty
 * prefix gives none. Throws if the prefix is not allowed.
 *
 * @deprecated Use `entity(name, typeIdView(prefix))`, whose IDs keep their prefix.
 */
export function typeId<P extends string>(prefix: P): IdCodec<hex.HexUuid<P extends '' ? string : P>>
export function typeId(prefix: string): IdCodec<hex.HexUuid> {
  return formCodec(`typeId(${prefix})`, hex.core, typeIdForm(orThrow(checkPrefix(prefix))))
}

/** Reads as `Id.parseLoose` does, and writes the ID's own text. */
export const IdFromLooseString: IdCodec<Id> = /*#__PURE__*/ withSchemas(
  /*#__PURE__*/ fromParser('IdFromLooseString', {
    is: (input): input is Id => eid.is(input) || hex.is(input) || uuid.is(input),
    parse: parseLoose,
    encode: (id): string => viewOfId(id).format(id),
  }),
  /*#__PURE__*/ pastedSchema(),
)
