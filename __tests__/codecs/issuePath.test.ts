// The path in front of a message.
import * as t from 'io-ts'
import { JsonFromString, withValidate } from 'io-ts-types'
import { Eid, textEntity } from '../../src'
import { report } from '../support/report'

const UserId = textEntity('User', Eid)
const pathIn = (codec, input) => report(codec, input)[0].replace(/expected .*/, '')

test.each([
  ['name', 'a.name'],
  ['k'.repeat(64), `a.${'k'.repeat(64)}`],
  ['k'.repeat(65), `a["${'k'.repeat(64)}"...]`],
  ['two words', 'a["two words"]'],
  ['7', 'a[7]'],
  ['007', 'a["007"]'],
  ['1'.repeat(15), `a[${'1'.repeat(15)}]`],
  ['1'.repeat(16), `a["${'1'.repeat(16)}"]`],
])('the key %s is written as %s', (key, path) => {
  expect(pathIn(t.type({ a: t.record(t.string, UserId) }), { a: { [key]: 0 } })).toBe(`${path}: `)
})

test.each([
  [UserId, 0, ''],
  [withValidate(t.unknown, () => t.success(0)).pipe(t.union([UserId, t.null])), [7], ''],
  [JsonFromString.pipe(t.union([UserId, t.null])), '0', ''],
  [JsonFromString.pipe(t.array(t.union([UserId, t.null]))), '[0]', '[0]: '],
  [JsonFromString.pipe(t.array(UserId), '(a | b)'), '[0]', '[0]: '],
  [t.array(UserId, 'pipe(a, (b | c))'), [0], '[0]: '],
])('a member is left out, and an index is not %#', (codec, input, path) => {
  expect(pathIn(codec, input)).toBe(path)
})
