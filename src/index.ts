import type * as eid from './Eid.js'
import type * as hexUuid from './HexUuid.js'
import type * as id from './Id.js'
import type * as ulid from './Ulid.js'
import type * as uuid from './Uuid.js'

export * as Eid from './Eid.js'
export * as HexUuid from './HexUuid.js'
export * as Id from './Id.js'
export * as Ulid from './Ulid.js'
export * as Uuid from './Uuid.js'

/** An ID written in base32, as Crunchy Bridge does. `E` is the entity that it identifies. */
export type Eid<E extends string = string> = eid.Eid<E>
/** An ID written in hex, as RFC 9562 does. `E` is the entity that it identifies. */
export type HexUuid<E extends string = string> = hexUuid.HexUuid<E>
/** A `Uuid`, a `HexUuid` or an `Eid`; `AnyId` takes every view. `E` is the entity that it identifies. */
export type Id<E extends string = string> = id.Id<E>
/** An ID written as a ULID. `E` is the entity that it identifies. */
export type Ulid<E extends string = string> = ulid.Ulid<E>
/** An ID written in base62, as rsms/go-uuid does. `E` is the entity that it identifies. */
export type Uuid<E extends string = string> = uuid.Uuid<E>

export type { JsonSchema } from './codecs/schemas.js'
export type { IdCodec, StringCodec } from './codecs/StringCodec.js'
export type { IdError } from './core/error.js'
export type { EidText } from './Eid.js'
export type {
  Entity,
  EntityOptions,
  EntityStorage,
  EntityText,
  ObjectEntity,
  TextEntity,
  UnsafeDecoder,
} from './entities/entityTypes.js'
export type { HexUuidText } from './HexUuid.js'
export type { IdKey, UlidText } from './Id.js'
export type { Sources } from './layouts/sources.js'
export type { UuidText } from './Uuid.js'
export type { AnyId } from './views/AnyId.js'
export type { CommonNames } from './views/commonNames.js'
export type { Equals } from './views/equals.js'
export type {
  AlphabetId,
  AlphabetText,
  Base64UrlText,
  TypeId,
  TypeIdText,
} from './views/viewTypes.js'

export { alphabetView, Base64Url, type CustomView, typeIdView } from './customViews.js'
export { entity, textEntity } from './entity.js'
export { IdMap } from './IdMap.js'
export { IdSet } from './IdSet.js'

export {
  EidFromBytes,
  HexUuidFromBytes,
  HexUuidFromMicrosoftBytes,
  HexUuidFromMysqlBytes,
  UuidFromBytes,
} from './codecs/byteCodecs.js'
export { idMap } from './codecs/idMapCodec.js'
export { idRecord } from './codecs/idRecord.js'
export {
  EidFromString,
  HexUuidFromString,
  HexUuidFromUlid,
  IdFromLooseString,
  typeId,
  UlidFromString,
  UuidFromPaddedString,
  UuidFromString,
} from './codecs/textCodecs.js'
export {
  type InferenceFor,
  type InferredTypes,
  type Standard,
  standard,
  type StandardSchema,
} from './codecs/standard.js'
export { tagged } from './codecs/tagged.js'
export { viewAs } from './codecs/viewAs.js'
export { hexUuidWithVersion } from './codecs/withVersion.js'
