// Where in the input an error is. An io-ts context has an entry for each key on the way, but also
// one for each member of a union or intersection, which is numbered without being entered.
import type * as t from 'io-ts'
import { quote } from '../core/quote.js'

/** The keys and indexes that lead from the whole input to a value. */
export type Path = Array<string | number>

/** What the numbered entries below a codec are. */
export type Numbered = 'members' | 'indexes' | 'keys'

/** No array is longer. */
const MAX_LENGTH = 0xffff_ffff

/** Whether a key is a number as io-ts writes one. The first test rules most names out cheaply. */
export const isIndex = (key: string): boolean =>
  key < ':' && key.length < 16 && /^(0|[1-9]\d*)$/.test(key)

/** io-ts's own name for a pipe that ends in a union or an intersection. */
export const isPipeToMembers = (name: string): boolean =>
  name.startsWith('pipe(') && /[^>\]}]\)$/.test(name) && / [|&] /.test(name)

/**
 * The step from one entry to the next, or `undefined` for a member. After `pipe`, the context does
 * not show the value that the second codec was given, so `hiddenIn` has to say what that numbers.
 */
export const stepTo = (
  { key, actual }: t.ContextEntry,
  parent: t.ContextEntry,
  hiddenIn: (parent: t.ContextEntry) => Numbered,
): string | number | undefined => {
  if (!isIndex(key)) return key
  const whole = parent.actual
  if (Object.is(actual, whole)) return undefined
  if (typeof whole === 'object' && whole !== null && Object.is(Reflect.get(whole, key), actual)) {
    return Array.isArray(whole) ? Number(key) : key
  }
  const numbered = hiddenIn(parent)
  if (numbered === 'members') return undefined
  return numbered === 'indexes' && Number(key) < MAX_LENGTH ? Number(key) : key
}

/** A message writes an index and a key of digits alike. */
const byName = ({ type }: t.ContextEntry): Numbered =>
  isPipeToMembers(type.name) ? 'members' : 'keys'

const written = (step: Path[number], dot: string): string => {
  if (typeof step === 'number' || isIndex(step)) return `[${step}]`
  return step.length <= 64 && /^[A-Za-z_$][\w$]*$/.test(step) ? dot + step : `[${quote(step)}]`
}

/**
 * `users[0].id: `, or nothing at the root. The text is joined and never read, which keeps it cheap
 * where a union goes on to accept the value.
 */
export const pathPrefix = (context: t.Context): string => {
  let path = ''
  for (let at = 1; at < context.length; at++) {
    const step = stepTo(context[at], context[at - 1], byName)
    if (step !== undefined) path += written(step, path && '.')
  }
  return path && `${path}: `
}
