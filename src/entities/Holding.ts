import type * as t from 'io-ts'
import type { Value } from '../core/value.js'
import type { AnyId, ViewCore, Wrap } from '../views/AnyId.js'
import type { ViewModule } from '../views/viewTypes.js'

/** How a program holds an entity's IDs: as objects, or as text. */
export interface Holding<A> {
  /** What its codecs' names start with. */
  readonly name: string
  readonly view: ViewModule<AnyId>
  readonly core: ViewCore
  readonly is: t.Is<A>
  readonly wrap: Wrap<A>
  /** Throws for what is not such an ID, a TypeID of another prefix included. */
  readonly unwrap: (held: A) => Value
}
