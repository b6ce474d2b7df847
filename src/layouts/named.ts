// Versions 3 and 5: a hash of a namespace and a name.
import { MD5, SHA1 } from '@noble/hashes/legacy.js'
import { isBytes, store } from '../core/bytes.js'
import { codeAt } from '../core/codeAt.js'
import { badCharacter, wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { bitsOf } from './bits.js'
import { withVersion } from './rfc.js'

/**
 * Gives UTF-8 as a string of one-byte units. Not `TextEncoder`, which jest's jsdom environment
 * lacks. A lone surrogate is refused, because replacing it would give two names one ID.
 */
const utf8 = (text: string): string => {
  const lone = text.search(/[\ud800-\udfff]/u)
  if (lone >= 0) raise(badCharacter('a name without lone surrogates', text, lone))
  return unescape(encodeURIComponent(text))
}

/** One buffer serves all but long names, because making one costs more than filling it. */
const shared = /*#__PURE__*/ new Uint8Array(1024)

const messageOf = (namespace: Value, name: unknown): Uint8Array => {
  const source = typeof name === 'string' ? utf8(name) : name
  if (typeof source !== 'string' && !isBytes(source)) {
    return raise(wrongType('a name as a string or a Uint8Array', name))
  }
  const size = 16 + source.length
  const bytes = size > shared.length ? new Uint8Array(size) : shared.subarray(0, size)
  if (typeof source !== 'string') bytes.set(source, 16)
  else for (let i = 0; i < source.length; i++) bytes[16 + i] = codeAt(source, i)
  return store(namespace, bytes, 0)
}

// These take the classes, because the functions `md5` and `sha1` each make a hash as they load.

export const v3 = (namespace: Value, name: unknown): Value =>
  withVersion(3, bitsOf(new MD5().update(messageOf(namespace, name)).digest()))

export const v5 = (namespace: Value, name: unknown): Value =>
  withVersion(5, bitsOf(new SHA1().update(messageOf(namespace, name)).digest()))
