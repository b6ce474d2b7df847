import type * as t from 'io-ts'
import type { IdError } from '../core/error.js'
import { pathPrefix } from '../models/issuePath.js'

/** The root of a context, which may ask for the `IdError` behind each error. */
export type Root = t.ContextEntry & {
  readonly causes?: { push(cause: IdError, error: t.ValidationError): void }
}

/** An error has its cause under this key if validating its value alone would not find that. */
export const CAUSE = /*#__PURE__*/ Symbol.for('branded-uuid.cause')

export type Refusal = t.ValidationError & { readonly [CAUSE]?: IdError }

/** `PathReporter` prints a custom message instead of the path, so the message carries the path. */
export const failure = <A>(value: unknown, context: t.Context, cause: IdError): t.Validation<A> => {
  const root: Root | undefined = context[0]
  const error = { value, context, message: pathPrefix(context) + cause.message }
  root?.causes?.push(cause, error)
  return { _tag: 'Left', left: [error] }
}
