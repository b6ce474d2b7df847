import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder'
import { Eid, HexUuid, idRecord, issuesOf, textEntity, toCodec } from '../../src'
import { leftOf, thrownBy } from '../support/ids'
import { reporters } from '../support/reporters'
import { EID } from '../support/vectors'

const UserId = textEntity('User', Eid)
const Lists = t.record(t.string, t.array(UserId))
const zeros = (length) => Array(length).fill(0)
const listAt = (keyLength, length) => ({ ['k'.repeat(keyLength)]: zeros(length) })
const rest = (count) => ({ path: [], message: `too many errors: ${count} more left out` })

describe.each(reporters)('%s', (_, issuesIn) => {
  test.each([
    [UserId, 1],
    [t.union([UserId, t.null]), 2],
  ])(
    '1,000 bad values of $name are all there, and the errors of more are counted',
    (codec, each) => {
      expect(issuesIn(t.array(codec), zeros(1000)).at(-1).path).toEqual([999])
      expect(issuesIn(t.array(codec), zeros(1003)).slice(1000)).toEqual([rest(3 * each)])
    },
  )

  test('a member that gives no issue takes no room', () => {
    const Rows = t.array(t.union([t.null, t.type({ id: UserId })]))
    expect(issuesIn(Rows, Array(1000).fill({})).at(-1).path).toEqual([999, 'id'])
    const Long = t.record(t.string, t.union([t.null, t.array(UserId)]))
    expect(issuesIn(Long, listAt(60_000, 1))[0].path[1]).toBe(0)
  })

  test('paths have 100,000 characters, with one for the end of each step', () => {
    expect(issuesIn(Lists, listAt(49_997, 2)).map(({ path }) => path[1])).toEqual([0, 1])
    expect(issuesIn(Lists, listAt(49_998, 2)).slice(1)).toEqual([rest(1)])
    expect(issuesIn(Lists, listAt(100_000, 5))).toEqual([rest(5)])
  })
})

test('errors past the limit are not read, but for a few that show where a member ends', () => {
  const errors = leftOf(
    t.union([t.type({ ids: t.array(UserId) }), t.null]).decode({ ids: zeros(9000) }),
  )
  const read = new Set()
  issuesOf(new Proxy(errors, { get: (_, key) => (read.add(key), errors[key]) }))
  expect(read.size).toBeLessThan(1050)
})

test("the Decoder module's own errors have the limit", () => {
  const Told = D.withMessage(() => 'Check')(D.array(D.string))
  const errors = leftOf(D.array(D.union(D.string, Told)).decode(Array(1002).fill([0, 0])))
  expect(issuesOf(errors).slice(1000)).toEqual([rest(4)])
})

test('D.draw of toCodec says what it leaves out', () => {
  expect(D.draw(leftOf(toCodec(Lists).decode(listAt(1, 1002))))).toMatch(/: 2 more left out$/)
})

test('the counts of several lists add up', () => {
  const Body = D.array(D.nullable(toCodec(t.array(UserId))))
  const issuesIn = (input) => issuesOf(leftOf(Body.decode(input))).slice(1000)
  expect(issuesIn([zeros(1005)])).toEqual([rest(5)])
  // The second list's errors include that it is not `null`.
  expect(issuesIn([zeros(1005), zeros(1005)])).toEqual([rest(1011)])
})

describe.each([
  ['unsafeDecode', (codec, input) => thrownBy(() => codec.unsafeDecode(input)).message.split('; ')],
  [
    '~standard',
    (codec, input) => codec['~standard'].validate(input).issues.map((it) => it.message),
  ],
])("a codec's own %s", (_, messagesIn) => {
  test('has at most 1,000 messages, and counts the rest', () => {
    const messagesFor = (n) => messagesIn(idRecord(UserId, t.array(t.string)), { [EID]: zeros(n) })
    expect(messagesFor(1000).at(-1)).toBe(`${EID}[999]: expected string, got the number 0`)
    expect(messagesFor(1002).slice(1000)).toEqual([rest(2).message])
  })

  test('has at most 100,000 characters of paths', () => {
    // With the ID, the dots and the colon, each path has 125 characters.
    const outer = 'k'.repeat(64)
    const keys = Array.from({ length: 900 }, (_, i) => `k${i}`.padEnd(31, '_'))
    const Inner = t.type(Object.fromEntries(keys.map((key) => [key, t.string])))
    const messages = messagesIn(idRecord(UserId, t.type({ [outer]: Inner })), {
      [EID]: { [outer]: {} },
    })
    expect(messages.slice(800)).toEqual([rest(100).message])
  })

  test('has a message where the codec gives no error', () => {
    const Odd = new t.Type('Odd', HexUuid.is, () => t.failures([]), String)
    expect(messagesIn(UserId.via(Odd), 7)).toEqual(['expected another value, got the number 7'])
  })
})
