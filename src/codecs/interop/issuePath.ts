// Where in the input an error is. An io-ts context has an entry for each key on the way, but also
// one for each member of a union or intersection, which is numbered without being entered.
import type * as t from 'io-ts'
import { quote } from '../../core/quote.js'

const isIndex = (key: string): boolean => key.length < 16 && /^\d+$/.test(key)

const holds = ({ actual: parent }: t.ContextEntry, { key, actual }: t.ContextEntry): boolean =>
  typeof parent === 'object' && parent !== null && Object.is(Reflect.get(parent, key), actual)

/**
 * After `pipe`, the context does not show the value that the second codec was given. A member is
 * then known by the pipe's name, or by another member's failing on the same value.
 */
const isPipedMember = (context: t.Context, at: number, errors: t.Errors): boolean => {
  const [parent, { type, actual }] = [context[at - 1], context[at]]
  return (
    /^pipe\(.* [|&] .*[^>\]}]\)$/s.test(parent.type.name) ||
    (!parent.type.name.endsWith('])') &&
      errors.some(({ context: its }) => {
        const other = its[at]
        if (its[at - 1] !== parent || other === undefined) return false
        return other.type !== type && isIndex(other.key) && Object.is(other.actual, actual)
      }))
  )
}

/**
 * Nor does it show whether that value was a list. The codec's name may, unless the user chose it.
 * The input may too, as the JSON of a list, or as a field without a key that a comma follows.
 */
const isPipedList = ({ type: { name }, actual }: t.ContextEntry): boolean =>
  Array.isArray(actual) ||
  /[>\]]\)$/.test(name) ||
  (!name.endsWith('})') && typeof actual === 'string' && /^(\s*\[|[^=:{,]*,)/.test(actual))

/** The keys that lead to a value. `errors` are all of that validation's, where they are known. */
export const pathOf = (context: t.Context, errors: t.Errors = []): Array<string | number> =>
  context.flatMap((entry, at) => {
    const { key, actual } = entry
    if (at === 0) return []
    if (!isIndex(key)) return key
    const parent = context[at - 1]
    if (Object.is(actual, parent.actual)) return []
    if (holds(parent, entry)) return Array.isArray(parent.actual) ? Number(key) : key
    if (isPipedMember(context, at, errors)) return []
    return isPipedList(parent) ? Number(key) : key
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
