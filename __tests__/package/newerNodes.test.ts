import { root, run } from '../support/run'
import { devTool, tool } from './support'

test.each([22, 24])('the quick tests pass on Node %i', async (version) => {
  const args = [devTool('jest'), '--config', '__tests__/quick.config.js', '--runInBand']
  const { code, stderr } = await run(tool(`node-${version}/bin/node`), args, { cwd: root })
  expect([code, stderr]).toEqual([0, expect.stringMatching(/Tests: +\d{4} passed/)])
})
