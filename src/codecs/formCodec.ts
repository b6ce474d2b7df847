import * as t from 'io-ts'
import { diagnose, type Hint } from '../text/diagnose.js'
import { anyHint } from '../text/knownForms.js'
import type { TextForm } from '../text/TextForm.js'
import type { AnyId, ViewCore, Wrap } from '../views/AnyId.js'
import { valueFor } from '../views/ownPrefix.js'
import { callable } from './callable.js'
import { marked } from './encoderMarks.js'
import { failure } from './failure.js'
import { schemaOf } from './schemas.js'
import { type IdCodec, withSchemas } from './StringCodec.js'

/** Gives `undefined` for bad input. */
export type Read<A> = (input: unknown) => A | undefined

export const readerOf =
  <A>({ decode }: TextForm, wrap: Wrap<A>): Read<A> =>
  (input) => {
    const value = decode(input)
    return value === undefined ? undefined : wrap(value)
  }

export interface TextParts<A> {
  readonly outside: TextForm
  /** The form of what is decoded, when that is written as JSON. */
  readonly inside: TextForm
  readonly hint?: Hint | undefined
  readonly is: t.Is<A>
  readonly read: Read<A>
  readonly encode: (held: A) => string
}

/** A string codec for one form, whatever it holds inside. With `members`, it is an entity. */
export const textCodec = <A, O extends string>(
  name: string,
  { outside, inside, hint = anyHint, is, read, encode }: TextParts<A>,
  members?: object,
): IdCodec<A, O> => {
  const refuse = (input: unknown, context: t.Context): t.Validation<A> =>
    failure(input, context, diagnose(outside, input, hint))
  const validate: t.Validate<unknown, A> = (input, context) => {
    const right = read(input)
    return right === undefined ? refuse(input, context) : { _tag: 'Right', right }
  }
  const plain = new t.Type(name, is, validate, encode as (held: A) => O)
  // io-ts's own makes a context for good input too, in code that every codec of a program shares.
  plain.decode = (input) => {
    const right = read(input)
    return right === undefined
      ? refuse(input, [{ key: '', type: codec, actual: input }])
      : { _tag: 'Right', right }
  }
  const codec: t.Type<A, O> = members ? callable(plain, members) : plain
  return withSchemas(codec, schemaOf(outside), schemaOf(inside))
}

/** Text of `form` outside, and `view` inside. */
export const partsOf = <A extends AnyId>(view: ViewCore<A>, form = view.form): TextParts<A> => {
  const isOwnForm = form === view.form
  const { encode } = form
  const valueOf = valueFor(view.form.prefix === undefined ? form : view.form)
  const write = isOwnForm ? view.format : (id: A): string => encode(valueOf(id))
  return {
    outside: form,
    inside: view.form,
    hint: isOwnForm ? view.hint : undefined,
    is: view.is,
    read: (isOwnForm && view.read) || readerOf(form, view.wrap),
    encode: marked(write, view, form.prefix),
  }
}

export const formCodec = <A extends AnyId, O extends string>(
  name: string,
  view: ViewCore<A>,
  form?: TextForm,
): IdCodec<A, O> => textCodec(name, partsOf(view, form))
