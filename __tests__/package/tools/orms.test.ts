// The recipes of docs/orms.md, as they are written and with hex text, and what the page says of them.
import pg from 'pg'
import { flatten, shownOutput } from '../../support/markdown'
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

/** Runs a project's compiled file on a new database, and gives what it prints. */
let databases = 0
const printed = async (cwd, file, tables = '') => {
  const database = `orm${databases++}`
  succeeded(await run('createdb', [database], { env: server.env }))
  const url = `postgres://app@localhost/${database}?host=${server.env.PGHOST}`
  const client = new pg.Client(url)
  await client.connect()
  await client.query(tables).finally(() => client.end())
  return flatten(
    succeeded(await node([`out/${file}.js`], { cwd, env: { ...server.env, DATABASE_URL: url } })),
  )
}

const PRISMA_TABLES = `CREATE TABLE "User" (id uuid PRIMARY KEY);
  CREATE TABLE "Order" (id uuid PRIMARY KEY, "buyerId" uuid NOT NULL REFERENCES "User", "packerId" uuid REFERENCES "User")`

const PRISMA_CLAIMS = `import assert from 'node:assert/strict'
  import { timeline } from 'branded-uuid'
  import { OrderId, UserId } from './ids.js'
  import { prisma } from './prisma.js'
  const user = await prisma.user.create({ data: { orders: { create: [{}] } }, include: { orders: { include: { buyer: true } } } })
  const [order] = user.orders
  const ids: Array<typeof UserId.min> = [user.id, order.buyerId, order.buyer.id]
  assert(ids.every((id) => UserId.is(id) && id === user.id) && OrderId.is(order.id))
  assert.deepEqual(JSON.parse(JSON.stringify(order)), { id: order.id, buyerId: user.id, packerId: null, buyer: { id: user.id } })
  assert.equal(timeline(OrderId).time(order.id)._tag, 'Some')
  const [own, other] = [UserId.toHex(user.id), OrderId.toHex(order.id)]
  const connected = await prisma.order.create({ data: { buyer: { connect: { id: own } } }, select: { buyerId: true } })
  assert.equal(connected.buyerId, user.id)

  // @ts-expect-error a result has its entity
  void (order.id satisfies typeof UserId.min)
  // @ts-expect-error so has an update
  void (() => prisma.order.updateMany({ data: { buyerId: other } }))

  assert.equal(await prisma.user.findUnique({ where: { id: other } }), null)
  assert.deepEqual(await prisma.user.findMany({ cursor: { id: other } }), [])
  assert.equal(await prisma.user.count({ where: { id: { not: other } } }), 1)
  await assert.rejects(prisma.order.create({ data: { buyer: { connect: { id: other } } } }))
  const packs = async (change: object) =>
    (await prisma.user.update({ where: { id: own }, data: { packs: change }, include: { packs: true } })).packs.map((each) => each.packerId)
  assert.deepEqual(await packs({ connect: { id: other } }), [user.id])
  assert.deepEqual(await packs({ disconnect: { id: own } }), [user.id])
  assert.deepEqual(await packs({ set: [{ id: own }] }), [])
  void (() => prisma.user.update({ where: { id: own }, data: { packs: { set: [{ id: own }], disconnect: { id: own } } } }))
  await assert.rejects(prisma.user.count({ select: { id: true } }), /got the number 1/)
  assert.deepEqual(await prisma.user.aggregate({ _count: { id: true } }), { _count: { id: 1 } })
  const forgotten = prisma.user.count({ where: { id: { notIn: [order.id] } } })
  if (order.id.startsWith('ord_')) await assert.rejects(forgotten, /uuid/i)
  else assert.equal(await forgotten, 1)

  const [{ buyerId }] = await prisma.order.groupBy({ by: ['buyerId'] })
  const [raw] = await prisma.$queryRaw<Array<{ id: string }>>\`SELECT id FROM "User"\`
  void (buyerId satisfies typeof UserId.min)
  assert.deepEqual([buyerId, raw.id], [user.id, own])
  assert.equal((await prisma.order.deleteMany({ where: { id: { notIn: [own] } } })).count, 2)
  await prisma.$disconnect()
  console.log('held')`

describe.each(VIEWS)('Prisma, with %s', (view, ids) => {
  const files = {
    ...Object.fromEntries(filesFor('prisma')),
    'src/ids.ts': ids,
    'src/claims.ts': PRISMA_CLAIMS,
  }
  const cwd = writeProject(`prisma-${view}`, files)
  beforeAll(async () => {
    const env = {
      ...process.env,
      PATH: `${tool('.bin')}:${process.env.PATH}`,
      CHECKPOINT_DISABLE: '1',
    }
    succeeded(await run('prisma', ['generate'], { cwd, env }))
    await compileProject(cwd)
  })

  test('the recipe prints what it shows', async () => {
    expect(await printed(cwd, 'prisma-queries', PRISMA_TABLES)).toBe(
      shownOutput(shown['src/prisma-queries.ts']),
    )
  })

  test('it checks what the page says, and no more', async () => {
    expect(await printed(cwd, 'claims', PRISMA_TABLES)).toBe('held')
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
