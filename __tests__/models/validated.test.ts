import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder'
import { issuesOf, standard, toCodec } from '../../src'
import { leftOf } from '../support/ids'

const Tree = t.recursion('Tree', () => t.array(Tree))
const nested = (depth, end = '') => JSON.parse('['.repeat(depth) + end + ']'.repeat(depth))

test('input that is nested too deeply gives one issue', () => {
  const [input, message] = [nested(50_000), 'the input is nested too deeply']
  const errors = leftOf(toCodec(Tree).decode(input))
  expect(issuesOf(errors)).toEqual([{ path: [], message }])
  expect(D.draw(errors)).toContain(message)
  expect(standard(Tree)['~standard'].validate(input).issues).toEqual([{ path: [], message }])
})

test('a fault as deep as io-ts reaches has its path', () => {
  const [{ path }] = issuesOf(leftOf(toCodec(Tree).decode(nested(1500, '7'))))
  expect(path).toHaveLength(1500)
})

test.each([new RangeError('Invalid time value'), undefined])(
  'a validator may throw %p',
  (error) => {
    const validate = () => {
      throw error
    }
    const Broken = standard(new t.Type('Broken', t.any.is, validate, t.identity))
    return expect((async () => Broken['~standard'].validate(7))()).rejects.toBe(error)
  },
)
