// Result parsers for `pg` and postgres.js. Neither driver is imported, and nothing is global.
import { mismatch } from './core/error.js'
import { quote } from './core/quote.js'
import { orThrow, raise } from './core/result.js'
import * as hex from './text/forms/hex.js'
import { type AnyId, valueOf } from './views/AnyId.js'
import { parse } from './views/HexUuidView.js'
import type { Id, ViewModule } from './views/viewTypes.js'

export const uuidOid = 2950
export const uuidArrayOid = 2951

/** A `uuid[]` value. Postgres arrays may hold NULL and have more than one dimension. */
export type IdArray<V> = Array<V | null | IdArray<V>>

/**
 * An entry for the `types` option of postgres.js. The driver infers what a query may bind from both
 * functions at once, so they have to name one type.
 */
export interface PostgresJsType<V extends AnyId = Id> {
  readonly to: number
  readonly from: Array<number>
  readonly serialize: (value: V | string | null) => string | null
  readonly parse: (text: string) => V | string | null
}

/** For `client.setTypeParser(uuidOid, ...)` in `pg`. Throws for text that is not a hex UUID. */
export const uuidParser =
  <V extends AnyId>(view: ViewModule<V>) =>
  (text: string): V =>
    view.from(orThrow(parse(text)))

const elementParser = <V extends AnyId>(view: ViewModule<V>): ((text: string) => V | null) => {
  const parseId = uuidParser(view)
  return (text) => (text === 'NULL' ? null : parseId(text))
}

/** Postgres never quotes a `uuid` element, so its array is JSON but for the punctuation. */
const splitArray = (text: string): Array<unknown> => {
  const json = text
    .replace(/^(\[-?\d+:-?\d+\])+=/, '') // the bounds, written when they do not start at 1
    .replace(/[^{},]+|[{}]/g, (token) =>
      token === '{' ? '[' : token === '}' ? ']' : JSON.stringify(token),
    )
  try {
    const parsed: unknown = JSON.parse(json)
    if (Array.isArray(parsed)) return parsed
  } catch {
    // Reported below, in terms of the input.
  }
  return raise({ _tag: 'WrongType', message: mismatch('a Postgres uuid[]', quote(text)) })
}

/** For `client.setTypeParser(uuidArrayOid, ...)` in `pg`. Throws for text that is not a `uuid[]`. */
export const uuidArrayParser = <V extends AnyId>(
  view: ViewModule<V>,
): ((text: string) => IdArray<V>) => {
  const parseElement = elementParser(view)
  const parseAll = (texts: Array<unknown>): IdArray<V> =>
    texts.map((each) => (Array.isArray(each) ? parseAll(each) : parseElement(String(each))))
  return (text) => parseAll(splitArray(text))
}

/**
 * For `postgres(url, { types: { uuid: postgresJsType(Eid) } })`. The driver derives `uuid[]` from
 * it, and version 3 hands over a NULL element as text. Plain strings go to Postgres as they are.
 */
export function postgresJsType(view: ViewModule<Id>): PostgresJsType & PostgresJsType<AnyId>
export function postgresJsType(view: ViewModule<AnyId>): PostgresJsType<AnyId>
export function postgresJsType(view: ViewModule<AnyId>): PostgresJsType<AnyId> {
  return {
    to: uuidOid,
    from: [uuidOid],
    serialize: (value) =>
      value === null || typeof value === 'string' ? value : hex.encode(valueOf(value)),
    parse: elementParser(view),
  }
}
