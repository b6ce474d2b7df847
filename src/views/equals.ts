import { type AnyId, valueOf } from './AnyId.js'

type Nullable<A> = A | null | undefined

const valueOrAbsent = (id: Nullable<AnyId>): Nullable<string> =>
  id === null || id === undefined ? id : valueOf(id)

export const equals = (a: Nullable<AnyId>, b: Nullable<AnyId>): boolean =>
  valueOrAbsent(a) === valueOrAbsent(b)
