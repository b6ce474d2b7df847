import fc from 'fast-check'
import * as t from 'io-ts'
import pg from 'pg'
import postgres4 from 'postgres'
import postgres3 from 'postgres-3'
import { Eid, entity, HexUuid, Id, textEntity, typeIdView } from 'branded-uuid'
import {
  postgresJsType,
  uuidArrayOid,
  uuidArrayParser,
  uuidOid,
  uuidParser,
} from 'branded-uuid/postgres'
import { anyNumber, idOf, rightOf, views } from '../../support/ids'
import { layouts, take } from '../../support/layouts'
import { node } from '../../support/run'
import { compileLines } from '../../support/typeCases'
import { EID, HEX } from '../../support/vectors'
import { startPostgres } from '../servers'
import { besideTools } from '../support'

const eid = Eid.unsafeParse(EID)
let server
beforeAll(async () => (server = await startPostgres()))
afterAll(() => server.stop())

describe('pg', () => {
  let client
  const rows = async (sql, ...values) => (await client.query(sql, values)).rows
  const column = async (sql, ...values) => (await rows(sql, ...values)).map(({ id }) => id)
  const insert = (ids) => rows('INSERT INTO things SELECT DISTINCT unnest($1::uuid[])', ids)

  beforeEach(async () => {
    client = new pg.Client(server.url)
    await client.connect()
    await rows('CREATE TEMPORARY TABLE things (id uuid PRIMARY KEY)')
  })
  afterEach(async () => {
    await rows('DROP TABLE pg_temp.things')
    await client.end()
  })

  describe.each(views)('$name', ({ view }) => {
    const id = view.from(eid)

    test('binds with no set-up, alone and in arrays, and rows decode with via', async () => {
      await rows('INSERT INTO things VALUES ($1), ($2)', id, view.max)
      const found = await rows('SELECT id FROM things WHERE id = ANY($1)', [id, view.min])
      expect(found).toEqual([{ id: HEX }])
      const Rows = t.array(t.type({ id: entity('Thing', view).via(HexUuid) }))
      expect(rightOf(Rows.decode(found))).toStrictEqual([{ id }])
      expect(await column(`SELECT id FROM things WHERE id = ${Id.toSqlLiteral(id)}`)).toEqual([HEX])
    })

    test('the two parsers are opted into one by one, for one client', async () => {
      const select = () =>
        rows('SELECT $1::uuid AS one, $2::uuid[] AS many, NULL::uuid AS none', id, [id, null])
      client.setTypeParser(uuidOid, uuidParser(view))
      expect(await select()).toEqual([{ one: id, many: [HEX, null], none: null }])
      client.setTypeParser(uuidArrayOid, uuidArrayParser(view))
      expect(await select()).toEqual([{ one: id, many: [id, null], none: null }])
      expect(new pg.Client().getTypeParser(uuidOid)(HEX)).toBe(HEX)
    })
  })

  test.each([
    ['{}', []],
    ['{NULL}', [null]],
    [
      `{{${HEX},NULL},{NULL,${HEX}}}`,
      [
        [eid, null],
        [null, eid],
      ],
    ],
    [`[-1:0]={${HEX},${HEX}}`, [eid, eid]],
  ])('reads the array %s', async (literal, expected) => {
    client.setTypeParser(uuidArrayOid, uuidArrayParser(Eid))
    expect(await column('SELECT $1::uuid[] AS id', literal)).toEqual([expected])
  })

  test('any 128 bits make the round trip, and ORDER BY agrees with Ord', async () => {
    const ids = [...new Set(fc.sample(anyNumber, 1000))].map((n) => idOf(Eid, n))
    await insert(ids)
    client.setTypeParser(uuidOid, uuidParser(Eid))
    expect(await column('SELECT id FROM things ORDER BY id')).toEqual(ids.sort(Eid.Ord.compare))
  })

  test.each(layouts)('$name: a time range and keyset pages on the primary key', async (layout) => {
    const T = 1_700_000_000_998
    let calls = 0
    const ids = take(50, layout.generator({ clock: () => T + Math.floor(calls++ / 10) }))
    await insert(ids)
    client.setTypeParser(uuidOid, uuidParser(layout.view))

    const range = [layout.firstAt(new Date(T + 1)), layout.lastAt(new Date(T + 2))].map(rightOf)
    const between = 'SELECT id FROM things WHERE id BETWEEN $1 AND $2 ORDER BY id'
    expect(await column(between, ...range)).toEqual(ids.slice(10, 30))

    const seen = []
    for (let page = 0; page < 8; page++) {
      const after = seen.at(-1) ?? layout.view.min
      seen.push(...(await column('SELECT id FROM things WHERE id > $1 ORDER BY id LIMIT 7', after)))
    }
    expect(seen).toEqual(ids)
  })
})

describe.each([
  ['postgres.js 3', postgres3],
  ['postgres.js 4', postgres4],
])('%s', (_, postgres) => {
  test.each(views)('reads $name, and binds any view or a string', async ({ view }) => {
    const sql = postgres(server.url, { max: 1, types: { uuid: postgresJsType(view) } })
    const id = view.from(eid)
    try {
      for (const value of [HEX, ...views.map((each) => each.view.from(eid))]) {
        const [row] = await sql`
          SELECT ${value}::uuid AS one, ${[value, null]}::uuid[] AS many, NULL::uuid AS none,
                 ${HEX}::uuid = ANY(${[HexUuid.min, value]}) AS found`
        expect(row).toEqual({ one: id, many: [id, null], none: null, found: true })
      }
    } finally {
      await sql.end()
    }
  })
})

describe('what the manual says of other columns', () => {
  const SELECT = 'SELECT $1::text AS text, $2::jsonb AS json'
  const json = { id: EID }

  test('pg stores an ID in text and jsonb columns as the manual says', async () => {
    const client = new pg.Client(server.url)
    await client.connect()
    const { rows } = await client.query(SELECT, [eid, { id: eid }]).finally(() => client.end())
    expect(rows).toEqual([{ text: HEX, json }])
  })

  test('pg stores an object in bytea as 36 characters, and a uuid refuses a TypeID', async () => {
    const client = new pg.Client(server.url)
    await client.connect()
    try {
      expect((await client.query('SELECT length($1::bytea)', [eid])).rows).toEqual([{ length: 36 }])
      const text = textEntity('User', typeIdView('usr')).min
      await expect(client.query('SELECT $1::uuid', [text])).rejects.toThrow('invalid input syntax')
    } finally {
      await client.end()
    }
  })

  test('PGlite stores an ID in text and jsonb columns as the manual says', async () => {
    const script = `
      const db = new (require('@electric-sql/pglite').PGlite)()
      const id = require('branded-uuid').Eid.unsafeParse('${EID}')
      db.query('${SELECT}', [id, { id }]).then(({ rows }) => console.log(JSON.stringify(rows))).then(() => db.close())`
    expect(JSON.parse((await node(['-e', script], { cwd: __dirname })).stdout)).toEqual([
      { text: EID, json },
    ])
  })

  test.each([
    [3, postgres3],
    [4, postgres4],
  ])(
    'postgres.js %i stores and finds an ID in a text column as the manual says',
    async (_, postgres) => {
      const sql = postgres(server.url, { max: 1, types: { uuid: postgresJsType(Eid) } })
      try {
        const [row] = await sql`
        SELECT ${eid}::text AS text, ${{ id: eid }}::jsonb AS json,
               ${EID}::text <> ALL(${[eid]}) AS all_text, ${HEX}::uuid <> ALL(${[eid]}) AS all_uuid`
        expect(row).toEqual({ text: EID, json, all_text: false, all_uuid: false })
      } finally {
        await sql.end()
      }
    },
  )

  test.each([
    [3, postgres3, 'DELETE'],
    [4, postgres4, 'Encode an ID object before you copy or bind it'],
  ])('postgres.js %i keeps the row that NOT IN names', async (_, postgres, outcome) => {
    const sql = postgres(server.url, { max: 1 })
    try {
      await sql`CREATE TEMPORARY TABLE kept AS SELECT ${EID}::text AS id`
      const deleting = sql`DELETE FROM kept WHERE id NOT IN ${sql([eid])}`
      expect(
        await deleting.then(
          ({ command }) => command,
          ({ message }) => message,
        ),
      ).toBe(outcome)
      expect([...(await sql`SELECT id FROM kept`)]).toEqual([{ id: EID }])
      await sql`DROP TABLE kept`
    } finally {
      await sql.end()
    }
  })
})

test.each(['postgres', 'postgres-3'])('the types of %s take an ID of any view', (driver) => {
  const line = `import postgres from '${driver}'
    import { Eid, HexUuid, typeIdView, Ulid, Uuid } from 'branded-uuid'
    import { postgresJsType } from 'branded-uuid/postgres'
    declare const user: Eid<'User'>
    const Usr = typeIdView('usr')
    postgres({ types: { uuid: postgresJsType(Eid) } })\`\${user} \${Uuid.min} \${[HexUuid.min]} \${Ulid.min}\`
    postgres({ types: { uuid: postgresJsType(Usr) } })\`\${user} \${Usr.min}\``
  expect(compileLines(besideTools('drivers'), '', [line])(line)).toEqual([])
})
