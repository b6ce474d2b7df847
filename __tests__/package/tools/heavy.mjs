// For each tool: the ID as it is, then the remedy that the manual gives, if it needs one.
// Run from a project that has the package, with DATABASE_URL and MARIADB_SOCKET set.
import { createRequire } from 'node:module'
import { dehydrate, hydrate, QueryClient } from '@tanstack/query-core'
import axios from 'axios'
import { Queue, Worker } from 'bullmq'
import * as devalue from 'devalue'
import fastify from 'fastify'
import { buildSchema, graphql } from 'graphql'
import * as yaml from 'js-yaml'
import knex from 'knex'
import { Kysely, PostgresDialect } from 'kysely'
import mysql from 'mysql2/promise'
import pg from 'pg'
import React from 'react'
import renderer from 'react-test-renderer'
import { DataTypes, Sequelize } from 'sequelize'
import { sql } from 'slonik'
import initSqlJs from 'sql.js'
import { Type } from 'typebox'
import { DataSource, EntitySchema } from 'typeorm'
import { printOutcomes } from '../../support/outcomes.mjs'

const { Eid, entity } = createRequire(`${process.cwd()}/`)('branded-uuid')
const UserId = entity('User', Eid)
const decoded = () => UserId.unsafeParse('rvf73a77ozfsvcttryebfrnlem')
const id = decoded()
const hex = UserId.toHex(id)
const url = process.env.DATABASE_URL

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const effectsRun = async (dependencyOf) => {
  let count = 0
  const Component = (props) => void React.useEffect(() => void count++, [dependencyOf(props.id)])
  const element = () => React.createElement(Component, { id: decoded() })
  const root = await React.act(async () => renderer.create(element()))
  await React.act(async () => root.update(element()))
  return count
}

const maria = await mysql.createConnection({ socketPath: process.env.MARIADB_SOCKET, user: 'root' })
await maria.query('CREATE DATABASE IF NOT EXISTS test')
await maria.query('CREATE TABLE test.users (id UUID)')
await maria.query('INSERT INTO test.users VALUES (?)', [hex])
const rowsOf = async (method, text, value) => (await maria[method](text, [value]))[0]
const BY_ID = 'SELECT id FROM test.users WHERE id = ?'

const pool = new pg.Pool({ connectionString: url, max: 1 })
await pool.query(`CREATE TABLE users (id uuid PRIMARY KEY); INSERT INTO users VALUES ('${hex}')`)

const usersIn = (pool) =>
  new Kysely({ dialect: new PostgresDialect({ pool }) }).selectFrom('users').selectAll()

const users = new Sequelize(url, { logging: false }).define(
  'user',
  { id: { type: DataTypes.UUID, primaryKey: true } },
  { timestamps: false },
)

const throughTypeorm = async (sought, show) => {
  const columns = { id: { type: 'uuid', primary: true } }
  const User = new EntitySchema({ name: 'users', columns })
  const source = await new DataSource({
    type: 'postgres',
    url,
    entities: [User],
    installExtensions: false,
  }).initialize()
  try {
    return (await source.getRepository(User).findBy({ id: sought })).map((row) => show(row.id))
  } finally {
    await source.destroy()
  }
}

const sqlite = new (await initSqlJs()).Database()
const inSqlite = (value) => {
  try {
    return sqlite.exec('SELECT ?', [value])[0].values
  } catch (thrown) {
    throw new Error(thrown, { cause: thrown })
  }
}

const app = fastify()
const response = { 200: { type: 'object', properties: { id: { type: 'string' } } } }
app.get('/', { schema: { response } }, () => ({ id }))
app.post('/', ({ query, body }) => [query.id, body.id])
const address = await app.listen({ host: '127.0.0.1', port: 0 })

/** What a page finds in the cache that the server filled. */
const afterHydration = (data) => {
  const [server, page] = [new QueryClient(), new QueryClient()]
  server.setQueryData(['user', id], data)
  hydrate(page, JSON.parse(JSON.stringify(dehydrate(server))))
  return page.getQueryData(['user', decoded()])
}

const isInvalidated = async (inKey) => {
  const [server, page] = [new QueryClient(), new QueryClient()]
  server.setQueryData(['user', inKey(id)], 'Ada')
  hydrate(page, JSON.parse(JSON.stringify(dehydrate(server))))
  await page.invalidateQueries({ queryKey: ['user', inKey(decoded())] })
  return page.getQueryCache().getAll()[0].state.isInvalidated
}

/** The data that a worker is given for a job. */
const throughBullMq = async (data) => {
  const options = { connection: { path: process.env.REDIS_SOCKET } }
  const queue = new Queue('jobs', options)
  await queue.add('job', data)
  const worker = new Worker('jobs', null, options)
  const job = await worker.getNextJob('token')
  await Promise.all([queue.close(), worker.close()])
  return job.data
}

const isBlocked = async (read) => {
  const blocked = new Set([UserId.format(id)])
  const schema = { params: Type.Object({ id: Type.Unsafe(UserId.jsonSchema) }) }
  const api = fastify().get('/:id', { schema }, ({ params }) => blocked.has(read(params.id)))
  return (await api.inject(`/${UserId.format(id).toUpperCase()}`)).json()
}

await printOutcomes({
  "TanStack Query's keys": [
    () => isInvalidated((each) => each),
    () => isInvalidated(UserId.format),
  ],
  BullMQ: [
    async () => typeof (await throughBullMq({ id })).id,
    async () =>
      UserId.equals(id, UserId.decode((await throughBullMq({ id: UserId.encode(id) })).id).right),
  ],
  'Fastify with TypeBox': [
    () => isBlocked((text) => text),
    () => isBlocked(UserId.Text.unsafeParse),
  ],
  'TanStack Query': [
    () => UserId.is(afterHydration({ id }).id),
    () => UserId.Text.is(afterHydration({ id: UserId.format(id) }).id),
  ],
  React: [() => effectsRun((each) => each), () => effectsRun(UserId.format)],
  'mysql2 execute': [
    () => rowsOf('execute', 'SELECT CAST(? AS CHAR) AS id', id),
    () => rowsOf('execute', 'SELECT CAST(? AS CHAR) AS id', UserId.format(id)),
  ],
  'mysql2 UUID column': [
    () => rowsOf('query', BY_ID, id),
    () => rowsOf('execute', BY_ID, UserId.toHex(id)),
  ],
  'base62 in a text column': ['', 'CHARACTER SET ascii COLLATE ascii_bin'].map(
    (collation) => async () => {
      await maria.query(`CREATE OR REPLACE TABLE test.docs (id varchar(22) ${collation})`)
      await maria.query("INSERT INTO test.docs VALUES ('2p5oQZoHTv0zeY5yG21K3')")
      return (
        await rowsOf('execute', 'SELECT id FROM test.docs WHERE id = ?', '2p5oQZoHTv0zeY5yG21k3')
      ).length
    },
  ),
  'mysql2 query': [() => rowsOf('query', 'SELECT ? AS id', id)],
  Sequelize: [() => users.findAll({ where: { id } }), () => users.findAll({ where: { id: hex } })],
  Slonik: [() => sql.unsafe`SELECT ${id}`.values, () => sql.unsafe`SELECT ${hex}`.values],
  TypeORM: [() => throughTypeorm(id, UserId.format), () => throughTypeorm(hex, UserId.fromHex)],
  'TypeORM with text': [
    () => throughTypeorm(UserId.format(id), String),
    () => throughTypeorm(hex, UserId.Text.fromHex),
  ],
  SQLite: [() => inSqlite(id), () => inSqlite(UserId.format(id))],
  'js-yaml': [() => yaml.dump({ id }), () => yaml.dump({ id: UserId.format(id) })],
  devalue: [
    () => devalue.stringify({ id }),
    () => {
      const text = devalue.stringify(
        { id },
        { Eid: (each) => UserId.is(each) && UserId.format(each) },
      )
      return UserId.equals(devalue.parse(text, { Eid: UserId.fromText }).id, id)
    },
  ],
  Kysely: [() => usersIn(pool).where('id', '=', id).execute()],
  Knex: [() => knex({ client: 'pg', connection: url })('users').where({ id })],
  Fastify: [async () => (await app.inject('/')).json()],
  'graphql-js': [
    () =>
      graphql({
        schema: buildSchema('type Query { id: ID }'),
        source: '{ id }',
        rootValue: { id },
      }),
  ],
  axios: [async () => (await axios.post(address, { id }, { params: { id }, proxy: false })).data],
})
