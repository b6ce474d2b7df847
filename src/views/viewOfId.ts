import { wrongType } from '../core/error.js'
import { raise } from '../core/result.js'
import type { AnyId, ViewCore } from './AnyId.js'
import { core as eid } from './EidView.js'
import { core as hex } from './HexUuidView.js'
import { core as uuid } from './UuidView.js'

/** Their IDs do not point at their cores, which would enlarge a bundle of one view. */
export const HAND_WRITTEN_VIEWS: Readonly<Record<string, ViewCore>> = {
  HexUuid: hex,
  Eid: eid,
  Uuid: uuid,
}

/** The view of an ID. A clone that lost its prototype has none. */
export const viewOfId = (id: AnyId): ViewCore =>
  id?._core ?? HAND_WRITTEN_VIEWS[id?._view] ?? raise(wrongType('an ID', id))
