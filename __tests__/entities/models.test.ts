// The types of a model that is a function of the view.
import { compileLines } from '../support/typeCases'

const PRELUDE = `
import { alphabetView, Base62Padded, Eid, entity, HexUuid, prefixedView, textEntity, toCodec, typeIdView, Uuid } from 'branded-uuid'
import type { AlphabetText, Base62PaddedText, EidText, HexUuidText, PrefixedText, TypeIdText, UuidText, View } from 'branded-uuid'
import { zodId, zodText } from 'branded-uuid/zod'
import type { Option } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'
import { nonEmptyArray, optionFromNullable } from 'io-ts-types'
import { z } from 'zod'
const OrderId = textEntity('Order', Eid), UserId = entity('User', typeIdView('usr'))
type OrderId = t.TypeOf<typeof OrderId>; type UserId = t.TypeOf<typeof UserId>
const order = <V extends View>(view: V) => t.strict({ id: OrderId.via(view), buyer: t.union([t.null, UserId.via(view)]) })
const inZod = <V extends View>(view: V) => z.object({ id: zodId(OrderId.via(view)) })
declare const hex: HexUuidText<'Order'>, otherEntity: HexUuidText<'User'>, otherView: UuidText<'Order'>`

const ofIoTs = { decoded: 't.TypeOf', encoded: 't.OutputOf' }

/** A model's body, given `Id`, and its encoded value with `#` for an ID. */
const MODELS = [
  ['t.strict({ id: Id })', '{ id: # }'],
  ['t.partial({ id: Id })', '{ id: # }'],
  ['t.array(t.readonlyArray(Id))', '[[#]]'],
  ['t.union([t.null, Id])', '#'],
  ['t.type({ all: t.array(order(view)) })', '{ all: [{ id: #, buyer: null }] }'],
  ['optionFromNullable(Id)', '#'],
  ['nonEmptyArray(Id)', '[#]'],
  ['tree(view)', '{ id: hex, parts: [{ id: #, parts: [] }] }'],
  ['C.struct({ id: toCodec(Id) })', '{ id: # }', { decoded: 'C.TypeOf', encoded: 'C.OutputOf' }],
]

const TREE = `
type Tree<Id> = { id: Id; parts: Array<Tree<Id>> }
const tree = <V extends View>(view: V) => {
  const Id = OrderId.via(view)
  const Self: t.Type<Tree<OrderId>, Tree<t.OutputOf<typeof Id>>> = t.recursion('Tree', () => t.strict({ id: Id, parts: t.array(Self) }))
  return Self
}`

const cases = MODELS.map(([body, value, { decoded, encoded } = ofIoTs]) => {
  const model = `const model = <V extends View>(view: V) => { const Id = OrderId.via(view); return ${body} }
    const [Api, Row] = [model('own'), model(HexUuid)] as const`
  const write = (id) => `${model}; const row: ${encoded}<typeof Row> = ${value.replace('#', id)}`
  const isSame = `const same: Same<${decoded}<typeof Api>, ${decoded}<typeof Row>> = true`
  return { body, lines: [`${write('hex')}; ${isSame}`, write('otherEntity'), write('otherView')] }
})

const accepted = [
  'z.record(zodText(OrderId), z.number()).decode({ [OrderId.min]: 1 }); z.record(zodText(OrderId), z.number()).decode({})',
  `import type { AnyId, TextEntity } from 'branded-uuid'
   const read = <A extends AnyId, T extends string>(Id: TextEntity<A, T>, text: string) => [zodText(Id).decode(text), zodId(Id).decode(text)]`,
  `typeOf(order(prefixedView('id', Eid))._O.id).is<PrefixedText<'id', Eid, 'Order'>>()`,
  `typeOf([inZod('own').parse(0), inZod(HexUuid).parse(0)]).is<Array<{ id: OrderId }>>(); z.encode(inZod(HexUuid), { id: OrderId.min })`,
  `typeOf(order(HexUuid)._O).is<{ id: HexUuidText<'Order'>; buyer: HexUuidText<'User'> | null }>()`,
  `typeOf(order('own')._O).is<{ id: EidText<'Order'>; buyer: TypeIdText<'usr', 'User'> | null }>()`,
  `typeOf(order(Uuid)._A).is<{ id: OrderId; buyer: UserId | null }>()`,
  `typeOf(order(Base62Padded)._O.id).is<Base62PaddedText<'Order'>>()`,
  `typeOf(order(typeIdView('old'))._O.id).is<TypeIdText<'old', 'Order'>>()`,
  `typeOf(order(alphabetView('B', '01'))._O.id).is<AlphabetText<'B', 'Order'>>()`,
  `typeOf(UserId.Text.via('own')._O).is<TypeIdText<'usr', 'User'>>(); typeOf(UserId.via('own').unsafeDecode(0)).is<UserId>()`,
  `const views: Array<View> = ['own', Eid, Base62Padded]; typeOf(order(views[0])._A.id).is<OrderId>()`,
  `typeOf(entity('Link', Base62Padded).min).is<Base62Padded<'Link'>>(); typeOf(textEntity('Link', Base62Padded).min).is<Base62PaddedText<'Link'>>()`,
  `const Typed = zodText(OrderId, { typedInput: true, error: '' }), Body = z.object({ id: Typed.optional() }); typeOf(Typed.parse(0)).is<OrderId>()
   const same: Same<z.input<typeof Body>, { id?: OrderId | undefined }> = true`,
  `const Plain = zodText(OrderId, { typedInput: false }); const text: z.input<typeof Plain> = String(hex)`,
]

const refused = [
  ['z.encode(inZod(HexUuid), { id: textEntity("User", Eid).min })', 'IdText<"User", "Eid">'],
  ['z.encode(inZod(HexUuid), { id: hex })', 'HexUuidText<"Order">'],
  ['order(UserId)', 'View'],
  ['order(OrderId)', 'View'],
  ['order(OrderId.Bytes)', 'View'],
  ["order('hex')", 'View'],
  ["OrderId.via('hex')", 'No overload'],
  ['OrderId.via(UserId)', 'No overload'],
  [`const link: Base62PaddedText<'Order'> = otherView`, '"Uuid"'],
]

const errorsOf = compileLines('models', PRELUDE + TREE, [
  ...cases.flatMap(({ lines }) => lines),
  ...accepted,
  ...refused.map(([line]) => line),
])

test.each(cases)('$body decodes to one type, and encodes by view and entity', ({ lines }) => {
  expect(lines.map(errorsOf)).toEqual([
    [],
    [expect.stringContaining('HexUuidText<"User">')],
    [expect.stringContaining('UuidText<"Order">')],
  ])
})

test.each(accepted)('compiles: %s', (line) => {
  expect(errorsOf(line)).toEqual([])
})

test.each(refused)('does not compile: %s', (line, words) => {
  expect(errorsOf(line)).toEqual([expect.stringContaining(words)])
})
