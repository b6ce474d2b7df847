import * as t from 'io-ts'
import { diagnose } from '../text/diagnose.js'
import { anyHint } from '../text/knownForms.js'
import type { TextForm } from '../text/TextForm.js'
import { type AnyId, valueOf, type ViewCore } from '../views/AnyId.js'
import { failure } from './failure.js'
import { schemaOf } from './schemas.js'
import { type IdCodec, withSchemas } from './StringCodec.js'

const INSIDE = Symbol.for('branded-uuid.inside')

/** Our encoders take an ID in any view. This says which view their codec has inside. */
type Encoder<A, O> = ((id: A) => O) & { readonly [INSIDE]?: ViewCore }

/** Also for a refinement or a clone, which keeps `encode`, and across copies of the package. */
export const viewInside = (codec: {
  readonly encode: Encoder<never, unknown>
}): ViewCore | undefined => codec.encode[INSIDE]

/** Text of `form` outside, and `view` inside. */
export const formCodec = <A extends AnyId, O extends string>(
  name: string,
  view: ViewCore<A>,
  form: TextForm = view.form,
): IdCodec<A, O> => {
  const { decode, encode } = form
  const { wrap } = view
  const isOwnForm = form === view.form
  const hint = (isOwnForm && view.hint) || anyHint
  const validate: t.Validate<unknown, A> = (input, context) => {
    const value = decode(input)
    return value === undefined
      ? failure(input, context, diagnose(form, input, hint).message)
      : { _tag: 'Right', right: wrap(value) }
  }
  const write = isOwnForm ? view.format : (id: A): string => encode(valueOf(id))
  const encoder = Object.assign(write, { [INSIDE]: view }) as Encoder<A, string> as Encoder<A, O>
  const codec = new t.Type(name, view.is, validate, encoder)
  return withSchemas(codec, schemaOf(form), schemaOf(view.form))
}
