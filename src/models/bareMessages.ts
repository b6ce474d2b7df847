import type * as t from 'io-ts'
import { pathPrefix } from '../codecs/issuePath.js'

export const withoutPath = (message: string, context: t.Context): string => {
  const prefix = pathPrefix(context)
  return message.startsWith(prefix) ? message.slice(prefix.length) : message
}
