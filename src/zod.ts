// Entities as zod 4 schemas. Only this entry point loads zod.
import * as z from 'zod'
import type { StringCodec } from './codecs/StringCodec.js'
import { wrongType } from './core/error.js'
import { raise } from './core/result.js'
import { isId } from './views/AnyId.js'

/**
 * An entity of either kind, or any string codec, as a zod codec: any string in, its ID out.
 * Throws under a zod older than 4.1, which has no codecs.
 */
export const zodId = <A, O extends string>(
  entity: StringCodec<A, O>,
): z.ZodCodec<z.ZodString, z.ZodType<A, A>> => {
  if (!('codec' in z)) throw new Error('branded-uuid/zod needs zod 4.1 or later')
  if (entity?.jsonSchema === undefined) raise(wrongType('an entity or a string codec', entity))
  const standard = entity['~standard']
  const problemWith = (input: unknown): string | undefined =>
    standard.validate(input).issues?.[0].message

  /** Another form's or prefix's ID is explained by its text. Right text may be held wrongly. */
  const problemWithHeld = (id: unknown): string => {
    const text = isId(id) ? id.toString() : id
    return problemWith(text) ?? wrongType(`an ID as ${entity.name} decodes it`, id).message
  }

  const refuse = (input: unknown, { issues }: z.core.ParsePayload, message = ''): never => {
    issues.push({ code: 'custom', input, message })
    return z.NEVER
  }

  const output = { ...entity.jsonSchema, ...standard.jsonSchema?.output({ target: 'draft-07' }) }
  // As in `jsonSchema`: strict Ajv throws on a format that it does not know.
  Reflect.deleteProperty(output, 'format')

  return z.codec(
    z.string({ error: ({ input }) => problemWith(input) }).meta({ ...entity.jsonSchema }),
    // `z.custom` would check each ID twice, and `z.toJSONSchema` refuses it.
    z.any().meta(output),
    {
      decode: (text, payload) => {
        const result = entity.decode(text)
        return result._tag === 'Right' ? result.right : refuse(text, payload, problemWith(text))
      },
      encode: (id: unknown, payload) =>
        entity.is(id) ? entity.encode(id) : refuse(id, payload, problemWithHeld(id)),
    },
  )
}
