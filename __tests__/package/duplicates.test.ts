import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { node, run } from '../support/run'
import { bundle, newestNode, packed, succeeded } from './support'

const output = async (...args) => succeeded(await node(args, { cwd: packed }))

test('4 processes and 4 threads minting at once repeat no ID', async () => {
  expect(JSON.parse(await output('mint-at-once.cjs'))).toEqual({
    minted: 800_000,
    distinct: 800_000,
  })
})

// Each process that starts from a snapshot has a copy of one heap, as a virtual machine's clones do.
test.each([
  ['Node', process.execPath],
  ['the newest Node', newestNode],
])('in %s, no random bytes survive a startup snapshot', async (_, command) => {
  const entry = bundle(`require('./snapshot.cjs')`, { platform: 'node', format: 'cjs' })
  writeFileSync(join(packed, 'entry.cjs'), entry)
  const start = async (...args) =>
    succeeded(await run(command, ['--snapshot-blob', 'snapshot.blob', ...args], { cwd: packed }))
  await start('--build-snapshot', 'entry.cjs')
  const ids = [JSON.parse(await start()), JSON.parse(await start())].flat(2)
  expect(new Set(ids.map((hex) => hex.slice(24))).size).toBe(2 * 5 * 2001)
})
