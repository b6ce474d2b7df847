// The text of a Postgres `uuid[]`.
import { mismatch } from '../core/error.js'
import { quote } from '../core/quote.js'
import { raise } from '../core/result.js'

/** Version 3 of postgres.js hands this text over as an element, in place of `null`. */
export const NULL_IN_ARRAY = 'NULL'

/** Postgres never quotes a `uuid` element, so its array is JSON but for the punctuation. */
export const splitArray = (text: string): Array<unknown> => {
  const json = text
    .replace(/^(\[-?\d+:-?\d+\])+=/, '') // the bounds, written when they do not start at 1
    .replace(/[^{},]+|[{}]/g, (token) =>
      token === '{' ? '[' : token === '}' ? ']' : JSON.stringify(token),
    )
  try {
    const parsed: unknown = JSON.parse(json)
    if (Array.isArray(parsed)) return parsed
  } catch {
    // Reported below, in terms of the input.
  }
  return raise({ _tag: 'WrongType', message: mismatch('a Postgres uuid[]', quote(text)) })
}

/** Writes a list as Postgres reads an array, given the text of each element. */
export const arrayLiteral = (
  list: ReadonlyArray<unknown>,
  write: (id: never) => string,
): string => {
  const element = (value: unknown): string => {
    if (Array.isArray(value)) return arrayLiteral(value, write)
    return value === null ? NULL_IN_ARRAY : write(value as never)
  }
  return `{${list.map(element).join()}}`
}
