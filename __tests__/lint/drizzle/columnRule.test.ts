import { compileLines } from '../../support/typeCases'
import { lintLines } from '../../support/lint'
import { MISTAKES, PRELUDE, RIGHT } from '../../support/drizzleCases'

const lines = [...MISTAKES.map(([line]) => line), ...RIGHT]

let on
beforeAll(async () => {
  const rules = { 'branded-uuid/no-mixed-columns': 'error' }
  ;({ on } = await lintLines('columnRule', PRELUDE, lines, [{ rules }]))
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
