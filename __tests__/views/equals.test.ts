import { entity, textEntity } from '../../src'
import { idOf, views } from '../support/ids'

describe.each(views)('$name.equals', ({ view }) => {
  const [id, same, other] = [7n, 7n, 8n].map((n) => idOf(view, n))

  test.each([
    [id, same, true],
    [id, other, false],
    [id, null, false],
    [id, undefined, false],
    [null, null, true],
    [undefined, undefined, true],
    [null, undefined, false],
  ])('%s and %s: %s, either way round and curried', (a, b, expected) => {
    expect([view.equals(a, b), view.equals(b, a), view.equals(a)(b), view.equals(b)(a)]).toEqual(
      Array(4).fill(expected),
    )
  })

  test('an index or a key after the ID is not a second ID', () => {
    const tests = [[id].map(view.equals)[0], Array.from([id], view.equals)[0]]
    for (const each of [...tests, view.equals(id, 'key', { key: id })]) {
      expect([each(same), each(other)]).toEqual([true, false])
    }
  })

  test('a collection that holds an ID under the second value does not hold a null', () => {
    expect(view.equals(null, undefined, new Map([[undefined, id]]))).toBe(false)
  })

  test('a second ID counts, whatever follows it', () => {
    expect([view.equals(id, same, 'key'), view.equals(id, other, 'key')]).toEqual([true, false])
  })

  const Text = textEntity('User', view)
  test.each([
    ['a key and both objects', (a, b) => ['id', { id: a }, { id: b }, new Map()]],
    ['an index and both lists', (a, b) => [0, [a], [b]]],
    ['a list of testers', () => [[]]],
    ['nothing but undefined', () => [undefined, undefined]],
  ])('two values are compared when %s follow', (_, more) => {
    for (const [{ equals }, a, ...others] of [
      [view, id, same, other],
      [Text, ...[id, same, other].map(Text.from)],
    ]) {
      const results = [...others, null, undefined].map((b) => equals(a, b, ...more(a, b)))
      expect(results).toEqual([true, false, false, false])
    }
  })

  test('a missing value is compared too, and so is a number that has a key', () => {
    const text = Text.from(id)
    const results = [
      Text.equals(undefined, text, []),
      Text.equals(undefined, text, new Map()),
      Text.equals(text, 5, 'id'),
      Text.equals(text, 5, 0, [text], [5]),
    ]
    expect(results).toEqual([false, false, false, false])
  })

  test('an entity that is called with two values compares them, whatever the second is', () => {
    const Objects = entity('User', view)
    for (const second of [0, 1, -1, 1.5, NaN, true, {}, []]) {
      for (const Id of [Text, Objects.Text, { ...Text }]) {
        expect(Id.equals(Text.from(id), second)).toBe(false)
      }
      expect(() => Objects.equals(id, second)).toThrow('expected an ID, got')
    }
    const tests = [Array.from([id], Objects.equals), Array.from([`${id}`], Text.equals)].flat()
    expect([tests[0](same), tests[1](`${same}`), tests[1](`${other}`)]).toEqual([true, true, false])
  })

  test('a key is not a second ID where a Map has the ID under it', () => {
    const text = Text.from(id)
    expect(Text.equals(text, 'key', new Map([['key', text]]))(text)).toBe(true)
    expect(view.equals(id, 'key', new Map([['key', same]]))(same)).toBe(true)
    expect(Text.equals(text, 'key', new Map([['key', Text.min]]))).toBe(false)
  })

  test('a third argument shows a map only if it holds the ID under the second', () => {
    const text = Text.from(id)
    const holders = [{ key: Text.min }, { has: () => true }, { get: () => text }]
    expect(holders.map((all) => Text.equals(text, 'key', all))).toEqual([false, false, false])
    expect(Text.equals(text, 5, 0)).toBeInstanceOf(Function)
    expect(Text.equals(text, 5, 0, 0, 0)).toBe(false)
    expect(Text.equals(text, 5, 0, 0)).toBe(false)
    expect(() => view.equals(id, 'key', { key: null })).toThrow('expected an ID, got string')
  })

  test('text on either side throws', () => {
    expect(() => view.equals(id, `${id}`)).toThrow('expected an ID, got string')
    expect(() => view.equals(`${id}`, null)).toThrow('expected an ID, got string')
  })
})
