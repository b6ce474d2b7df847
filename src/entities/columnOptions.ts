import type { UnsafeDecoder } from './entityTypes.js'

/**
 * The part of an entity that `uuidColumn` needs, which is its `Hex` codec. `A` is the type of its
 * IDs.
 */
export type StoredAsHex<A> = {
  /** The codec between the column's hex and the entity's IDs. */
  readonly Hex: UnsafeDecoder<A> & { readonly encode: (id: A) => string }
}

/** `uuidColumn` leaves this in the column's options, where `zodColumns` of any copy finds it. */
export interface ColumnOptions {
  readonly brandedUuidEntity?: object
}
