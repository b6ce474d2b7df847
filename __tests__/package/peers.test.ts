// The entry points of the optional peers, on the oldest and the newest version of each.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { MISTAKES, PRELUDE, RELATIONS, RIGHT } from '../support/drizzleCases'
import { node } from '../support/run'
import { startPostgres } from './servers'
import { bundle, devTool, project, succeeded, tool } from './support'

/** Compiles without `skipLibCheck`, and gives the errors in the program and in our declarations. */
const errorsOf = (cwd, file, code) => {
  const path = join(cwd, file)
  writeFileSync(path, code)
  const program = ts.createProgram([path], {
    strict: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: ['node'],
    typeRoots: [join(__dirname, '../../node_modules/@types')],
  })
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName === path || fileName.includes('/node_modules/branded-uuid/'))
    .flatMap((each) => program.getSemanticDiagnostics(each))
  const { diagnostics } = program.emit(program.getSourceFile(path))
  return [...errors, ...diagnostics].map(
    ({ file, start, messageText }) =>
      `${file.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  )
}

const ran = async (cwd, file) => succeeded(await node([file], { cwd }))

describe.each([
  [
    '0.45',
    project('with-peers'),
    'drizzle-zod',
    { prelude: '', setUp: '', mistakes: [], right: [] },
  ],
  ['1.0', project('drizzle-1'), 'drizzle-orm/zod', RELATIONS],
])('Drizzle %s', (_, cwd, generator, own) => {
  test('types, validates and stores the IDs of both kinds', async () => {
    const app = readFileSync(join(cwd, 'drizzle-app.mts'), 'utf8')
    const code = app.replace("from 'drizzle-zod'", `from '${generator}'`)
    expect(errorsOf(cwd, 'app.mts', code)).toEqual([])
    expect(await ran(cwd, 'app.mjs')).toBe('ran to the end\n')
  })

  test('configs.recommended reports each mistake, and nothing that is right', async () => {
    const prelude = `${own.prelude}\n${PRELUDE.replace("from 'drizzle-zod'", `from '${generator}'`)}\n${own.setUp}`
    const mistakes = [...MISTAKES, ...own.mistakes]
    const lines = [...mistakes.map(([line]) => line), ...RIGHT, ...own.right]
    const config = `import ids from 'branded-uuid/eslint'
      import ts from '${pathToFileURL(require.resolve('typescript-eslint'))}'
      const languageOptions = { parser: ts.parser, parserOptions: { project: 'lint.json' } }
      export default [{ files: ['*.mts'], languageOptions }, ids.configs.recommended]`
    const compilerOptions = { strict: true, module: 'nodenext' }
    writeFileSync(join(cwd, 'cases.mts'), [prelude, ...lines.map((x) => `{ ${x} }`)].join('\n'))
    writeFileSync(join(cwd, 'lint.json'), JSON.stringify({ compilerOptions, files: ['cases.mts'] }))
    writeFileSync(join(cwd, 'eslint.config.mjs'), config)
    const { stdout } = await node([devTool('eslint'), '--format', 'json', 'cases.mts'], { cwd })
    const first = prelude.split('\n').length + 1
    const [{ messages }] = JSON.parse(stdout)
    expect(messages.map(({ line, message }) => [lines[line - first], message])).toEqual(
      mistakes.map(([line, words]) => [line, expect.stringContaining(words)]),
    )
  })
})

const TABLES = `import { Eid, entity, HexUuid, textEntity } from 'branded-uuid'
  import { uuidColumn } from 'branded-uuid/drizzle'
  import { eq } from 'drizzle-orm'
  import { pgTable, QueryBuilder } from 'drizzle-orm/pg-core'
  const [UserId, OrderId] = [textEntity('User', Eid), entity('Order', Eid, { generate: HexUuid.v4 })]
  const orders = pgTable('orders', {
    id: uuidColumn(OrderId).defaultRandom(),
    buyer: uuidColumn(UserId),
  })`

test("in Drizzle 1.0's where: { id }, text is found and an object throws", async () => {
  const cwd = project('drizzle-1')
  const script = `${TABLES}
    import { PGlite } from '@electric-sql/pglite'
    import { defineRelations, sql } from 'drizzle-orm'
    import { drizzle } from 'drizzle-orm/pglite'
    const client = await PGlite.create()
    await client.exec('CREATE TABLE orders (id uuid, buyer uuid)')
    const db = drizzle({ client, relations: defineRelations({ orders }) })
    await db.insert(orders).values({ id: OrderId.max, buyer: UserId.max })
    for (const where of [{ buyer: UserId.max }, { id: { eq: OrderId.max } }, { id: OrderId.max }]) {
      const found = (async () => db.query.orders.findFirst({ where }))()
      console.log(await found.then((row) => OrderId.equals(row?.id, OrderId.max), () => 'threw'))
    }
    const RAW = (t) => eq(t.buyer, sql.param(sql.placeholder('id'), t.buyer))
    const byBuyer = db.query.orders.findMany({ where: { RAW } }).prepare('by_buyer')
    console.log((await byBuyer.execute({ id: UserId.max })).length)
    await client.close()`
  writeFileSync(join(cwd, 'where.mjs'), script)
  expect(await ran(cwd, 'where.mjs')).toBe('true\ntrue\nthrew\n1\n')
})

test('on Drizzle 1.0, a second push of array defaults finds no change', async () => {
  const cwd = project('drizzle-1')
  const script = `${TABLES}
    import { pushSchema } from 'drizzle-kit/api-postgres'
    import { drizzle } from 'drizzle-orm/pglite'
    const table = pgTable('table', {
      some: uuidColumn(UserId).array().default([UserId.min, UserId.max]),
      gaps: uuidColumn(OrderId).array().default([OrderId.min, null]),
      grid: uuidColumn(UserId).array('[][]').default([[UserId.min]]),
      none: uuidColumn(UserId).array().default([]),
    })
    const db = drizzle()
    const first = await pushSchema({ table }, db)
    await first.apply()
    console.log('\\n' + [first, await pushSchema({ table }, db)].map((each) => each.sqlStatements.length))
    await db.$client.close()`
  writeFileSync(join(cwd, 'push.mjs'), script)
  expect(await ran(cwd, 'push.mjs')).toMatch(/\n1,0\n$/)
})

test("on Drizzle 1.0, toBuilder's default has to be given as SQL", async () => {
  const cwd = project('drizzle-1')
  const script = `${TABLES}
    import { pushSchema } from 'drizzle-kit/api-postgres'
    import { sql } from 'drizzle-orm'
    import { drizzle } from 'drizzle-orm/pglite'
    const db = drizzle()
    const outcomes = []
    for (const given of [UserId.max, sql.raw(\`'\${UserId.toHex(UserId.max)}'\`)]) {
      const table = pgTable('copy', { buyer: orders.buyer.toBuilder({ default: given }) })
      const inserted = (await pushSchema({ table }, db)).apply().then(() => db.insert(table).values({}).returning())
      outcomes.push(await inserted.then(([row]) => row.buyer === UserId.max, () => 'threw'))
    }
    console.log('\\n' + outcomes)
    await db.$client.close()`
  writeFileSync(join(cwd, 'copy.mjs'), script)
  expect(await ran(cwd, 'copy.mjs')).toMatch(/\nthrew,true\n$/)
})

describe('on Drizzle 1.0', () => {
  const cwd = project('drizzle-1')
  beforeAll(() => {
    for (const name of ['postgres', 'postgres-3', '@aws-sdk'])
      symlinkSync(tool(name), join(cwd, 'node_modules', name))
  })

  test.each([
    ['postgres', true],
    ['postgres', false],
    ['postgres-3', true],
    ['postgres-3', false],
  ])('arrays go through %s with fetch_types: %p', async (driver, fetchTypes) => {
    const script = `${TABLES}
      import assert from 'node:assert/strict'
      import { arrayContains, sql } from 'drizzle-orm'
      import { drizzle } from 'drizzle-orm/postgres-js'
      import postgres from '${driver}'
      const client = postgres(process.argv[2], { max: 1, fetch_types: ${fetchTypes} })
      await client.unsafe('CREATE TABLE lists (id uuid, users uuid[], grid uuid[][], none uuid[])')
      const lists = pgTable('lists', {
        id: uuidColumn(UserId),
        users: uuidColumn(UserId).array(),
        grid: uuidColumn(OrderId).array('[][]'),
        none: uuidColumn(UserId).array(),
      })
      const row = { id: UserId.min, users: [UserId.max, null], grid: [[OrderId.min], [OrderId.max]], none: [] }
      const db = drizzle({ client })
      await db.insert(lists).values(row)
      assert.deepEqual(await db.select().from(lists).where(arrayContains(lists.users, [UserId.max])), [row])
      const all = sql.raw('array_agg(id)').mapWith(lists.id)
      assert.deepEqual(await db.select({ all }).from(lists), [{ all: [UserId.min] }])
      await assert.rejects(async () => db.insert(lists).values({ users: ['nope'] }), /expected an EID/)
      await client.end()
      console.log('ran to the end')`
    writeFileSync(join(cwd, 'arrays.mjs'), script)
    const server = await startPostgres()
    const result = await node(['arrays.mjs', server.url], { cwd }).finally(server.stop)
    expect(succeeded(result)).toBe('ran to the end\n')
  })

  test('the AWS Data API is sent the same as for uuid(), with its casts', async () => {
    const script = `${TABLES}
      import { drizzle } from 'drizzle-orm/aws-data-api/pg'
      import { uuid } from 'drizzle-orm/pg-core'
      const sent = []
      const client = { send: async ({ input }) => (sent.push([input.sql, input.parameters]), {}) }
      const db = drizzle({ client, database: 'shop', secretArn: '', resourceArn: '' })
      for (const [column, id] of [[() => uuidColumn(UserId), UserId.max], [uuid, UserId.toHex(UserId.max)]]) {
        const table = pgTable('table', { id: column(), ids: column().array() })
        await db.update(table).set({ ids: [id] }).where(eq(table.id, id))
      }
      console.log(JSON.stringify(sent))`
    writeFileSync(join(cwd, 'aws.mjs'), script)
    const [ours, theirs] = JSON.parse(await ran(cwd, 'aws.mjs'))
    expect(ours).toEqual(theirs)
    expect(ours[0]).toMatch(/:1::uuid\[\] .* :2::uuid$/)
  })
})

describe('the oldest optional peers', () => {
  const cwd = project('oldest-optional-peers')

  test('Drizzle 0.45.0 takes uuidColumn', async () => {
    const code = `${TABLES}
      // @ts-expect-error an order is not a user
      eq(orders.buyer, OrderId.generate())
      const query = new QueryBuilder().select().from(orders).where(eq(orders.buyer, UserId.min))
      console.log(query.toSQL().sql, query.toSQL().params)`
    expect(errorsOf(cwd, 'drizzle.mts', code)).toEqual([])
    expect(await ran(cwd, 'drizzle.mjs')).toMatch(/^select "id", "buyer" from.*'0{8}-/s)
  })

  test('zod 4.1 takes zodText and zodId', async () => {
    const code = `import { Eid, entity, HexUuid, textEntity } from 'branded-uuid'
      import {} from 'branded-uuid/drizzle-zod'
      import { zodId, zodText } from 'branded-uuid/zod'
      import * as z from 'zod'
      const [UserId, OrderId] = [textEntity('User', HexUuid), entity('Order', Eid)]
      export const Body = z.object({ user: zodText(UserId, 'no user'), order: zodId(OrderId) })
      const body: { user: typeof UserId.min; order: typeof OrderId.min } =
        Body.parse({ user: UserId.max.toUpperCase(), order: OrderId.Text.min })
      // @ts-expect-error a user is not an order
      void (body.user satisfies typeof OrderId.min)
      console.log(body, Body.safeParse({ user: '', order: '' }).error?.issues.map((each) => each.code))`
    expect(errorsOf(cwd, 'zod.mts', code)).toEqual([])
    expect(await ran(cwd, 'zod.mjs')).toMatch(/'f{8}-.*Eid\(a{26}\).*'invalid_format', 'custom'/s)
  })
})

test.each([
  ['9', project('old-linter'), "import ts from 'typescript-eslint'\nexport default ts.config"],
  [
    '10',
    project('with-peers'),
    "import * as c from 'eslint/config'\nexport default c.defineConfig",
  ],
])("the plugin's configs fit the types of ESLint %s", (_, cwd, start) => {
  const code = `import ids from 'branded-uuid/eslint'
    ${start}(ids.configs.recommended) as unknown`
  expect(errorsOf(cwd, 'config.mts', code)).toEqual([])
})

test.each(['zodId', 'zodText'])('%s leaves most of zod out of a bundle', (name) => {
  const size = (contents) =>
    bundle('', { minify: true, stdin: { contents, resolveDir: project('with-peers') } }).length
  const ours = size(`import { ${name} } from 'branded-uuid/zod'; console.log(${name})`)
  process.stdout.write(`${name}: ${ours} bytes minified\n`)
  expect(ours).toBeLessThan(130_000)
})
