// Rewrites a schema of draft 2020-12 for an older target.
import { checkTarget } from '../codecs/schemas.js'

/** A JSON Schema, with the keywords that we read. */
export interface Schema {
  readonly [keyword: string]: unknown
  readonly $ref?: string
  readonly $defs?: Readonly<Record<string, Schema>>
  readonly properties?: Readonly<Record<string, Schema>>
  readonly required?: ReadonlyArray<string>
  readonly enum?: ReadonlyArray<unknown>
  readonly anyOf?: ReadonlyArray<Schema>
  readonly allOf?: ReadonlyArray<Schema>
  readonly prefixItems?: ReadonlyArray<Schema>
}

export const DEFS = '#/$defs/'

export const mapValues = <A, B>(
  record: Readonly<Record<string, A>>,
  f: (value: A, key: string) => B,
): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value, key)]))

const withDefinitions = ({ $defs, $ref, ...rest }: Schema): Schema => ({
  ...rest,
  ...($ref && { $ref: $ref.replace(DEFS, '#/definitions/') }),
  ...($defs && { definitions: $defs }),
})

const inDraft7 = ({ prefixItems, ...schema }: Schema): Schema => {
  const { items, ...rest } = schema
  if (!prefixItems) return schema
  return { ...rest, items: prefixItems, ...(items !== undefined && { additionalItems: items }) }
}

const nullable = (schema: Schema): Schema => ({
  ...schema,
  nullable: true,
  ...(schema.enum && { enum: [...new Set([...schema.enum, null])] }),
})

const isOnlyNull = (schema: Schema): boolean => schema.enum?.length === 1 && schema.enum[0] === null

/** OpenAPI 3.0 has no type `null`, and no way to describe a key, or an item by its index. */
const inOpenApi = ({ prefixItems, const: only, ...rest }: Schema): Schema => {
  const schema = { ...rest, ...(only !== undefined && { enum: [only] }) }
  Reflect.deleteProperty(schema, 'propertyNames')
  const { type, anyOf, ...besides }: Schema = schema
  const types: Array<unknown> = [type].flat().filter((each) => each !== 'null')
  if (types.length === 0) return nullable({ ...schema, type: 'string', enum: [] })
  if (Array.isArray(type) && type.length === 2 && types.length === 1) {
    return nullable({ ...schema, type: types[0] })
  }
  if (type === 'array') return { items: prefixItems ? { anyOf: prefixItems } : {}, ...schema }
  // `nullable` counts only beside a `type`.
  const others = anyOf?.filter((each) => !isOnlyNull(each))
  return anyOf?.length === 2 && others?.length === 1 && others[0].type
    ? nullable({ ...others[0], ...besides })
    : schema
}

const HOLDS_SCHEMAS = /^(not|items|prefixItems|(any|all|one)Of|additionalProperties|propertyNames)$/

export const inTarget = (target: string, root: Schema): Schema => {
  if (checkTarget(target) === 'draft-2020-12') return root
  const rewrite = target === 'draft-07' ? inDraft7 : inOpenApi
  const done = new Map<unknown, Schema>()
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(visit)
    if (typeof node !== 'object' || done.has(node)) return done.get(node) ?? node
    const schema = mapValues(node as Schema, (value, keyword) => {
      if (keyword === 'properties' || keyword === '$defs') return mapValues(value as Schema, visit)
      return HOLDS_SCHEMAS.test(keyword) ? visit(value) : value
    })
    return done.set(node, rewrite(withDefinitions(schema))).get(node)
  }
  return visit(root) as Schema
}
