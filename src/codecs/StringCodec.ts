import type * as t from 'io-ts'
import { mismatch } from '../core/error.js'
import { quote } from '../core/quote.js'
import { raise } from '../core/result.js'
import { type FullSchema, type JsonSchema, withoutFormat } from './schemas.js'
import { implementForText } from '../models/standard.js'
import type { Standard } from './standardTypes.js'

/** Standard JSON Schema, version 1. */
type Converter = {
  readonly input: (options: { readonly target: string }) => Record<string, unknown>
  readonly output: (options: { readonly target: string }) => Record<string, unknown>
}

/**
 * An io-ts codec from text `O` to `A`, which is also a Standard Schema and has a JSON Schema. Use
 * this type for a parameter. This package's own codecs have the subtype `IdCodec`.
 */
export interface StringCodec<A, O extends string = string> extends t.Type<A, O> {
  /** The JSON Schema of the text that this codec reads. */
  readonly jsonSchema: JsonSchema
  /**
   * The Standard Schema interface, through which frameworks such as tRPC and Hono use the codec.
   */
  readonly '~standard': Standard<string, A> & { readonly jsonSchema?: Converter }
}

// A type of its own, because a `StringCodec` that a user builds need not have the converter.

/**
 * A `StringCodec` that also implements Standard JSON Schema, as all of this package's string codecs
 * do.
 */
export interface IdCodec<A, O extends string = string> extends StringCodec<A, O> {
  /**
   * The Standard Schema and Standard JSON Schema interfaces, through which frameworks use the
   * codec.
   */
  readonly '~standard': Standard<string, A> & { readonly jsonSchema: Converter }
}

/** One schema serves every target, because our few keywords mean the same in each. */
const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0']

const convert =
  (schema: object): Converter['input'] =>
  ({ target }) =>
    TARGETS.includes(target)
      ? { ...schema }
      : raise({
          _tag: 'WrongType',
          message: mismatch(`a target among ${TARGETS.join(', ')}`, quote(String(target))),
        })

/** Makes a new codec a string codec. `output` describes the JSON of what it decodes. */
export const withSchemas = <C extends t.Any>(
  codec: C,
  input: FullSchema,
  output: FullSchema = input,
): C & Pick<IdCodec<C['_A']>, '~standard' | 'jsonSchema'> => {
  const converter = { input: convert(input), output: convert(output) }
  const schema = implementForText(codec, { jsonSchema: converter })
  return Object.assign(schema, { jsonSchema: withoutFormat(input) })
}

const isStringCodec = (codec: object): codec is StringCodec<unknown> =>
  'jsonSchema' in codec && '~standard' in codec

/** Makes `outer` a string codec if the codec that it wraps is one. */
export const inheritSchemas = <C extends t.Any>(
  inner: object,
  outer: C,
  output?: FullSchema,
): C => {
  if (!isStringCodec(inner)) return outer
  const schema = (side: keyof Converter): FullSchema => ({
    ...inner.jsonSchema,
    ...inner['~standard'].jsonSchema?.[side]({ target: TARGETS[0] }),
  })
  return withSchemas(outer, schema('input'), output ?? schema('output'))
}
