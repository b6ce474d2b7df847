// Which view to hand an ID to a codec in. The codec may be a union, a refinement or the caller's
// own, so only its guard knows what it takes.
import type * as t from 'io-ts'
import type { Value } from '../core/value.js'
import type { AnyId, ViewCore } from '../views/AnyId.js'
import { HAND_WRITTEN_VIEWS } from '../views/viewOfId.js'
import { derivedViews } from '../views/deriveView.js'
import { core as ulid } from '../views/UlidView.js'
import { prefixOutside, viewInside } from './interop/encoderMarks.js'

type Codec = Pick<t.Type<AnyId, unknown, never>, 'is' | 'encode'> & {
  readonly _tag?: string
  readonly type?: Codec
  readonly types?: ReadonlyArray<Codec>
}

const BUILT_IN = /*#__PURE__*/ (() => [...Object.values(HAND_WRITTEN_VIEWS), ulid])()

const membersOf = (codec: Codec): ReadonlyArray<Codec> => {
  if (codec._tag === 'UnionType') return codec.types?.flatMap(membersOf) ?? []
  const refined = codec._tag === 'RefinementType' && codec.type ? membersOf(codec.type) : []
  return refined.length > 1 ? refined : [codec]
}

/**
 * Lists the derived views by label, so that nothing depends on the order in which they were made.
 */
const derived = (): Array<ViewCore> =>
  [...derivedViews].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, view]) => view)

export interface InnerView {
  /** `id` itself or the same bytes in another view, whichever the codec takes. */
  readonly convert: (value: Value, id?: AnyId) => AnyId | undefined
  /** Each prefix that the codec could write these bytes with. */
  readonly prefixesFor: (value: Value) => Array<string>
}

export const innerView = (codec: Codec): InnerView => {
  const members = membersOf(codec)
  const known = members.flatMap((member) => viewInside(member) ?? [])
  const likely = [...BUILT_IN, ...known]

  const prefixesOf = (member: Codec, value: Value): Array<string | undefined> => {
    const takes = ({ wrap }: ViewCore): boolean => member.is(wrap(value))
    const inside = viewInside(member)
    if (inside !== undefined) return takes(inside) ? [prefixOutside(member)] : []
    if (BUILT_IN.some(takes)) return []
    return derived()
      .filter(takes)
      .map(({ form }) => form.prefix)
  }

  return {
    convert: (value, id) => {
      if (codec.is(id)) return id
      const takes = ({ wrap }: ViewCore): boolean => codec.is(wrap(value))
      return (likely.find(takes) ?? derived().find(takes))?.wrap(value)
    },
    prefixesFor: (value) =>
      [...new Set(members.flatMap((member) => prefixesOf(member, value)))]
        .filter((prefix) => prefix !== undefined)
        .sort(),
  }
}
