import type { IdError } from '../core/error.js'
import type { TextForm } from '../forms/TextForm.js'

/** One error, whichever of io-ts's two families of codecs it came from. */
export interface Fault {
  readonly path: Array<string | number>
  readonly value: unknown
  /** What was due, which is all that io-ts says of an error of its own. */
  readonly expected: string
  readonly message?: string | undefined
  readonly cause?: IdError | undefined
  /** What the codec reads, if it is one of ours. */
  readonly form?: TextForm | undefined
  /** The key at the end of the path is bad, and not the value under it. */
  readonly isKey?: boolean
  /** One member of a union refused the value, and the other members have faults of their own. */
  readonly isMember?: boolean
  /** For each step of the path, whether the input has to have it. */
  readonly required?: ReadonlyArray<boolean>
  /** It ends a list that was cut, and stands for this many errors. */
  readonly standsFor?: number
}
