import { serialize } from 'node:v8'
import { MessageChannel } from 'node:worker_threads'
import { IdMap, IdSet } from '../../src'
import { views } from '../support/ids'

const REMEDY = 'Encode an ID object before you copy or bind it'

const postMessage = (value) => {
  const { port1 } = new MessageChannel()
  try {
    port1.postMessage(value)
  } finally {
    port1.close()
  }
}

describe.each(views)('$name', ({ view }) => {
  const id = view.from(view.max)

  test.each([structuredClone, serialize, postMessage])('%p throws, with the remedy', (copy) => {
    for (const value of [id, { rows: [{ id: view.min }] }, new IdSet([id]), new IdMap([[id, 1]])]) {
      expect(() => copy(value)).toThrow(REMEDY)
    }
    expect(() => copy({ id: view.format(id) })).not.toThrow()
  })

  test('its first value cannot be made into text', () => {
    expect(() => `${Object.values(id)[0]}`).toThrow(REMEDY)
  })
})
