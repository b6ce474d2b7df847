import * as t from 'io-ts'
import {
  JsonFromString,
  NumberFromString,
  optionFromNullable,
  withFallback,
  withMessage,
} from 'io-ts-types'
import { Eid, entity, HexUuid, idMap, standard } from '../../src'
import { leftOf } from '../support/ids'
import { EID, HEX } from '../support/vectors'

const UserId = entity('User', Eid)
const id = UserId.unsafeParse(EID)
const cause = leftOf(Eid.parse(HEX))
const { message } = cause
const validate = (codec, input) => standard(codec)['~standard'].validate(input)

test.each([
  [UserId, HEX, []],
  [t.type({ a: t.array(t.partial({ b: UserId })) }), { a: [{}, { b: HEX }] }, ['a', 1, 'b']],
  [t.type({ a: optionFromNullable(UserId) }), { a: HEX }, ['a']],
  [t.intersection([t.type({}), t.type({ a: t.union([UserId, t.null]) })]), { a: HEX }, ['a']],
  [t.record(t.string, UserId), { 7: HEX }, ['7']],
  [idMap(UserId, UserId), { [EID]: HEX }, [EID]],
])('an issue has its path, and a message without it %#', (codec, input, path) => {
  expect(validate(codec, input).issues[0]).toEqual({ message, cause, path })
})

test("every failure is an issue, and io-ts's own get a message", () => {
  expect(validate(t.type({ id: UserId, n: t.number }), { id: HEX }).issues).toEqual([
    { message, cause, path: ['id'] },
    { message: 'expected number, got undefined', path: ['n'] },
  ])
})

test('the result is still the codec, and the original is untouched', () => {
  const Body = t.type({ id: UserId })
  const copy = standard(Body)
  expect(copy['~standard'].validate({ id: EID })).toEqual({ value: { id } })
  expect(copy).toBeInstanceOf(t.InterfaceType)
  expect(t.exact(copy).encode({ id, more: 1 })).toEqual({ id: EID })
  expect(withFallback(copy, 'fallback')['~standard'].validate(7)).toEqual({ value: 'fallback' })
  expect('~standard' in Body).toBe(false)
  expect(standard(UserId)['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual(
    UserId.jsonSchema,
  )
})

test('an issue inside a recursive codec has its path', () => {
  const Node = t.recursion('Node', () => t.type({ id: UserId, next: t.array(Node) }))
  expect(validate(Node, { id: EID, next: [{ id: HEX, next: [] }] }).issues).toEqual([
    { message, cause, path: ['next', 0, 'id'] },
  ])
})

const Split = new t.Type('Split', t.UnknownArray.is, (text) => t.success(text.split(',')), String)
const Parsed = JsonFromString.pipe(t.type({ ids: t.array(t.union([UserId, t.null])) }))

test.each([
  [t.type({ q: t.string.pipe(t.union([UserId, UserId.via(HexUuid)])) }), { q: 'x' }, ['q']],
  [t.type({ q: NumberFromString.pipe(t.union([t.literal(1), t.literal(2)])) }), { q: '3' }, ['q']],
  [t.type({ q: JsonFromString.pipe(t.array(UserId)) }), { q: `["${EID}",7]` }, ['q', 1]],
  [t.type({ q: JsonFromString.pipe(t.array(UserId, 'Ids')) }), { q: '[7]' }, ['q', 0]],
  [t.type({ q: JsonFromString.pipe(t.array(UserId), 'Ids') }), { q: '[7]' }, ['q', 0]],
  [t.type({ q: Split.pipe(t.array(UserId, 'Ids')) }), { q: `${EID},7` }, ['q', 1]],
  [JsonFromString.pipe(t.record(t.string, UserId, 'Owners')), ' {"a":7}', ['a']],
  [t.type({ q: t.string.pipe(Parsed) }), { q: '{"ids":[null,7]}' }, ['q', 'ids', 1]],
])('after a pipe, a path has keys and no member of a union %#', (codec, input, path) => {
  const { issues } = validate(codec, input)
  expect(issues.map((issue) => issue.path)).toEqual(Array(issues.length).fill(path))
})

test.each([
  ['an empty context', (value) => t.failure(value, []), 'another value'],
  ['no errors', () => t.failures([]), 'Odd'],
])('a codec that fails with %s gives an issue', (_, fail, due) => {
  expect(validate(new t.Type('Odd', t.string.is, fail, String), 7)).toEqual({
    issues: [{ message: `expected ${due}, got the number 7`, path: [] }],
  })
})

test.each([t.union([UserId, t.null]), t.array(UserId), UserId])(
  '$name keeps its class',
  (codec) => {
    expect(standard(codec)).toBeInstanceOf(codec.constructor)
  },
)

test('a clone validates its own way, also for parseAsync', async () => {
  const Body = standard(t.type({ id: UserId }))
  const Told = withMessage(Body, () => 'Check')
  expect(Told['~standard'].validate({}).issues).toEqual([{ path: [], message: 'Check' }])
  await expect(Told.parseAsync({})).rejects.toThrow('Check')
  await expect(withFallback(Body, 'fallback').parseAsync({})).resolves.toBe('fallback')
})

test('parseAsync gives the value, or rejects with the issues', async () => {
  const Body = standard(t.type({ id: UserId }))
  await expect(Body.parseAsync({ id: EID })).resolves.toEqual({ id })
  const issues = [{ path: ['id'], message, cause }]
  await expect(Body.parseAsync({ id: HEX })).rejects.toMatchObject({ message, issues })
})

test('after a pipe, the index of a tuple or an array stays in the path', () => {
  const Pair = JsonFromString.pipe(t.tuple([UserId, t.number]), 'Pair')
  expect(validate(Pair, '[1, "x"]').issues.map(({ path }) => path.join())).toEqual(['0', '1'])
  const FromNull = new t.Type('FromNull', t.UnknownArray.is, () => t.success([HEX]), t.identity)
  expect(validate(FromNull.pipe(t.array(UserId)), null).issues).toEqual([
    { message, cause, path: [0] },
  ])
})

test.each([
  ['list', (Element) => t.array(Element), (all) => all],
  ['list of unions', (Element) => t.array(t.union([Element, t.null])), (all) => all],
  ['record', (Element) => t.record(t.string, Element), (all) => ({ ...all })],
])('the work for each error in a piped %s does not grow with their number', (_, of, shape) => {
  const readsFor = (length) => {
    let reads = 0
    const counted = (error) => new Proxy(error, { get: (_, key) => (reads++, error[key]) })
    const refuse = (value, context) => t.failures([counted({ value, context })])
    const Piped = JsonFromString.pipe(of(new t.Type('Never', t.string.is, refuse, String)), 'Named')
    validate(Piped, JSON.stringify(shape(Array.from({ length }, (_, i) => i))))
    return reads
  }
  expect(readsFor(200)).toBeLessThanOrEqual(2 * readsFor(100))
})
