// An entity's ways to a store and back, which are the same for objects and for text.
import * as t from 'io-ts'
import { withUnsafeDecode } from '../codecs/failure.js'
import { fromParser } from '../codecs/fromParser.js'
import { schemaOf } from '../codecs/schemas.js'
import { type IdCodec, inheritSchemas } from '../codecs/StringCodec.js'
import { viewAs } from '../codecs/viewAs.js'
import { fromBytes, toBytes } from '../core/bytes.js'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import type { Holding } from './Holding.js'

/** `Hex` is each kind's own, since each has a quicker way to it than through a `Holding`. */
export const storageNames = <A>(
  { name, view, core, is, wrap, unwrap }: Holding<A>,
  hexCodec: IdCodec<A>,
): object => {
  const Hex = withUnsafeDecode(hexCodec)

  const Bytes = fromParser(`${name}.Bytes`, {
    is,
    parse: (input) => fromBytes(input, wrap),
    encode: (held) => toBytes(unwrap(held)),
  })

  const via = (codec: t.Type<AnyId, string>): t.Type<A, string> => {
    if (typeof codec?.validate !== 'function') raise(wrongType('a codec of IDs', codec))
    const inner = viewAs(view, codec)
    const outer = new t.Type<A, string>(
      `${name}.via(${codec.name})`,
      (input): input is A => is(input) && inner.is(core.wrap(unwrap(input))),
      (input, context) => {
        const result = codec.validate(input, context)
        return result._tag === 'Left' ? result : t.success(wrap(valueOf(result.right)))
      },
      (held) => inner.encode(core.wrap(unwrap(held))),
    )
    return withUnsafeDecode(inheritSchemas(codec, outer, schemaOf(core.form)))
  }

  return { Hex, Bytes: withUnsafeDecode(Bytes), via, toHex: Hex.encode, fromHex: Hex.unsafeDecode }
}
