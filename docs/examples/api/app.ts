import express from 'express'
import { onError, serve } from './routing.js'
import { type AccountId, spec } from './spec.js'
import type { Store } from './store.js'

const PAGE_SIZE = 3

const noAccount = (path: Array<string>, id: AccountId) => ({
  errors: [{ path, message: `no account ${id}` }],
})

export const createApp = (store: Store) => {
  const app = express().use(express.json())

  serve(
    app,
    spec['accounts.create'].post,
  )(async ({ name, parent }) =>
    parent !== undefined && (await store.find(parent)) === undefined
      ? [400, noAccount(['body', 'parent'], parent)]
      : [201, await store.create(name, parent)],
  )

  serve(
    app,
    spec['accounts.get'].get,
  )(async ({ id }) => {
    const account = await store.find(id)
    return account === undefined ? [404, noAccount(['params', 'id'], id)] : [200, account]
  })

  serve(
    app,
    spec['accounts.list'].get,
  )(async ({ after }) => {
    const rows = await store.list(after, PAGE_SIZE + 1)
    const next = rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1].id : null
    return [200, { accounts: rows.slice(0, PAGE_SIZE), next }]
  })

  return app.use(onError)
}
