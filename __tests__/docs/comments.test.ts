import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exports as entries } from '../../package.json'
import { testExamples } from '../support/examples'
import { publicNames } from '../support/publicNames'
import { root } from '../support/run'

const namesOf = (list) => list.map(({ name }) => name)

test('the list of public names reaches exports, members and inherited members', () => {
  expect(namesOf(publicNames)).toEqual(
    expect.arrayContaining([
      './Ulid min',
      '. TextEntity.toHex',
      '. IdMap.groupBy',
      './zod zodText',
    ]),
  )
})

test('every public name has a comment that starts with a whole sentence', () => {
  const WHOLE_SENTENCE = /^[A-Z]\S*(\s+\S+){3,}?\.(\s|$)/
  expect(namesOf(publicNames.filter(({ comment }) => !WHOLE_SENTENCE.test(comment)))).toEqual([])
})

test('every exported function and codec has an example', () => {
  const called = publicNames.filter(({ isCalled }) => isCalled)
  expect(namesOf(called)).toEqual(expect.arrayContaining(['. entity', '. EidFromString']))
  expect(namesOf(called.filter(({ examples }) => examples.length === 0))).toEqual([])
})

test.each(Object.keys(entries).filter((entry) => entries[entry].import))(
  'the module %s has a comment',
  (entry) => {
    const source = readFileSync(join(root, 'src', `${entry === '.' ? 'index' : entry}.ts`), 'utf8')
    expect(source).toMatch(
      new RegExp(`^/\\*\\*\n \\* [A-Z][^]*?@module ${join('branded-uuid', entry)}\n`),
    )
  },
)

test('no doc comment is in the JavaScript', () => {
  const scripts = readdirSync(join(root, 'dist'), { recursive: true }).filter((x) =>
    x.endsWith('.js'),
  )
  const commented = scripts.filter((file) =>
    /^ *\/\*\*/m.test(readFileSync(join(root, 'dist', file), 'utf8')),
  )
  expect([scripts.length > 20, commented]).toEqual([true, []])
})

/** The names that an example may use without declaring them, as the reference says. */
const rootNames = Object.keys(jest.requireActual('../../src'))
const PRELUDE = `import { ${rootNames}, type EidText, type UuidText, type View } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { zodColumns } from 'branded-uuid/drizzle-zod'
import { postgresJsType, uuidArrayParser, uuidParser } from 'branded-uuid/postgres'
import { zodId, zodText } from 'branded-uuid/zod'
import { pgTable } from 'drizzle-orm/pg-core'
import { createInsertSchema } from 'drizzle-zod'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'
import { z } from 'zod'
const UserId = textEntity('User', typeIdView('usr'))
const TokenId = entity('Token', Eid)
`

// One program for each entry point is much quicker than one for each example.
const programs = new Map()
const seen = new Set()
for (const { name, examples } of publicNames) {
  const [entry] = name.split(' ')
  for (const example of examples.filter((each) => !seen.has(each) && seen.add(each))) {
    const [, code] = /^```ts\n(.*)```$/s.exec(example)
    programs.set(entry, `${programs.get(entry) ?? PRELUDE}{\n${code}}\n`)
  }
}
testExamples(
  'comments',
  [...programs].map(([entry, code]) => ({ name: `each example of ${entry}`, code })),
)
