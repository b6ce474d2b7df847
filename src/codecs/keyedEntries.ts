// What `idMap` and `idRecord` share: a JSON object whose keys are IDs.
import * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { kindOf, quote } from '../core/quote.js'
import { failure } from './failure.js'
import type { Entry } from './issuePath.js'

/** Refuses an array, a `Map` or a `Date`, whose content `Object.keys` would miss. */
const isRecord = (input: unknown): input is Record<string, unknown> => kindOf(input) === 'object'

/** A getter or a revoked proxy may throw. */
export const entriesOf = (input: unknown): Array<[string, unknown]> | undefined => {
  try {
    return isRecord(input) ? Object.entries(input) : undefined
  } catch {
    return undefined
  }
}

/** Two keys are one ID if `identify` gives the same for both. That, or a bad key, is an error. */
export const validateEntries =
  <K, V, A>(
    keyCodec: t.Decoder<unknown, K>,
    valueCodec: t.Decoder<unknown, V>,
    identify: (key: K) => string,
    collect: (entries: Array<[K, V]>) => A,
  ): t.Validate<unknown, A> =>
  (input, context) => {
    const entries = entriesOf(input)
    if (entries === undefined) return failure(input, context, wrongType('a plain object', input))
    const decoded: Array<[K, V]> = []
    const spellings = new Map<string, string>()
    const errors: Array<t.Errors> = []

    const validateKey = (text: string): t.Validation<K> => {
      const entry: Entry = { key: text, type: keyCodec, actual: text, isKey: true }
      const keyContext = [...context, entry]
      const key = keyCodec.validate(text, keyContext)
      if (key._tag === 'Left') return key
      const earlier = spellings.get(identify(key.right))
      if (earlier !== undefined) {
        const message = `the same ID as the key ${quote(earlier)}`
        return failure(text, keyContext, { _tag: 'WrongType', message })
      }
      spellings.set(identify(key.right), text)
      return key
    }

    for (const [text, raw] of entries) {
      const key = validateKey(text)
      const value = valueCodec.validate(raw, t.appendContext(context, text, valueCodec, raw))
      if (key._tag === 'Left') errors.push(key.left)
      if (value._tag === 'Left') errors.push(value.left)
      if (key._tag === 'Right' && value._tag === 'Right') decoded.push([key.right, value.right])
    }
    return errors.length > 0 ? t.failures(errors.flat()) : t.success(collect(decoded))
  }

export const encodeEntries = <K, V, VO>(
  keyCodec: t.Encoder<K, string>,
  valueCodec: t.Encoder<V, VO>,
  entries: Iterable<[K, V]>,
): Record<string, VO> =>
  Object.fromEntries(
    Array.from(entries, ([key, value]) => [keyCodec.encode(key), valueCodec.encode(value)]),
  )
