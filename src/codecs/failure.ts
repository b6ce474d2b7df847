import * as t from 'io-ts'
import { quote } from '../core/quote.js'

const isIndex = (key: string): boolean => key.length < 16 && /^\d+$/.test(key)

/** The keys that lead to a value. A union or intersection numbers its members without entering it. */
export const pathOf = (context: t.Context): Array<string | number> =>
  context.flatMap(({ key, actual }, i) => {
    if (i === 0) return []
    if (!isIndex(key)) return key
    const parent = context[i - 1].actual
    if (Object.is(actual, parent)) return []
    return Array.isArray(parent) ? Number(key) : key
  })

const step = (key: string): string => {
  if (isIndex(key)) return `[${key}]`
  return key.length <= 64 && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`
}

/** `users[0].id: `, or nothing at the root. */
export const pathPrefix = (context: t.Context): string => {
  if (context.length < 2) return ''
  const path = pathOf(context).map(String).map(step).join('').replace(/^\./, '')
  return path === '' ? '' : `${path}: `
}

/** `PathReporter` prints a custom message instead of the path, so the message carries the path. */
export const failure = <A>(input: unknown, context: t.Context, cause: string): t.Validation<A> =>
  t.failure(input, context, pathPrefix(context) + cause)
