// A client that @hey-api/openapi-ts wrote to the folder client.
import { getOrdersById, postOrders } from './client/index.js'
import type { UserId } from './ids.js'

export const reorder = async (baseUrl: string, buyer: UserId) => {
  const body = { buyer, replaces: null, quantities: {} }
  const first = (await postOrders({ baseUrl, body })).data!
  const second = (await postOrders({ baseUrl, body: { ...body, replaces: first.id } })).data!

  // @ts-expect-error A user is not an order, in the path.
  await getOrdersById({ baseUrl, path: { id: buyer } })
  // @ts-expect-error An order is not a user, in the body.
  await postOrders({ baseUrl, body: { ...body, buyer: first.id } })
  // @ts-expect-error A user is not an order, in a field that may be null.
  await postOrders({ baseUrl, body: { ...body, replaces: buyer } })

  return (await getOrdersById({ baseUrl, path: { id: second.replaces! } })).data
}
