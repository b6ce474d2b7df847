// Walks an io-ts codec, and describes it in draft 2020-12 of JSON Schema.
import * as t from 'io-ts'
import { type Parts, unwrapped } from '../codecs/codecParts.js'
import { schemaOf, titled } from '../codecs/schemas.js'
import { raise } from '../core/result.js'
import { DEFS, mapValues, type Schema } from './schemaTargets.js'

/** A model function that calls itself inside `t.recursion` makes new codecs without end. */
const MAX_DEPTH = 500

const takes = (codec: Parts, actual: unknown): boolean =>
  codec.validate(actual, [{ key: '', type: codec, actual }])._tag === 'Right'

const refusesNull = ({ type, nullable, $ref, anyOf, allOf, enum: values }: Schema): boolean =>
  type === undefined
    ? Boolean(
        $ref ??
        anyOf?.every(refusesNull) ??
        allOf?.some(refusesNull) ??
        values?.every((value) => value !== null),
      )
    : !nullable && ![type].flat().includes('null')

const isNothing = (schema: Schema): boolean => JSON.stringify(schema.not) === '{}'

const anyOf = (schemas: ReadonlyArray<Schema>): Schema => {
  const members = schemas.filter((each) => !isNothing(each))
  return members.length > 1 ? { anyOf: members } : (members[0] ?? { not: {} })
}

const objectOf = (properties: Record<string, Schema>, required: Array<string>): Schema => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
})

/** Plain objects become one, because tools list a query's parameters from `properties`. */
const allOf = (members: ReadonlyArray<Schema>): Schema => {
  const fields = members.flatMap(({ properties = {} }) => Object.entries(properties))
  const required = members.flatMap((each) => each.required ?? [])
  const isPlain = (each: Schema): boolean =>
    /^type,properties(,required)?$/.test(Object.keys(each).join())
  return members.every(isPlain) && new Map(fields).size === fields.length
    ? objectOf(Object.fromEntries(fields), required)
    : { allOf: members }
}

/** The keys of a `t.record`, if io-ts can list them, and so demands each. */
const keysOf = ({ _tag, value, keys, types = [] }: Parts): Array<string> | undefined => {
  if (_tag !== 'UnionType') return typeof value === 'string' ? [value] : keys && Object.keys(keys)
  const lists = types.map(keysOf)
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined
}

/** Describes what a codec reads, or the JSON of what it decodes that to. */
export const modelSchema = (root: Parts, side: 'input' | 'output'): Schema => {
  const described = new Map<Parts, Schema>()
  const references = new Map<Parts, Schema>()
  const definitions = new Map<string, Schema>()
  const path: Array<string | undefined> = []

  const refuse = (what: string, remedy: string): never => {
    const at = path
      .filter((key) => key !== undefined)
      .slice(0, 20)
      .join('.')
    const message = `cannot describe ${what}${at && ` at ${at}`}: ${remedy}`
    return raise({ _tag: 'WrongType', message })
  }

  const mayBeAbsent = (codec: Parts): boolean =>
    side === 'input' ? takes(codec, undefined) : codec.is?.(undefined) === true

  /** Two models may have one name, as those of one model function do. */
  const reserve = (wanted: string): string => {
    const stem = wanted.replace(/[^\w.-]/g, '_')
    let name = stem
    for (let count = 2; definitions.has(name); count++) name = `${stem}${count}`
    definitions.set(name, {})
    return name
  }

  /** Copies a given schema, and moves its `$defs` to the root, where its references look. */
  const adopt = (given: Schema): Schema => {
    const names = mapValues(given.$defs ?? {}, (_, name) => reserve(name))
    const moved = new Map(Object.entries(names).map(([from, to]) => [DEFS + from, DEFS + to]))
    const { $defs = {}, ...schema } = JSON.parse(JSON.stringify(given), (key, value: string) =>
      key === '$ref' ? (moved.get(value) ?? value) : value,
    ) as Schema
    for (const [name, each] of Object.entries($defs)) definitions.set(names[name], each)
    return schema
  }

  const recursive = (name: string, definition: Parts): Schema => {
    const known = references.get(definition)
    if (known) return known
    const free = reserve(name)
    references.set(definition, { $ref: DEFS + free })
    definitions.set(free, describe(definition))
    return recursive(name, definition)
  }

  const object = (props: Readonly<Record<string, Parts>>, isPartial: boolean): Schema =>
    objectOf(
      mapValues(props, describe),
      Object.keys(props).filter((key) => !isPartial && !mayBeAbsent(props[key])),
    )

  const record = (domain: Parts, codomain: Parts): Schema | undefined => {
    const keys = keysOf(domain)
    if (keys) return object(Object.fromEntries(keys.map((key) => [key, codomain])), false)
    if (domain._traits) refuse(`a t.record of ${domain.name}`, 'use idRecord')
    if (unwrapped(domain)._tag !== 'StringType') return undefined
    return { type: 'object', additionalProperties: describe(codomain, '*') }
  }

  /** Strict Ajv takes only a tuple of one length, so items that may be absent make a union. */
  const tuple = (types: ReadonlyArray<Parts>): Schema => {
    const items = types.map((each, index) => describe(each, `${index}`))
    const lengths = [items.length]
    while (lengths[0] > 0 && mayBeAbsent(types[lengths[0] - 1])) lengths.unshift(lengths[0] - 1)
    const ofLength = (length: number): Schema => ({
      type: 'array',
      ...(length > 0 && { prefixItems: items.slice(0, length) }),
      minItems: length,
      maxItems: length,
    })
    return anyOf(lengths.map(ofLength))
  }

  // prettier-ignore
  const byKind = (codec: Parts): Schema | undefined => {
    const { type = codec, domain = codec, codomain = codec, types = [], props = {}, value } = codec
    switch (codec._tag) {
      case 'StringType': return { type: 'string' }
      case 'NumberType': return { type: 'number' }
      case 'BooleanType': return { type: 'boolean' }
      case 'NullType': return { type: 'null' }
      case 'AnyArrayType': return { type: 'array' }
      case 'AnyDictionaryType': return { type: 'object' }
      case 'UnknownType': case 'AnyType': return {}
      case 'UndefinedType': case 'VoidType': case 'NeverType': return anyOf([])
      case 'LiteralType': return { type: typeof value, const: value }
      case 'KeyofType': return keysOf(codec)?.length ? { type: 'string', enum: keysOf(codec) ?? [] } : anyOf([])
      case 'InterfaceType': return object(props, false)
      case 'PartialType': return object(props, true)
      case 'DictionaryType': return record(domain, codomain)
      case 'ArrayType': case 'ReadonlyArrayType': return { type: 'array', items: describe(type, '*') }
      case 'TupleType': return tuple(types)
      case 'UnionType': return anyOf(types.map((each) => describe(each)))
      case 'IntersectionType': return allOf(types.map((each) => describe(each)))
      case 'RecursiveType': return recursive(codec.name, type)
      case 'ExactType': case 'ReadonlyType': return describe(type)
      case 'RefinementType': return codec.predicate === t.Int.predicate ? { type: 'integer' } : describe(type)
      default: return undefined
    }
  }

  const build = (codec: Parts): Schema | undefined => {
    const { entity, inside, entries, givesObjects } = codec._traits ?? {}
    if (side === 'output' && inside) return { ...titled(schemaOf(inside), entity) }
    // What is written as it is, or as an ID's own text, fits the schema of what is read.
    const isKnown = side === 'input' || codec.encode === t.identity || givesObjects
    if (codec.jsonSchema && isKnown) return adopt(codec.jsonSchema as Schema)
    if (!entries) return byKind(codec)
    const [propertyNames, additionalProperties] = entries.map((each) => describe(each, '*'))
    return { type: 'object', propertyNames, additionalProperties }
  }

  const describe = (codec: Parts, key?: string): Schema => {
    const known = described.get(codec)
    if (known) return known
    if (path.push(key) > MAX_DEPTH) {
      refuse(`more than ${MAX_DEPTH} nested codecs`, 'let t.recursion refer to its own result')
    }
    const schema =
      build(codec) ??
      (side === 'input'
        ? refuse(codec.name, 'give it a schema with withJsonSchema(codec, schema)')
        : refuse(
            `the JSON of what ${codec.name} decodes`,
            'send what it encodes, which fits its input',
          ))
    path.pop()
    // `fromNullable` and `optionFromNullable` of io-ts-types show this only by what they do.
    const gainsNull = side === 'input' ? takes(codec, null) : codec.is?.(null)
    const whole = gainsNull && refusesNull(schema) ? anyOf([schema, { type: 'null' }]) : schema
    described.set(codec, whole)
    return whole
  }

  const schema = describe(root)
  return definitions.size > 0 ? { ...schema, $defs: Object.fromEntries(definitions) } : schema
}
