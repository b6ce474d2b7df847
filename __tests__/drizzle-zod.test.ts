import { sql } from 'drizzle-orm'
import { alias, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { createInsertSchema, createSelectSchema, createUpdateSchema } from 'drizzle-zod'
import { withMessage } from 'io-ts-types'
import { Eid, entity, textEntity, typeIdView } from '../src'
import { uuidColumn } from '../src/drizzle'
import { zodColumns } from '../src/drizzle-zod'
import { HEX } from './support/vectors'

const tableOf = (column) =>
  pgTable('rows', {
    id: column()
      .primaryKey()
      .default(sql`uuidv7()`),
    owner: column().notNull(),
    reviewer: column(),
    watchers: column().array().notNull(),
    pairs: column().array(2).array(),
    copy: column().generatedAlwaysAs(sql`owner`),
    title: text(),
  })
const plain = tableOf(() => uuid())
const MAKERS = [createSelectSchema, createInsertSchema, createUpdateSchema]

/** For each column, which of a list of values it takes. */
const acceptance = ({ shape }, id, more = []) =>
  Object.entries(shape).map(([key, schema]) => {
    const values = [id, null, undefined, 42, {}, [id], [42], [null], [[id, id]], [[id]], ...more]
    return [key, values.map((value) => schema.safeParse(value).success)]
  })

describe.each([entity, textEntity])('of what %p gives', (declare) => {
  const UserId = declare('User', typeIdView('usr'))
  const table = tableOf(() => uuidColumn(UserId))
  const [ada, order] = [UserId.fromHex(HEX), declare('Order', typeIdView('ord')).generate()]

  test.each(MAKERS)('%p takes and refuses what it does for uuid()', (make) => {
    const bad = ['nope', `${order}`, [`${order}`]]
    expect(acceptance(make(table, zodColumns(table)), `${ada}`, bad)).toEqual(
      acceptance(make(plain), HEX, bad),
    )
  })

  test('text and a selected row both give the ID as the entity holds it', () => {
    const { owner, watchers } = createSelectSchema(table, zodColumns(table)).shape
    expect([owner.parse(`${ada}`), ...watchers.parse([ada])]).toStrictEqual([ada, ada])
    expect([order, HEX].map((other) => owner.safeParse(other).success)).toEqual([false, false])
  })

  test('only the ID columns are refined, also in an alias', () => {
    const mixed = pgTable('mixed', { id: uuidColumn(UserId), old: uuid(), olds: uuid().array() })
    expect([mixed, alias(mixed, 'other')].map(zodColumns).map(Object.keys)).toEqual([
      ['id'],
      ['id'],
    ])
  })
})

test.each(MAKERS)('with no refinement, %p demands a string of a text entity', (make) => {
  const table = tableOf(() => uuidColumn(textEntity('User', Eid)))
  expect(acceptance(make(table), HEX)).toEqual(acceptance(make(plain), HEX))
})

test('with no refinement, a selected row of objects still passes', () => {
  const UserId = entity('User', Eid)
  const row = { id: UserId.min }
  // eslint-disable-next-line branded-uuid/no-mixed-columns -- That is what is tested.
  expect(createSelectSchema(pgTable('users', { id: uuidColumn(UserId) })).parse(row)).toEqual(row)
})

describe.each([entity, textEntity])('a column of what %p gives', (declare) => {
  const UserId = declare('User', Eid)
  const insertOf = (Id) => {
    const users = pgTable('users', { id: uuidColumn(Id).notNull() })
    return createInsertSchema(users, zodColumns(users))
  }

  test('keeps a bad ID from a refinement of the whole schema', () => {
    const refined = insertOf(UserId).refine(({ id }) => UserId.toHex(id))
    expect(refined.safeParse({ id: '?' }).error.issues).toMatchObject([{ path: ['id'] }])
  })

  test('is checked by the clone that it was given', () => {
    const { error } = insertOf(withMessage(UserId, () => 'no user')).safeParse({ id: '?' })
    expect(error.issues).toMatchObject([{ message: 'no user' }])
  })
})

test('what is no table is named', () => {
  expect(() => zodColumns({})).toThrow('expected a Drizzle table, got object')
})
