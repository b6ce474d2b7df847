import { isUntouched } from './webCrypto.js'

/** Bun's is native, and Deno's starts with a check of its receiver. A wrong no costs only speed. */
const OWN = /^function randomUUID\(\) ?{\s*(\[native code]|if\(this!==)/

/**
 * A generator of version 4 hex text. Bun and Deno write it at least twice as fast as JavaScript can,
 * so there it is theirs, unless a host has replaced part of Web Crypto.
 */
export const orOwnV4 = (generate: () => string): (() => string) => {
  if (!('Bun' in globalThis || 'Deno' in globalThis)) return generate
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only compared
  const own = globalThis.crypto?.randomUUID
  if (!OWN.test(String(own))) return generate
  return () => {
    const { crypto } = globalThis
    return crypto?.randomUUID === own && isUntouched() ? crypto.randomUUID() : generate()
  }
}
