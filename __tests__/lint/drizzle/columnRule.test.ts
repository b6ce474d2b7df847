import { compileLines } from '../../support/typeCases'
import { lint, lintLines } from '../../support/lint'
import { MISTAKES, PRELUDE, RIGHT } from '../../support/drizzleCases'

const lines = [...MISTAKES.map(([line]) => line), ...RIGHT]

let on
beforeAll(async () => {
  ;({ on } = await lintLines('columnRule', PRELUDE, lines))
})

test.each(MISTAKES)('%s is reported', (line, remedy) => {
  expect(on(line)).toMatchObject([
    { ruleId: 'branded-uuid/no-mixed-columns', message: expect.stringContaining(remedy) },
  ])
})

test.each(RIGHT)('%s is not reported', (line) => {
  expect(on(line)).toEqual([])
})

test('every case compiles, so only the rule finds the mistakes', () => {
  const all = lines.map((line) => `{ ${line} }`).join('\n')
  expect(compileLines('columnRuleTypes', PRELUDE, [all])(all)).toEqual([])
})

test('in a project without Drizzle, the rule is quiet, even about what looks like it', async () => {
  const code = `import { Eid, textEntity } from 'branded-uuid'
    interface SQL { mapWith: unknown }
    declare const sql: (parts: TemplateStringsArray, ...values: unknown[]) => SQL
    sql\`id = \${textEntity('User', Eid).min}\``
  const [without, within] = [
    await lint('without-drizzle', { 'a.mts': code }),
    await lint('with-drizzle', { 'a.mts': code, 'b.mts': "import 'drizzle-orm'" }),
  ]
  expect(without['a.mts']).toEqual([])
  expect(within['a.mts']).toMatchObject([{ ruleId: 'branded-uuid/no-mixed-columns' }])
})
