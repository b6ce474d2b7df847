import { formCodec } from './formCodec.js'
import type { IdCodec } from './StringCodec.js'
import { wrongLength, wrongType } from '../core/error.js'
import { orThrow, raise } from '../core/result.js'
import { alphabetForm, checkAlphabet } from '../forms/alphabet.js'
import { paddedBase62 } from '../forms/base62.js'
import { base64url } from '../forms/base64url.js'
import { hintAfter, prefixedForm } from '../forms/prefixed.js'
import { checkPrefix, typeIdForm } from '../forms/typeId.js'
import { anyHint, distinctHint } from '../forms/formHints.js'
import { type AnyId, isId } from '../views/AnyId.js'
import { type CommonNames, commonNames } from '../views/commonNames.js'
import { type DerivedView, deriveView } from '../views/deriveView.js'
import { type Equals, equals } from '../views/equals.js'
import { viewOfId } from '../views/viewOfId.js'
import type {
  AlphabetId,
  Base62Padded as Base62PaddedId,
  Base64Url as Base64UrlId,
  Prefixed,
  Tagged,
  TextOf,
  TypeId,
  ViewModule,
} from '../views/viewTypes.js'

/**
 * The module of a view, as `typeIdView`, `prefixedView` and `alphabetView` give it and as
 * `Base64Url` is. `V` is the type of its IDs.
 */
export interface CustomView<V extends AnyId> extends CommonNames<V> {
  /**
   * Writes an ID as this view's text. The type of the text does not name an entity: for that, use
   * the entity's own `format`.
   *
   * @throws If the ID has a prefix other than this view's. Only `from` changes a prefix.
   * @example
   * ```ts
   * console.log(Base64Url.format(Base64Url.min)) // => AAAAAAAAAAAAAAAAAAAAAA
   * ```
   */
  readonly format: (id: V) => TextOf<V>
  /**
   * Gives the same ID in this view, and keeps its entity. The two objects share their 16 bytes, so
   * nothing is parsed or copied.
   *
   * @throws If it is given text, or anything else that is not an ID object.
   * @example
   * ```ts
   * console.log(HexUuid.from(Eid.unsafeParse('af7sfytzwb6mhgge3qgaybzzr4')))
   * // => HexUuid(017f22e2-79b0-7cc3-98c4-dc0c0c07398f)
   * ```
   */
  readonly from: <E extends string>(id: AnyId<E>) => Tagged<V, E>
  /**
   * Tells whether a value is an ID object in this view. It is false for text, and it cannot see an
   * ID's entity.
   *
   * @example
   * ```ts
   * console.log(Eid.is(Eid.min), Eid.is(HexUuid.min)) // => true false
   * ```
   */
  readonly is: (input: unknown) => input is V
  /**
   * Tells whether two IDs have the same bytes, which `===` does not do for objects. Call it as
   * `equals(a, b)`, or as `equals(a)` to get a predicate. `null` and `undefined` compare as they do
   * with `===`. IDs of two views or of two entities do not compile.
   *
   * @example
   * ```ts
   * console.log(Eid.equals(Eid.min, Eid.from(HexUuid.min))) // => true
   * ```
   */
  readonly equals: Equals<V>
  /** The io-ts codec between this view's text and its ID objects. */
  readonly FromString: IdCodec<V, TextOf<V>>
}

const viewModuleOf = <V extends AnyId>(codecName: string, view: DerivedView<V>): CustomView<V> => {
  const { format, from, is } = view
  return { ...commonNames(view), format, from, is, equals, FromString: formCodec(codecName, view) }
}

/** An ID object that is written in base64url. `E` is the entity that it identifies. */
export type Base64Url<E extends string = string> = Base64UrlId<E>

/**
 * The view that writes an ID as 22 characters of unpadded base64url, as the slugid package does.
 *
 * @example
 * ```ts
 * console.log(Base64Url.from(HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')))
 * // => Base64Url(AX8i4nmwfMOYxNwMDAc5jw)
 * ```
 */
export const Base64Url: CustomView<Base64Url> = /*#__PURE__*/ viewModuleOf(
  'Base64Url',
  /*#__PURE__*/ deriveView<Base64Url>('Base64Url', base64url, anyHint),
)

/**
 * An ID object that is written as 22 characters of base62. `E` is the entity that it identifies.
 */
export type Base62Padded<E extends string = string> = Base62PaddedId<E>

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
export const Base62Padded: CustomView<Base62Padded> = /*#__PURE__*/ viewModuleOf(
  'Base62Padded',
  /*#__PURE__*/ deriveView<Base62Padded>('Base62Padded', paddedBase62, anyHint),
)

const viewsByLabel = /*#__PURE__*/ new Map<string, unknown>()

/** The same arguments give the same module, and so IDs that are deeply equal. */
const cachedView = <V extends AnyId>(label: string, make: () => CustomView<V>): CustomView<V> => {
  if (!viewsByLabel.has(label)) viewsByLabel.set(label, make())
  return viewsByLabel.get(label) as CustomView<V>
}

/**
 * Makes the view that writes an ID as a TypeID with the given prefix, such as `usr_01fwhe...`. The
 * same prefix always gives the same view. This is the one to pass to `textEntity` or `entity`;
 * `typeId` is an older codec whose IDs forget their prefix.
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
  const name = `TypeId<${prefix}>` as const
  return cachedView(name, () =>
    viewModuleOf(`typeIdView(${prefix})`, deriveView<TypeId<P>>(name, typeIdForm(prefix), anyHint)),
  )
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

  // One name for two alphabets is one type, but must not be one view at run time.
  const viewName = `AlphabetId<${name}>` as const
  const label = `${viewName} ${alphabet} ${padded ? 'padded' : 'unpadded'}`
  return cachedView(label, () => {
    const form = alphabetForm(name, alphabet, padded)
    const view = deriveView<AlphabetId<N>>(viewName, form, distinctHint, label)
    return viewModuleOf(`alphabetView(${name})`, view)
  })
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
  view: ViewModule<V> & { readonly validate?: never },
): CustomView<Prefixed<P, V>> => {
  if (!isId(view?.min) || 'validate' in view) raise(wrongType("a view's module, such as Eid", view))
  const { min } = view
  const { form: inner, hint = anyHint } = viewOfId(min)
  const form = orThrow(prefixedForm(prefix, inner))
  const viewName: Prefixed<P, V>['_view'] = `Prefixed<${prefix}, ${min._view as V['_view']}>`
  const label = `Prefixed<${prefix}, ${min._label}>`
  return cachedView(label, () => {
    const derived = deriveView<Prefixed<P, V>>(viewName, form, hintAfter(prefix, hint), label)
    const name = `prefixedView(${prefix}, ${min._view})`
    return viewModuleOf(name, Object.assign(derived, { innerMin: min }))
  })
}
