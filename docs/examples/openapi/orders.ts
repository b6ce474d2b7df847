// The models, and a store in memory, which the three servers share.
import { idRecord, type View } from 'branded-uuid'
import * as t from 'io-ts'
import { OrderId, ProductId, UserId } from './ids.js'

const fields = <V extends View>(view: V) => ({
  buyer: UserId.via(view),
  replaces: t.union([t.null, OrderId.via(view)]),
  quantities: idRecord(ProductId.via(view), t.number),
})

export const Params = t.type({ id: OrderId })
export const NewOrder = t.strict(fields('own'))
export const Order = t.type({ id: OrderId, ...fields('own') })

const orders = new Map<OrderId, t.TypeOf<typeof Order>>()

export const create = (given: t.TypeOf<typeof NewOrder>) => {
  const order = { id: OrderId.generate(), ...given }
  orders.set(order.id, order)
  return Order.encode(order)
}

export const find = (id: OrderId) => {
  const order = orders.get(id)
  return order && Order.encode(order)
}
