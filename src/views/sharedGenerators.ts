// Entities share these with `HexUuid.v7` and `Uuid.generate`, so all their IDs rise in one order.
import type { IO } from 'fp-ts/lib/IO.js'
import type { Value } from '../core/value.js'
import { v7 } from '../layouts/rfc.js'
import { layout as sortable } from '../layouts/sortable.js'
import { systemGenerator } from './timed.js'

export const nextV7: IO<Value> = /*#__PURE__*/ systemGenerator(v7)

export const nextSortable: IO<Value> = /*#__PURE__*/ systemGenerator(sortable)
