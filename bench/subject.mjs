// The built package: its ES modules, or its CommonJS build with `npm run bench -- --cjs`.
import { createRequire } from 'node:module'

export const build = process.argv.includes('--cjs') ? 'CommonJS' : 'ESM'

export const subject =
  build === 'ESM' ? await import('branded-uuid') : createRequire(import.meta.url)('branded-uuid')

/** Text as it comes out of a request body: flat, and not interned. */
export const asReceived = (texts) => JSON.parse(JSON.stringify(texts))

/**
 * Uses the package the way a whole program does: IDs of three views and their frozen bounds
 * converted to every view, bad input, and each kind of string that V8 has. Code that has only ever
 * met one kind of input runs faster than it would for a user.
 */
export const mixInputs = (parsers) => {
  const { alphabetView, Eid, HexUuid, typeIdView, Ulid, Uuid } = subject
  const first = [Eid, HexUuid, Uuid]
  const views = [...first, Ulid, typeIdView('team'), alphabetView('Octal', '01234567')]
  for (let round = 0; round < 200; round++) {
    const ids = [Uuid.generate(), Eid.generate(), Eid.random(), HexUuid.v4(), HexUuid.v7()]
    for (const id of [...ids, ...first.flatMap((view) => [view.min, view.max])]) {
      for (const view of views) {
        const text = view.format(view.from(id))
        const kinds = [
          text,
          ` ${text} `.slice(1, -1),
          `\u212a${text} `.slice(1, -1),
          text.slice(0, 9) + text.slice(9),
          Object.keys({ [text]: 0 })[0],
          `${text.slice(1)}\u212a`,
        ]
        for (const parse of [view.parse, ...parsers]) kinds.forEach((kind) => parse(kind))
        view.Ord.compare(view.from(id), view.max)
      }
    }
  }
}
