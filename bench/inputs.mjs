import nodeCrypto from 'node:crypto'
import { parse, v7 } from 'uuid'
import uuid62 from 'uuid62'
import { asReceived, subject } from './subject.mjs'

const { randomUUID, randomUUIDv7 } = nodeCrypto

const COUNT = 4096

// uuid and zod refuse IDs without an RFC version, so the inputs are versions 4 and 7.
export const hexes = asReceived(
  Array.from({ length: COUNT }, (_, i) => (i % 2 ? randomUUID() : v7({ msecs: 1e12 + i * 3e8 }))),
)

/** The same IDs, as a view writes them. */
export const textsIn = (view, source = hexes) =>
  asReceived(source.map(subject.HexUuid.unsafeParse).map(view.from))

export const bytes = hexes.map((hex) => parse(hex))

// uniku's TypeID functions take only version 7.
export const v7Hexes = asReceived(
  Array.from({ length: COUNT }, (_, i) => v7({ msecs: 1e12 + i * 3e8 })),
)

const ownV7 = globalThis.Bun?.randomUUIDv7 ?? randomUUIDv7

/** This runtime's own generators, as contenders. Node's version 7 does not rise within a millisecond. */
export const builtIns = {
  v4: [['randomUUID', hexes, () => randomUUID(), String]],
  v7: ownV7 ? [['randomUUIDv7', hexes, () => ownV7(), String, { mints: 7 }]] : [],
}

export const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
uuid62.customBase = uuid62.baseX(BASE62)

/** Set to our alphabet. */
export { uuid62 }
