// Whether Web Crypto is still the runtime's own. A host that replaces `getRandomValues` is watching
// it, as Next.js does to keep random pages out of its cache, or seeding it. Either way it has to be
// asked for each ID.

/**
 * A runtime's function is native, or in Node starts with a check that only its internals can make.
 * A wrapper, a bound copy, a proxy or a polyfill is neither. A wrong no costs only speed.
 */
export const isBuiltIn = (method: unknown, name: string): boolean =>
  typeof method === 'function' &&
  method.name === name &&
  new RegExp(
    `^(function )?${name}\\(\\w*\\) {\\s*(\\[native code]|if \\(this !== crypto\\) throw new ERR_)`,
  ).test(Function.prototype.toString.call(method))

let builtIn: unknown = isBuiltIn // matches nothing until the runtime's own has been seen
let replaced: unknown

const judge = (method: unknown): boolean => {
  if (method === replaced) return false
  if (isBuiltIn(method, 'getRandomValues')) builtIn = method
  else replaced = method
  return method === builtIn
}

/** Looked up each time, because the function or all of `crypto` may be replaced at any moment. */
export const isUntouched = (): boolean => {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only compared
  const method = globalThis.crypto?.getRandomValues
  return method === builtIn || judge(method)
}
