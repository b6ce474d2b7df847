// Either is built by hand, because fp-ts can only be imported as CommonJS, which no bundler can
// trim. Its Either module alone is larger than a whole view.
import type { Either } from 'fp-ts/lib/Either.js'
import type { IdError } from './error.js'

export type Result<A> = Either<IdError, A>

export const left = (error: IdError): Result<never> => ({ _tag: 'Left', left: error })

export const right = <A>(value: A): Result<A> => ({ _tag: 'Right', right: value })

export const map = <A, B>(result: Result<A>, f: (a: A) => B): Result<B> =>
  result._tag === 'Left' ? result : right(f(result.right))

export const chain = <A, B>(result: Result<A>, f: (a: A) => Result<B>): Result<B> =>
  result._tag === 'Left' ? result : f(result.right)

class Raised extends Error {
  declare cause: IdError
}

export const raise = (error: IdError): never => {
  const raised = new Raised(error.message, { cause: error })
  raised.cause = error // Engines before ES2022 ignore the option.
  throw raised
}

/** Catches what `raise` throws, and nothing else. */
export const attempt = <A>(action: () => A): Result<A> => {
  try {
    return right(action())
  } catch (error) {
    if (error instanceof Raised) return left(error.cause)
    throw error
  }
}

export const orThrow = <A>(result: Result<A>): A =>
  result._tag === 'Left' ? raise(result.left) : result.right
