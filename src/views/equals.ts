import { valueOf, type View } from './View.js'

export type Nullable<A> = A | null | undefined

/** What `map` and its kin hand a callback after the element: an index, or a key and much else. */
type CallbackExtras = [] | [index: number] | [key: unknown, all: unknown, ...more: Array<unknown>]

/** What may follow the first argument of a view's `equals`. */
export type EqualsRest<V> = [b: Nullable<V>] | CallbackExtras

/** One signature, not overloads: those would lose the entity in `pipe(user, Eid.equals)`. */
export type EqualsResult<V, Rest> = Rest extends [Nullable<View>]
  ? boolean
  : (b: V | null | undefined) => boolean

const isAbsent = (id: Nullable<View>): id is null | undefined => id === null || id === undefined

const valueOrAbsent = (id: Nullable<View>): Nullable<string> => (isAbsent(id) ? id : valueOf(id))

const isSecondId = (rest: ReadonlyArray<unknown>): rest is [Nullable<View>] =>
  rest.length === 1
    ? typeof rest[0] !== 'number'
    : typeof rest[0] === 'object' && rest[0] !== null && '_value' in rest[0]

/** `equals(a, b)` and `equals(a)(b)`. As a callback of `map`, it is the second. */
export function equals<V extends View, Rest extends EqualsRest<V> = []>(
  a: Nullable<V>,
  ...rest: Rest
): EqualsResult<V, Rest>
export function equals(
  a: Nullable<View>,
  ...rest: ReadonlyArray<unknown>
): boolean | ((b: Nullable<View>) => boolean) {
  const value = valueOrAbsent(a)
  return isSecondId(rest) ? value === valueOrAbsent(rest[0]) : (b) => value === valueOrAbsent(b)
}
