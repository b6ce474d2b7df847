// Which member of a union an object was meant for. io-ts looks at a tag only if every member has it,
// so `null` among them is enough to make it report the fields of all.
import type * as t from 'io-ts'
import { type Parts, unwrapped } from './codecParts.js'

/** The values of a literal, of `t.keyof`, or of a union of those. Any other codec has none. */
const literalsOf = ({ _tag, value, keys = {}, types = [] }: Parts): Array<unknown> => {
  if (_tag === 'LiteralType') return [value]
  if (_tag !== 'UnionType') return Object.keys(keys)
  const each = types.map(literalsOf)
  return each.every(({ length }) => length > 0) ? each.flat() : []
}

type LiteralFields = Readonly<Record<string, Parts>>

/** The literal fields of each kind of object that a codec takes. */
const objectsOf = (codec: Parts): Array<LiteralFields> => {
  const { _tag, props = {}, types = [] } = unwrapped(codec)
  if (_tag === 'InterfaceType') {
    return [Object.fromEntries(Object.entries(props).filter(([, it]) => literalsOf(it).length > 0))]
  }
  if (_tag === 'UnionType') return types.flatMap(objectsOf)
  if (_tag !== 'IntersectionType') return /Partial|Dictionary/.test(`${_tag}`) ? [{}] : []
  return types
    .map(objectsOf)
    .map((objects) => (objects.length > 0 ? objects : [{}]))
    .reduce((all, objects) => all.flatMap((a) => objects.map((b) => ({ ...a, ...b }))), [{}])
}

/** The first literal field that all the members have, with different values. */
const tagOf = (members: ReadonlyArray<Array<LiteralFields>>): string | undefined =>
  Object.keys(members[0][0]).find((name) => {
    if (members.flat().some((fields) => !(name in fields))) return false
    const values = members.flatMap((objects) => [
      ...new Set(objects.flatMap((fields) => literalsOf(fields[name]))),
    ])
    return new Set(values).size === values.length
  })

export interface Verdict {
  /** The members that refuse the object's tag. */
  readonly refusing: ReadonlyArray<t.ContextEntry>
  /** The tag, if no member accepts it. */
  readonly unknown?: { readonly tag: string; readonly value: unknown; readonly expected: string }
}

/** Takes the entries of a union's members, for an object. It gives nothing if they have no tag. */
export const verdictOn = (entries: ReadonlyArray<t.ContextEntry>): Verdict | undefined => {
  const members = entries
    .map((entry) => ({ entry, objects: objectsOf(entry.type) }))
    .filter(({ objects }) => objects.length > 0)
  const tag = members.length > 1 ? tagOf(members.map(({ objects }) => objects)) : undefined
  if (tag === undefined) return undefined

  const value: unknown = Reflect.get(Object(entries[0].actual), tag)
  const refusing = members
    .filter(({ objects }) => objects.every((fields) => fields[tag].decode(value)._tag === 'Left'))
    .map(({ entry }) => entry)
  if (refusing.length < members.length) return { refusing }
  const names = members.flatMap(({ objects }) => objects.map((fields) => fields[tag].name))
  return { refusing, unknown: { tag, value, expected: [...new Set(names)].join(' | ') } }
}
