import type * as t from 'io-ts'
import { kindOf } from '../core/quote.js'
import { IdMap } from '../collections/IdMap.js'
import { type AnyId, valueOf } from '../views/AnyId.js'
import { Codec } from './Codec.js'
import { encodeEntries, validateEntries } from './keyedEntries.js'

const isIdMap = (input: unknown): input is IdMap<AnyId, unknown> => kindOf(input) === 'IdMap object'

/**
 * Makes a codec between a JSON object and an `IdMap`. A bad key is an error, and so are two
 * spellings of one ID.
 *
 * @example
 * ```ts
 * const Uses = idMap(TokenId, t.number)
 * console.log(Uses.encode(new IdMap([[TokenId.min, 1]])))
 * // => { aaaaaaaaaaaaaaaaaaaaaaaaaa: 1 }
 * ```
 */
export const idMap = <K extends AnyId, KO extends string, V, VO>(
  keyCodec: t.Type<K, KO>,
  valueCodec: t.Type<V, VO>,
): t.Type<IdMap<K, V>, Record<string, VO>> =>
  new Codec(
    `idMap(${keyCodec.name}, ${valueCodec.name})`,
    {
      is: (input): input is IdMap<K, V> =>
        isIdMap(input) &&
        [...input].every(([id, value]) => keyCodec.is(id) && valueCodec.is(value)),
      validate: validateEntries(keyCodec, valueCodec, valueOf, (entries) => new IdMap(entries)),
      encode: (map) => encodeEntries(keyCodec, valueCodec, map),
    },
    { entries: [keyCodec, valueCodec] },
  )
