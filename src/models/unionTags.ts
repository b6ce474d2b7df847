// Which member of a union an object was meant for. io-ts looks at a tag only if every member has it,
// so `null` among them is enough to make it report the fields of all.
import type * as t from 'io-ts'
import { type Parts, unwrapped } from '../codecs/codecParts.js'
import { isIndex } from '../codecs/issuePath.js'
import type { PathFinder } from './pathFinder.js'

/** The values of a literal, of `t.keyof`, or of a union of those. Any other codec has none. */
const literalsOf = ({ _tag, value, keys = {}, types = [] }: Parts): Array<unknown> => {
  if (_tag === 'LiteralType') return [value]
  if (_tag !== 'UnionType') return Object.keys(keys)
  const each = types.map(literalsOf)
  return each.every(({ length }) => length > 0) ? each.flat() : []
}

/** The literal fields that all the objects of a codec have, each with the codecs that it may have. */
type LiteralFields = ReadonlyMap<string, ReadonlyArray<Parts>>

const commonTo = (all: ReadonlyArray<LiteralFields>): LiteralFields =>
  new Map(
    [...all[0].keys()]
      .filter((name) => all.every((fields) => fields.has(name)))
      .map((name) => [name, all.flatMap((fields) => fields.get(name) ?? [])]),
  )

/** It gives nothing for a codec that takes no objects. */
const fieldsOf = (codec: Parts): LiteralFields | undefined => {
  const { _tag, props = {}, types = [] } = unwrapped(codec)
  if (_tag === 'InterfaceType') {
    const literals = Object.entries(props).filter(([, it]) => literalsOf(it).length > 0)
    return new Map(literals.map(([name, it]) => [name, [it]]))
  }
  const parts = types.flatMap((part) => fieldsOf(part) ?? [])
  if (_tag === 'UnionType') return parts.length > 0 ? commonTo(parts) : undefined
  if (_tag === 'IntersectionType') return new Map(parts.flatMap((fields) => [...fields]))
  return /Partial|Dictionary/.test(`${_tag}`) ? new Map() : undefined
}

interface Tag {
  readonly name: string
  /** For each member, its codecs for the tag. One that takes no objects has none. */
  readonly codecs: ReadonlyArray<ReadonlyArray<Parts>>
}

/** The first literal field that all the object members have, with different values. */
const tagOf = (members: ReadonlyArray<Parts>): Tag | undefined => {
  const all = members.map(fieldsOf)
  const objects = all.flatMap((fields) => fields ?? [])
  if (objects.length < 2) return undefined
  return [...commonTo(objects).keys()]
    .map((name) => ({ name, codecs: all.map((fields) => fields?.get(name) ?? []) }))
    .find(({ codecs }) => {
      const values = codecs.flatMap((each) => [...new Set(each.flatMap(literalsOf))])
      return new Set(values).size === values.length
    })
}

interface Verdict {
  /** The members that refuse the object's tag. */
  readonly refusing: ReadonlyArray<t.ContextEntry>
  /** The tag, if no member accepts it. */
  readonly unknown?: { readonly tag: string; readonly value: unknown; readonly expected: string }
}

/** Makes the function that judges a union's entry for an object. Without a tag, it gives nothing. */
export const verdictFinder = (
  childrenOf: PathFinder['childrenOf'],
): ((union: t.ContextEntry) => Verdict | undefined) => {
  const known = new Map<Parts, { members: Array<Parts>; tag: Tag | undefined }>()
  const tagAt = (union: t.ContextEntry): Tag | undefined => {
    const members = childrenOf(union).map(({ type }) => type)
    const last = known.get(union.type)
    const isSame = last?.members.length === members.length
    if (isSame && last.members.every((member, i) => member === members[i])) return last.tag
    const tag = tagOf(members)
    known.set(union.type, { members, tag })
    return tag
  }

  /** A member that fills in or mends its tag before it validates has errors only at other fields. */
  const mayBlame = (entry: t.ContextEntry, tag: string): boolean =>
    childrenOf(entry).length === 0 ||
    childrenOf(entry).some(
      (child) => child.key === tag || (isIndex(child.key) && mayBlame(child, tag)),
    )

  const verdictOn = (union: t.ContextEntry): Verdict | undefined => {
    const found = tagAt(union)
    if (found === undefined) return undefined
    const { name: tag, codecs } = found
    const entries = childrenOf(union)
    const value: unknown = Reflect.get(Object(entries[0].actual), tag)
    const isRefused = (codec: Parts): boolean => codec.decode(value)._tag === 'Left'
    const refusing = entries.filter(
      (entry, i) => codecs[i].length > 0 && codecs[i].every(isRefused) && mayBlame(entry, tag),
    )
    if (refusing.length < codecs.filter(({ length }) => length > 0).length) return { refusing }
    const expected = [...new Set(codecs.flat().map(({ name }) => name))].join(' | ')
    return { refusing, unknown: { tag, value, expected } }
  }

  const verdicts = new Map<t.ContextEntry, Verdict | undefined>()
  return (union) => {
    if (!verdicts.has(union)) verdicts.set(union, verdictOn(union))
    return verdicts.get(union)
  }
}
