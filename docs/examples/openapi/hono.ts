// hono-openapi validates and documents a route by the same model.
import { standard } from 'branded-uuid'
import { Hono } from 'hono'
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi'
import { create, find, NewOrder, Order, Params } from './orders.js'

const content = { 'application/json': { schema: resolver(standard(Order)) } }
const givesOrder = describeRoute({ responses: { 200: { description: 'The order', content } } })

export const app = new Hono()
  .post('/orders', givesOrder, validator('json', standard(NewOrder)), (c) =>
    c.json(create(c.req.valid('json'))),
  )
  .get('/orders/:id', givesOrder, validator('param', standard(Params)), (c) => {
    const order = find(c.req.valid('param').id)
    return order ? c.json(order) : c.notFound()
  })

export const document = await generateSpecs(app)
