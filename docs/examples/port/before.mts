// An app of Hono, @hono/zod-openapi and Drizzle, with `uuid()` and `z.uuidv4()`. See after.mts.
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { eq } from 'drizzle-orm'
import { pgTable, text, uuid } from 'drizzle-orm/pg-core'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import { createInsertSchema, createSelectSchema } from 'drizzle-zod'

export const users = pgTable('users', {
  id: uuid().primaryKey().defaultRandom(),
})

export const tasks = pgTable('tasks', {
  id: uuid().primaryKey().defaultRandom(),
  title: text().notNull(),
  owner: uuid('owner_id')
    .notNull()
    .references(() => users.id),
  reviewer: uuid('reviewer_id').references(() => users.id),
  watchers: uuid().array().notNull().default([]),
})

const Task = createSelectSchema(tasks)
const NewTask = createInsertSchema(tasks, { title: (title) => title.min(1) })
const Params = z.object({ id: z.uuidv4() })

const json = <S extends z.ZodType>(schema: S) => ({
  description: 'A task',
  content: { 'application/json': { schema } },
})

const create = createRoute({
  method: 'post',
  path: '/tasks',
  request: { body: json(NewTask) },
  responses: { 201: json(Task) },
})

const read = createRoute({
  method: 'get',
  path: '/tasks/{id}',
  request: { params: Params },
  responses: { 200: json(Task), 404: { description: 'No such task' } },
})

export const appOn = (db: PgliteDatabase) =>
  new OpenAPIHono()
    .openapi(create, async (c) => {
      const [task] = await db.insert(tasks).values(c.req.valid('json')).returning()
      return c.json(task, 201)
    })
    .openapi(read, async (c) => {
      const { id } = c.req.valid('param')
      const [task] = await db.select().from(tasks).where(eq(tasks.id, id))
      return task ? c.json(task, 200) : c.body(null, 404)
    })
