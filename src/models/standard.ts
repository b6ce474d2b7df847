import type * as t from 'io-ts'
import { Codec } from '../codecs/Codec.js'
import type { Parts } from '../codecs/codecParts.js'
import { converterOf, type JsonSchema } from '../codecs/schemas.js'
import type { InferenceFor, Standard, StandardSchema } from '../codecs/standardTypes.js'
import { modelSchema } from './modelSchema.js'
import { inTarget } from './schemaTargets.js'
import { standardResult } from './standardResult.js'

const standardOf = (
  codec: t.Mixed & Pick<Parts, '_traits'> & { readonly jsonSchema?: JsonSchema },
): Standard<unknown, unknown> => ({
  version: 1,
  vendor: 'branded-uuid',
  validate: (input) => standardResult(codec, input),
  // A codec of one ID keeps its own, which has a `format`.
  jsonSchema: codec._traits?.outside
    ? converterOf(codec.name, codec.jsonSchema, codec._traits)
    : {
        input: ({ target }) => inTarget(target, modelSchema(codec, 'input')),
        output: ({ target }) => inTarget(target, modelSchema(codec, 'output')),
      },
})

/**
 * Gives a copy of any io-ts codec that is also a Standard Schema, with a path in each issue. An
 * entity is one already, so you need this for a codec that contains one. The copy is a Standard JSON
 * Schema too, which is built only when a tool asks for it.
 *
 * @example
 * ```ts
 * const Params = standard(t.type({ id: UserId }))
 * console.log(Params['~standard'].validate({ id: 7 }).issues?.[0].path) // => [ 'id' ]
 * ```
 */
export const standard = <C extends t.Mixed>(
  codec: C,
): C & StandardSchema<C['_O'], C['_A']> & InferenceFor<C, C['_O'], C['_A']> => {
  // The copy keeps the codec's class, because reporters tell a union by `instanceof`. As in our own
  // class, the new members are on a prototype, so that a clone gets its own.
  const prototype = {
    __proto__: Reflect.getPrototypeOf(codec),
    get '~standard'() {
      return standardOf(this as unknown as t.Mixed)
    },
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method
    parseAsync: Codec.prototype.parseAsync,
  }
  const members = Object.getOwnPropertyDescriptors(codec)
  Reflect.deleteProperty(members, '~standard')
  // Like a brand, what tRPC infers from exists only in the type.
  return Object.create(prototype, members) as ReturnType<typeof standard<C>>
}
