import { randomBytes, randomFill } from 'node:crypto'
import { Eid, HexUuid, Id, IdSet, Uuid } from '../../src'
import { hexOf, leftOf, thrownBy } from '../support/ids'
import { take } from '../support/layouts'

const freshCopy = () => {
  jest.resetModules()
  return jest.requireActual('../../src')
}

const webCrypto = Object.getOwnPropertyDescriptor(globalThis, 'crypto')
const setCrypto = (descriptor) =>
  Object.defineProperty(globalThis, 'crypto', { configurable: true, ...descriptor })

afterEach(() => {
  setCrypto(webCrypto)
  jest.restoreAllMocks()
})

/** A letter a bit: 0 or 1 if it never changes, r if it is set about half the time. */
const bitPattern = (ids) => {
  const rows = ids.map(Id.toBytes)
  return take(128, (_, bit) => {
    const share = rows.filter((bytes) => bytes[bit >> 3] & (128 >> (bit % 8))).length / rows.length
    // With 10,000 IDs, 0.04 is eight standard deviations.
    return Math.abs(share - 0.5) < 0.04 ? 'r' : String(share)
  })
}

test.each([
  ['HexUuid.v4', HexUuid.v4, HexUuid],
  ['Eid.random', Eid.random, Eid],
])('%s has the version 4 bits and 122 balanced ones', (_, generate, view) => {
  const ids = take(10_000, generate)
  expect(bitPattern(ids).join('')).toMatch(/^r{48}0100r{12}10r{62}$/)
  expect(new IdSet(ids).size).toBe(10_000)
  expect(ids.every(view.is)).toBe(true)
})

test.each([
  ['sortable', Uuid.generator, /^r{80}$/],
  ['Unix-ms', Eid.generator, /^r{80}$/],
  ['v7', HexUuid.v7Generator, /^0111r{12}10r{62}$/],
])('%s has balanced bits after its time', (_, generator, pattern) => {
  let now = 1.7e12
  expect(
    bitPattern(take(10_000, generator({ clock: () => now++ })))
      .slice(48)
      .join(''),
  ).toMatch(pattern)
})

test("a caller's source is asked once for each ID", () => {
  const random = jest.fn((bytes) => bytes.fill(255))
  const ids = take(2, HexUuid.v4Generator({ random }))
  expect(ids.map(hexOf)).toEqual(Array(2).fill('ffffffff-ffff-4fff-bfff-ffffffffffff'))
  expect(random).toHaveBeenCalledTimes(2)
})

test('a source that does not fill its argument is refused', () => {
  const wrong = [() => randomBytes(16), async () => {}, Math.random, () => {}, (bytes) => bytes]
  for (const random of wrong) {
    for (const generator of [HexUuid.v4Generator, Eid.generator]) {
      expect(thrownBy(generator({ random })).cause).toEqual({
        _tag: 'NoRandomness',
        message: expect.stringContaining('has to fill the array'),
      })
    }
  }
})

test('importing reads neither the clock nor randomness', () => {
  const getRandomValues = jest.fn((bytes) => bytes.fill(1))
  setCrypto({ value: { getRandomValues } })
  const now = jest.spyOn(Date, 'now')
  const copy = freshCopy()
  expect([now, getRandomValues].map((spy) => spy.mock.calls.length)).toEqual([0, 0])
  take(100, copy.Eid.generate)
  expect([now, getRandomValues].map((spy) => spy.mock.calls.length)).toEqual([100, 1])
})

test('without Web Crypto nothing is minted, until it is there', () => {
  setCrypto({ value: undefined })
  const { Eid, HexUuid, Uuid } = freshCopy()
  const error = leftOf(Uuid.tryGenerate())
  expect(error).toEqual({
    _tag: 'NoRandomness',
    message: expect.stringMatching(/Web Crypto.*polyfill/),
  })
  for (const generate of [Uuid.generate, Eid.generate, Eid.random, HexUuid.v4, HexUuid.v7]) {
    expect(thrownBy(generate)).toMatchObject({ message: error.message, cause: error })
  }
  setCrypto(webCrypto)
  expect(HexUuid.v4()).not.toEqual(HexUuid.v4())
})

test('a Web Crypto that fails is reported, and the pool is not used again', () => {
  const getRandomValues = jest.fn().mockImplementationOnce((bytes) => bytes.fill(1))
  getRandomValues.mockImplementation(() => {
    throw new Error('no entropy')
  })
  setCrypto({ value: { getRandomValues } })
  const { Uuid } = freshCopy()
  const results = take(4098, Uuid.tryGenerate)
  expect(results.slice(-2).map((result) => leftOf(result).message)).toEqual(
    Array(2).fill('no secure randomness: no entropy'),
  )
})

const UNFILLED = { _tag: 'NoRandomness', message: expect.stringContaining('has to fill the array') }

test('a source is checked at every call, and works again when it writes again', () => {
  let calls = 0
  const generate = HexUuid.v4Generator({ random: (bytes) => ++calls === 2 || bytes.fill(0) })
  expect(hexOf(generate())).toBe('00000000-0000-4000-8000-000000000000')
  expect(thrownBy(generate).cause).toEqual(UNFILLED)
  expect(hexOf(generate())).toBe('00000000-0000-4000-8000-000000000000')
})

test('a source that writes from another thread is refused, or gives real randomness', () => {
  const generate = Uuid.generator({ random: (bytes) => randomFill(bytes, () => {}) })
  const outcomes = take(2000, () => {
    try {
      return hexOf(generate()).slice(24)
    } catch (error) {
      return error.cause._tag
    }
  })
  const tails = outcomes.filter((outcome) => outcome !== 'NoRandomness')
  expect(tails.length).toBeLessThan(outcomes.length)
  expect(new Set(tails).size).toBe(tails.length)
})

test.each([
  ['returns its bytes', (bytes) => randomBytes(bytes.length)],
  ['does nothing', () => {}],
  ['stops short', (bytes) => bytes.set(randomBytes(bytes.length - 16))],
])('a polyfill that %s is refused, at the first refill or a later one', (_, broken) => {
  for (const goodRefills of [0, 1]) {
    let calls = 0
    const getRandomValues = (bytes) =>
      calls++ < goodRefills ? bytes.set(randomBytes(bytes.length)) : broken(bytes)
    setCrypto({ value: { getRandomValues } })
    const { Eid, HexUuid } = freshCopy()
    take(4096 * goodRefills, HexUuid.v4)
    for (const generate of [HexUuid.v4, HexUuid.v7, HexUuid.v1, Eid.random, Eid.generate]) {
      expect(thrownBy(generate).cause).toEqual(UNFILLED)
    }
  }
})

test('a polyfill that writes zeros on purpose works', () => {
  setCrypto({ value: { getRandomValues: (bytes) => bytes.fill(0) } })
  expect(`${freshCopy().HexUuid.v4()}`).toBe('00000000-0000-4000-8000-000000000000')
})

test("every factory's argument is optional", () => {
  const { v4Generator, v6Generator, v7Generator } = HexUuid
  const factories = [v4Generator, v6Generator, v7Generator, Eid.generator, Uuid.generator]
  expect(new IdSet(factories.flatMap((factory) => take(2, factory()))).size).toBe(10)
})
