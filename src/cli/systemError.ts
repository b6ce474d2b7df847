import { getSystemErrorMap } from 'node:util'
import { quoteWhole } from './excerpts.js'

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** `cannot <action>: <the system's reason>`. Any other message is quoted, as it may hold a path. */
export const failedTo = (action: string, cause: unknown): Error => {
  const errno = cause instanceof Error && 'errno' in cause ? Number(cause.errno) : 0
  const reason = getSystemErrorMap().get(errno)?.[1] ?? quoteWhole(messageOf(cause))
  return new Error(`cannot ${action}: ${reason}`, { cause })
}
