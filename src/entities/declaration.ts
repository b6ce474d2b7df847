import type { IO } from 'fp-ts/lib/IO.js'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import type { AnyId, ViewCore } from '../views/AnyId.js'
import { is as isUuid } from '../views/UuidView.js'
import { viewOfId } from '../views/viewOfId.js'
import type { ViewModule } from '../views/viewTypes.js'
import type { EntityOptions } from './entityTypes.js'

/**
 * Under this key, an entity that was declared without `generate` has its own `generate` once more.
 * That tells `timeline`, in any copy of the package, that it knows the layout.
 */
export const DEFAULT_GENERATOR = /*#__PURE__*/ Symbol.for('branded-uuid.generate')

/** Whether a view gives its entities the sortable layout, and not version 7. */
export const isSortableByDefault = (min: AnyId): boolean => isUuid(min._core?.innerMin ?? min)

/** What `entity` and `textEntity` were given, checked. */
export interface Declaration {
  /** This is the name of the entity's codec, such as `UserId`. */
  readonly name: string
  readonly view: ViewModule<AnyId>
  readonly core: ViewCore
  readonly source: IO<AnyId>
  readonly isDefault: boolean
}

export const checkDeclaration = (
  name: string,
  view: ViewModule<AnyId>,
  options: EntityOptions,
  defaultFor: (min: AnyId) => IO<AnyId>,
): Declaration => {
  if (typeof name !== 'string') raise(wrongType("an entity's name as a string", name))
  if (typeof view?.min !== 'object') raise(wrongType("a view's module, such as Eid", view))
  if (typeof options !== 'object' || options === null) raise(wrongType('`{ generate }`', options))
  const { generate: source = defaultFor(view.min) } = options
  if (typeof source !== 'function') raise(wrongType('`generate` as a function', source))
  return { name: `${name}Id`, view, core: viewOfId(view.min), source, isDefault: !options.generate }
}
