import type * as t from 'io-ts'
import type { IdError } from '../core/error.js'
import { raise } from '../core/result.js'
import { isId } from '../views/AnyId.js'
import { followingClones, REBIND, type Rebindable, watchValidation } from './interop/clones.js'
import { causeFinder } from '../models/causeFinder.js'
import { pathPrefix } from '../models/issuePath.js'
import { usualMessage } from '../models/messages.js'
import { countThatFit, leftOut } from '../models/pathBudget.js'

type UnsafeDecode<A> = (input: unknown) => A

const decodeOrThrow = <A>(codec: t.Decoder<unknown, A>, input: unknown): A => {
  const decoded = codec.decode(input)
  if (decoded._tag === 'Right') return decoded.right
  const errors = decoded.left
  const shown = countThatFit(errors, ({ context }) => [pathPrefix(context)])
  const messages = errors
    .slice(0, shown)
    .map((error) => error.message ?? pathPrefix(error.context) + usualMessage(error, codec))
  if (shown < errors.length) messages.push(leftOut(errors.length - shown))

  const causeOf = causeFinder()
  let cause: IdError | undefined
  for (const error of errors) {
    // Without a message, an error about an ID object is a refinement's, which follows decoding.
    if (error.message !== undefined || !isId(error.value)) cause ??= causeOf(error)
  }
  return raise({ ...(cause ?? { _tag: 'WrongType' }), message: messages.join('; ') })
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
