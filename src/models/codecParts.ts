// What io-ts's combinators show of the codecs that they were made from.
import type * as t from 'io-ts'

export interface Parts extends t.Decoder<unknown, unknown> {
  readonly _tag?: string
  readonly type?: Parts
  readonly types?: ReadonlyArray<Parts>
  readonly props?: Readonly<Record<string, Parts>>
  readonly value?: unknown
  readonly keys?: object
}

/** The codec inside those that add no entry to a context, and hand on the value as it is. */
export const unwrapped = (codec: Parts): Parts =>
  codec.type && /^(Exact|Readonly|Refinement|Recursive)Type$/.test(`${codec._tag}`)
    ? unwrapped(codec.type)
    : codec
