// `replaceFile` asks for its content midway, which is where these tests look or interfere. It starts
// `cp` through child_process. cli/files.test.ts has the cases that need the whole command.
import * as fs from 'node:fs'
import { open } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { replaceFile } from '../../../src/cli/rewrite/inPlace'

const THEN = new Date('2020-01-01T00:00:00Z')

let folder, path
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'branded-uuid-in-place-'))
  path = join(folder, 'file')
  fs.writeFileSync(path, 'old', { mode: 0o644 })
  fs.utimesSync(path, THEN, THEN)
})
afterEach(() => {
  jest.restoreAllMocks()
  fs.rmSync(folder, { recursive: true })
})

const replace = (midway = () => {}) => {
  const content = (async function* () {
    midway()
    yield Buffer.from('new')
  })()
  return replaceFile({ path, name: 'it', content, differs: () => true })
}

test('only its owner can read the temporary file while it is written', async () => {
  const umask = process.umask(0)
  let modes
  await replace(() => {
    const temporary = fs.readdirSync(folder).filter((name) => name !== 'file')
    modes = temporary.map((name) => fs.statSync(join(folder, name)).mode & 0o777)
  }).finally(() => process.umask(umask))
  expect([modes, fs.readFileSync(path, 'utf8')]).toEqual([[0o600], 'new'])
})

test('the new content is synced before the rename, and the folder after it', async () => {
  const handle = await open(path)
  await handle.close()
  const synced = []
  jest.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async function () {
    synced.push([fs.fstatSync(this.fd).isDirectory(), fs.readFileSync(path, 'utf8')])
  })
  await replace()
  expect(synced).toEqual([
    [false, 'old'],
    [true, 'new'],
  ])
})

const keepingTime = (target, content) => {
  fs.writeFileSync(target, content)
  fs.utimesSync(target, THEN, THEN)
}

test.each([
  ['time', 'OLD', () => fs.writeFileSync(path, 'OLD')],
  ['size', 'older', () => keepingTime(path, 'older')],
  ['inode', 'OLD', () => (keepingTime(`${path}2`, 'OLD'), fs.renameSync(`${path}2`, path))],
])('a change made meanwhile is kept, even if only its %s shows it', async (_, content, change) => {
  await expect(replace(change)).rejects.toThrow('it changed while it was read')
  expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(folder)]).toEqual([content, ['file']])
})
