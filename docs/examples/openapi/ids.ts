// The server and the generated clients share this file. Each type has the name of its title.
import { HexUuid, textEntity, typeIdView } from 'branded-uuid'
import type * as t from 'io-ts'

export const UserId = textEntity('User', typeIdView('usr'))
export type UserId = t.TypeOf<typeof UserId>

export const OrderId = textEntity('Order', typeIdView('ord'))
export type OrderId = t.TypeOf<typeof OrderId>

export const ProductId = textEntity('Product', HexUuid)
export type ProductId = t.TypeOf<typeof ProductId>
