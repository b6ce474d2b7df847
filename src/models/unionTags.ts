// Which member of a union an object was meant for. io-ts looks at a tag only if every member has it,
// so `null` among them is enough to make it report the fields of all.
import { type Parts, unwrapped } from '../codecs/codecParts.js'
import { isIndex } from '../codecs/issuePath.js'
import { type Branch, branchesOf } from './branches.js'

/** The values of a literal, of `t.keyof`, or of a union of those. Any other codec has none. */
const literalsOf = ({ _tag, value, keys = {}, types = [] }: Parts): Array<unknown> => {
  if (_tag === 'LiteralType') return [value]
  if (_tag !== 'UnionType') return Object.keys(keys)
  const each = types.map(literalsOf)
  return each.every(({ length }) => length > 0) ? each.flat() : []
}

/** The literal fields that all the objects of a codec have, each with the values that it may have. */
type Fields = ReadonlyMap<string, ReadonlyArray<unknown>>

const commonTo = (all: ReadonlyArray<Fields>): Fields =>
  new Map(
    [...all[0].keys()]
      .filter((name) => all.every((fields) => fields.has(name)))
      .map((name) => [name, all.flatMap((fields) => [...new Set(fields.get(name))])]),
  )

const findFields = ({ _tag, props = {}, types = [] }: Parts): Fields | undefined => {
  if (_tag === 'InterfaceType') {
    const all = Object.entries(props).map(([name, it]) => [name, literalsOf(it)] as const)
    return new Map(all.filter(([, values]) => values.length > 0))
  }
  const parts = types.flatMap((part) => fieldsOf(part) ?? [])
  if (_tag === 'UnionType') return parts.length > 0 ? commonTo(parts) : undefined
  if (_tag === 'IntersectionType') return new Map(parts.flatMap((fields) => [...fields]))
  return /Partial|Dictionary/.test(`${_tag}`) ? new Map() : undefined
}

const known = /*#__PURE__*/ new WeakMap<Parts, Fields | undefined>()

/** It gives nothing for a codec that takes no objects. */
const fieldsOf = (codec: Parts): Fields | undefined => {
  if (!known.has(codec)) known.set(codec, findFields(unwrapped(codec)))
  return known.get(codec)
}

/** A field that tells objects apart, with the value that one has and those that it may have. */
export interface Tag {
  readonly name: string
  readonly value: unknown
  readonly values: ReadonlyArray<unknown>
}

/** A member that fills in or mends its tag before it validates has errors only at other fields. */
const mayBlame = (member: Branch, tag: string): boolean => {
  const below = [...branchesOf(member)]
  const blames = (each: Branch): boolean =>
    each.key === tag ||
    (isIndex(each.key) && !!fieldsOf(each.type)?.has(tag) && mayBlame(each, tag))
  return below.length === 0 || below.some(blames)
}

interface Verdict {
  /** The keys of the members that refuse the object's tag. */
  readonly refusing: ReadonlyArray<string>
  /** The tag, if no member accepts it. */
  readonly unknown?: Tag | undefined
}

/** The tag is the first literal field that all the object members have, with different values. */
export const verdictOn = (union: Branch): Verdict => {
  const members = [...branchesOf(union)].filter(({ type }) => fieldsOf(type))
  const common =
    members.length > 1 ? commonTo(members.flatMap((it) => fieldsOf(it.type) ?? [])) : []
  const [name, values] = [...common].find(([, all]) => new Set(all).size === all.length) ?? []
  if (name === undefined || values === undefined) return { refusing: [] }
  const value: unknown = Reflect.get(Object(members[0].actual), name)
  const refusing = members
    .filter((each) => !fieldsOf(each.type)?.get(name)?.includes(value) && mayBlame(each, name))
    .map(({ key }) => key)
  return refusing.length < members.length
    ? { refusing }
    : { refusing, unknown: { name, value, values } }
}

/** Where io-ts has found the tag itself, it refuses an unknown one as an error of the whole union. */
export const unknownTagOf = (codec: Parts, object: unknown): Tag | undefined => {
  const { tag: name }: Parts & { readonly tag?: string } = unwrapped(codec)
  if (name === undefined) return undefined
  const value: unknown = Reflect.get(Object(object), name)
  const values = fieldsOf(codec)?.get(name)
  return values && !values.includes(value) ? { name, value, values } : undefined
}
