import { getSystemErrorMap } from 'node:util'

/** `cannot <action>: <the system's reason>`. */
export const failedTo = (action: string, cause: unknown): Error => {
  const errno = cause instanceof Error && 'errno' in cause ? Number(cause.errno) : 0
  const reason =
    getSystemErrorMap().get(errno)?.[1] ?? (cause instanceof Error ? cause.message : String(cause))
  return new Error(`cannot ${action}: ${reason}`, { cause })
}
