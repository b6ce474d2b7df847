// A failed assertion about ID objects has to get from a test runner's worker to its report.
import { dirname } from 'node:path'
import { node } from '../../support/run'
import { writeScratch } from '../../support/scratch'
import { EID } from '../../support/vectors'
import { besideTools, devTool, tool } from '../support'

const body = `
test('equal', () => expect({ id: Eid.from(Eid.max) }).toStrictEqual({ id: Eid.max }))
test('different', () => expect({ id: Eid.unsafeParse('${EID}') }).toEqual({ id: Eid.max }))
test('another object', () => expect(Eid.from(Eid.max)).toBe(Eid.min))
test('by assert', () => assert.deepStrictEqual([Eid.min], [Eid.max]))`

const reportOf = async (name, files, args) => {
  const cwd = dirname(writeScratch(besideTools(name), files)[0])
  const { code, stdout, stderr } = await node(args, { cwd, env: { ...process.env, NO_COLOR: '1' } })
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining(EID)])
  return stdout + stderr
}

test.each([false, true])('jest reports from its workers, with threads: %s', async (threads) => {
  const source = `const { Eid } = require('branded-uuid'), assert = require('node:assert')${body}`
  const files = [
    ['package.json', JSON.stringify({ jest: { transform: {}, workerThreads: threads } })],
    ...['a', 'b'].map((name) => [`${name}.test.js`, source]),
  ]
  // With a memory limit, jest uses workers even for quick tests.
  const args = [devTool('jest'), '--maxWorkers=2', '--workerIdleMemoryLimit=1GB']
  expect(await reportOf('jest-report', files, args)).toContain('6 failed, 2 passed, 8 total')
})

test.each(['forks', 'threads'])('vitest reports from its %s', async (pool) => {
  const source = `import assert from 'node:assert'; import { Eid } from 'branded-uuid'${body}`
  const files = [
    ['package.json', '{ "type": "module" }'],
    ['a.test.js', source],
  ]
  const args = [tool('vitest/vitest.mjs'), 'run', '--globals', `--pool=${pool}`]
  expect(await reportOf('vitest-report', files, args)).toContain('3 failed | 1 passed')
})
