import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { type Parts, unwrapped } from './codecParts.js'
import { pathPrefix } from './issuePath.js'

type Named = { readonly name: string }

// Each path repeats the keys above it, so without the second limit one long key over many bad
// values would make the answer far larger than the request.
export const MAX_ISSUES = 1000
export const MAX_PATHS = 100_000

export const leftOut = (count: number): string => `too many errors: ${count} more left out`

/** What has the fields or elements that a codec reads, if it reads any. */
const shapeOf = (codec: Parts): string | undefined => {
  const { _tag = '', types } = unwrapped(codec)
  if (/Array|Tuple/.test(_tag)) return 'an array'
  const isObject = types?.every((member) => shapeOf(member) === 'an object')
  return isObject || /Interface|Partial|Dictionary/.test(_tag) ? 'an object' : undefined
}

/** What was due in place of a value. A name that io-ts built of other names would show the model. */
export const expectedOf = (codec: Parts | undefined, value: unknown): string => {
  const shape = codec && shapeOf(codec)
  const given = Array.isArray(value) ? 'an array' : Object(value) === value && 'an object'
  if (shape && shape !== given) return shape
  const isShown = codec && (/Literal|Keyof/.test(`${codec._tag}`) || !/[{(<[]/.test(codec.name))
  return isShown ? codec.name : 'another value'
}

/** A message for each error, with its path in front. There is always one. */
export const messagesOf = (errors: t.Errors, codec: Named, input: unknown): Array<string> => {
  const messages: Array<string> = []
  let room = MAX_PATHS
  // Frameworks read the first issue without looking, and some take an empty list for success.
  for (const { value, context, message } of errors[0] ? errors : [{ value: input, context: [] }]) {
    const prefix = pathPrefix(context)
    room -= prefix.length
    if (room < 0 || messages.length === MAX_ISSUES) {
      return [...messages, leftOut(errors.length - messages.length)]
    }
    const type = context[context.length - 1]?.type ?? (codec as Parts)
    messages.push(message ?? prefix + wrongType(expectedOf(type, value), value).message)
  }
  return messages
}
