import { entity, textEntity } from '../../src'
import { idOf, views } from '../support/ids'

describe.each(views)('equals in $name', ({ view }) => {
  const [id, same, other] = [7n, 7n, 8n].map((n) => idOf(view, n))
  const [Objects, Text] = [entity('User', view), textEntity('User', view)]

  test.each([
    [id, same, true],
    [id, other, false],
    [id, null, false],
    [id, undefined, false],
    [null, null, true],
    [undefined, undefined, true],
    [null, undefined, false],
  ])('%s and %s: %s, either way round, and whatever follows', (a, b, expected) => {
    const asText = [a, b].map((each) => each && Text.from(each))
    for (const [{ equals }, x, y] of [
      [view, a, b],
      [Objects, a, b],
      [Text, ...asText],
    ]) {
      expect([equals(x, y), equals(y, x), equals(x, y, 'id', {})]).toEqual(Array(3).fill(expected))
    }
  })

  test.each([0, 1, NaN, true, {}, [], 'me'])('%p from an undecoded body is never equal', (raw) => {
    expect(Text.equals(Text.from(id), raw)).toBe(false)
    for (const { equals } of [view, Objects]) {
      expect(() => equals(id, raw)).toThrow('expected an ID, got')
      expect(() => equals(raw, null)).toThrow('expected an ID, got')
    }
  })

  test('one argument gives no function', () => {
    expect([view.equals(id), Text.equals(Text.min)]).toEqual([false, false])
  })
})
