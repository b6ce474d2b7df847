import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { pathPrefix } from './issuePath.js'

type Named = { readonly name: string }

/** io-ts gives its own errors no message, so this writes one in our manner. */
export const usualMessage = ({ value, context }: t.ValidationError, codec: Named): string =>
  wrongType((context[context.length - 1]?.type ?? codec).name, value).message

export const withoutPath = (message: string, context: t.Context): string => {
  const prefix = pathPrefix(context)
  return message.startsWith(prefix) ? message.slice(prefix.length) : message
}

/** An error's message for where the path is a field of its own, and so is not put in front. */
export const bareMessageOf = (error: t.ValidationError, codec: Named): string =>
  typeof error.message === 'string'
    ? withoutPath(error.message, error.context)
    : usualMessage(error, codec)
