import type { IO } from 'fp-ts/lib/IO.js'
import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import type { TextForm } from '../forms/TextForm.js'
import { type AnyId, valueOf, type Wrap } from '../views/AnyId.js'
import { checkView } from '../views/makeView.js'
import { nextSortable, nextV7 } from '../views/sharedGenerators.js'
import type { ViewModule, ViewOf } from '../views/ViewModule.js'
import type { EntityOptions } from './entityTypes.js'

/** What `entity` and `textEntity` were given, checked. */
export interface Arguments {
  /** The entity's name, such as `User`. */
  readonly entity: string
  readonly view: ViewModule
  readonly next: IO<Value>
  readonly hasOwnGenerator: boolean
}

/** An entity's private record, which `timeline` and the adapters read. `A` is the type of its IDs. */
export interface Declaration<A = unknown> extends Arguments {
  readonly givesObjects: boolean
  readonly is: t.Is<A>
  readonly wrap: Wrap<A>
  /** Throws for anything that is not such an ID, which includes one of another prefix. */
  unwrap(this: void, id: A): Value
}

/** The declaration of an entity or of a clone of one, from any copy of the package. */
export const declarationOf = <A>(
  input: { readonly _declaration?: Declaration<A>; readonly name?: string } | undefined,
): Declaration<A> | undefined => input?._declaration

export const checkEntity = <A>(input: Parameters<typeof declarationOf<A>>[0]): Declaration<A> =>
  declarationOf(input) ?? raise(wrongType('an entity', input))

/** The name of the view that writes a form's digits, after any prefix. */
export const digitsViewOf = ({ name, inner }: TextForm): string => inner?.name ?? name

export const isSortableByDefault = (form: TextForm): boolean => digitsViewOf(form) === 'Uuid'

export const checkArguments = (
  entity: string,
  given: ViewOf<AnyId>,
  options: EntityOptions,
): Arguments => {
  if (typeof entity !== 'string') raise(wrongType("an entity's name as a string", entity))
  const view = checkView(given)
  if (typeof options !== 'object' || options === null) raise(wrongType('`{ generate }`', options))
  const { generate } = options
  if (generate === undefined) {
    const next = isSortableByDefault(view.min._form) ? nextSortable : nextV7
    return { entity, view, next, hasOwnGenerator: false }
  }
  if (typeof generate !== 'function') raise(wrongType('`generate` as a function', generate))
  return { entity, view, next: () => valueOf(generate()), hasOwnGenerator: true }
}
