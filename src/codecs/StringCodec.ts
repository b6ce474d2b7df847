import * as t from 'io-ts'
import { fromParser, type Parser } from './fromParser.js'
import type { JsonSchema } from './schemas.js'

/** Standard Schema, version 1. Its specification asks libraries to declare this shape themselves. */
interface Standard<A> {
  readonly version: 1
  readonly vendor: string
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: A; readonly issues?: undefined }
    | { readonly issues: ReadonlyArray<{ readonly message: string }> }
  readonly types?: { readonly input: string; readonly output: A } | undefined
}

/** An io-ts codec for text that is also a Standard Schema and has a JSON Schema. */
export interface StringCodec<A, O extends string = string> extends t.Type<A, O> {
  readonly jsonSchema: JsonSchema
  readonly '~standard': Standard<A>
}

const standardOf = <A>(codec: t.Decoder<unknown, A>): Standard<A> => ({
  version: 1,
  vendor: 'branded-uuid',
  validate: (input) => {
    const result = codec.validate(input, [{ key: '', type: codec, actual: input }])
    return result._tag === 'Right'
      ? { value: result.right }
      : { issues: result.left.map(({ message = `expected ${codec.name}` }) => ({ message })) }
  },
})

class StringType<A, O> extends t.Type<A, O> {
  constructor(
    { name, is, validate, encode }: t.Type<A, O>,
    readonly jsonSchema: JsonSchema,
  ) {
    super(name, is, validate, encode)
    this['~standard'] = standardOf(this)
  }

  get '~standard'(): Standard<A> {
    return standardOf(this)
  }

  /**
   * io-ts-types clones a codec by assigning its properties, and then swaps `validate`. So whatever
   * is assigned here of ours is bound anew, to the codec that it lands on.
   */
  set '~standard'(standard: Standard<A>) {
    const value = standard.vendor === 'branded-uuid' ? standardOf(this) : standard
    Object.defineProperty(this, '~standard', { value, enumerable: true, writable: true })
  }
}

export const stringCodec = <A, O extends string>(
  name: string,
  jsonSchema: JsonSchema,
  parser: Parser<A, O>,
): StringCodec<A, O> => new StringType(fromParser(name, parser), jsonSchema)

const isStringCodec = (codec: object): codec is StringCodec<unknown> =>
  'jsonSchema' in codec && '~standard' in codec

/** Makes `outer` a string codec if the codec that it wraps is one. */
export const inheritSchemas = <A, O>(inner: object, outer: t.Type<A, O>): t.Type<A, O> =>
  isStringCodec(inner) ? new StringType(outer, inner.jsonSchema) : outer
