import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '../../support/compile'
import { writeScratch } from '../../support/scratch'
import { node, root } from '../../support/run'
import { besideTools } from '../support'

const [before, after] = ['before', 'after'].map((name) =>
  readFileSync(join(root, `docs/examples/port/${name}.mts`), 'utf8'),
)
const asTypeIds = after
  .replace('{ HexUuid,', '{ HexUuid, typeIdView,')
  .replace(/'(\w+)', HexUuid/g, (_, name) => `'${name}', typeIdView('${name.toLowerCase()}')`)
  .replace('z.uuidv4().pipe(zodText(TaskId))', 'zodText(TaskId)')
const paths = writeScratch(besideTools('port'), [
  ['before.mts', before],
  ['typeId.mts', asTypeIds],
  ['hex.mts', after],
])
const { errorsIn, emit } = compile(paths)

const without = (keys, value) =>
  JSON.parse(
    JSON.stringify(value, (key, each) =>
      keys.includes(key) && typeof each !== 'object' ? undefined : each,
    ),
  )

describe.each([
  ['TypeIDs', paths[1], /^task_/, ['title', 'maxLength', 'format', 'pattern'], 400],
  ['hex', paths[2], /^[\da-f]{8}-/, ['title', 'maxLength'], 404],
])('an app that is ported to %s', (_, path, idPattern, differingKeys, swapped) => {
  let migration, old, ported
  beforeAll(async () => {
    const scripts = [paths[0], path].map((each) => (emit(each), each.replace(/mts$/, 'mjs')))
    const { stdout, stderr } = await node([join(__dirname, 'port.mjs'), ...scripts])
    expect(stderr).toBe('')
    ;({
      migration,
      outcomes: [old, ported],
    } = JSON.parse(stdout))
  })

  test('compiles, as it did', () => {
    expect([errorsIn(paths[0]), errorsIn(path)]).toEqual([[], []])
  })

  test('needs no migration', () => {
    expect(migration).toEqual([])
  })

  test('stores and reads a row, with the defaults of its columns', () => {
    expect(ported).toMatchObject({
      created: { status: 201, body: { id: expect.stringMatching(idPattern), reviewer: null } },
      read: { status: 200, body: ported.created.body },
      defaults: 201,
      swapped,
    })
  })

  test('refuses bad input with the same issue codes', () => {
    expect(ported.issues).toEqual(old.issues)
    expect(old.issues.flat()).toEqual(
      expect.arrayContaining([
        'id invalid_format',
        'owner invalid_type',
        'watchers.1 invalid_format',
      ]),
    )
  })

  test('has the same OpenAPI documents, nullable fields included', () => {
    expect(without(differingKeys, ported.documents)).toEqual(without(differingKeys, old.documents))
    expect(JSON.stringify(ported.documents)).toContain('"title":"UserId"')
    expect(JSON.stringify(ported.documents)).toMatch(/"nullable":true.*\["string","null"\]/)
  })
})
