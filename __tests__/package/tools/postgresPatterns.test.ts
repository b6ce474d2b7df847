// A schema's pattern may end up in a CHECK constraint.
import { alphabetView, Base64Url, IdFromLooseString, textEntity } from 'branded-uuid'
import { zodText } from 'branded-uuid/zod'
import { z } from 'zod'
import { startPglite } from '../../support/pglite.cjs'

let postgres
beforeAll(() => (postgres = startPglite()))
afterAll(() => postgres.stop())

const SlugId = textEntity('Slug', Base64Url)
const MarkId = textEntity('Mark', alphabetView('Marks', '-0/1@A`a]^\\_f'))

test.each([
  ['base64url', SlugId.jsonSchema, SlugId.max],
  ['an alphabet with punctuation', MarkId.jsonSchema, MarkId.max],
  ["zodText's exact one", z.toJSONSchema(zodText(MarkId)), MarkId.max],
  ['pasted text', IdFromLooseString.jsonSchema, '{017f22e279b07cc398c4dc0c0c07398f}'],
])('Postgres reads the pattern as JavaScript does: %s', async (_, { pattern }, good) => {
  const chars = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i))
  const texts = [...good].flatMap((_, at) =>
    chars.map((char) => good.slice(0, at) + char + good.slice(at + 1)),
  )
  const rows = await postgres.query('SELECT t FROM unnest($1::text[]) t WHERE t ~ $2', [
    texts,
    pattern,
  ])
  const expected = texts.filter((text) => new RegExp(pattern, 'v').test(text))
  expect(expected).toContain(good)
  expect(rows.map(({ t }) => t)).toEqual(expected)
})
