// The built package: its ES modules, or its CommonJS build with `npm run bench -- --cjs`.
import { createRequire } from 'node:module'
import * as t from 'io-ts'

export const build = process.argv.includes('--cjs') ? 'CommonJS' : 'ESM'

const load = build === 'ESM' ? (name) => import(name) : createRequire(import.meta.url)
const dist = build === 'ESM' ? '../dist/esm' : '../dist/cjs'
export const subject = await load(`${dist}/index.js`)
export const { z } = await load('zod') // the copy that `zodId` uses
export const { zodId, zodText } = await load(`${dist}/zod.js`)

/** Text as it comes out of a request body: flat, and not interned. */
export const asReceived = (texts) => JSON.parse(JSON.stringify(texts))

/** Everything that a service does with one entity, given text that may be its own. */
const usesOf = (Id) => {
  const Hex = Id.via(subject.HexUuid)
  const [Body, Row, Zod] = [t.type({ id: Id }), t.type({ id: Hex }), z.object({ id: zodId(Id) })]
  const ZodText = zodText(Id.Text ?? Id)
  const { time } = subject.timeline(Id)
  return (text) => {
    const { right: body } = Body.decode({ id: text })
    ZodText.safeParse(text)
    Id.is(Id.decode(text).right ?? text)
    if (body === undefined) return
    Body.encode(Row.decode(Row.encode(body)).right)
    Hex.decode(Hex.encode(Id.generate()))
    Zod.parse({ id: text })
    time(body.id)
    Id.Bytes.decode(Id.Bytes.encode(body.id))
  }
}

/**
 * Uses the package the way a whole program does: entities of both kinds in six views, which share
 * their code; IDs and frozen bounds converted to every view; bad input; and each kind of string
 * that V8 has. Code that has only ever met one kind of input runs faster than it would for a user.
 */
export const mixInputs = (parsers) => {
  const { alphabetView, Eid, entity, HexUuid, typeIdView, Ulid, Uuid } = subject
  const first = [Eid, HexUuid, Uuid]
  const views = [...first, Ulid, typeIdView('team'), alphabetView('Octal', '01234567')]
  const entities = views.map((view) => entity('Mixed', view))
  const uses = entities.map((Id) => [usesOf(Id), usesOf(Id.Text)])
  for (let round = 0; round < 200; round++) {
    const ids = [Uuid.generate(), Eid.generate(), Eid.random(), HexUuid.v4(), HexUuid.v7()]
    for (const id of [...ids, ...first.flatMap((view) => [view.min, view.max])]) {
      for (const [i, view] of views.entries()) {
        const text = view.format(view.from(id))
        const kinds = [
          text,
          ` ${text} `.slice(1, -1),
          `\u212a${text} `.slice(1, -1),
          text.slice(0, 9) + text.slice(9),
          Object.keys({ [text]: 0 })[0],
          `${text.slice(1)}\u212a`,
        ]
        for (const parse of [view.parse, ...uses[i], ...parsers])
          kinds.forEach((kind) => parse(kind))
        view.Ord.compare(view.from(id), view.max)
      }
    }
  }
}
