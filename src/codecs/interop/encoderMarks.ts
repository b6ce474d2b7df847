// What our codecs know of each other. It is kept on `encode`, which a refinement or a clone keeps,
// and under registered symbols, which every copy of the package reads.
import type { ViewCore } from '../../views/AnyId.js'

const INSIDE = Symbol.for('branded-uuid.inside')
const PREFIX = Symbol.for('branded-uuid.prefix')

interface Encoding {
  readonly encode: ((id: never) => unknown) & {
    readonly [INSIDE]?: ViewCore
    readonly [PREFIX]?: string
  }
}

/** A marked copy, because `encode` may be shared, as a view's `format` is, or frozen. */
export const withEncoderMarks = <A, O>(
  encode: (id: A) => O,
  inside: ViewCore | undefined,
  prefix: string | undefined,
): ((id: A) => O) => Object.assign(encode.bind(undefined), { [INSIDE]: inside, [PREFIX]: prefix })

/** The view that a codec decodes to. */
export const viewInside = (codec: Encoding): ViewCore | undefined => codec.encode[INSIDE]

/** The prefix that a codec writes. */
export const prefixOutside = (codec: Encoding): string | undefined => codec.encode[PREFIX]
