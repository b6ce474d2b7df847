import type * as t from 'io-ts'
import { type IdError, wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { followingClones, REBIND, type Rebindable, watchValidation } from './interop/clones.js'
import { pathPrefix } from './interop/issuePath.js'

/** The root of a context, which may ask for the `IdError` behind each message. */
type Root = t.ContextEntry & { readonly causes?: Array<IdError> }

/** `PathReporter` prints a custom message instead of the path, so the message carries the path. */
export const failure = <A>(value: unknown, context: t.Context, cause: IdError): t.Validation<A> => {
  const root: Root | undefined = context[0]
  root?.causes?.push(cause)
  return { _tag: 'Left', left: [{ value, context, message: pathPrefix(context) + cause.message }] }
}

/**
 * The causes of a codec's errors, in order. They come from validating again, because a cause that
 * was hidden in each error would make every refusal cost half as much again.
 */
export const causesOf = (codec: t.Decoder<unknown, unknown>, input: unknown): Array<IdError> => {
  const root = { key: '', type: codec, actual: input, causes: new Array<IdError>() }
  codec.validate(input, [root])
  return root.causes
}

/** An error has its cause under this key if validating its value alone would not find that. */
export const CAUSE = /*#__PURE__*/ Symbol.for('branded-uuid.cause')

type Named = { readonly name: string }

/** io-ts gives its own errors no message, so this writes one in our manner. */
const usualMessage = ({ value, context }: t.ValidationError, codec: Named): string =>
  wrongType((context[context.length - 1]?.type ?? codec).name, value).message

const messageOf = (error: t.ValidationError, codec: Named): string =>
  error.message ?? pathPrefix(error.context) + usualMessage(error, codec)

export const withoutPath = (message: string, context: t.Context): string => {
  const prefix = pathPrefix(context)
  return message.startsWith(prefix) ? message.slice(prefix.length) : message
}

/** An error's message for where the path is a field of its own, and so is not put in front. */
export const bareMessageOf = (error: t.ValidationError, codec: Named): string =>
  typeof error.message === 'string'
    ? withoutPath(error.message, error.context)
    : usualMessage(error, codec)

type UnsafeDecode<A> = (input: unknown) => A

const decodeOrThrow = <A>(codec: t.Decoder<unknown, A>, input: unknown): A => {
  const decoded = codec.decode(input)
  if (decoded._tag === 'Right') return decoded.right
  const message = decoded.left.map((error) => messageOf(error, codec)).join('; ')
  return raise({ ...(causesOf(codec, input)[0] ?? { _tag: 'WrongType' }), message })
}

/** A clone's `unsafeDecode` follows the clone, except for the value that the clone is validating. */
const rebindable = <A>(original: UnsafeDecode<A>): UnsafeDecode<A> & Rebindable =>
  Object.assign(original, {
    [REBIND]: (clone: t.Type<A>) => {
      const isValidating = watchValidation(clone)
      return rebindable((input) =>
        isValidating(input) ? original(input) : decodeOrThrow(clone, input),
      )
    },
  })

/** Adds `unsafeDecode`, which throws an `Error` whose `cause` is an `IdError`. */
export const withUnsafeDecode = <C extends t.Any>(
  codec: C,
): C & { readonly unsafeDecode: (input: unknown) => C['_A'] } =>
  followingClones(
    Object.assign(codec, {
      unsafeDecode: rebindable((input) => decodeOrThrow<C['_A']>(codec, input)),
    }),
    'unsafeDecode',
  )
