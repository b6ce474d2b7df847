import { randomBytes, randomFillSync } from 'node:crypto'
import { Eid, HexUuid, Id, IdSet, Ulid, Uuid } from '../../src'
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
  jest.useRealTimers()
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
  expect([now, getRandomValues].map((spy) => spy.mock.calls.length)).toEqual([100, 100])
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

test('a Web Crypto that fails is reported', () => {
  const getRandomValues = jest.fn().mockImplementationOnce((bytes) => bytes.fill(1))
  getRandomValues.mockImplementation(() => {
    throw new Error('no entropy')
  })
  setCrypto({ value: { getRandomValues } })
  const { Uuid } = freshCopy()
  const results = take(3, Uuid.tryGenerate)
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

test('a source that writes later is refused, also when an earlier call has written by then', () => {
  const pending = []
  const generate = Uuid.generator({ random: (bytes) => pending.push(() => randomFillSync(bytes)) })
  expect(thrownBy(generate).cause).toEqual(UNFILLED)
  pending.forEach((write) => write())
  expect(thrownBy(generate).cause).toEqual(UNFILLED)
})

test.each([
  ['returns its bytes', (bytes) => randomBytes(bytes.length)],
  ['does nothing', () => {}],
  ['stops short', (bytes) => bytes.set(randomBytes(bytes.length - 16))],
])('a polyfill that %s is refused, at the first ID or a later one', (_, broken) => {
  for (const goodCalls of [0, 1]) {
    let calls = 0
    const getRandomValues = (bytes) =>
      calls++ < goodCalls ? bytes.set(randomBytes(bytes.length)) : broken(bytes)
    setCrypto({ value: { getRandomValues } })
    const { Eid, HexUuid } = freshCopy()
    take(goodCalls, HexUuid.v4)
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

describe.each([
  ['before the first ID', 0],
  ['after it', 1],
])('a host that replaces getRandomValues %s', (_, earlier) => {
  const real = globalThis.crypto
  const prototype = Object.getPrototypeOf(real)
  const original = prototype.getRandomValues
  afterEach(() => {
    delete real.getRandomValues
    prototype.getRandomValues = original
  })

  test.each([
    ['on the object', (seeded) => (real.getRandomValues = seeded)],
    ['on its prototype', (seeded) => (prototype.getRandomValues = seeded)],
    ['with a bound function', (seeded) => (prototype.getRandomValues = seeded.bind(null))],
    [
      'with a proxy',
      (seeded) =>
        (real.getRandomValues = new Proxy(original, { apply: (_f, _t, [b]) => seeded(b) })),
    ],
    ['with all of crypto', (seeded) => setCrypto({ value: { getRandomValues: seeded } })],
  ])('%s is asked for each ID', (_, replace) => {
    const { Eid, entity, HexUuid, Ulid, Uuid } = freshCopy()
    take(earlier, HexUuid.v4)
    const sizes = []
    replace(function getRandomValues(bytes) {
      bytes.fill(sizes.push(bytes.length))
    })
    const { v1, v4, v6, v7 } = HexUuid
    const { Text } = entity('Token', HexUuid, { generate: v4 })
    const generators = [v1, v4, v6, v7, Eid.random, Eid.generate, Ulid.random, Uuid.generate]
    const tails = [...generators.map((generate) => hexOf(generate())), Text.generate()]
    expect(tails.map((hex) => hex.slice(-2)).join()).toBe('01,02,03,04,05,06,07,08,09')
    expect(sizes).toEqual(Array(9).fill(16))
  })
})

test("the runtime's own function fills a pool, also once it is put back", () => {
  jest.resetModules()
  const { drawDefault } = jest.requireActual('../../src/layouts/random')
  const sizeOfSource = () => drawDefault().bytes.length
  const before = sizeOfSource()
  const spy = jest.spyOn(globalThis.crypto, 'getRandomValues')
  const during = sizeOfSource()
  spy.mockRestore()
  expect([before, during, sizeOfSource()]).toEqual([65_536, 16, 65_536])
})

test.each([1, 8, 12])('a source that writes its first %d bytes gets zeros in the rest', (count) => {
  const generate = HexUuid.v4Generator({ random: (bytes) => bytes.fill(255, 0, count) })
  expect([...Id.toBytes(generate()).slice(Math.max(count, 9))]).toEqual(
    Array(16 - Math.max(count, 9)).fill(0),
  )
})

test('a full source that matches three marks by chance keeps its bytes', () => {
  let written
  const random = (bytes) => (written = [...bytes.fill(255, 0, 13)])
  expect([...Id.toBytes(HexUuid.v4Generator({ random })()).slice(9)]).toEqual(written.slice(9))
})

describe.each([
  ['Eid.generator', Eid.generator],
  ['Ulid.generator', Ulid.generator],
  ['Uuid.generator', Uuid.generator],
  ['HexUuid.v4Generator', HexUuid.v4Generator],
  ['HexUuid.v6Generator', HexUuid.v6Generator],
  ['HexUuid.v7Generator', HexUuid.v7Generator],
])('%s', (name, factory) => {
  test.each([
    [() => 0, '`{ clock, random }`, got function'],
    [1.7e12, '`{ clock, random }`, got the number 1700000000000'],
    [new Date(0), '`{ clock, random }`, got Date object'],
    [new Uint8Array(16), '`{ clock, random }`, got Uint8Array object'],
    [null, '`{ clock, random }`, got null'],
    [{ random: new Uint8Array(16) }, '`random` as a function, got Uint8Array object'],
    ...(name.includes('v4') ? [] : [[{ clock: 5 }, '`clock` as a function, got the number 5']]),
  ])('refuses %p', (sources, words) => {
    expect(thrownBy(() => factory(sources)).cause.message).toBe(`expected ${words}`)
  })

  test('takes its sources from any object that has one, such as a function', () => {
    const sources = Object.assign(() => {}, { random: (bytes) => bytes.fill(255) })
    expect(hexOf(factory(sources)())).toMatch(/f{10}$/)
  })

  test('takes undefined for either source', () => {
    expect(new IdSet(take(2, factory({ clock: undefined, random: undefined }))).size).toBe(2)
  })
})

describe("a mock that passes for the runtime's own function", () => {
  const mockWith = (write) => {
    const { toString } = Function.prototype
    jest.spyOn(Function.prototype, 'toString').mockImplementation(function () {
      return this.name === 'getRandomValues' && this !== real.getRandomValues
        ? 'function getRandomValues() { [native code] }'
        : toString.call(this)
    })
    setCrypto({ value: { getRandomValues: (bytes) => write(bytes) } })
  }
  const real = globalThis.crypto

  test('throws each time if it does not fill the pool', () => {
    const { HexUuid } = freshCopy()
    HexUuid.v4()
    mockWith(() => {})
    expect(take(2, () => thrownBy(HexUuid.v4).cause)).toEqual([UNFILLED, UNFILLED])
  })

  /** A copy of the package, and the size of each of its requests for random bytes. */
  const watched = () => {
    const sizes = []
    mockWith((bytes) => sizes.push(randomFillSync(bytes).length))
    return { sizes, ...freshCopy() }
  }

  test('is asked for twice as much each time, and uses every byte once', () => {
    const { Eid, sizes } = watched()
    const growing = take(9, (_, i) => 256 << i)
    const count = [...growing, 65_536].reduce((sum, size) => sum + size) / 16
    expect(new IdSet(take(count, Eid.random)).size).toBe(count)
    expect(sizes).toEqual([...growing, 65_536])
    Eid.random()
    expect(sizes).toEqual([...growing, 65_536, 65_536])
  })

  test.each([
    ['real timers', () => {}],
    ['fake timers', () => jest.useFakeTimers()],
  ])('is asked anew, for little, in each turn under %s', async (_, setTimers) => {
    setTimers()
    const { HexUuid, sizes } = watched()
    for (const count of [1, 17, 2, 1]) {
      take(count, HexUuid.v7)
      await Promise.resolve()
    }
    expect(sizes).toEqual([256, 256, 512, 256, 256])
  })

  test('leaves one callback waiting, however many IDs a turn makes', () => {
    const { Eid } = watched()
    const resolve = jest.spyOn(Promise, 'resolve')
    take(10_000, Eid.random)
    expect(resolve).toHaveBeenCalledTimes(1)
  })

  test('leaves none of its bytes behind', () => {
    const { HexUuid } = freshCopy()
    const sizes = []
    mockWith((bytes) => sizes.push(bytes.fill(0).length))
    const during = hexOf(HexUuid.v4())
    setCrypto(webCrypto)
    expect([during, sizes]).toEqual(['00000000-0000-4000-8000-000000000000', [256]])
    expect(hexOf(HexUuid.v4())).not.toBe(during)
  })
})

test('a clock beyond the range of Date is shown as a number', () => {
  expect(HexUuid.v7Generator({ clock: () => 1e16 })).toThrow('got Unix time 10000000000000000 ms')
})
