// Each taker of Standard Schema, given each validator and then good, bad and another prefix's text,
// and a number.
// Run from a project that has the package, in a Node that TanStack Start supports.
import { createRequire } from 'node:module'
import { sValidator } from '@hono/standard-validator'
import { call, os } from '@orpc/server'
import { createMemoryHistory, createRootRoute, createRouter } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/start-client-core'
import { runWithStartContext } from '@tanstack/start-storage-context'
import * as trpcNewest from '@trpc/server'
import { H3, readValidatedBody } from 'h3'
import { Hono } from 'hono'
import { withMessage } from 'io-ts-types'
import * as trpc10 from 'trpc-10'
import * as trpc11 from 'trpc-11.0'
import { printOutcomes } from '../../support/outcomes.mjs'

const installed = createRequire(`${process.cwd()}/`)
const { entity, standard, textEntity, typeIdView } = installed('branded-uuid')
const t = installed('io-ts')

const UserId = entity('User', typeIdView('usr'))
const cloned = (codec) => withMessage(codec, (input) => `no user: ${input}`)
const originals = {
  entity: UserId,
  textEntity: textEntity('User', typeIdView('usr')),
  'standard(entity)': standard(UserId),
  'standard(refinement)': standard(t.refinement(UserId, () => true)),
}
const validators = {
  ...originals,
  ...Object.fromEntries(
    Object.entries(originals).map(([name, each]) => [`a clone of ${name}`, cloned(each)]),
  ),
  'standard(clone)': standard(cloned(UserId)),
}

/** What a handler was given. */
const describe = (input) => `${UserId.is(input) ? 'object' : typeof input} ${input}`

const throughTrpc =
  ({ initTRPC }) =>
  (validator, text) => {
    const { router, procedure } = initTRPC.create()
    const get = procedure.input(validator).query(({ input }) => describe(input))
    return router({ get }).createCaller({}).get(text)
  }

const post = async (app, text) => {
  const headers = { 'content-type': 'application/json' }
  const response = await app.request('/', { method: 'POST', headers, body: JSON.stringify(text) })
  if (response.status === 400) throw new Error(JSON.stringify(await response.json()))
  return response.text()
}

const takers = {
  'tRPC 10': throughTrpc(trpc10),
  'tRPC 11.0': throughTrpc(trpc11),
  tRPC: throughTrpc(trpcNewest),
  oRPC: (validator, text) =>
    call(
      os.input(validator).handler(({ input }) => describe(input)),
      text,
    ).catch((error) => Promise.reject(error.data.issues[0])),
  Hono: (validator, text) =>
    post(
      new Hono().post('/', sValidator('json', validator), (c) =>
        c.text(describe(c.req.valid('json'))),
      ),
      text,
    ),
  h3: (validator, text) =>
    post(
      new H3({ silent: true }).post('/', async (event) =>
        describe(await readValidatedBody(event, validator)),
      ),
      text,
    ),
  'TanStack Start': async (validator, data) => {
    // The two arguments are what Start's compiler makes of a handler.
    const { __executeServer: execute } = createServerFn()
      .validator(validator)
      .handler(
        () => {},
        ({ data }) => describe(data),
      )
    const { result, error } = await runWithStartContext({}, () => execute({ data }))
    if (error) throw error
    return result
  },
  // Search parameters are always an object.
  'TanStack Router': async (validator, text) => {
    const router = createRouter({
      routeTree: createRootRoute({ validateSearch: standard(t.type({ id: validator })) }),
      history: createMemoryHistory({ initialEntries: [`/?id=${text}`] }),
    })
    const [{ search, searchError }] = router.matchRoutes(router.latestLocation)
    if (searchError) throw searchError
    return describe(search.id)
  },
}

const INPUTS = ['usr_01fwhe4ydgfk1shh6w1g60eecf', 'nope', 'ord_01fwhe4ydgfk1shh6w1g60eecf', 42]

await printOutcomes(
  Object.fromEntries(
    Object.entries(takers).flatMap(([taker, take]) =>
      Object.entries(validators).map(([name, validator]) => [
        `${taker}: ${name}`,
        INPUTS.map((text) => () => take(validator, text)),
      ]),
    ),
  ),
)
