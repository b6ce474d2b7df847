import nodeCrypto from 'node:crypto'
import { v7 } from 'uuid'
import { asReceived, subject } from './subject.mjs'

const { randomUUID, randomUUIDv7 } = nodeCrypto

const COUNT = 4096

// uuid and zod refuse IDs without an RFC version, so the inputs are versions 4 and 7.
export const hexes = asReceived(
  Array.from({ length: COUNT }, (_, i) => (i % 2 ? randomUUID() : v7({ msecs: 1e12 + i * 3e8 }))),
)

/** The same IDs, as a view writes them. */
export const textsIn = (view) => asReceived(hexes.map(subject.HexUuid.unsafeParse).map(view.from))

const ownV7 = globalThis.Bun?.randomUUIDv7 ?? randomUUIDv7

/** This runtime's own generators, as contenders. Node's version 7 does not rise within a millisecond. */
export const builtIns = {
  v4: [['randomUUID', hexes, () => randomUUID(), String]],
  v7: ownV7 ? [['randomUUIDv7', hexes, () => ownV7(), String, { mints: 7 }]] : [],
}
