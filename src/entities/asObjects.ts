import type { Codec } from '../codecs/Codec.js'
import { type Conversion, readerOf } from '../codecs/idCodec.js'
import type { TextForm } from '../forms/TextForm.js'
import type { AnyId } from '../views/AnyId.js'
import { valueReaderFor } from '../views/ownPrefix.js'
import { asText } from './asText.js'
import type { Arguments } from './declaration.js'
import { makeEntity } from './makeEntity.js'

/** Builds an entity of objects, without its brands. */
export const asObjects = (given: Arguments): Codec<AnyId, string> => {
  const { min, max, Eq, Ord, Show, Bounded, is, format, unsafeParse, equals } = given.view
  const { _form: form, _wrap: wrap } = min

  const conversionIn = (outside: TextForm): Conversion<AnyId, string> => {
    const { encode } = outside
    const valueOf = valueReaderFor(form.prefix === undefined ? outside : form)
    return { is, read: readerOf(outside, wrap), encode: (id) => encode(valueOf(id)) }
  }

  return makeEntity(
    { ...given, givesObjects: true, is, wrap, unwrap: valueReaderFor(form) },
    conversionIn,
    {
      min,
      max,
      Eq,
      Ord,
      Show,
      Bounded,
      unsafeParse,
      equals,
      format,
      fromText: unsafeParse,
      Text: asText(given),
    },
  )
}
