import { MAX_READ } from '../core/quote.js'
import type { Version } from '../layouts/rfc.js'
import { DIGIT, hex } from '../forms/hex.js'
import { pastedPattern } from '../forms/pasted.js'
import type { TextForm } from '../forms/TextForm.js'

/** The JSON Schema of the text that a codec reads. */
export interface JsonSchema {
  /** The type of the value, which is always a string. */
  readonly type: 'string'
  /** A few words that name the form, such as "A TypeID". */
  readonly description: string
  /**
   * A regular expression for the text. In base62 and custom alphabets it also matches text of 2^128
   * and above, which the codec refuses.
   */
  readonly pattern: string
  /** The greatest length of the text, where the pattern sets none. */
  readonly maxLength?: number
}

/**
 * This adds `format`, which a codec's `jsonSchema` leaves out because strict Ajv throws on one that
 * it lacks.
 */
export type FullSchema = JsonSchema & { readonly format?: string }

export const schemaOf = ({ description, grammar, schemaFormat }: TextForm): FullSchema => ({
  type: 'string',
  description,
  pattern: `^${grammar.pattern}$`,
  ...(schemaFormat === undefined ? {} : { format: schemaFormat }),
})

export const withoutFormat = (schema: FullSchema): JsonSchema => {
  const copy = { ...schema }
  delete copy.format
  return Object.freeze(copy)
}

export const versionedSchema = (versions: ReadonlyArray<Version>): FullSchema => ({
  ...schemaOf(hex),
  description: `A UUID of version ${versions.join(' or ')}`,
  pattern: `^${DIGIT}{8}-${DIGIT}{4}-[${versions.join('')}]${DIGIT}{3}-[89ABab]${DIGIT}{3}-${DIGIT}{12}$`,
})

export const pastedSchema = (): FullSchema => ({
  type: 'string',
  description: 'A hex UUID, an EID or a base62 UUID, as pasted',
  pattern: `^${pastedPattern()}$`,
  maxLength: MAX_READ,
})
