import type * as t from 'io-ts'
import type { IdError } from '../core/error.js'
import type { Parts } from './codecParts.js'
import { pathPrefix } from './issuePath.js'

/** An error of io-ts, which has a `cause` if it is ours. */
export type Refusal = t.ValidationError & { readonly cause?: IdError }

/** `PathReporter` prints a custom message instead of the path, so the message carries the path. */
export const failure = <A>(value: unknown, context: t.Context, cause: IdError): t.Validation<A> => {
  const error: Refusal = { value, context, message: pathPrefix(context) + cause.message, cause }
  return { _tag: 'Left', left: [error] }
}

/** If a wrapper has replaced our error, only a clone of a codec of ours still knows the cause. */
export const causeOf = ({ cause, value, context }: Refusal): IdError | undefined => {
  const codec: Parts | undefined = context[context.length - 1]?.type
  return cause ?? codec?._traits?.faultIn?.(value)
}
