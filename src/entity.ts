import type { IO } from 'fp-ts/lib/IO.js'
import * as t from 'io-ts'
import { formCodec } from './codecs/formCodec.js'
import { schemaOf } from './codecs/schemas.js'
import { type IdCodec, withSchemas } from './codecs/StringCodec.js'
import { HexUuidFromString } from './codecs/textCodecs.js'
import { viewAs } from './codecs/viewAs.js'
import { wrongType } from './core/error.js'
import { orThrow, raise } from './core/result.js'
import { type HexUuidText, v7 } from './HexUuid.js'
import * as Uuid from './Uuid.js'
import { type AnyId, valueOf, type ViewCore } from './views/AnyId.js'
import { type CommonNames, commonNames } from './views/commonNames.js'
import { coreOf } from './views/coreOf.js'
import { equals } from './views/equals.js'
import type { Tagged, TextOf, ViewModule } from './views/viewTypes.js'

/** An entity's IDs as primitive strings, in their one canonical spelling. */
export interface EntityText<T extends string> extends IdCodec<T, T> {
  readonly generate: IO<T>
  /** Throws an `Error` whose `cause` is the `IdError`. */
  readonly unsafeParse: (text: string) => T
}

/** The module of one entity, whose IDs are `A` and whose text is `T`. It is also their codec. */
export interface Entity<A extends AnyId, T extends string> extends IdCodec<A, T>, CommonNames<A> {
  /** Version 7; for the `Uuid` view, the sortable layout; or the `generate` option. */
  readonly generate: IO<A>
  /** From any view, untagged or of this entity. Another entity's ID does not compile. */
  readonly from: <E extends string>(id: AnyId<string extends E ? E : A['_entity']>) => A
  readonly format: (id: A) => T
  readonly fromText: (text: T) => A
  readonly equals: {
    (a: A | null | undefined, b: A | null | undefined): boolean
    (a: A | null | undefined): (b: A | null | undefined) => boolean
  }
  /** Hex outside, for rows. */
  readonly Hex: IdCodec<A, HexUuidText>
  /** Stays a string, so `===`, `Set` and `Record` are right. */
  readonly Text: EntityText<T>
}

const textCodec = (id: IdCodec<AnyId>, view: ViewCore, generate: IO<AnyId>): EntityText<string> => {
  const { form, format, parse } = view
  const isCanonical = (input: unknown): input is string => {
    const value = form.decode(input)
    return value !== undefined && form.encode(value) === input
  }
  const validate: t.Validate<unknown, string> = (input, context) => {
    const result = id.validate(input, context)
    return result._tag === 'Left' ? result : t.success(format(result.right))
  }
  const codec = new t.Type(`${id.name}.Text`, isCanonical, validate, t.identity)
  return Object.assign(withSchemas(codec, schemaOf(form)), {
    generate: () => format(generate()),
    unsafeParse: (text: string) => format(orThrow(parse(text))),
  })
}

/**
 * One kind of ID, in one view: its codec, generator and instances, all typed for it alone.
 *
 *     export const UserId = entity('User', Eid)
 *     export type UserId = t.TypeOf<typeof UserId>
 */
export function entity<E extends string, V extends AnyId>(
  name: E,
  view: ViewModule<V>,
  options?: { readonly generate?: IO<AnyId> },
): Entity<Tagged<V, E>, TextOf<V, E>>
export function entity(
  name: string,
  view: ViewModule<AnyId>,
  options: { readonly generate?: IO<AnyId> } = {},
): object {
  if (typeof name !== 'string') raise(wrongType("an entity's name as a string", name))
  if (view?.min === undefined) raise(wrongType("a view's module, such as Eid", view))
  if (typeof options !== 'object' || options === null) raise(wrongType('`{ generate }`', options))
  const { generate: source = Uuid.is(view.min) ? Uuid.generate : v7 } = options
  if (typeof source !== 'function') raise(wrongType('`generate` as a function', source))

  const core = coreOf(view.min)
  const names = commonNames(core)
  const codec = formCodec(`${name}Id`, core)
  const generate = (): AnyId => core.wrap(valueOf(source()))
  const members = {
    ...names,
    generate,
    from: view.from,
    format: core.format,
    fromText: names.unsafeParse,
    equals,
    Hex: viewAs(view, HexUuidFromString),
    Text: textCodec(codec, core, generate),
  }
  // Assigning this many would make the codec a dictionary to V8, and `decode` slower.
  return Object.defineProperties(codec, Object.getOwnPropertyDescriptors(members))
}
