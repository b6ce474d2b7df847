// An entity's ways to a store and back, which are the same for objects and for text.
import * as t from 'io-ts'
import { withUnsafeDecode } from '../codecs/unsafeDecode.js'
import { textCodec, type TextParts } from '../codecs/formCodec.js'
import { fromParser } from '../codecs/fromParser.js'
import { schemaOf } from '../codecs/schemas.js'
import { type IdCodec, inheritSchemas, type StringCodec } from '../codecs/StringCodec.js'
import { viewAs } from '../codecs/viewAs.js'
import { fromBytes, toBytes } from '../core/bytes.js'
import { mismatch } from '../core/error.js'
import { kindOf, quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { hex } from '../forms/hex.js'
import type { TextForm } from '../forms/TextForm.js'
import { type AnyId, isId, valueOf, type ViewCore, type Wrap } from '../views/AnyId.js'
import type { HexUuidText } from '../views/HexUuidView.js'
import { viewOfId } from '../views/viewOfId.js'
import type { View, ViewModule } from '../views/viewTypes.js'
import type { EntityStorage, UnsafeDecoder, Via } from './entityTypes.js'

/** How to get between the 16 bytes and `A`, which is an entity's object or its text. */
export interface IdRepresentation<A> {
  /** The names of the entity's codecs start with this. */
  readonly name: string
  readonly hexName: string
  readonly view: ViewModule<AnyId>
  readonly core: ViewCore
  readonly is: t.Is<A>
  readonly wrap: Wrap<A>
  /** Throws for anything that is not such an ID, which includes one of another prefix. */
  readonly unwrap: (id: A) => Value
  /** The parts of a codec between a form and `A`. Objects and text each have a quicker way. */
  readonly partsIn: (form: TextForm) => TextParts<A>
}

type MaybeCodec = ViewModule<AnyId> & { readonly validate?: unknown }

/** An object entity is much like a view too, and counts as a codec. */
const isCodec = <B, O, I>(given: t.Type<B, O, I> | MaybeCodec): given is t.Type<B, O, I> =>
  typeof given?.validate === 'function'

export const storageMembers = <A>({
  name,
  hexName,
  view,
  core,
  is,
  wrap,
  unwrap,
  partsIn,
}: IdRepresentation<A>): EntityStorage<A, string> & { readonly via: Via<A, string> } => {
  const Hex = withUnsafeDecode(textCodec<A, HexUuidText>(hexName, partsIn(hex)))

  const Bytes = fromParser(`${name}.Bytes`, {
    is,
    parse: (input) => fromBytes(input, wrap),
    encode: (id) => toBytes(unwrap(id)),
  })

  const viaView = ({ min }: ViewModule<AnyId>): IdCodec<A> => {
    const { form, hint } = viewOfId(min)
    return textCodec(`${name}.via(${min._view})`, { ...partsIn(form), hint })
  }

  const viaCodec = <B extends AnyId, O, I>(codec: t.Type<B, O, I>): t.Type<A, O, I> => {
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
    return inheritSchemas(codec, outer, schemaOf(core.form))
  }

  function via<B extends AnyId, O extends string>(
    codec: StringCodec<B, O>,
  ): IdCodec<A, O> & UnsafeDecoder<A>
  function via<O extends string>(view: View | ViewModule<AnyId>): IdCodec<A, O> & UnsafeDecoder<A>
  function via<B extends AnyId, O, I>(codec: t.Type<B, O, I>): t.Type<A, O, I> & UnsafeDecoder<A>
  function via<B extends AnyId, O, I>(
    given: t.Type<B, O, I> | ViewModule<AnyId> | 'own',
  ): (t.Type<A, O, I> | IdCodec<A>) & UnsafeDecoder<A> {
    if (given === 'own') return withUnsafeDecode(viaView(view))
    if (isCodec(given)) return withUnsafeDecode(viaCodec(given))
    if (isId(given?.min)) return withUnsafeDecode(viaView(given))
    const got = typeof given === 'string' ? quote(given) : kindOf(given)
    const message = mismatch('a codec of IDs, or a view such as Uuid, or "own"', got)
    return raise({ _tag: 'WrongType', message })
  }

  return { Hex, Bytes: withUnsafeDecode(Bytes), via, toHex: Hex.encode, fromHex: Hex.unsafeDecode }
}
