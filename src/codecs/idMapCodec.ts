import * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { kindOf, quote } from '../core/quote.js'
import { IdMap } from '../IdMap.js'
import type { AnyId } from '../views/AnyId.js'
import { failure } from './failure.js'

/** Not an array, a `Map` or a `Date`, whose content `Object.keys` would miss. */
const isRecord = (input: unknown): input is Record<string, unknown> => kindOf(input) === 'object'

/** A getter or a revoked proxy may throw. */
const entriesOf = (input: unknown): Array<[string, unknown]> | undefined => {
  try {
    return isRecord(input) ? Object.entries(input) : undefined
  } catch {
    return undefined
  }
}

const isIdMap = (input: unknown): input is IdMap<AnyId, unknown> => kindOf(input) === 'IdMap object'

/**
 * A JSON object to an `IdMap` and back. A bad key, or two spellings of one ID, is an error.
 * `t.record` is no substitute: it drops bad keys silently and encodes ID keys to `{}`.
 */
export const idMap = <K extends AnyId, KO extends string, V, VO>(
  keyCodec: t.Type<K, KO>,
  valueCodec: t.Type<V, VO>,
): t.Type<IdMap<K, V>, Record<string, VO>> =>
  new t.Type(
    `idMap(${keyCodec.name}, ${valueCodec.name})`,
    (input): input is IdMap<K, V> =>
      isIdMap(input) && [...input].every(([id, value]) => keyCodec.is(id) && valueCodec.is(value)),
    (input, context) => {
      const entries = entriesOf(input)
      if (entries === undefined) {
        return failure(input, context, wrongType('a plain object', input).message)
      }
      const map = new IdMap<K, V>()
      const spellings = new IdMap<K, string>()
      const errors: Array<t.Errors> = []

      const validateKey = (text: string): t.Validation<K> => {
        const keyContext = t.appendContext(context, text, keyCodec, text)
        const key = keyCodec.validate(text, keyContext)
        if (key._tag === 'Left') return key
        const earlier = spellings.get(key.right)
        if (earlier !== undefined) {
          return failure(text, keyContext, `the same ID as the key ${quote(earlier)}`)
        }
        spellings.set(key.right, text)
        return key
      }

      for (const [text, raw] of entries) {
        const key = validateKey(text)
        const value = valueCodec.validate(raw, t.appendContext(context, text, valueCodec, raw))
        if (key._tag === 'Left') errors.push(key.left)
        if (value._tag === 'Left') errors.push(value.left)
        if (key._tag === 'Right' && value._tag === 'Right') map.set(key.right, value.right)
      }
      return errors.length > 0 ? t.failures(errors.flat()) : t.success(map)
    },
    (map) =>
      Object.fromEntries(
        Array.from(map, ([id, value]) => [keyCodec.encode(id), valueCodec.encode(value)]),
      ),
  )
