import type { UnsafeDecoder } from './entityTypes.js'

/** What `uuidColumn` needs of an entity whose IDs have the type `A`: its `Hex` codec. */
export type StoredAsHex<A> = {
  /** The codec between the column's hex and the entity's IDs. */
  readonly Hex: UnsafeDecoder<A> & { readonly encode: (id: A) => string }
}

/** `uuidColumn` leaves this in the column's options, where `zodColumns` of any copy finds it. */
export interface ColumnOptions {
  readonly brandedUuidEntity?: object
}
