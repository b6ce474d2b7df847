import * as t from 'io-ts'
import { raise } from '../core/result.js'
import type { Value } from '../core/value.js'
import { isTypeId } from '../forms/typeId.js'
import type { AnyId } from '../views/AnyId.js'
import { derivedViews } from '../views/deriveView.js'
import { viewOfId } from '../views/viewOfId.js'
import { refuseOtherPrefix, valueReaderFor } from '../views/ownPrefix.js'
import type { Tagged, ViewModule } from '../views/viewTypes.js'
import { withEncoderMarks, prefixOutside, viewInside } from './interop/encoderMarks.js'
import { innerView } from './innerView.js'
import { schemaOf } from './schemas.js'
import { type IdCodec, inheritSchemas, type StringCodec } from './StringCodec.js'

/** Whether a codec wrote an ID with a prefix, and nothing more. */
const isPrefixedId = (output: unknown, value: Value): boolean =>
  isTypeId(output) ||
  (typeof output === 'string' &&
    output.includes('_') &&
    [...derivedViews.values()].some(({ form }) => form.prefix && form.decode(output) === value))

/**
 * Makes a codec that reads and writes what `codec` does, but decodes to objects of another view. It
 * keeps the entity.
 *
 * Encoding throws for an ID that `codec` does not take. It also throws if `codec` could write
 * several prefixes and none of them is the view's own, because it would have to guess.
 *
 * @example
 * ```ts
 * console.log(viewAs(Eid, HexUuidFromString).decode('017f22e2-79b0-7cc3-98c4-dc0c0c07398f'))
 * // => { _tag: 'Right', right: Eid(af7sfytzwb6mhgge3qgaybzzr4) }
 * ```
 */
export function viewAs<V extends AnyId, A extends AnyId, O extends string>(
  view: ViewModule<V>,
  codec: StringCodec<A, O>,
): IdCodec<Tagged<V, A['_entity']>, O>
export function viewAs<V extends AnyId, A extends AnyId, O, I>(
  view: ViewModule<V>,
  codec: t.Type<A, O, I>,
): t.Type<Tagged<V, A['_entity']>, O, I>
export function viewAs<O, I>(
  view: ViewModule<AnyId>,
  codec: t.Type<AnyId, O, I>,
): t.Type<AnyId, O, I> {
  const core = viewOfId(view.min)
  const valueOf = valueReaderFor(core.form)
  const inside = viewInside(codec)
  const prefix = prefixOutside(codec)
  const { convert, prefixesFor } = innerView(codec)

  const encodeChecked = (id: AnyId): O => {
    const value = valueOf(id)
    if (prefix !== undefined && core.form.prefix === undefined)
      refuseOtherPrefix(prefix, id, (id._core ?? core).form)
    const inner = convert(value, id)
    if (inner === undefined) throw new Error(`${codec.name} cannot encode ${id.toString()}`)
    const output = codec.encode(inner)
    // eslint-disable-next-line branded-uuid/no-identity -- whether `convert` made another object
    const isGuess = isPrefixedId(output, value) && (inner !== id || view.is(id))
    const prefixes = isGuess ? prefixesFor(value) : []
    if (prefixes.length < 2) return output
    // The outer view's own prefix is no guess. This is how a team renames a prefix. But the codec
    // has to read that text back, because one prefix may stand before the text of several views.
    if (prefixes.some((each) => each === core.form.prefix)) {
      const own = core.form.encode(value)
      const result = codec.decode(own as I)
      if (result._tag === 'Right' && result.right._value === value) return own as O
    }
    const choices = prefixes.map((each) => `"${each}_"`).join(' or ')
    const message = `${name} cannot know whether ${id.toString()} takes the prefix ${choices}`
    return raise({ _tag: 'WrongPrefix', message })
  }

  // Our encoders take an ID in any view, except one with a prefix other than their own.
  const takesAnyId = inside !== undefined && inside.is === codec.is
  const encodeAny =
    inside && core.form.prefix !== undefined
      ? (id: AnyId): O => codec.encode(inside.wrap(valueOf(id)))
      : codec.encode

  const name = `viewAs(${view.min._view}, ${codec.name})`
  const outer = new t.Type<AnyId, O, I>(
    name,
    takesAnyId
      ? view.is
      : (input): input is AnyId => view.is(input) && convert(valueOf(input), input) !== undefined,
    (input, context) => {
      const result = codec.validate(input, context)
      return result._tag === 'Left' ? result : t.success(view.from(result.right))
    },
    withEncoderMarks(takesAnyId ? encodeAny : encodeChecked, core, prefix),
  )
  return inheritSchemas(codec, outer, schemaOf(core.form))
}
