/**
 * Entities as schemas for zod 4.1 or later.
 *
 * @module branded-uuid/zod
 */

// `z` is used only as `z.name`. Any other use makes a bundler keep all of zod, with every locale.
import * as z from 'zod'
import type { StringCodec } from './codecs/Codec.js'
import { wrongType } from './core/error.js'
import { raise } from './core/result.js'
import { declarationOf } from './entities/declaration.js'
import type { TextEntity } from './entities/entityTypes.js'
import { exactPattern } from './forms/exactPattern.js'
import { type AnyId, isId } from './views/AnyId.js'

const checkZodVersion = (): void => {
  if (typeof z.codec !== 'function') throw new Error('branded-uuid/zod needs zod 4.1 or later')
}

/** The schema that `zodText` gives: zod's string schema, whose output is the typed text `T`. */
export interface ZodText<T extends string> extends z.ZodString {
  /** Private to zod, which reads the output's type from it. */
  _zod: z.ZodString['_zod'] & { output: T }
  /** Private to zod. tRPC reads the output's type from it. */
  _output: T
}

/** What `typedInput` adds to the type of a `ZodText`: its input is the typed text `T` too. */
export interface ZodTypedInput<T extends string> {
  /** Private to zod, which reads the input's type from it. */
  _zod: { input: T }
  /** Private to zod. tRPC reads the input's type from it. */
  _input: T
}

/**
 * The params of `zodText`, as zod's own formats take them: a message, or `{ error, abort }`. With
 * `abort: true`, no refinement runs after bad text, not even one of the object around it.
 */
export type ZodTextParams = string | Pick<z.core.$ZodUUIDParams, 'error' | 'message' | 'abort'>

const withoutTypedInput = (given: ZodTextParams | undefined): ZodTextParams | undefined => {
  if (typeof given !== 'object' || !('typedInput' in Object(given))) return given
  const params = { ...given }
  Reflect.deleteProperty(params, 'typedInput')
  return params
}

/** `z.uuid()`, with its issue and its `format`, for hex of any version. */
const anyUuid = (pattern: RegExp, params: ZodTextParams | undefined): z.ZodUUID => {
  const versioned = z.uuid(params)
  return versioned.clone({ ...versioned.def, pattern })
}

/**
 * Makes a zod string schema for a text entity, whose output is the entity's typed text in its one
 * spelling. It stands wherever `z.uuid()` or `z.string().regex(...).brand()` does.
 *
 * Bad text gives zod's own `invalid_format` issue, so locales, error maps and `params` apply. Hex
 * has `format: 'uuid'` in JSON Schema, but any version is accepted.
 *
 * The schema's input type is `string`. With `{ typedInput: true }` it is the entity's text, so that
 * a typed client, such as tRPC's, cannot pass another entity's ID. That changes nothing at run time.
 *
 * @throws If `entity` is not a text entity, or if zod is older than 4.1.
 * @example
 * ```ts
 * const Params = z.object({ id: zodText(UserId, 'Choose a user') })
 * console.log(Params.safeParse({ id: '' }).error?.issues[0].message) // => Choose a user
 * ```
 */
// This is one signature, because overloads would lose the entity in `pipe(UserId, zodText)`.
export const zodText = <A extends AnyId, T extends string, IsTyped extends boolean = false>(
  entity: TextEntity<A, T>,
  options?: ZodTextParams | (Exclude<ZodTextParams, string> & { readonly typedInput?: IsTyped }),
): ZodText<T> & ([IsTyped] extends [true] ? ZodTypedInput<T> : unknown) => {
  type Typed = ZodText<T> & ZodTypedInput<T>
  checkZodVersion()
  const params = withoutTypedInput(options)
  const declaration = declarationOf(entity)
  if (declaration?.givesObjects !== false) {
    return raise(
      wrongType('a text entity (for an entity of objects, give its `Text`, or use zodId)', entity),
    )
  }
  const form = declaration.view.min._form
  const pattern = new RegExp(`^${exactPattern(form)}$`)
  if (form.schemaFormat === 'uuid') {
    return z.string(params).check(anyUuid(pattern, params)).toLowerCase() as Typed
  }
  const checked = z.string(params).regex(pattern, params)

  // zod runs this after a failed check too.
  const canonical = (text: string): string => {
    const result = entity.decode(text)
    return result._tag === 'Right' ? result.right : text
  }
  return (form.hasOneSpelling ? checked : checked.overwrite(canonical)) as Typed
}

/**
 * Makes a zod codec from text to the IDs of any entity or string codec, such as an entity of
 * objects or `UserId.via(HexUuid)`. Bad text gives a `custom` issue with this package's own
 * message. For a text entity, prefer `zodText`.
 *
 * @throws If `entity` is not an entity or a string codec, or if zod is older than 4.1.
 * @example
 * ```ts
 * console.log(zodId(TokenId).parse('af7sfytzwb6mhgge3qgaybzzr4'))
 * // => Eid(af7sfytzwb6mhgge3qgaybzzr4)
 * ```
 */
export const zodId = <A, O extends string>(
  entity: StringCodec<A, O>,
): z.ZodCodec<z.ZodString, z.ZodType<A, A>> => {
  checkZodVersion()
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

  // OpenAPI generators let a `type` in the metadata replace theirs, which loses `null`.
  const input = { ...entity.jsonSchema }
  Reflect.deleteProperty(input, 'type')
  const output = { ...entity.jsonSchema, ...standard.jsonSchema?.output({ target: 'draft-07' }) }
  // Strict Ajv throws on a format that it does not know.
  Reflect.deleteProperty(output, 'format')

  // `z.custom` would be plainer, but `z.toJSONSchema` refuses it.
  const held = z.any().check((payload) => {
    if (!entity.is(payload.value)) refuse(payload.value, payload, problemWithHeld(payload.value))
  })

  return z.codec(
    z.string({ error: (issue) => problemWith(issue.input) }).meta(input),
    held.meta(output),
    {
      decode: (text, payload) => {
        const result = entity.decode(text)
        return result._tag === 'Right' ? result.right : refuse(text, payload, problemWith(text))
      },
      // zod first encodes with its checks turned off, so the check of `held` may not have run.
      encode: (id: A, payload) =>
        entity.is(id) ? entity.encode(id) : refuse(id, payload, problemWithHeld(id)),
    },
  )
}
