import { base32 } from '../forms/base32.js'
import { base62 } from '../forms/base62.js'
import { coreHint } from '../forms/coreHint.js'
import { hex } from '../forms/hex.js'
import { makeView, type TextView } from './makeView.js'
import type { Eid, HexUuid, Uuid } from './viewTypes.js'

export const eid: TextView<Eid> = /*#__PURE__*/ makeView(base32, coreHint)

export const hexUuid: TextView<HexUuid> = /*#__PURE__*/ makeView(hex, coreHint)

export const uuid: TextView<Uuid> = /*#__PURE__*/ makeView(base62, coreHint)
