import { type AnyId, isId, valueOf } from './AnyId.js'
import type { Tagged } from './viewTypes.js'

type Nullable<A> = A | null | undefined

/** What `map` and its kin hand a callback after the element: an index, or a key and much else. */
type CallbackExtras = [] | [index: number] | [key: unknown, all: unknown, ...more: Array<unknown>]

/** What may follow the first ID. It has a name, because the compiler's message starts with it. */
type IdOfSameViewAndEntity<A> = [b: A | null | undefined] | CallbackExtras

// This is one signature, because overloads would lose the entity in `pipe(user, Eid.equals)`.

/** The type of a view's `equals`, which is called as `equals(a, b)` or as `equals(a)(b)`. */
export interface Equals<V extends AnyId> {
  <E extends string, Rest extends IdOfSameViewAndEntity<Tagged<V, E>> = []>(
    a: Tagged<V, E> | null | undefined,
    ...rest: Rest
  ): Rest extends [Nullable<AnyId>] ? boolean : (b: Tagged<V, E> | null | undefined) => boolean
}

const isAbsent = (id: Nullable<AnyId>): id is null | undefined => id === null || id === undefined

const valueOrAbsent = (id: Nullable<AnyId>): Nullable<string> => (isAbsent(id) ? id : valueOf(id))

/** A getter may give a new object each time. */
const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (isId(a) && isId(b) && a._value === b._value)

/** Whether `all` is an object, or a collection such as a `Map`, that has `element` under `key`. */
const holdsAt = (all: object, key: unknown, element: unknown): boolean => {
  const { has, get }: { has?: unknown; get?: unknown } = all
  return typeof has === 'function' && typeof get === 'function'
    ? has.call(all, key) === true && isSame(get.call(all, key), element)
    : typeof key === 'string' && key in all && isSame(Reflect.get(all, key), element)
}

/**
 * Whether a call has one value and not two. `map` and its kin add an index, or a key and the
 * collection in which it finds the value. Whatever else follows is a second value, and so is a
 * number that is followed by its key.
 */
const isCurried = (a: unknown, rest: ReadonlyArray<unknown>): boolean => {
  const [key, all] = rest
  const isCollection = typeof all === 'object' && all !== null
  if (typeof key === 'number') return isCollection || (rest.length < 3 && typeof all !== 'string')
  return rest.length === 0 || (isCollection && holdsAt(all, key, a))
}

const isSecondId = (a: unknown, rest: ReadonlyArray<unknown>): rest is [Nullable<AnyId>] =>
  (typeof rest[0] === 'object' && rest[0] !== null && '_value' in rest[0]) || !isCurried(a, rest)

/**
 * Compares two ID objects. As a callback of `map`, it gives a predicate, as it does for one
 * argument.
 */
export function equals(a: Nullable<AnyId>, b: Nullable<AnyId>): boolean
export function equals(a: Nullable<AnyId>): (b: Nullable<AnyId>) => boolean
export function equals<Rest extends Array<unknown>>(
  a: Nullable<AnyId>,
  ...rest: Rest
): Rest extends [Nullable<AnyId>] ? boolean : (b: Nullable<AnyId>) => boolean
export function equals(
  a: Nullable<AnyId>,
  ...rest: ReadonlyArray<unknown>
): boolean | ((b: Nullable<AnyId>) => boolean) {
  const value = valueOrAbsent(a)
  return isSecondId(a, rest) ? value === valueOrAbsent(rest[0]) : (b) => value === valueOrAbsent(b)
}

/**
 * Whether `equals` was called as a method, with two values. A map that gives an index and nothing
 * more, as `Array.from` does, calls its callback on no entity.
 */
const isMethodOfTwo = (receiver: unknown, rest: ReadonlyArray<unknown>): boolean =>
  rest.length === 1 && 'equals' in Object(receiver)

/** `equals` of an object entity. Unlike a view's, its type takes no index in a direct call. */
export function equalObjects(a: Nullable<AnyId>, b: Nullable<AnyId>): boolean
export function equalObjects(a: Nullable<AnyId>): (b: Nullable<AnyId>) => boolean
export function equalObjects(
  this: unknown,
  a: Nullable<AnyId>,
  ...rest: Array<Nullable<AnyId>>
): boolean | ((b: Nullable<AnyId>) => boolean) {
  return isMethodOfTwo(this, rest)
    ? valueOrAbsent(a) === valueOrAbsent(rest[0])
    : equals(a, ...rest)
}

/** `equals` of a text entity. As a callback of `map`, this is the curried form too. */
export function equalTexts(a: Nullable<string>, b: Nullable<string>): boolean
export function equalTexts(a: Nullable<string>): (b: Nullable<string>) => boolean
export function equalTexts(
  this: unknown,
  a: Nullable<string>,
  ...rest: ReadonlyArray<unknown>
): boolean | ((b: Nullable<string>) => boolean) {
  return isCurried(a, rest) && !isMethodOfTwo(this, rest) ? (b) => a === b : a === rest[0]
}
