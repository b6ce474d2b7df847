// What codecs show of themselves: io-ts's combinators their parts, and ours their traits.
import type * as t from 'io-ts'
import type { IdError } from '../core/error.js'
import type { TextForm } from '../forms/TextForm.js'

/** What a codec of ours says of itself. A clone, and another copy of the package, read it too. */
export interface Traits {
  /** The entity's name, such as `User`. */
  readonly entity?: string | undefined
  /** What it reads, if that is one form or 16 bytes. */
  readonly outside?: TextForm | 'bytes' | undefined
  /** The form of the IDs that it gives. */
  readonly inside?: TextForm
  /** Whether it gives an ID object or typed text. A codec of many IDs says neither. */
  readonly givesObjects?: boolean
  /** The codecs of its keys and values, if it reads an object that is keyed by IDs. */
  readonly entries?: readonly [key: Parts, value: Parts]
  /** Why it refuses an input, if it does. This calls no code of the user's. */
  readonly faultIn?: ((input: unknown) => IdError | undefined) | undefined
}

export interface Parts extends t.Decoder<unknown, unknown> {
  readonly _tag?: string
  readonly type?: Parts
  readonly types?: ReadonlyArray<Parts>
  readonly props?: Readonly<Record<string, Parts>>
  readonly value?: unknown
  readonly keys?: object
  readonly domain?: Parts
  readonly codomain?: Parts
  readonly predicate?: unknown
  readonly is?: (input: unknown) => boolean
  readonly encode?: unknown
  readonly jsonSchema?: object
  readonly _traits?: Traits
}

/** The codec inside those that add no entry to a context, and hand on the value as it is. */
export const unwrapped = (codec: Parts): Parts =>
  codec.type && /^(Exact|Readonly|Refinement|Recursive)Type$/.test(`${codec._tag}`)
    ? unwrapped(codec.type)
    : codec
