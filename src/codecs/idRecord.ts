import type * as t from 'io-ts'
import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import { Codec } from './Codec.js'
import { encodeEntries, entriesOf, validateEntries } from './keyedEntries.js'

type TextKey<K extends string> = t.Type<K, string>

/**
 * Makes a codec for a JSON object whose keys are an entity's IDs, which it gives as a `Record`
 * keyed by their text. Each key gets its one spelling. A bad key is an error, and so are two
 * spellings of one ID.
 *
 * @example
 * ```ts
 * console.log(E.isLeft(idRecord(UserId, t.number).decode({ nobody: 1 }))) // => true
 * ```
 */
export function idRecord<K extends string, V, VO>(
  entity: TextKey<K>,
  valueCodec: t.Type<V, VO>,
): t.Type<Record<K, V>, Record<string, VO>>
export function idRecord<K extends string, V, VO>(
  entity: { readonly Text: TextKey<K> },
  valueCodec: t.Type<V, VO>,
): t.Type<Record<K, V>, Record<string, VO>>
export function idRecord<V, VO>(
  entity: TextKey<string> | { readonly Text: TextKey<string> },
  valueCodec: t.Type<V, VO>,
): t.Type<Record<string, V>, Record<string, VO>> {
  const keyCodec = 'Text' in entity ? entity.Text : entity
  const identify = (key: unknown): string =>
    typeof key === 'string' ? key : raise(wrongType("idRecord's keys to decode to text", key))
  return new Codec(
    `idRecord(${keyCodec.name}, ${valueCodec.name})`,
    {
      is: (input): input is Record<string, V> =>
        entriesOf(input)?.every(([key, value]) => keyCodec.is(key) && valueCodec.is(value)) ??
        false,
      validate: validateEntries(keyCodec, valueCodec, identify, Object.fromEntries<V>),
      encode: (record) => encodeEntries(keyCodec, valueCodec, Object.entries(record)),
    },
    { entries: [keyCodec, valueCodec] },
  )
}
