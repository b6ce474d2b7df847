// An entity's ways to a store and back, which are the same for objects and for text.
import * as t from 'io-ts'
import { withUnsafeDecode } from '../codecs/failure.js'
import { fromParser } from '../codecs/fromParser.js'
import { schemaOf } from '../codecs/schemas.js'
import { type IdCodec, inheritSchemas, type StringCodec } from '../codecs/StringCodec.js'
import { viewAs } from '../codecs/viewAs.js'
import { fromBytes, toBytes } from '../core/bytes.js'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { type AnyId, valueOf, type ViewCore, type Wrap } from '../views/AnyId.js'
import type { HexUuidText } from '../views/HexUuidView.js'
import type { ViewModule } from '../views/viewTypes.js'
import type { EntityStorage, UnsafeDecoder } from './entityTypes.js'

/** How to get between the 16 bytes and `A`, which is an entity's object or its text. */
export interface IdRepresentation<A> {
  /** The names of the entity's codecs start with this. */
  readonly name: string
  readonly view: ViewModule<AnyId>
  readonly core: ViewCore
  readonly is: t.Is<A>
  readonly wrap: Wrap<A>
  /** Throws for anything that is not such an ID, which includes a TypeID of another prefix. */
  readonly unwrap: (id: A) => Value
}

/** The caller makes the hex codec, because objects and text each have a quicker way to hex. */
export const storageMembers = <A>(
  { name, view, core, is, wrap, unwrap }: IdRepresentation<A>,
  hexCodec: IdCodec<A, HexUuidText>,
): EntityStorage<A, string> => {
  const Hex = withUnsafeDecode(hexCodec)

  const Bytes = fromParser(`${name}.Bytes`, {
    is,
    parse: (input) => fromBytes(input, wrap),
    encode: (id) => toBytes(unwrap(id)),
  })

  function via<B extends AnyId, O extends string>(
    codec: StringCodec<B, O>,
  ): IdCodec<A, O> & UnsafeDecoder<A>
  function via<B extends AnyId, O, I>(codec: t.Type<B, O, I>): t.Type<A, O, I> & UnsafeDecoder<A>
  function via<B extends AnyId, O, I>(codec: t.Type<B, O, I>): t.Type<A, O, I> & UnsafeDecoder<A> {
    if (typeof codec?.validate !== 'function') raise(wrongType('a codec of IDs', codec))
    const inner = viewAs(view, codec)
    const outer = new t.Type<A, O, I>(
      `${name}.via(${codec.name})`,
      (input): input is A => is(input) && inner.is(core.wrap(unwrap(input))),
      (input, context) => {
        const result = codec.validate(input, context)
        return result._tag === 'Left' ? result : t.success(wrap(valueOf(result.right)))
      },
      (id) => inner.encode(core.wrap(unwrap(id))),
    )
    return withUnsafeDecode(inheritSchemas(codec, outer, schemaOf(core.form)))
  }

  return { Hex, Bytes: withUnsafeDecode(Bytes), via, toHex: Hex.encode, fromHex: Hex.unsafeDecode }
}
