import * as t from 'io-ts'
import type { Result } from '../core/result.js'
import { failure } from './failure.js'

export interface Parser<A, O> {
  readonly is: t.Is<A>
  /** Must take any input without throwing. A method, so that a parser declared for text fits. */
  parse(this: void, input: unknown): Result<A>
  readonly encode: (value: A) => O
}

export const fromParser = <A, O>(name: string, { is, parse, encode }: Parser<A, O>): t.Type<A, O> =>
  new t.Type(
    name,
    is,
    (input, context) => {
      const result = parse(input)
      return result._tag === 'Right' ? result : failure(input, context, result.left)
    },
    encode,
  )
