// The views that come with their codec. Each is made of a form, in one line.
import { wrongLength, wrongType } from '../core/error.js'
import { orThrow, raise } from '../core/result.js'
import { alphabetForm, checkAlphabet } from '../forms/alphabet.js'
import { paddedBase62 } from '../forms/base62.js'
import { base64url } from '../forms/base64url.js'
import { anyHint } from '../forms/knownForms.js'
import { prefixedForm } from '../forms/prefixed.js'
import type { TextForm } from '../forms/TextForm.js'
import { checkPrefix, typeIdForm } from '../forms/typeId.js'
import type { AnyId, IdText } from '../views/AnyId.js'
import { fromBytes, readBytes } from '../views/commonNames.js'
import { checkView, makeView } from '../views/makeView.js'
import { valueReaderFor } from '../views/ownPrefix.js'
import type { ViewModule, ViewOf } from '../views/ViewModule.js'
import type { AlphabetId, Prefixed, TypeId } from '../views/viewTypes.js'
import type { StringCodec } from './Codec.js'
import { viewCodec } from './idCodec.js'

/** A view's module that also has its codec, as `Base64Url` and `typeIdView('usr')` do. */
export type CustomView<V extends AnyId> = ViewModule<V> & {
  /** The io-ts codec between this view's text and its ID objects. */
  readonly FromString: StringCodec<V, IdText<string, V['_view']>>
}

const viewsByLabel = /*#__PURE__*/ new Map<string, unknown>()

/** The same form gives the same module, and so IDs that are deeply equal. */
const customView = <F extends string>(
  form: TextForm<F>,
  codecName: string = form.name,
): CustomView<AnyId<string, F>> => {
  const { name, label = name } = form
  if (!viewsByLabel.has(label)) {
    const view = makeView(form, anyHint, valueReaderFor(form))
    const wrap = view.min._wrap
    viewsByLabel.set(label, {
      ...view,
      fromBytes: fromBytes(wrap),
      readBytes: readBytes(wrap),
      FromString: viewCodec(codecName, view),
    })
  }
  return viewsByLabel.get(label) as CustomView<AnyId<string, F>>
}

/** An ID object that is written in base64url. `E` is the entity that it identifies. */
export type Base64Url<E extends string = string> = AnyId<E, 'Base64Url'>

/**
 * The view that writes an ID as 22 characters of unpadded base64url, as the slugid package does.
 *
 * @example
 * ```ts
 * console.log(Base64Url.from(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')))
 * // => Base64Url(AX8i4nmwfMOYxNwMDAc5jw)
 * ```
 */
export const Base64Url: CustomView<Base64Url> = /*#__PURE__*/ customView(base64url)

/**
 * An ID object that is written as 22 characters of base62. `E` is the entity that it identifies.
 */
export type Base62Padded<E extends string = string> = AnyId<E, 'Base62Padded'>

/**
 * The view that writes an ID in base62, padded with zeros to 22 characters. It suits a link: unlike
 * `Uuid`, it refuses a word or text that was cut, and its text sorts like the bytes.
 *
 * @example
 * ```ts
 * console.log(UserId.via(Base62Padded).encode(UserId.unsafeParse('usr_01fwhe4ydgfk1shh6w1g60eecf')))
 * // => 02p5oQZoHTv0zeY5yG21K3
 * ```
 */
export const Base62Padded: CustomView<Base62Padded> = /*#__PURE__*/ customView(paddedBase62)

/**
 * Makes the view that writes an ID as a TypeID with the given prefix, such as `usr_01fwhe...`. The
 * same prefix always gives the same view.
 *
 * @throws If the prefix is not up to 63 of `a-z` and `_`, or if it starts or ends with `_`.
 * @example
 * ```ts
 * const Usr = typeIdView('usr')
 * console.log(Usr.format(Usr.from(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))))
 * // => usr_01fwhe4ydgfk1shh6w1g60eecf
 * ```
 */
export const typeIdView = <P extends string>(prefix: P): CustomView<TypeId<P>> => {
  orThrow(checkPrefix(prefix))
  return customView(typeIdForm(prefix), `typeIdView(${prefix})`)
}

/**
 * Makes a view that writes an ID as one big-endian integer in your own alphabet, which is read in
 * its exact letter case. The text has the one width that holds 128 bits. With `padded: false`, it
 * is written without leading zeros, and is read with or without them.
 *
 * Give each alphabet its own name. One name with two alphabets is two views at run time, but the
 * compiler takes them for one.
 *
 * @throws If the alphabet is not 2 to 94 distinct printable ASCII characters, without space.
 * @example
 * ```ts
 * const Decimal = alphabetView('Decimal', '0123456789', { padded: false })
 * console.log(Decimal.format(Decimal.max)) // => 340282366920938463463374607431768211455
 * ```
 */
export const alphabetView = <N extends string>(
  name: N,
  alphabet: string,
  options: { readonly padded?: boolean | undefined } = {},
): CustomView<AlphabetId<N>> => {
  if (typeof name !== 'string') raise(wrongType("an alphabet's name as a string", name))
  if (name === '') raise(wrongLength("an alphabet's name", 0, 'empty text'))
  orThrow(checkAlphabet(alphabet))
  if (typeof options !== 'object' || options === null) raise(wrongType('`{ padded }`', options))
  const { padded = true } = options
  if (typeof padded !== 'boolean') raise(wrongType('`padded` as a boolean', padded))
  return customView(alphabetForm(name, alphabet, padded), `alphabetView(${name})`)
}

/**
 * Makes the view that writes an ID as a prefix, `_`, and the text of another view, such as
 * `cl_af7s...`. An entity of that view refuses another entity's IDs at run time, and keeps the inner
 * view's default layout. The same arguments always give the same view.
 *
 * @throws If the prefix is not 1 to 63 of `a-z`, `0-9` and `_`, starting with a letter and not
 * ending with `_`. It also throws if `view` is not a view, has a prefix, or is an unpadded alphabet
 * that has `_`.
 * @example
 * ```ts
 * const ClusterId = textEntity('Cluster', prefixedView('cl', Eid))
 * console.log(ClusterId.unsafeParse('cl_AF7SFYTZWB6MHGGE3QGAYBZZR4'))
 * // => cl_af7sfytzwb6mhgge3qgaybzzr4
 * ```
 */
export const prefixedView = <P extends string, V extends AnyId>(
  prefix: P,
  view: ViewOf<V>,
): CustomView<Prefixed<P, V>> => {
  checkView(view)
  const inner: TextForm<V['_view']> = view.min._form
  return customView(orThrow(prefixedForm(prefix, inner)), `prefixedView(${prefix}, ${inner.name})`)
}
