import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { run } from '../support/run'
import { writeScratch } from '../support/scratch'
import { EID, HEX } from '../support/vectors'
import { installedBin, succeeded } from './support'

test.each([
  ['its own list', 'chmod 600 b; setfacl -m u:1234:rw b'],
  ['no list, in a folder that hands one down', 'chmod 640 b; setfacl -d -m u:1234:rw .'],
])('who may read or write stays the same for a file with %s', async (_, setUp) => {
  const [path] = writeScratch('accessLists', [['b', HEX]])
  const sh = (script) => run('sh', ['-ec', script], { cwd: dirname(path) })
  const before = succeeded(await sh(`${setUp}; getfacl -n b`))
  const { stderr } = await sh(`"${installedBin}" rewrite --from hex --to eid --in-place b`)
  expect(stderr).toBe('"b": replaced 1 ID\n')
  expect([readFileSync(path, 'utf8'), succeeded(await sh('getfacl -n b'))]).toEqual([EID, before])
})
