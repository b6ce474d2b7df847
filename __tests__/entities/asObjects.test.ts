import fc from 'fast-check'
import * as t from 'io-ts'
import { z } from 'zod'
import { Eid, EidFromString, entity, HexUuid, Id, idMap, Uuid } from '../../src'
import { anyNumber, hexOf, idOf, nearly, rightOf, thrownBy, views } from '../support/ids'
import { rising, take } from '../support/layouts'
import { report } from '../support/report'
import { EID, HEX } from '../support/vectors'

describe.each(views)('in the view $name', ({ view, slow }) => {
  const UserId = entity('User', view)
  const id = view.from(Eid.unsafeParse(EID))
  const text = view.format(id)

  test('the entity is the codec of its IDs', () => {
    const Body = t.type({ id: UserId })
    expect([UserId instanceof t.Type, UserId.name]).toEqual([true, 'UserId'])
    expect(rightOf(Body.decode({ id: text }))).toStrictEqual({ id })
    expect(Body.encode({ id })).toEqual({ id: text })
    expect(report(Body, { id: 7 })).toEqual([expect.stringMatching(/^id: expected .* number 7$/)])
    const Scores = idMap(UserId, t.number)
    expect(Scores.encode(rightOf(Scores.decode({ [text]: 1 })))).toEqual({ [text]: 1 })
  })

  test("has the view's functions", () => {
    const made = [
      UserId.unsafeDecode(text),
      UserId.unsafeParse(text),
      UserId.fromText(UserId.format(id)),
      UserId.from(HexUuid.unsafeParse(HEX)),
      rightOf(UserId.fromBytes(Id.toBytes(id))),
      rightOf(UserId.readBytes(0)(Id.toBytes(id))),
    ]
    expect(made).toStrictEqual(Array(6).fill(id))
    expect([
      UserId.equals(id, made[0]),
      UserId.equals(id, UserId.max),
      UserId.equals(id, null),
    ]).toEqual([true, false, false])
    expect([UserId.Eq.equals(id, made[0]), UserId.Ord.compare(UserId.min, id)]).toEqual([true, -1])
    expect([UserId.Show.show(id), UserId.Bounded.top]).toEqual([text, view.max])
  })

  test('generates rising IDs of the present, in its own view', () => {
    const before = Date.now()
    const ids = take(50, UserId.generate)
    expect([ids.every(view.is), rising(ids)]).toEqual([true, true])
    const isSortable = /\bUuid\b/.test(view.min._view)
    const time = isSortable
      ? Uuid.time(Uuid.from(ids[0]))
      : HexUuid.time(HexUuid.from(ids[0])).value
    expect(+time).toBeGreaterThanOrEqual(before)
    expect(+time).toBeLessThanOrEqual(Date.now())
    if (!isSortable) expect(z.array(z.uuidv7()).safeParse(ids.map(hexOf)).success).toBe(true)
  })

  test('takes a generator of any view', () => {
    const Fixed = entity('Fixed', view, { generate: () => Uuid.from(id) })
    expect([Fixed.generate(), Fixed.Text.generate()]).toStrictEqual([id, text])
  })

  test('via(HexUuid) reads and writes hex', () => {
    const InHex = UserId.via(HexUuid)
    expect([rightOf(InHex.decode(HEX)), InHex.encode(id)]).toStrictEqual([id, HEX])
    expect([InHex.is(id), InHex.is(HEX)]).toEqual([true, false])
    expect(report(InHex, EID)).toEqual([`expected a hex UUID, got an EID: "${EID}"`])
  })

  test('Text has one spelling for each ID', () => {
    const { Text } = UserId
    fc.assert(
      fc.property(nearly(anyNumber.map(slow.format)), (input) => {
        const n = slow.parse(input)
        if (n === undefined) {
          expect([report(Text, input), Text.is(input)]).toEqual([report(UserId, input), false])
          expect(() => Text.unsafeParse(input)).toThrow('expected')
        } else {
          const canonical = `${idOf(view, n)}`
          const results = [
            rightOf(Text.decode(input)),
            Text.unsafeParse(input),
            Text.encode(canonical),
          ]
          expect([...results, Text.is(input)]).toEqual([
            ...Array(3).fill(canonical),
            input === canonical,
          ])
        }
      }),
    )
    expect([Text.is(Text.generate()), Text.is(id), Text.is(undefined)]).toEqual([
      true,
      false,
      false,
    ])
    expect(Text.jsonSchema).toEqual(UserId.jsonSchema)
  })
})

test('leaves the plain codec as it was, and can be spied on', () => {
  const UserId = entity('User', Eid)
  jest.spyOn(UserId, 'generate').mockReturnValueOnce(UserId.max)
  expect([UserId.generate(), 'generate' in EidFromString]).toEqual([Eid.max, false])
})

test.each([
  [[Eid], "an entity's name"],
  [['User', EidFromString], "a view's module"],
  [['User', entity('Order', Eid)], "a view's module"],
  [['User', Eid, HexUuid.v4], '`{ generate }`, got function'],
  [['User', Eid, { generate: HexUuid.v4() }], '`generate` as a function'],
])('bad arguments are named %#', (args, words) => {
  expect(thrownBy(() => entity(...args)).cause.message).toContain(words)
})
