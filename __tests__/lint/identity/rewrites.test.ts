import { compile } from '../../support/compile'
import { writeScratch } from '../../support/scratch'
import { applied, lint } from '../../support/lint'

const ENTITIES = `import { Eid, entity, textEntity } from 'branded-uuid'
export const OrderId = entity('Order', Eid), UserText = textEntity('User', Eid), UserId = entity('User', Eid)
export type User = Eid<'User'>
export const a = UserId.generate(), b = UserId.generate()`

const from = (names) => `import { a, b, ${names} } from './ids.mjs'\n`
const DECLARE = `import * as ids from 'branded-uuid'\nconst UserId = ids.entity('User', ids.Eid)\n`
const SAME = 'export const same = a === b\n'

// A file, the module that its suggestion calls, and the import that it adds.
const cases = [
  ['no module is in scope', from('') + SAME, 'Eid', 'Eid'],
  [
    'the name is a type',
    `import type { Eid } from 'branded-uuid'\n${from('')}${SAME}`,
    'EidView',
    'Eid as EidView',
  ],
  ['a subpath', `import * as E from 'branded-uuid/Eid'\n${from('')}${SAME}`, 'E'],
  ['other entities come first', from('OrderId, UserText, UserId') + SAME, 'UserId'],
  ['only other entities are there', from('OrderId, UserText') + SAME, 'Eid', 'Eid'],
  ['the entity is a type', from('type UserId') + SAME, 'Eid', 'Eid'],
  [
    'the entity is shadowed',
    `${from('UserId')}export const f = (UserId: 7) => a === b`,
    'Eid',
    'Eid',
  ],
  ['the entity is declared earlier', from('') + DECLARE + SAME, 'UserId'],
  ['the entity is declared later', from('') + SAME + DECLARE, 'Eid', 'Eid'],
  [
    'the function runs earlier',
    `${from('')}f()\n${DECLARE}function f() { return a === b }`,
    'Eid',
    'Eid',
  ],
  [
    'the entity is not assigned yet',
    `${from('type UserId')}let Later: typeof UserId\n${SAME}`,
    'Eid',
    'Eid',
  ],
  [
    'an object only looks like one',
    `${from('')}const own = { min: a, equals: () => true }\n${SAME}`,
    'Eid',
    'Eid',
  ],
].map(([name, code, module, imported], i) => ({ name, code, module, imported, file: `${i}.mts` }))

let messages
beforeAll(async () => {
  const files = {
    ...Object.fromEntries(cases.map(({ file, code }) => [file, code])),
    'ids.mts': ENTITIES,
    'untyped.cts': 'export {}',
    'names.mjs': `export default { package: 'branded-uuid' }`,
    'uses.mjs': `import 'branded-uuid'`,
  }
  // Each file declares its own `User`.
  const more = [{ files: ['*.mts'], rules: { 'branded-uuid/no-text-traps': 'off' } }]
  messages = await lint('suggestions', files, more)
})

const rewritten = ({ code, file }) => applied(code, messages[file][0].suggestions[0])

test.each(cases)('where $name, a suggestion calls $module', (each) => {
  const head = each.imported ? `import { ${each.imported} } from 'branded-uuid'\n` : ''
  expect(rewritten(each)).toBe(head + each.code.replace('a === b', `${each.module}.equals(a, b)`))
})

test('each of those compiles', () => {
  const files = cases.map((each) => [each.file, rewritten(each)])
  const paths = writeScratch('suggested', [['ids.mts', ENTITIES], ...files])
  expect(paths.flatMap(compile(paths).errorsIn)).toEqual([])
})

test('without types, each rule says how to turn them on; a config file is let be', () => {
  const advice = Array(6).fill({
    line: 1,
    message: expect.stringContaining('projectService: true'),
  })
  expect(messages).toMatchObject({
    'untyped.cts': advice,
    'uses.mjs': advice,
    'names.mjs': [],
    'eslint.config.mjs': [],
  })
})
