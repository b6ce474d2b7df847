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

  test('a second ID counts, whatever follows it', () => {
    expect([view.equals(id, same, 'key'), view.equals(id, other, 'key')]).toEqual([true, false])
  })

  test('text on either side throws', () => {
    expect(() => view.equals(id, `${id}`)).toThrow('expected an ID, got string')
    expect(() => view.equals(`${id}`, null)).toThrow('expected an ID, got string')
  })
})
