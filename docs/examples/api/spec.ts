// What the public sees: EIDs, in the path, the query and the body.
import * as h from '@api-ts/io-ts-http'
import { Eid, textEntity } from 'branded-uuid'
import * as t from 'io-ts'

export const AccountId = textEntity('Account', Eid)
export type AccountId = t.TypeOf<typeof AccountId>

export const Account = t.type({
  id: AccountId,
  name: t.string,
  parent: t.union([t.null, AccountId]),
})

// This is what `issuesOf` gives. A client branches on `cause._tag`.
const Issue = t.intersection([
  t.type({ path: t.array(t.union([t.string, t.number])), message: t.string }),
  t.partial({ cause: t.type({ _tag: t.string }) }),
])

export const Problem = t.type({ errors: t.array(Issue) })

export const spec = h.apiSpec({
  'accounts.create': {
    post: h.httpRoute({
      method: 'POST',
      path: '/accounts',
      request: h.httpRequest({ body: { name: t.string, parent: h.optional(AccountId) } }),
      response: { 201: Account, 400: Problem },
    }),
  },
  'accounts.get': {
    get: h.httpRoute({
      method: 'GET',
      path: '/accounts/{id}',
      request: h.httpRequest({ params: { id: AccountId } }),
      response: { 200: Account, 400: Problem, 404: Problem },
    }),
  },
  'accounts.list': {
    get: h.httpRoute({
      method: 'GET',
      path: '/accounts',
      request: h.httpRequest({ query: { after: h.optional(AccountId) } }),
      response: {
        200: t.type({ accounts: t.array(Account), next: t.union([t.null, AccountId]) }),
        400: Problem,
      },
    }),
  },
})
