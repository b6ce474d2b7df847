import Ajv from 'ajv'
import { z } from 'zod'
import { Eid, entity, HexUuid, textEntity, typeIdView } from '../src'
import { zodId } from '../src/zod'
import { views } from './support/ids'
import { report } from './support/report'
import { EID, HEX } from './support/vectors'

describe.each([entity, textEntity])('of what %p gives', (declare) => {
  test.each(views)('$name is read, written and described', ({ view }) => {
    const UserId = declare('User', view)
    const Body = z.object({ id: zodId(UserId) })
    const id = UserId.from(Eid.unsafeParse(EID))
    expect(Body.parse({ id: `${id}` })).toStrictEqual({ id })
    expect(z.encode(Body, { id })).toStrictEqual({ id: `${id}` })
    for (const io of [undefined, 'input']) {
      expect(z.toJSONSchema(Body, { io }).properties.id).toEqual(UserId.jsonSchema)
    }
    const check = new Ajv().compile(z.toJSONSchema(Body, { target: 'draft-7' }))
    expect([check({ id: `${id}` }), check({ id: '?' })]).toEqual([true, false])
  })

  const UserId = declare('User', typeIdView('usr'))
  const order = declare('Order', typeIdView('ord')).generate()
  const Body = z.object({ id: zodId(UserId) })

  test.each([`${order}`, HEX, '', null, undefined, 7])('%p gets our message', (id) => {
    expect(Body.safeParse({ id }).error.issues).toMatchObject([
      { path: ['id'], message: report(UserId, id)[0] },
    ])
  })

  test.each([
    [order, 'the prefix "usr_", got "ord_'],
    [HexUuid.min, 'expected a TypeID'],
    [null, 'got null'],
  ])('%p is not encoded', (id, words) => {
    expect(z.safeEncode(Body, { id }).error.issues).toMatchObject([
      { path: ['id'], message: expect.stringContaining(words) },
    ])
  })

  test('it composes', () => {
    const Ids = z.array(zodId(UserId).nullable()).optional()
    expect([Ids.parse(undefined), Ids.parse([null, `${UserId.min}`])]).toEqual([
      undefined,
      [null, UserId.min],
    ])
    expect(zodId(UserId.Hex).parse(`${HexUuid.min}`)).toEqual(UserId.min)
  })
})

test('what is no entity is named', () => {
  expect(() => zodId(Eid)).toThrow('expected an entity or a string codec')
})
