import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder'
import { Eid, issuesOf, standard, textEntity, toCodec } from '../../src'
import { leftOf, thrownBy } from '../support/ids'

const UserId = textEntity('User', Eid)
const Lists = t.record(t.string, t.array(UserId))
const listAt = (keyLength, length) => ({ ['k'.repeat(keyLength)]: Array(length).fill(0) })
const rest = (count) => ({ path: [], message: `${count} more left out: the paths are too long` })
const sizeOf = (issues) => issues.flatMap(({ path }) => path).join('').length

describe.each([
  ['issuesOf', (codec, input) => issuesOf(leftOf(codec.decode(input)))],
  ['toCodec', (codec, input) => issuesOf(leftOf(toCodec(codec).decode(input)))],
  ['standard', (codec, input) => standard(codec)['~standard'].validate(input).issues],
])('%s', (_, issuesIn) => {
  test('a long key over many bad values ends the list, with a count of the rest', () => {
    const issues = issuesIn(Lists, listAt(10_000, 5000))
    expect([issues.length, issues.at(-2).path[1], issues.at(-1)]).toEqual([150, 148, rest(4851)])
    expect(sizeOf(issues)).toBeLessThanOrEqual(1_500_000)
  })

  test('paths that fill the budget exactly are all there', () => {
    const whole = issuesIn(Lists, listAt(500_099, 2))
    expect([whole.length, sizeOf(whole)]).toEqual([2, 1_000_200])
    expect(issuesIn(Lists, listAt(500_100, 2)).slice(1)).toEqual([rest(1)])
    expect(issuesIn(Lists, listAt(1_000_100, 1))).toEqual([rest(1)])
  })
})

test("each of io-ts's errors adds to the budget, also one that gives no issue", () => {
  const [A, B] = ['a', 'b'].map((is) => t.type({ is: t.literal(is), n: t.number }))
  const codec = t.record(t.string, t.union([A, B, t.null]))
  const input = { ['k'.repeat(1_000_399)]: { is: 'a' } }
  expect(sizeOf(issuesOf(leftOf(codec.decode(input))))).toBe(1_000_400)
  expect(D.draw(leftOf(toCodec(codec).decode(input)))).not.toContain('left out')
})

test("the Decoder module's own errors have the budget", () => {
  const errors = leftOf(D.record(D.array(D.string)).decode(listAt(10_000, 5000)))
  expect(issuesOf(errors).at(-1)).toEqual(rest(4851))
})

test('D.draw of toCodec is bounded, and says what it leaves out', () => {
  const drawn = D.draw(leftOf(toCodec(Lists).decode(listAt(10_000, 5000))))
  expect([drawn.length < 1_600_000, drawn.endsWith(rest(4851).message)]).toEqual([true, true])
})

test('the count outlives a union around toCodec, and a second cut', () => {
  const Body = D.record(D.nullable(toCodec(Lists)))
  const input = listAt(10_000, 5000)
  const issuesUnder = (key) => issuesOf(leftOf(Body.decode({ [key]: input })))
  expect(issuesUnder('a').at(-1)).toEqual({ ...rest(4851), path: ['a'] })
  const twice = issuesUnder('a'.repeat(10_000))
  expect([twice.length, twice.at(-1)]).toEqual([75, rest(4926)])
})

test("unsafeDecode's message has the budget, and keeps the first cause", () => {
  const Tree = t.recursion('Tree', () =>
    t.partial({ ['k'.repeat(63)]: Tree, ids: t.array(UserId) }),
  )
  const nested = (depth) => (depth ? { ['k'.repeat(63)]: nested(depth - 1) } : { ids: [...ids] })
  const ids = Array(1000).fill(0)
  const { message, cause } = thrownBy(() => UserId.via(Tree).unsafeDecode(nested(50)))
  const parts = message.split('; ')
  expect([parts.length, parts.at(-1)]).toEqual([343, rest(658).message])
  expect(cause._tag).toBe('WrongType')
  expect(thrownBy(() => UserId.via(Tree).unsafeDecode(nested(1))).message).not.toContain('left out')
})
