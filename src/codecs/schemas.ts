import { mismatch } from '../core/error.js'
import { MAX_READ, quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import { pastedPattern } from '../forms/pasted.js'
import type { TextForm } from '../forms/TextForm.js'
import type { Traits } from './codecParts.js'
import type { Converter } from './standardTypes.js'

/** The JSON Schema of the text that a codec reads. */
export interface JsonSchema {
  /** The type of the value, which is always a string. */
  readonly type: 'string'
  /** The name of the entity's codec, such as `UserId`, which a client generator can map to a type. */
  readonly title?: string
  /** A few words that name the form, such as "A TypeID". */
  readonly description: string
  /**
   * A regular expression for the text. In base62 and custom alphabets it also matches text of 2^128
   * and above, which the codec refuses.
   */
  readonly pattern: string
  /** The greatest length of the text. */
  readonly maxLength?: number
}

export const schemaOf = ({ description, grammar }: TextForm): JsonSchema => ({
  type: 'string',
  description,
  pattern: `^${grammar.pattern}$`,
  // In Python and Java, `$` lets a line end pass.
  maxLength: grammar.maxLength,
})

export const titled = (schema: JsonSchema, entity: string | undefined): JsonSchema =>
  Object.freeze(entity === undefined ? schema : { ...schema, title: `${entity}Id` })

/** A codec's `jsonSchema` leaves `format` out, because strict Ajv throws on one that it lacks. */
export const withFormat = (schema: JsonSchema, form: Traits['outside']): Record<string, unknown> =>
  typeof form === 'object' && form.schemaFormat
    ? { ...schema, format: form.schemaFormat }
    : { ...schema }

export const pastedSchema = (): JsonSchema => ({
  type: 'string',
  description: 'A hex UUID, an EID or a base62 UUID, as pasted',
  pattern: `^${pastedPattern()}$`,
  maxLength: MAX_READ,
})

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const

/** A dialect of JSON Schema that this package writes. */
export type JsonSchemaTarget = (typeof TARGETS)[number]

export const checkTarget = (target: string): JsonSchemaTarget =>
  TARGETS.find((each) => each === target) ??
  raise({
    _tag: 'WrongType',
    message: mismatch(`a target among ${TARGETS.join(', ')}`, quote(String(target))),
  })

/**
 * The Standard JSON Schema of a codec. Its `output` describes the JSON of the decoded ID. One schema
 * serves every target, because our few keywords mean the same in each.
 */
export const converterOf = (
  name: string,
  jsonSchema: JsonSchema | undefined,
  { entity, outside, inside }: Traits,
): Converter => {
  const check = (target: string): JsonSchema => {
    checkTarget(target)
    return (
      jsonSchema ?? raise({ _tag: 'WrongType', message: `${name} has no JSON Schema of its own` })
    )
  }
  return {
    input: ({ target }) => withFormat(check(target), outside),
    output: ({ target }) => {
      const input = check(target)
      return withFormat(inside ? titled(schemaOf(inside), entity) : input, inside)
    },
  }
}
