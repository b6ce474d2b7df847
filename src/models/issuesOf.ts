import type * as t from 'io-ts'
import { type IdError, wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { type DecodeError, decodeFaults } from './decodeErrors.js'
import type { Fault } from './Fault.js'
import { validationFaults } from './validationFaults.js'

/** One bad value in a request, as plain JSON. */
export type Issue = {
  /** The keys and indexes that lead from the whole input to the value. */
  readonly path: Array<string | number>
  /** What is wrong with the value, without the path. */
  readonly message: string
  /** Why the value is not an ID. It is left out where no codec of this package refused it. */
  readonly cause?: IdError
}

const faultsIn = (errors: t.Errors | DecodeError): Array<Fault> => {
  if (Array.isArray(errors)) return validationFaults(errors)
  if (errors?._tag === 'Of' || errors?._tag === 'Concat') return decodeFaults(errors)
  return raise(wrongType("the errors in an io-ts codec's Left", errors))
}

const issueOf = ({ path, value, expected, message, cause }: Fault): Issue => {
  const issue = { path, message: message ?? wrongType(expected, value).message }
  return cause === undefined ? issue : { ...issue, cause }
}

/**
 * Turns the errors of any io-ts codec into a list with one issue for each bad value, which you can
 * send to a client. It takes the errors of a `t.Type`, and those of the `Decoder` and `Codec`
 * modules.
 *
 * The list has at most 1,000 issues and 100,000 characters of paths. Past either limit, it ends with
 * one issue at `[]` that counts the errors that are left.
 *
 * @example
 * ```ts
 * const result = pipe(t.type({ id: UserId }).decode({ id: 7 }), E.mapLeft(issuesOf))
 * if (E.isLeft(result)) console.log(result.left[0].path, result.left[0].cause?._tag)
 * // => [ 'id' ] WrongType
 * ```
 */
export const issuesOf = (errors: t.Errors | DecodeError): Array<Issue> =>
  faultsIn(errors).map(issueOf)
