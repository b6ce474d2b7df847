// What is the same for entities of objects and of text.
import type { Codec } from '../codecs/Codec.js'
import { type Conversion, parserCodec, textCodec } from '../codecs/idCodec.js'
import { fromBytes, toBytes } from '../core/bytes.js'
import { mismatch } from '../core/error.js'
import { kindOf, quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import { hex } from '../forms/hex.js'
import type { TextForm } from '../forms/TextForm.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import * as common from '../views/commonNames.js'
import { isViewModule } from '../views/makeView.js'
import type { ViewModule } from '../views/ViewModule.js'
import type { Declaration } from './declaration.js'
import { type HexCodec, viaCodec } from './viaCodec.js'

/** Builds an entity, without its brands. `conversionIn` gives its quickest way to a form and back. */
export const makeEntity = <A>(
  declaration: Declaration<A>,
  conversionIn: (form: TextForm) => Conversion<A, string>,
  members: object,
): Codec<A, string> => {
  const { entity, view, next, givesObjects, is, wrap, unwrap } = declaration
  const name = `${entity}Id`
  const traits = { entity, inside: view.min._form, givesObjects }
  const codecIn = (form: TextForm, codecName = `${name}.via(${form.name})`): Codec<A, string> =>
    textCodec(codecName, form, conversionIn(form), traits)

  const own = codecIn(traits.inside, name)
  const inHex = codecIn(hex)

  const via = (given: 'own' | (Partial<ViewModule> & Partial<HexCodec>)): unknown => {
    if (given === 'own') return own
    if (isViewModule(given)) return codecIn(given.min._form)
    if (typeof given?.validate === 'function')
      return viaCodec(declaration, traits, given as HexCodec)
    const got = typeof given === 'string' ? quote(given) : kindOf(given)
    const message = mismatch('a view such as Uuid, "own", or a codec of HexUuid objects', got)
    return raise({ _tag: 'WrongType', message })
  }

  return Object.assign(own, members, {
    _declaration: declaration,
    generate: (): A => wrap(next()),
    from: (id: AnyId): A => wrap(valueOf(id)),
    fromBytes: common.fromBytes(wrap),
    readBytes: common.readBytes(wrap),
    via,
    toHex: inHex.encode,
    fromHex: inHex.unsafeDecode,
    Bytes: parserCodec(
      `${name}.Bytes`,
      { is, parse: (input) => fromBytes(input, wrap), encode: (id) => toBytes(unwrap(id)) },
      { ...traits, outside: 'bytes' },
    ),
  })
}
