import { formCodec } from './codecs/formCodec.js'
import type { IdCodec } from './codecs/StringCodec.js'
import { wrongLength, wrongType } from './core/error.js'
import { orThrow, raise } from './core/result.js'
import { alphabetForm, checkAlphabet } from './text/forms/alphabet.js'
import { base64url } from './text/forms/base64url.js'
import { checkPrefix, typeIdForm } from './text/forms/typeId.js'
import { anyHint, distinctHint } from './text/formHints.js'
import type { AnyId } from './views/AnyId.js'
import { type CommonNames, commonNames } from './views/commonNames.js'
import { type DerivedView, deriveView } from './views/deriveView.js'
import { type Equals, equals } from './views/equals.js'
import type {
  AlphabetId,
  Base64Url as Base64UrlId,
  Tagged,
  TextOf,
  TypeId,
} from './views/viewTypes.js'

/** A module from `typeIdView` or `alphabetView`: the names that every view has, and its codec. */
export interface CustomView<V extends AnyId> extends CommonNames<V> {
  readonly format: (id: V) => TextOf<V>
  /** The same bytes and entity in this view. Nothing is parsed or copied. */
  readonly from: <E extends string>(id: AnyId<E>) => Tagged<V, E>
  readonly is: (input: unknown) => input is V
  /** `equals(a, b)` or `equals(a)(b)`. Two entities, or two views, do not compile. */
  readonly equals: Equals<V>
  readonly FromString: IdCodec<V, TextOf<V>>
}

const viewModuleOf = <V extends AnyId>(codecName: string, view: DerivedView<V>): CustomView<V> => {
  const { format, from, is } = view
  return { ...commonNames(view), format, from, is, equals, FromString: formCodec(codecName, view) }
}

/** An ID written in base64url. `E` is the entity that it identifies. */
export type Base64Url<E extends string = string> = Base64UrlId<E>

/** RFC 4648 base64url without padding, as slugid writes it. */
export const Base64Url: CustomView<Base64Url> = /*#__PURE__*/ viewModuleOf(
  'Base64Url',
  /*#__PURE__*/ deriveView<Base64Url>('Base64Url', base64url, anyHint),
)

const viewsByLabel = /*#__PURE__*/ new Map<string, unknown>()

/** The same arguments give the same module, and so IDs that are deeply equal. */
const cachedView = <V extends AnyId>(label: string, make: () => CustomView<V>): CustomView<V> => {
  if (!viewsByLabel.has(label)) viewsByLabel.set(label, make())
  return viewsByLabel.get(label) as CustomView<V>
}

/** The view of TypeIDs with one prefix. Throws if the TypeID specification does not allow it. */
export const typeIdView = <P extends string>(prefix: P): CustomView<TypeId<P>> => {
  orThrow(checkPrefix(prefix))
  const name = `TypeId<${prefix}>` as const
  return cachedView(name, () =>
    viewModuleOf(`typeIdView(${prefix})`, deriveView<TypeId<P>>(name, typeIdForm(prefix), anyHint)),
  )
}

/**
 * The view that writes the big-endian integer in `alphabet`: 2 to 94 distinct printable ASCII
 * characters, read case-sensitively. Throws for any other.
 *
 * Text has the one width that holds 128 bits, unless `padded` is false: then it is written without
 * leading zeros, and read with or without them.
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

  // One name for two alphabets is one type, but must not be one view at run time.
  const viewName = `AlphabetId<${name}>` as const
  const label = `${viewName} ${alphabet} ${padded ? 'padded' : 'unpadded'}`
  return cachedView(label, () => {
    const form = alphabetForm(name, alphabet, padded)
    const view = deriveView<AlphabetId<N>>(viewName, form, distinctHint, label)
    return viewModuleOf(`alphabetView(${name})`, view)
  })
}
