// Whether Web Crypto is still the runtime's own. A host that replaces `getRandomValues` is watching
// it, as Next.js does to keep random pages out of its cache, or seeding it. Either way it has to be
// asked for each ID.

/**
 * A runtime's function is native, or in Node starts with a check that only its internals can make.
 * A wrapper, a bound copy, a proxy or a polyfill is neither. Bun's spies are native too, but have a
 * `mock`. A wrong no costs only speed.
 */
const isBuiltIn = (method: unknown): boolean =>
  typeof method === 'function' &&
  method.name === 'getRandomValues' &&
  !('mock' in method) &&
  /^(function )?getRandomValues\(\w*\) {\s*(\[native code]|if \(this !== crypto\) throw new ERR_)/.test(
    Function.prototype.toString.call(method),
  )

let builtIn: unknown = isBuiltIn // This matches nothing until the runtime's own has been seen.
let replaced: unknown

const rememberIfBuiltIn = (method: unknown): boolean => {
  if (method === replaced) return false
  if (isBuiltIn(method)) builtIn = method
  else replaced = method
  return method === builtIn
}

/**
 * Gives `crypto.getRandomValues` if it is the runtime's own. It is looked up each time, because the
 * function or all of `crypto` may be replaced at any moment.
 */
export const builtInSource = (): unknown => {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is only compared.
  const method = globalThis.crypto?.getRandomValues
  return method === builtIn || rememberIfBuiltIn(method) ? method : undefined
}
