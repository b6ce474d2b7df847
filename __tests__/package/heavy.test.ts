import { join } from 'node:path'
import { testExamples } from '../support/examples'
import { node } from '../support/run'
import { EID, HEX } from '../support/vectors'
import { needsMariaDb, recipes } from './recipes'
import { startMariaDb, startPostgres, startRedis } from './servers'
import { besideTools, packed, succeeded } from './support'

const servers = []
let outcomes
beforeAll(async () => {
  servers.push(await startPostgres({ DATABASE_URL: '' })) // always in memory: the tables are not temporary
  servers.push(await startMariaDb(), await startRedis())
  const env = {
    ...process.env,
    DATABASE_URL: servers[0].url,
    MARIADB_SOCKET: servers[1].socket,
    REDIS_SOCKET: servers[2].socket,
  }
  outcomes = JSON.parse(
    succeeded(await node([join(__dirname, 'tools/heavy.mjs')], { cwd: packed, env })),
  )
})
afterAll(() => Promise.all(servers.map((server) => server.stop())))

testExamples(besideTools('mariadb'), recipes.filter(needsMariaDb), () => ({
  MARIADB_SOCKET: servers[1].socket,
}))

test.each([
  ['React', 2, 1],
  ['TanStack Query', false, true],
  ["TanStack Query's keys", false, true],
  ['BullMQ', 'string', true],
  ['Fastify with TypeBox', false, true],
  ['mysql2 execute', [{ id: `"${EID}"` }], [{ id: EID }]],
  ['base62 in a text column', 1, 0],
  ['mysql2 UUID column', [], [{ id: HEX }]],
])('%s goes wrong in silence, and right with its remedy', (tool, asItIs, withRemedy) => {
  expect(outcomes[tool]).toEqual([asItIs, withRemedy])
})

test.each([
  ['Sequelize', 'Invalid value', [{ id: HEX }]],
  ['Slonik', 'Unexpected value', [HEX]],
  ['TypeORM', 'expected an ID, got string', [EID]],
  ['TypeORM with text', 'invalid input syntax for type uuid', [EID]],
  ['SQLite', 'unknown type', [[EID]]],
  ['js-yaml', 'unacceptable kind', `id: ${EID}\n`],
  ['devalue', 'non-POJOs', true],
])('%s throws, and works with its remedy', (tool, words, withRemedy) => {
  expect(outcomes[tool]).toEqual([{ threw: expect.stringContaining(words) }, withRemedy])
})

test.each([
  ['mysql2 query', [{ id: EID }]],
  ['Knex', [{ id: HEX }]],
  ['Fastify', { id: EID }],
  ['graphql-js', { data: { id: EID } }],
  ['axios', [EID, EID]],
])('%s takes an ID as it is', (tool, outcome) => {
  expect(outcomes[tool]).toEqual([outcome])
})

test('Kysely binds an ID but reads hex', () => {
  expect(outcomes.Kysely).toEqual([[{ id: HEX }]])
})
