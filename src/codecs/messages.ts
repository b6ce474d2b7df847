import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { countThatFit, leftOut } from './pathBudget.js'
import { pathPrefix } from './issuePath.js'

type Named = { readonly name: string }

/** io-ts gives its own errors no message, so this writes one in our manner. */
export const usualMessage = ({ value, context }: t.ValidationError, codec: Named): string =>
  wrongType((context[context.length - 1]?.type ?? codec).name, value).message

/** A message for each error, with its path in front. There is always one. */
export const messagesOf = (errors: t.Errors, codec: Named, input: unknown): Array<string> => {
  // Frameworks read the first issue without looking, and some take an empty list for success.
  if (errors.length === 0) return [wrongType(codec.name, input).message]
  const shown = countThatFit(errors, ({ context }) => [pathPrefix(context)])
  const messages = errors
    .slice(0, shown)
    .map((error) => error.message ?? pathPrefix(error.context) + usualMessage(error, codec))
  return shown < errors.length ? [...messages, leftOut(errors.length - shown)] : messages
}
