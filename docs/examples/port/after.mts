// The app of before.mts, ported to entities by the steps in adopting.md.
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { HexUuid, textEntity } from 'branded-uuid'
import { uuidColumn } from 'branded-uuid/drizzle'
import { zodColumns } from 'branded-uuid/drizzle-zod'
import { zodText } from 'branded-uuid/zod'
import { eq } from 'drizzle-orm'
import { pgTable, text } from 'drizzle-orm/pg-core'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import { createInsertSchema, createSelectSchema } from 'drizzle-zod'

// The keys stay version 4, as `defaultRandom()` makes them.
const UserId = textEntity('User', HexUuid, { generate: HexUuid.v4 })
const TaskId = textEntity('Task', HexUuid, { generate: HexUuid.v4 })

export const users = pgTable('users', {
  id: uuidColumn(UserId).primaryKey().defaultRandom(),
})

export const tasks = pgTable('tasks', {
  id: uuidColumn(TaskId).primaryKey().defaultRandom(),
  title: text().notNull(),
  owner: uuidColumn(UserId, 'owner_id')
    .notNull()
    .references(() => users.id),
  reviewer: uuidColumn(UserId, 'reviewer_id').references(() => users.id),
  watchers: uuidColumn(UserId).array().notNull().default([]),
})

const Task = createSelectSchema(tasks, zodColumns(tasks))
const NewTask = createInsertSchema(tasks, { ...zodColumns(tasks), title: (title) => title.min(1) })
const Params = z.object({ id: z.uuidv4().pipe(zodText(TaskId)) })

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
