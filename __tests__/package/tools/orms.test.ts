// The recipes of docs/orms.md, as they are written and with hex text, and what the page says of them.
import { blocksOf, flatten, shownOutput } from '../../support/markdown'
import { node, run } from '../../support/run'
import { compileProject, filesOf, writeProject } from '../pageProject'
import { startPostgresServer } from '../postgresServer.cjs'
import { succeeded, tool } from '../support'

const { 'src/ids.ts': IDS, ...shown } = filesOf('docs/orms.md')
const filesFor = (name) => Object.entries(shown).filter(([path]) => path.includes(name))
const VIEWS = [
  ['typeids', IDS],
  ['hex', IDS.replace(/typeIdView(\('\w+'\))?/g, 'HexUuid')],
]

let server
beforeAll(async () => (server = await startPostgresServer()))
afterAll(() => server.stop())

/** Gives the environment of a program that has a new database. */
let databases = 0
const withNewDatabase = async () => {
  const database = `orm${databases++}`
  succeeded(await run('createdb', [database], { env: server.env }))
  const url = `postgres://app@localhost/${database}?host=${server.env.PGHOST}`
  return { ...server.env, PGDATABASE: database, DATABASE_URL: url, CHECKPOINT_DISABLE: '1' }
}

/** Runs a project's compiled file, and gives what it prints. */
const printed = async (cwd, file, env) =>
  flatten(succeeded(await node([`out/${file}.js`], { cwd, env: env ?? (await withNewDatabase()) })))

/** The page's schema has no optional relation, which `set` and `disconnect` need. */
const withPackers = (schema) =>
  schema
    .replace(
      'orders Order[]',
      'orders Order[] @relation("buyer")\n  packs Order[] @relation("packer")',
    )
    .replace(
      /@relation\(fields.*/,
      `@relation("buyer", fields: [buyerId], references: [id])
      /// [UserHex]
      packerId String? @db.Uuid
      packer User? @relation("packer", fields: [packerId], references: [id])`,
    )

const PRISMA_CLAIMS = `import assert from 'node:assert/strict'
  import { timeline } from 'branded-uuid'
  import { OrderId, UserId } from './ids.js'
  import { OrderModel, prisma } from './prisma.js'
  await prisma.order.deleteMany()
  await prisma.user.deleteMany()
  const user = await prisma.user.create({ data: { orders: { create: [{}] } }, include: { orders: { include: { buyer: true } } } })
  const [order] = structuredClone(user).orders
  const [own, other] = [user.id, order.id]
  assert.deepEqual(OrderModel.decode(order), { _tag: 'Right', right: { id: OrderId.fromHex(other), buyerId: UserId.fromHex(order.buyer.id) } })
  assert.equal(OrderModel.decode({ ...order, buyerId: 'me' })._tag, 'Left')
  assert.equal(timeline(OrderId).time(OrderId.fromHex(other))._tag, 'Some')
  assert.deepEqual(await prisma.user.count({ select: { id: true } }), { id: 1 })
  const connected = await prisma.order.create({ data: { buyer: { connect: { id: own } } }, select: { buyerId: true } })
  assert.equal(connected.buyerId, own)

  // @ts-expect-error a result has its entity
  void (() => UserId.fromHex(order.id))
  // @ts-expect-error so has an update
  void (() => prisma.order.updateMany({ data: { buyerId: other } }))
  // @ts-expect-error and toHex checks a filter
  void (() => prisma.user.findMany({ where: { id: UserId.toHex(OrderId.min) } }))

  assert.equal(await prisma.user.findUnique({ where: { id: other } }), null)
  assert.deepEqual(await prisma.user.findMany({ cursor: { id: other } }), [])
  assert.equal(await prisma.user.count({ where: { id: { not: other } } }), 1)
  await assert.rejects(prisma.order.create({ data: { buyer: { connect: { id: other } } } }))
  const packs = async (change: object) =>
    (await prisma.user.update({ where: { id: own }, data: { packs: change }, include: { packs: true } })).packs.map((each) => each.packerId)
  assert.deepEqual(await packs({ connect: { id: other } }), [own])
  assert.deepEqual(await packs({ disconnect: { id: own } }), [own])
  assert.deepEqual(await packs({ set: [{ id: own }] }), [])
  void (() => prisma.user.update({ where: { id: own }, data: { packs: { set: [{ id: own }], disconnect: { id: own } } } }))
  assert.equal((await prisma.order.deleteMany({ where: { id: { notIn: [own] } } })).count, 2)

  // The result extension that docs/upgrading.md warns of.
  const extended = prisma.$extends({ result: { user: {
    id: { needs: { id: true }, compute: ({ id }) => UserId.fromHex(id) },
    url: { needs: { id: true }, compute: ({ id }) => \`/\${id}\` },
  } } })
  assert.equal((await extended.user.findFirstOrThrow({ select: { url: true } })).url, \`/\${own}\`)
  await assert.rejects(extended.user.findFirstOrThrow().then(structuredClone), /could not be cloned/)
  await prisma.$disconnect()
  console.log('held')`

const { code: MIGRATE } = blocksOf('docs/orms.md').find(({ code }) => code.includes('migrate dev'))

describe.each(VIEWS)('Prisma, with %s', (view, ids) => {
  const cwd = writeProject(`prisma-${view}`, {
    ...Object.fromEntries(filesFor('prisma')),
    'prisma/schema.prisma': withPackers(shown['prisma/schema.prisma']),
    'src/ids.ts': ids,
    'src/claims.ts': PRISMA_CLAIMS,
  })
  let env
  const sh = async (script) => {
    const bins = script
      .replaceAll('npx prisma', 'prisma')
      .replaceAll('npx branded-uuid', `node ${tool('branded-uuid/dist/cjs/cli/bin.js')}`)
    const PATH = `${tool('.bin')}:${env.PATH}`
    return succeeded(await run('sh', ['-ec', bins], { cwd, env: { ...env, PATH } }))
  }
  beforeAll(async () => {
    env = await withNewDatabase()
    await sh(MIGRATE)
    await compileProject(cwd)
  })

  test('the migrations settle, and give the database a default of version 7', async () => {
    expect(await sh('npx prisma migrate dev --name again')).toContain('Already in sync')
    const inserted = await sh(`psql -XAtc 'INSERT INTO "User" DEFAULT VALUES RETURNING id'`)
    expect(inserted).toMatch(/^.{14}7/)
  })

  test('the recipe prints what it shows', async () => {
    expect(await printed(cwd, 'prisma-queries', env)).toBe(
      shownOutput(shown['src/prisma-queries.ts']),
    )
  })

  test('it checks what the page says, and no more', async () => {
    expect(await printed(cwd, 'claims', env)).toBe('held')
  })
})

const TYPEORM_CLAIMS = `import assert from 'node:assert/strict'
  import { DataSource, In } from 'typeorm'
  import { OrderId, UserId } from './ids.js'
  import { Order, User } from './typeorm-models.js'
  const db = await new DataSource({ type: 'postgres', url: process.env.DATABASE_URL, entities: [User, Order], synchronize: true }).initialize()
  const [users, orders] = [db.getRepository(User), db.getRepository(Order)]
  const [ada, bob] = await users.save([UserId.generate(), UserId.generate()].map((id) => ({ id: UserId.toHex(id) })))
  const { id } = await orders.save({ id: OrderId.toHex(OrderId.generate()), buyer: ada, watchers: [ada] })
  await orders.save({ id, watchers: [ada, bob] })
  for (const relationLoadStrategy of ['join', 'query'] as const) {
    const user = await users.findOneOrFail({ where: { id: In([ada.id]) }, relations: { orders: true }, relationLoadStrategy })
    await users.save(user)
    const order = await orders.findOneOrFail({ where: { buyer: { id: ada.id } }, relations: { buyer: true, watchers: true }, relationLoadStrategy })
    assert.deepEqual([user.orders[0].id, order.buyer.id, order.watchers.map((each) => each.id).sort()], [id, ada.id, [ada.id, bob.id]])
  }
  // @ts-expect-error an order is not a user
  void (() => orders.save({ id, buyer: { id } }))
  await assert.rejects(users.findBy({ id: JSON.parse('"usr_01fwhe4ydgfk1shh6w1g60eecf"') }), /invalid input syntax for type uuid/)
  assert.equal(await users.createQueryBuilder('it').where('it.id <> :id', { id }).getCount(), 2)
  await db.destroy()
  console.log('held')`

const WITH_TRANSFORMER = `import { entity, textEntity, typeIdView } from 'branded-uuid'
  import { DataSource, EntitySchema } from 'typeorm'
  for (const declare of [entity, textEntity] as Array<any>) {
    const [UserId, OrderId] = [declare('User', typeIdView('usr')), declare('Order', typeIdView('ord'))]
    const columns = (Id: any) => ({ id: { type: 'uuid' as const, primary: true, transformer: { to: (id: any) => id && Id.toHex(id), from: (hex: any) => hex && Id.fromHex(hex) } } })
    const User = new EntitySchema<any>({ name: 'User', columns: columns(UserId), relations: { orders: { type: 'one-to-many', target: 'Order', inverseSide: 'buyer' } } })
    const Order = new EntitySchema<any>({ name: 'Order', columns: columns(OrderId), relations: { buyer: { type: 'many-to-one', target: 'User', inverseSide: 'orders' } } })
    const db = await new DataSource({ type: 'postgres', url: process.env.DATABASE_URL, entities: [User, Order], synchronize: true, dropSchema: true }).initialize()
    const users = db.getRepository(User)
    try {
      await db.getRepository(Order).save({ id: OrderId.generate(), buyer: await users.save({ id: UserId.generate() }) })
      await users.save(await users.find({ relations: { orders: true }, relationLoadStrategy: 'query' }))
      console.log(JSON.stringify(await db.query('SELECT "buyerId" FROM "order"')))
    } catch {
      console.log('threw')
    }
    await db.destroy()
  }`

describe.each(['typeorm-0.3', 'typeorm'].flatMap((name) => VIEWS.map((view) => [name, ...view])))(
  '%s, with %s',
  (name, view, ids) => {
    const files = [
      ...filesFor('typeorm'),
      ['src/ids.ts', ids],
      ['src/claims.ts', TYPEORM_CLAIMS],
      ['src/transformer.ts', WITH_TRANSFORMER],
    ].map(([path, code]) => [path, code.replace("from 'typeorm'", `from '${name}'`)])
    const cwd = writeProject(`${name}-${view}`, Object.fromEntries(files))
    beforeAll(() => compileProject(cwd))

    test('the recipe prints what it shows', async () => {
      expect(await printed(cwd, 'typeorm-queries')).toBe(
        shownOutput(shown['src/typeorm-queries.ts']),
      )
    })

    test('relations are saved and loaded, and bad IDs refused', async () => {
      expect(await printed(cwd, 'claims')).toBe('held')
    })

    if (view === 'hex') return
    test('a transformer loses a foreign key with objects, and throws with text', async () => {
      expect(await printed(cwd, 'transformer')).toBe('[{"buyerId":null}] threw')
    })
  },
)
