// Versions 3 and 5: a hash of a namespace and a name.
import { MD5, SHA1 } from '@noble/hashes/legacy.js'
import type { Hash } from '@noble/hashes/utils.js'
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

/**
 * Makes its hash at first use, so that loading costs nothing, and resets it from an unused one.
 * With a new hash for each name, version 3 would be no quicker than uuid's.
 */
const hashed = <H extends Hash<H>>(version: number, Algorithm: new () => H) => {
  const digest = new Uint8Array(20)
  let unused: H | undefined
  let hash: H | undefined
  return (namespace: Value, name: unknown): Value => {
    const message = messageOf(namespace, name)
    hash = (unused ??= new Algorithm())._cloneInto(hash)
    hash.update(message).digestInto(digest)
    return withVersion(version, bitsOf(digest))
  }
}

export const v3: (namespace: Value, name: unknown) => Value = /*#__PURE__*/ hashed(3, MD5)

export const v5: (namespace: Value, name: unknown) => Value = /*#__PURE__*/ hashed(5, SHA1)
