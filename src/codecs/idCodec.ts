import type * as t from 'io-ts'
import type { IdError } from '../core/error.js'
import type { Result } from '../core/result.js'
import { diagnose } from '../forms/diagnose.js'
import { anyHint } from '../forms/knownForms.js'
import type { TextForm } from '../forms/TextForm.js'
import type { AnyId, IdText, Wrap } from '../views/AnyId.js'
import type { TextView } from '../views/makeView.js'
import { Codec, type StringCodec } from './Codec.js'
import type { Traits } from './codecParts.js'
import { failure } from './failure.js'
import { refuseMisuse } from './misuse.js'
import { type JsonSchema, schemaOf, titled } from './schemas.js'

/** Gives `undefined` for bad input. */
export type Read<A> = (input: unknown) => A | undefined

export const readerOf =
  <A>({ decode }: TextForm, wrap: Wrap<A>): Read<A> =>
  (input) => {
    const value = decode(input)
    return value === undefined ? undefined : wrap(value)
  }

/** How a codec reads and writes one ID. */
export interface Conversion<A, O> {
  readonly is: t.Is<A>
  readonly read: Read<A>
  readonly encode: (id: A) => O
}

/** The codec of one form's text, whether it decodes to objects or to text. */
export const textCodec = <A, O extends string>(
  name: string,
  outside: TextForm,
  { is, read, encode }: Conversion<A, string>,
  traits: Traits,
): Codec<A, O> & StringCodec<A, O> => {
  const explain = (input: unknown): IdError => diagnose(outside, input, anyHint)
  const validate: t.Validate<unknown, A> = (input, context) => {
    refuseMisuse(context)
    const right = read(input)
    return right === undefined ? failure(input, context, explain(input)) : { _tag: 'Right', right }
  }
  const faultIn: Traits['faultIn'] = (input) => (outside.decode(input) ? undefined : explain(input))
  const schema = titled(schemaOf(outside), traits.entity)
  const codec = new Codec(name, { is, validate, encode }, { ...traits, outside, faultIn }, schema)
  // io-ts's own `decode` is slower: it makes a context for good input too, in code that every codec
  // of a program shares.
  codec.decode = (input) => {
    const right = read(input)
    return right === undefined
      ? failure(input, [{ key: '', type: codec, actual: input }], explain(input))
      : { _tag: 'Right', right }
  }
  return codec as Codec<A, O> & StringCodec<A, O>
}

/** The codec of a function that takes any input without throwing. */
export const parserCodec = <A, O>(
  name: string,
  {
    is,
    parse,
    encode,
  }: Omit<Conversion<A, O>, 'read'> & { parse(this: void, input: unknown): Result<A> },
  traits: Traits,
  schema?: JsonSchema,
): Codec<A, O> => {
  const validate: t.Validate<unknown, A> = (input, context) => {
    refuseMisuse(context)
    const result = parse(input)
    return result._tag === 'Right' ? result : failure(input, context, result.left)
  }
  const faultIn: Traits['faultIn'] = (input) => {
    const result = parse(input)
    return result._tag === 'Left' ? result.left : undefined
  }
  return new Codec(name, { is, validate, encode }, { ...traits, faultIn }, schema)
}

/** The codec between a view's text and its objects. */
export const viewCodec = <V extends AnyId>(
  name: string,
  { min: { _form: form, _wrap: wrap }, is, Show }: TextView<V>,
): StringCodec<V, IdText<string, V['_view']>> =>
  textCodec(
    name,
    form,
    { is, read: readerOf(form, wrap as Wrap<V>), encode: Show.show },
    { inside: form, givesObjects: true },
  )
