import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { sValidator } from '@hono/standard-validator'
import { initTRPC } from '@trpc/server'
import { Eid, entity, HexUuid, standard } from 'branded-uuid'
import { Hono } from 'hono'
import * as t from 'io-ts'
import { EID, HEX } from '../../support/vectors'

const UserId = entity('User', Eid)
const message = `expected an EID, got a hex UUID: "${HEX}"`

test('tRPC takes an entity as it is', async () => {
  const { router, procedure } = initTRPC.create()
  const toHex = procedure.input(UserId).query(({ input }) => HexUuid.format(HexUuid.from(input)))
  const caller = router({ toHex }).createCaller({})
  expect(await caller.toHex(EID)).toBe(HEX)
  await expect(caller.toHex(HEX)).rejects.toMatchObject({ code: 'BAD_REQUEST', message })
})

test('Hono takes an entity as it is', async () => {
  const app = new Hono().post('/', sValidator('json', UserId), (c) =>
    c.json(HexUuid.from(c.req.valid('json'))),
  )
  const post = async (id) => {
    const headers = { 'content-type': 'application/json' }
    const response = await app.request('/', { method: 'POST', headers, body: JSON.stringify(id) })
    return [response.status, await response.json()]
  }
  expect(await post(EID)).toEqual([200, HEX])
  expect(await post(HEX)).toMatchObject([400, { error: [{ message }] }])
})

test("Hono's param validator takes good input and refuses bad, over HTTP", async () => {
  const params = sValidator('param', standard(t.type({ id: UserId })))
  const app = new Hono().get('/users/:id', params, (c) =>
    c.json(HexUuid.from(c.req.valid('param').id)),
  )
  const server = serve({
    fetch: app.fetch,
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  })
  await once(server, 'listening')
  const get = async (text) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/users/${text}`)
    return [response.status, await response.json()]
  }
  try {
    expect(await get(EID)).toEqual([200, HEX])
    expect(await get(HEX)).toMatchObject([400, { error: [{ message, path: ['id'] }] }])
  } finally {
    server.close()
    server.closeAllConnections()
  }
})
