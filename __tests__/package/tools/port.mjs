// Puts the same requests to two apps, whose paths are the arguments, and prints what they answer.
import { createRequire } from 'node:module'
import { PGlite } from '@electric-sql/pglite'
import { drizzle } from 'drizzle-orm/pglite'

const kit = createRequire(import.meta.url)('drizzle-kit/api')
const [before, ported] = await Promise.all(process.argv.slice(2).map((path) => import(path)))
const snapshotOf = ({ users, tasks }) => kit.generateDrizzleJson({ users, tasks })
const migration = (from, to) => kit.generateMigration(snapshotOf(from), snapshotOf(to))

// Both apps use the tables that the first one made.
const client = await PGlite.create()
await client.exec((await migration({}, before)).join('\n'))
const db = drizzle(client)

const exercise = async ({ appOn, users }) => {
  const app = appOn(db)
  const ask = async (path, body) => {
    const headers = { 'content-type': 'application/json' }
    const options = body && { method: 'POST', headers, body: JSON.stringify(body) }
    const response = await app.request(path, options)
    return { status: response.status, body: await response.json().catch(() => null) }
  }
  const issuesOf = ({ status, body }) => [
    status,
    ...JSON.parse(body.error.message).map(({ code, path }) => `${path.join('.')} ${code}`),
  ]

  const [{ id: owner }] = await db.insert(users).values({}).returning()
  const created = await ask('/tasks', { title: 'a', owner, reviewer: null, watchers: [owner] })
  const refusals = [
    await ask('/tasks/nope'),
    await ask('/tasks/00000000-0000-0000-0000-000000000000'),
    await ask('/tasks', { title: '' }),
    await ask('/tasks', { title: 'a', id: null, owner: null, reviewer: 42, watchers: null }),
    await ask('/tasks', { title: 'a', id: '', owner: 'nope', watchers: [owner, '?', null] }),
  ]
  const info = { title: 'Tasks', version: '1' }
  return {
    created,
    read: await ask(`/tasks/${created.body.id}`),
    defaults: (await ask('/tasks', { title: 'a', owner })).status,
    swapped: (await ask(`/tasks/${owner}`)).status,
    issues: refusals.map(issuesOf),
    documents: [
      app.getOpenAPIDocument({ openapi: '3.0.0', info }),
      app.getOpenAPI31Document({ openapi: '3.1.0', info }),
    ],
  }
}

const outcomes = [await exercise(before), await exercise(ported)]
console.log(JSON.stringify({ migration: await migration(before, ported), outcomes }))
await client.close()
