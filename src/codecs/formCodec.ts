import * as t from 'io-ts'
import { diagnose, type Hint } from '../forms/diagnose.js'
import { anyHint } from '../forms/formHints.js'
import type { TextForm } from '../forms/TextForm.js'
import type { AnyId, ViewCore, Wrap } from '../views/AnyId.js'
import { valueReaderFor } from '../views/ownPrefix.js'
import { callable } from './interop/callable.js'
import { withEncoderMarks } from './interop/encoderMarks.js'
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
  /** The form that the codec reads and writes. */
  readonly outside: TextForm
  /** The form of what is decoded, when that is written as JSON. */
  readonly inside: TextForm
  readonly hint?: Hint | undefined
  readonly is: t.Is<A>
  readonly read: Read<A>
  readonly encode: (id: A) => string
}

/** `finish` gives the codec that users will hold, which is the one that errors have to name. */
const buildCodec = <A, O extends string, M>(
  name: string,
  { outside, inside, hint = anyHint, is, read, encode }: TextParts<A>,
  finish: (plain: t.Type<A, O>) => t.Type<A, O> & M,
): IdCodec<A, O> & M => {
  const refuse = (input: unknown, context: t.Context): t.Validation<A> =>
    failure(input, context, diagnose(outside, input, hint))
  const validate: t.Validate<unknown, A> = (input, context) => {
    const right = read(input)
    return right === undefined ? refuse(input, context) : { _tag: 'Right', right }
  }
  const plain = new t.Type(name, is, validate, encode as (id: A) => O)
  // io-ts's own `decode` is slower: it makes a context for good input too, in code that every codec
  // of a program shares.
  plain.decode = (input) => {
    const right = read(input)
    return right === undefined
      ? refuse(input, [{ key: '', type: codec, actual: input }])
      : { _tag: 'Right', right }
  }
  const codec = finish(plain)
  return withSchemas(codec, schemaOf(outside), schemaOf(inside))
}

/** A string codec for one form, whether it decodes to objects or to text. */
export const textCodec = <A, O extends string>(name: string, parts: TextParts<A>): IdCodec<A, O> =>
  buildCodec<A, O, unknown>(name, parts, (plain) => plain)

/** What an entity of type `E` has besides the members of a codec. */
export type EntityMembers<E> = Omit<E, keyof IdCodec<unknown> | 'types'>

/** A string codec that also has an entity's members. */
export const entityCodec = <A, M extends object>(
  name: string,
  parts: TextParts<A>,
  members: M,
): IdCodec<A> & M => buildCodec<A, string, M>(name, parts, (plain) => callable(plain, members))

/** The parts of a codec that reads and writes `form`, and decodes to objects of `view`. */
export const codecPartsOf = <A extends AnyId>(
  view: ViewCore<A>,
  form = view.form,
): TextParts<A> => {
  const isOwnForm = form === view.form
  const { encode } = form
  const valueOf = valueReaderFor(view.form.prefix === undefined ? form : view.form)
  const write = isOwnForm ? view.format : (id: A): string => encode(valueOf(id))
  return {
    outside: form,
    inside: view.form,
    hint: isOwnForm ? view.hint : undefined,
    is: view.is,
    read: (isOwnForm && view.read) || readerOf(form, view.wrap),
    encode: withEncoderMarks(write, view, form.prefix),
  }
}

export const formCodec = <A extends AnyId, O extends string>(
  name: string,
  view: ViewCore<A>,
  form?: TextForm,
): IdCodec<A, O> => textCodec(name, codecPartsOf(view, form))
