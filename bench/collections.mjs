import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { interleaved, printTable, ratioCells } from './measure.mjs'
import { asReceived, mixInputs, subject } from './subject.mjs'

const { HexUuid, IdMap } = subject
const SIZES = [100_000, 1_000_000]

/** Distinct for each index, in no order. */
const scrambled = (i) => (Math.imul(i, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0')

const shapes = {
  random: () => randomUUID(),
  'differ in first 4 bytes': (i) => `${scrambled(i)}-5bc8-4810-b602-88475a93167c`,
  'differ in last 4 bytes': (i) => `27a532f4-5bc8-4810-b602-8847${scrambled(i)}`,
}

const fillAndRead = (map, keys, sameKeys) => {
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i)
  for (let i = 0; i < keys.length; i++)
    if (map.get(sameKeys[i]) !== i) throw new Error('lost a key')
}

const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

const inputsFor = (shape, size) => {
  const texts = asReceived(Array.from({ length: size }, (_, i) => shape(i)))
  // A view is one more pointer to follow than a bare string. Boxed strings show what that costs.
  const boxes = asReceived(texts).map((text) => ({ text }))
  return { texts, boxes, ids: texts.map(HexUuid.unsafeParse) }
}

// A contender prepares its input, untimed, and returns the work to time. A string remembers its
// hash, so each run of a map gets keys that were never hashed.
const mapOf = (Kind, keysFor) => (inputs) => {
  const [keys, sameKeys] = [keysFor(inputs.texts), keysFor(inputs.texts)]
  return () => fillAndRead(new Kind(), keys, sameKeys)
}

const works = {
  'set, then get': [
    mapOf(IdMap, (texts) => texts.map(HexUuid.unsafeParse)),
    mapOf(Map, asReceived),
  ],
  sort: [
    (inputs) => () => inputs.ids.toSorted(HexUuid.Ord.compare),
    (inputs) => () => inputs.texts.toSorted(byText),
    (inputs) => () => inputs.boxes.toSorted((a, b) => byText(a.text, b.text)),
  ],
}

/** For each size, each contender's nanoseconds an ID. Sizes are interleaved too. */
const measure = (contenders, bySize) => {
  const cases = bySize.flatMap((inputs) => contenders.map((prepare) => () => prepare(inputs)))
  let work
  const setup = ({ name }) => {
    work = cases[Number(name)]()
    globalThis.gc()
  }
  const tasks = cases.map(() => () => work())
  const times = interleaved(tasks, { rounds: 5, warmUps: 1, iterations: 1, setup })
  return SIZES.map((size) => times.splice(0, contenders.length).map((ms) => (ms * 1e6) / size))
}

mixInputs([])

const rows = Object.entries(shapes).flatMap(([name, shape]) => {
  const bySize = SIZES.map((size) => inputsFor(shape, size))
  const [ours, native] = works.sort.map((prepare) => prepare(bySize[0])())
  assert.deepEqual(ours.map(HexUuid.format), native)
  return Object.entries(works).map(([work, contenders]) => {
    const [small, large] = measure(contenders, bySize)
    const growth = large.map((ns, i) => `${(ns / small[i]).toFixed(1)}x`)
    return [
      work,
      name,
      ...[small.map(Math.round), large.map(Math.round), growth].map((list) => list.join(' / ')),
      ...ratioCells(large.at(-1) / large[0], work === 'sort' ? 1 : undefined),
    ]
  })
})
console.log(
  '\nNanoseconds an ID: ours / native, on hex strings / for sorts, on objects holding one',
)
printTable(
  ['work', 'IDs', '100,000', '1,000,000', 'growth', 'last over ours', 'goal'],
  rows.sort(([a], [b]) => byText(a, b)),
)
