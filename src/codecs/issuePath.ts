// Where in the input an error is. An io-ts context has an entry for each key on the way, but also
// one for each member of a union or intersection, which is numbered without being entered.
import type * as t from 'io-ts'
import { quote } from '../core/quote.js'
import { unwrapped } from './codecParts.js'

/** `idRecord` and `idMap` mark the entry of a key, which has the same path as its value. */
export type Entry = t.ContextEntry & { readonly isKey?: boolean }

/** Whether a key is a number as io-ts writes one. The first test rules most names out cheaply. */
export const isIndex = (key: string): boolean => key < ':' && /^(0|[1-9]\d{0,14})$/.test(key)

export const givesLists = (codec: t.Decoder<unknown, unknown> & Partial<t.Mixed>): boolean =>
  codec.is?.([]) === true

/**
 * The key or index from one entry to the next, or `undefined` for a member. A pipe shows neither
 * its second codec nor that codec's input, so there a number counts only if `hasIndexes` is sure.
 */
export const stepTo = (
  { key, actual, isKey }: Entry,
  { type, actual: whole }: Entry,
  hasIndexes = givesLists,
): string | number | undefined => {
  if (isKey || !isIndex(key)) return key
  if (typeof whole === 'object' && whole !== null) {
    if (whole === actual) return undefined
    if (Object.is(Reflect.get(whole, key), actual)) return Array.isArray(whole) ? +key : key
  }
  const { _tag = '' } = unwrapped(type)
  if (/Union|Intersection/.test(_tag)) return undefined
  if (/Interface|Partial|Dictionary/.test(_tag)) return key
  return /Array|Tuple/.test(_tag) || hasIndexes(type) ? +key : undefined
}

const written = (step: string | number, dot: string): string => {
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
    const step = stepTo(context[at], context[at - 1])
    if (step !== undefined) path += written(step, path && '.')
  }
  return path && `${path}: `
}
