import type * as t from 'io-ts'
import { Codec } from '../codecs/Codec.js'
import type { Parts, Traits } from '../codecs/codecParts.js'
import { refuseMisuse } from '../codecs/misuse.js'
import { type JsonSchema, titled } from '../codecs/schemas.js'
import { mismatch } from '../core/error.js'
import { raise } from '../core/result.js'
import { hexUuid } from '../views/mainViews.js'
import type { HexUuid } from '../views/viewTypes.js'
import type { Declaration } from './declaration.js'

export type HexCodec = t.Type<HexUuid, unknown> &
  Pick<Parts, '_traits'> & { readonly jsonSchema?: JsonSchema }

/** Reads and writes what a codec of `HexUuid` objects does, but gives an entity's IDs. */
export const viaCodec = <A>(
  { is, wrap, unwrap }: Declaration<A>,
  traits: Traits,
  codec: HexCodec,
): Codec<A, unknown> => {
  const { name, jsonSchema, _traits: own } = codec
  const refuse = (): never => {
    const message = mismatch('a view, as in via(Eid), or a codec of HexUuid objects', name)
    return raise({ _tag: 'WrongType', message })
  }
  // Our own codecs say what they give. Any other shows it with its first ID.
  if (own && (!own.givesObjects || own.inside?.name !== 'HexUuid')) refuse()

  const toHexUuid = (id: A): HexUuid => hexUuid.min._wrap(unwrap(id))
  const validate: t.Validate<unknown, A> = (input, context) => {
    refuseMisuse(context)
    const result = codec.validate(input, context)
    if (result._tag === 'Left') return result
    return { _tag: 'Right', right: hexUuid.is(result.right) ? wrap(result.right._value) : refuse() }
  }
  const encode = (id: A): unknown => {
    const inner = toHexUuid(id)
    if (codec.is(inner)) return codec.encode(inner)
    return raise({ _tag: 'WrongType', message: `${name} cannot encode ${String(inner)}` })
  }
  return new Codec(
    `${traits.entity}Id.via(${name})`,
    { is: (input): input is A => is(input) && codec.is(toHexUuid(input)), validate, encode },
    { ...own, ...traits },
    jsonSchema && titled({ ...jsonSchema }, traits.entity),
  )
}
