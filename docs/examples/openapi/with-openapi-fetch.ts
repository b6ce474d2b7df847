// A client whose types openapi-typescript wrote to api.ts.
import createClient from 'openapi-fetch'
import type { paths } from './api.js'
import type { UserId } from './ids.js'

export const reorder = async (baseUrl: string, buyer: UserId) => {
  const api = createClient<paths>({ baseUrl })
  const body = { buyer, replaces: null, quantities: {} }
  const first = (await api.POST('/orders', { body })).data!
  const second = (await api.POST('/orders', { body: { ...body, replaces: first.id } })).data!

  // @ts-expect-error A user is not an order, in the path.
  await api.GET('/orders/{id}', { params: { path: { id: buyer } } })
  // @ts-expect-error An order is not a user, in the body.
  await api.POST('/orders', { body: { ...body, buyer: first.id } })
  // @ts-expect-error A user is not an order, in a field that may be null.
  await api.POST('/orders', { body: { ...body, replaces: buyer } })

  return (await api.GET('/orders/{id}', { params: { path: { id: second.replaces! } } })).data
}
