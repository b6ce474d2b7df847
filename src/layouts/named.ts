// Versions 3 and 5: a hash of a namespace and a name.
import { md5, sha1 } from '@noble/hashes/legacy.js'
import { isBytes, load, store } from '../core/bytes.js'
import { codeAt } from '../core/codeAt.js'
import { badCharacter, wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { fromWords, type Value, wordAt } from '../core/value.js'
import { variantWord, versionWord } from './rfc.js'

/** Gives the digest as a string of one-byte units. Only its first 16 are read, as a value's are. */
type Hash = (message: Uint8Array) => Value

/**
 * Node's one-shot hash, found without an import, so that bundlers and other runtimes see no Node
 * module. It is tried first: a runtime may imitate only part of Node, and FIPS mode forbids MD5.
 */
const fastest = (algorithm: string, portable: typeof sha1): Hash => {
  const fallback: Hash = (message) => load(portable(message), 0)
  try {
    const { hash } = globalThis.process.getBuiltinModule('crypto')
    const native: Hash = (message) => hash(algorithm, message, 'binary') as Value
    const probe = Uint8Array.of(0, 1).subarray(1)
    return native(probe).startsWith(fallback(probe)) ? native : fallback
  } catch {
    return fallback
  }
}

/**
 * One buffer and its prefixes serve all but long names, because making a typed array costs more
 * than filling it.
 */
const SHARED_SIZE = 1024
const shared = /*#__PURE__*/ new Uint8Array(SHARED_SIZE)
const prefixes: Array<Uint8Array | undefined> = []

const bufferFor = (size: number): Uint8Array => (size > SHARED_SIZE ? new Uint8Array(size) : shared)

/**
 * Writes UTF-8 from byte 16 on, and gives the end. Not `TextEncoder`, which jest's jsdom environment
 * lacks, and which replaces a lone surrogate: that would give two names one ID.
 */
const writeText = (text: string, bytes: Uint8Array): number => {
  let at = 16
  for (let i = 0; i < text.length; i++) {
    const unit = codeAt(text, i)
    if (unit < 0x80) {
      bytes[at++] = unit
      continue
    }
    const point = text.codePointAt(i) ?? unit
    if (point >> 11 === 0x1b) raise(badCharacter('a name without lone surrogates', text, i))
    const more = point < 0x800 ? 1 : point < 0x1_0000 ? 2 : 3
    bytes[at++] = (0xff80 >> more) | (point >> (6 * more))
    for (let left = more - 1; left >= 0; left--) bytes[at++] = 0x80 | ((point >> (6 * left)) & 63)
    if (more === 3) i++
  }
  return at
}

const messageOf = (namespace: Value, name: unknown): Uint8Array => {
  let bytes: Uint8Array
  let end: number
  if (typeof name === 'string') {
    bytes = bufferFor(16 + 3 * name.length)
    end = writeText(name, bytes)
  } else if (isBytes(name)) {
    end = 16 + name.length
    bytes = bufferFor(end)
    bytes.set(name, 16)
  } else {
    return raise(wrongType('a name as a string or a Uint8Array', name))
  }
  store(namespace, bytes, 0)
  return bytes === shared ? (prefixes[end] ??= shared.subarray(0, end)) : bytes.subarray(0, end)
}

const hashed = (version: number, algorithm: string, portable: typeof sha1) => {
  let hash: Hash | undefined
  return (namespace: Value, name: unknown): Value => {
    hash ??= fastest(algorithm, portable)
    const digest = hash(messageOf(namespace, name))
    return fromWords(
      wordAt(digest, 0),
      wordAt(digest, 1),
      wordAt(digest, 2),
      versionWord(version, wordAt(digest, 3)),
      variantWord(wordAt(digest, 4)),
      wordAt(digest, 5),
      wordAt(digest, 6),
      wordAt(digest, 7),
    )
  }
}

export const v3: (namespace: Value, name: unknown) => Value = /*#__PURE__*/ hashed(3, 'md5', md5)

export const v5: (namespace: Value, name: unknown) => Value = /*#__PURE__*/ hashed(5, 'sha1', sha1)
