/**
 * The root of the package, which has the entities, the views, the codecs and the collections. In
 * the examples, `UserId` is `textEntity('User', typeIdView('usr'))`, `TokenId` is `entity('Token',
 * Eid)`, `t` is io-ts, `C` is its `Codec` module, and `E` is the `Either` module of fp-ts.
 *
 * @module branded-uuid
 */

import type * as eid from './Eid.js'
import type * as hexUuid from './HexUuid.js'
import type * as id from './Id.js'
import type * as ulid from './Ulid.js'
import type * as uuid from './Uuid.js'

/** The view that writes an ID as an EID, the 26 characters of base32 that Crunchy Bridge uses. */
export * as Eid from './Eid.js'
/**
 * The view that writes an ID as an ordinary UUID, and the generators of the versions in RFC 9562.
 */
export * as HexUuid from './HexUuid.js'
/** Functions that take an ID object of any view. */
export * as Id from './Id.js'
/** The view that writes an ID as a ULID. */
export * as Ulid from './Ulid.js'
/**
 * The view that writes an ID in base62, as rsms/go-uuid does. For the ordinary UUID, see `HexUuid`.
 */
export * as Uuid from './Uuid.js'

/**
 * An ID object that is written as an EID, the base32 of Crunchy Bridge. `E` is the entity that it
 * identifies.
 */
export type Eid<E extends string = string> = eid.Eid<E>
/** An ID object that is written as an ordinary UUID. `E` is the entity that it identifies. */
export type HexUuid<E extends string = string> = hexUuid.HexUuid<E>
/**
 * An ID object that is a `Uuid`, a `HexUuid` or an `Eid`. For a parameter that takes every view,
 * you want `AnyId`.
 */
export type Id<E extends string = string> = id.Id<E>
/** An ID object that is written as a ULID. `E` is the entity that it identifies. */
export type Ulid<E extends string = string> = ulid.Ulid<E>
/**
 * An ID object that is written in base62, as rsms/go-uuid does. For the ordinary UUID, use
 * `HexUuid`. `E` is the entity that it identifies.
 */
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
  Via,
} from './entities/entityTypes.js'
export type { HexUuidText } from './HexUuid.js'
export type { IdKey, UlidText } from './Id.js'
export type { Sources } from './layouts/sources.js'
export type { TimeLayout } from './layouts/timeLayouts.js'
export type { UuidText } from './Uuid.js'
export type { AnyId } from './views/AnyId.js'
export type { CommonNames } from './views/commonNames.js'
export type { Equals } from './views/equals.js'
export type {
  AlphabetId,
  AlphabetText,
  Base62PaddedText,
  Base64UrlText,
  Prefixed,
  PrefixedText,
  TextInView,
  TypeId,
  TypeIdText,
  View,
} from './views/viewTypes.js'

export {
  alphabetView,
  Base62Padded,
  Base64Url,
  type CustomView,
  prefixedView,
  typeIdView,
} from './codecs/customViews.js'
export { groupById } from './entities/groupById.js'
export { type Timeline, timeline, type TimelineOptions } from './entities/timeline.js'
export { entity, textEntity } from './entity.js'
export { IdMap } from './collections/IdMap.js'
export { IdSet } from './collections/IdSet.js'

export {
  EidFromBytes,
  HexUuidFromBytes,
  HexUuidFromMicrosoftBytes,
  HexUuidFromMysqlBytes,
  UuidFromBytes,
} from './codecs/byteCodecs.js'
export { idMap } from './codecs/idMapCodec.js'
export { idRecord } from './codecs/idRecord.js'
export type { DecodeError } from './models/decodeErrors.js'
export { type Issue, issuesOf } from './models/issuesOf.js'
export { type PlainCodec, toCodec } from './models/toCodec.js'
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
export { standard } from './models/standard.js'
export type {
  InferenceFor,
  InferredTypes,
  Standard,
  StandardSchema,
} from './codecs/standardTypes.js'
export { tagged } from './codecs/tagged.js'
export { viewAs } from './codecs/viewAs.js'
export { hexUuidWithVersion } from './codecs/withVersion.js'
