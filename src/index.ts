/**
 * The root of the package, which has the entities, the views, the codecs and the collections. In
 * the examples, `UserId` is `textEntity('User', typeIdView('usr'))`, `TokenId` is `entity('Token',
 * Eid)`, `t` is io-ts, `C` is its `Codec` module, and `E` is the `Either` module of fp-ts.
 *
 * @module branded-uuid
 */

import type { AnyId } from './views/AnyId.js'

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

/** An ID object that is written as an EID. `E` is the entity that it identifies. */
export type Eid<E extends string = string> = AnyId<E, 'Eid'>
/** An ID object that is written as an ordinary UUID. `E` is the entity that it identifies. */
export type HexUuid<E extends string = string> = AnyId<E, 'HexUuid'>
/** An ID object that is a `Uuid`, a `HexUuid` or an `Eid`. The type `AnyId` takes every view. */
export type Id<E extends string = string> = AnyId<E, 'Uuid'> | AnyId<E, 'HexUuid'> | AnyId<E, 'Eid'>
/** An ID object that is written as a ULID. `E` is the entity that it identifies. */
export type Ulid<E extends string = string> = AnyId<E, 'Ulid'>
/** An ID object that is written in base62. For the ordinary UUID, use `HexUuid`. */
export type Uuid<E extends string = string> = AnyId<E, 'Uuid'>

export type { StringCodec } from './codecs/Codec.js'
export type { JsonSchema, JsonSchemaTarget } from './codecs/schemas.js'
export type * from './codecs/standardTypes.js'
export type { IdError } from './core/error.js'
export type * from './entities/entityCodec.js'
export type * from './entities/entityTypes.js'
export type { IdKey } from './Id.js'
export type { Sources } from './layouts/sources.js'
export type { TimeLayout } from './layouts/timeLayouts.js'
export type { DecodeError } from './models/decodeErrors.js'
export type { AnyId, IdText } from './views/AnyId.js'
export type { View, ViewModule, ViewOf } from './views/ViewModule.js'
export type * from './views/viewTypes.js'

export * from './codecs/byteCodecs.js'
export * from './codecs/customViews.js'
export { idMap } from './codecs/idMapCodec.js'
export { idRecord } from './codecs/idRecord.js'
export * from './codecs/textCodecs.js'
export { hexUuidWithVersion } from './codecs/withVersion.js'
export { IdMap } from './collections/IdMap.js'
export { IdSet } from './collections/IdSet.js'
export { entity, textEntity } from './entities/entity.js'
export { groupById } from './entities/groupById.js'
export { type Timeline, timeline, type TimelineOptions } from './entities/timeline.js'
export { type Issue, issuesOf } from './models/issuesOf.js'
export { jsonSchemaOf, withJsonSchema } from './models/jsonSchemaOf.js'
export { standard } from './models/standard.js'
export { type PlainCodec, toCodec } from './models/toCodec.js'
