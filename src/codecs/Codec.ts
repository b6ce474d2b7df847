import * as t from 'io-ts'
import { raise } from '../core/result.js'
import type { Traits } from './codecParts.js'
import { causeOf } from './failure.js'
import { messagesOf } from './messages.js'
import { converterOf, type JsonSchema } from './schemas.js'
import type { Standard } from './standardTypes.js'

/** An io-ts codec from text `O` to `A`, which is also a Standard Schema and has a JSON Schema. */
export interface StringCodec<A, O extends string = string> extends t.Type<A, O> {
  /** The JSON Schema of the text that this codec reads. */
  readonly jsonSchema: JsonSchema
  /**
   * The Standard Schema and Standard JSON Schema interfaces, through which frameworks such as tRPC
   * and Hono use the codec.
   */
  readonly '~standard': Standard<string, A>
}

/**
 * The class of every codec of ours. io-ts-types clones a codec by copying its properties onto the
 * same prototype, and then swaps `validate`. So what depends on that is a getter or a method.
 *
 * It must never have a `parse`, which tRPC would call first.
 */
export class Codec<A, O, I = unknown> extends t.Type<A, O, I> {
  declare readonly _traits: Traits
  declare readonly jsonSchema?: JsonSchema

  constructor(
    name: string,
    { is, validate, encode }: Pick<t.Type<A, O, I>, 'is' | 'validate' | 'encode'>,
    traits: Traits = {},
    jsonSchema?: JsonSchema,
  ) {
    super(name, is, validate, encode)
    this._traits = traits
    if (jsonSchema) this.jsonSchema = jsonSchema
  }

  get '~standard'(): Standard<string, A> {
    return {
      version: 1,
      vendor: 'branded-uuid',
      validate: (input) => {
        const result = this.decode(input as I)
        if (result._tag === 'Right') return { value: result.right }
        return { issues: messagesOf(result.left, this, input).map((message) => ({ message })) }
      },
      jsonSchema: converterOf(this.name, this.jsonSchema, this._traits),
    }
  }

  get unsafeDecode(): (input: I) => A {
    return (input) => {
      const result = this.decode(input)
      if (result._tag === 'Right') return result.right
      const cause = result.left.length > 0 ? causeOf(result.left[0]) : undefined
      const message = messagesOf(result.left, this, input).join('; ')
      return raise({ ...(cause ?? { _tag: 'WrongType' }), message })
    }
  }

  /** tRPC calls this. Its version 10 is older than Standard Schema. */
  parseAsync(input: unknown): Promise<A> {
    const result = this['~standard'].validate(input)
    if (result.issues === undefined) return Promise.resolve(result.value)
    const { issues } = result
    return Promise.reject(Object.assign(new Error(issues[0].message), { issues }))
  }
}
