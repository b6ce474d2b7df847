import type * as t from 'io-ts'
import type { JsonSchemaTarget } from '../codecs/schemas.js'
import { wrongType } from '../core/error.js'
import { kindOf } from '../core/quote.js'
import { raise } from '../core/result.js'
import { modelSchema } from './modelSchema.js'
import { inTarget } from './schemaTargets.js'

const checkCodec = <C extends t.Mixed>(codec: C): C =>
  typeof codec?.validate === 'function' ? codec : raise(wrongType('an entity or a t.Type', codec))

/**
 * Gives the JSON Schema of what an io-ts codec reads, by default in draft 2020-12. Each ID in it has
 * a `title` that names its entity.
 *
 * @throws If the codec has a part that it cannot describe. The message has the path of that part.
 * @example
 * ```ts
 * const Body = t.type({ owner: UserId, note: t.union([t.undefined, t.string]) })
 * console.log(jsonSchemaOf(Body).required) // => [ 'owner' ]
 * ```
 */
export const jsonSchemaOf = (
  codec: t.Mixed,
  options: { readonly target?: JsonSchemaTarget | undefined } = {},
): Record<string, unknown> =>
  inTarget(options.target ?? 'draft-2020-12', modelSchema(checkCodec(codec), 'input'))

/**
 * Gives a copy of an io-ts codec that describes what it reads by a schema in draft 2020-12. The
 * schema is for `jsonSchemaOf` and `standard`, and does not change what the codec takes.
 *
 * @example
 * ```ts
 * const Name = t.refinement(t.string, (text) => text !== '')
 * console.log(jsonSchemaOf(withJsonSchema(Name, { type: 'string', minLength: 1 })))
 * // => { type: 'string', minLength: 1 }
 * ```
 */
export const withJsonSchema = <C extends t.Mixed, const S extends object>(
  codec: C,
  schema: S,
): C & { readonly jsonSchema: S } => {
  if (kindOf(schema) !== 'object') raise(wrongType('a JSON Schema as a plain object', schema))
  return Object.create(Reflect.getPrototypeOf(checkCodec(codec)), {
    ...Object.getOwnPropertyDescriptors(codec),
    ...Object.getOwnPropertyDescriptors({ jsonSchema: schema }),
  }) as C & { readonly jsonSchema: S }
}
