// graphql-js: a scalar that refuses another prefix, in and out.
import { textEntity, typeIdView } from 'branded-uuid'
import { graphql, GraphQLObjectType, GraphQLScalarType, GraphQLSchema } from 'graphql'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = textEntity('Order', typeIdView('ord'))

const scalar = new GraphQLScalarType({
  name: 'UserId',
  parseValue: UserId.unsafeDecode,
  serialize: (id) => UserId.encode(UserId.unsafeParse(String(id))),
})

const query = new GraphQLObjectType({
  name: 'Query',
  fields: {
    echo: { type: scalar, args: { id: { type: scalar } }, resolve: (_, { id }) => id },
    mistake: { type: scalar, resolve: () => OrderId.min }, // resolvers are not typed
  },
})

for (const source of [
  '{ echo(id: "usr_01fwhe4ydgfk1shh6w1g60eecf") }',
  'query ($id: UserId) { echo(id: $id) }',
  '{ mistake }',
]) {
  const variableValues = { id: 'ord_01fwhe4ydgfk1shh6w1g60eecf' }
  const result = await graphql({ schema: new GraphQLSchema({ query }), source, variableValues })
  console.log(result.errors?.[0].message.split('; ').at(-1) ?? result.data?.echo)
}
// => usr_01fwhe4ydgfk1shh6w1g60eecf
// => Expected type "UserId". expected a TypeID with the prefix "usr_", got "ord_01fwhe4ydgfk1shh6w1g60eecf"
// => expected a TypeID with the prefix "usr_", got "ord_00000000000000000000000000"
