import type * as t from 'io-ts'
import { type IdError, wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { followingClones, REBIND, type Rebindable } from './interop/clones.js'
import { pathPrefix } from './interop/issuePath.js'

/** The root of a context, which may ask for the `IdError` behind each message. */
type Root = t.ContextEntry & { readonly causes?: Array<IdError> }

/** `PathReporter` prints a custom message instead of the path, so the message carries the path. */
export const failure = <A>(value: unknown, context: t.Context, cause: IdError): t.Validation<A> => {
  const root: Root | undefined = context[0]
  root?.causes?.push(cause)
  return { _tag: 'Left', left: [{ value, context, message: pathPrefix(context) + cause.message }] }
}

/** An error's own message, or one in our manner where io-ts gives none. */
export const messageOf = (
  { value, context, message }: t.ValidationError,
  codec: { readonly name: string },
): string =>
  message ??
  pathPrefix(context) + wrongType((context[context.length - 1]?.type ?? codec).name, value).message

const unsafeDecoderOf = <A>(codec: t.Decoder<unknown, A>): ((input: unknown) => A) & Rebindable => {
  const unsafeDecode = (input: unknown): A => {
    const decoded = codec.decode(input)
    if (decoded._tag === 'Right') return decoded.right
    // Validating again, with a root that collects causes, spares good input the cost of collecting.
    const root = { key: '', type: codec, actual: input, causes: new Array<IdError>() }
    codec.validate(input, [root])
    const message = decoded.left.map((error) => messageOf(error, codec)).join('; ')
    return raise({ ...(root.causes[0] ?? { _tag: 'WrongType' }), message })
  }
  return Object.assign(unsafeDecode, { [REBIND]: unsafeDecoderOf })
}

/** Adds `unsafeDecode`, which throws an `Error` whose `cause` is an `IdError`. */
export const withUnsafeDecode = <C extends t.Any>(
  codec: C,
): C & { readonly unsafeDecode: (input: unknown) => C['_A'] } =>
  followingClones(
    Object.assign(codec, { unsafeDecode: unsafeDecoderOf<C['_A']>(codec) }),
    'unsafeDecode',
  )
