/**
 * Entities as schemas for zod 4.1 or later.
 *
 * @module branded-uuid/zod
 */

// `z` is used only as `z.name`. Any other use makes a bundler keep all of zod, with every locale.
import * as z from 'zod'
import type { StringCodec } from './codecs/Codec.js'
import type { Refusal } from './codecs/failure.js'
import type { StandardSchema } from './codecs/standardTypes.js'
import { wrongType } from './core/error.js'
import { raise } from './core/result.js'
import { declarationOf } from './entities/declaration.js'
import type { TextFor } from './entities/entityCodec.js'
import type { TextEntity } from './entities/entityTypes.js'
import { exactPattern } from './forms/exactPattern.js'
import { type AnyId, isId } from './views/AnyId.js'

const checkZodVersion = (): void => {
  if (typeof z.codec !== 'function') throw new Error('branded-uuid/zod needs zod 4.1 or later')
}

/** What a typed client may send for an ID of type `A`: a plain string, or its own entity's text. */
// Unless this is a union, Hono's client widens it to `string` in a query that also has a number.
export type ZodInput<A> =
  TextFor<never> | (A extends { _entity: infer E extends string } ? TextFor<E> : string)

/** The schema that `zodText` gives: zod's string schema, from `In` to the typed text `T`. */
export interface ZodText<T extends string, In extends string = ZodInput<T>> extends z.ZodString {
  /** Private to zod, which reads the types of the input and the output from it. */
  _zod: z.ZodString['_zod'] & { input: In; output: T }
  /** Private to zod. tRPC reads the input's type from it. */
  _input: In
  /** Private to zod. tRPC reads the output's type from it. */
  _output: T
}

/**
 * The params of `zodText`, as zod's own formats take them: a message, or `{ error, abort }`. Unless
 * `abort` is `false`, no refinement runs after bad text, not even one of the object around it.
 */
export type ZodTextParams = string | Pick<z.core.$ZodUUIDParams, 'error' | 'message' | 'abort'>

const problemWith = (codec: StandardSchema<string, unknown>, input: unknown): string | undefined =>
  codec['~standard'].validate(input).issues?.[0].message

const refuse = ({ value, issues }: z.core.ParsePayload, message = ''): never => {
  issues.push({ code: 'custom', input: value, message })
  return z.NEVER
}

/** zod-to-openapi makes a description of the title if a schema has a parent, as `meta` gives it. */
const described = (schema: z.ZodString, meta: z.GlobalMeta): z.ZodString =>
  schema.clone(schema.def).register(z.globalRegistry, meta)

/** `z.uuid()`, with its issue and its `format`, for hex of any version. */
const anyUuid = (pattern: RegExp, params: ZodTextParams): z.ZodUUID => {
  const versioned = z.uuid(params)
  return versioned.clone({ ...versioned.def, pattern })
}

/**
 * Makes a zod string schema for a text entity, whose output is the entity's typed text in its one
 * spelling. It stands wherever `z.uuid()` or `z.string().regex(...).brand()` does.
 *
 * Bad text gives zod's own `invalid_format` issue, so locales, error maps and `params` apply. Hex
 * has `format: 'uuid'` in JSON Schema, but any version is accepted. A clone, such as `withValidate`
 * makes, reads the text first, and an error of its own gives a `custom` issue.
 *
 * A typed client, such as tRPC's, may send a plain string, but not another entity's ID. With
 * `{ typedInput: true }` it may send only this entity's text. That changes nothing at run time.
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
): [IsTyped] extends [true] ? ZodText<T, T> : ZodText<T> => {
  checkZodVersion()
  const declaration = declarationOf(entity)
  if (declaration?.givesObjects !== false) {
    return raise(
      wrongType('a text entity (for an entity of objects, give its `Text`, or use zodId)', entity),
    )
  }
  const given = typeof options === 'string' ? { error: options } : { ...options }
  const params = { error: given.error ?? given.message, abort: given.abort ?? true }
  const form = declaration.view.min._form
  const pattern = new RegExp(`^${exactPattern(form)}$`)

  // Text that the entity itself refuses is left to the pattern, whose issue is zod's own.
  const decode = (payload: z.core.ParsePayload<string>): void => {
    const result = entity.decode(payload.value)
    if (result._tag === 'Right') payload.value = result.right
    else if (pattern.test(payload.value) || !result.left.some((error: Refusal) => error.cause))
      refuse(payload, problemWith(entity, payload.value))
  }
  const isClone = entity.via('own') !== (entity as unknown)
  const text = isClone ? z.string(params).check(decode) : z.string(params)
  const checked =
    form.schemaFormat === 'uuid'
      ? text.check(anyUuid(pattern, params)).toLowerCase()
      : text.regex(pattern, params).check(...(form.hasOneSpelling || isClone ? [] : [decode]))
  const meta = { title: entity.jsonSchema.title, maxLength: form.grammar.maxLength }
  return described(checked, meta) as never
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
): z.ZodCodec<ZodText<string, ZodInput<A>>, z.ZodType<A, A>> => {
  checkZodVersion()
  if (entity?.jsonSchema === undefined) raise(wrongType('an entity or a string codec', entity))

  /** Another form's or prefix's ID is explained by its text. Right text may be held wrongly. */
  const problemWithHeld = (id: unknown): string => {
    const text = isId(id) ? id.toString() : id
    return problemWith(entity, text) ?? wrongType(`an ID as ${entity.name} decodes it`, id).message
  }

  // OpenAPI generators let a `type` in the metadata replace theirs, which loses `null`.
  const input = { ...entity.jsonSchema }
  Reflect.deleteProperty(input, 'type')
  const output = {
    ...entity.jsonSchema,
    ...entity['~standard'].jsonSchema.output({ target: 'draft-07' }),
  }
  // Strict Ajv throws on a format that it does not know.
  Reflect.deleteProperty(output, 'format')

  // `z.custom` would be plainer, but `z.toJSONSchema` refuses it.
  const held = z.any().check((payload) => {
    if (!entity.is(payload.value)) refuse(payload, problemWithHeld(payload.value))
  })

  const text = z.string({ error: (issue) => problemWith(entity, issue.input) })
  return z.codec(described(text, input) as ZodText<string, ZodInput<A>>, held.meta(output), {
    decode: (text, payload) => {
      const result = entity.decode(text)
      return result._tag === 'Right' ? result.right : refuse(payload, problemWith(entity, text))
    },
    // zod first encodes with its checks turned off, so the check of `held` may not have run.
    encode: (id: A, payload) =>
      entity.is(id) ? entity.encode(id) : refuse(payload, problemWithHeld(id)),
  })
}
