// `replaceFile` asks for its content midway, which is where these tests look or interfere.
// cli/files.test.ts has the cases that need the whole command.
import fs from 'node:fs'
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
    yield Buffer.from('newer')
  })()
  return replaceFile(path, 'it', { content, differs: () => true, report: async () => {} })
}

test('only its owner can read the temporary file while it is written', async () => {
  const umask = process.umask(0)
  let modes
  await replace(() => {
    const temporary = fs.readdirSync(folder).filter((name) => name !== 'file')
    modes = temporary.map((name) => fs.statSync(join(folder, name)).mode & 0o777)
  }).finally(() => process.umask(umask))
  expect([modes, fs.readFileSync(path, 'utf8')]).toEqual([[0o600], 'newer'])
})

const state = () =>
  fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), 'utf8'))

test('the result and its name are synced, then the grown file, and then the whole', async () => {
  const handle = await open(path)
  await handle.close()
  const synced = []
  const note = (fd) => void synced.push([fs.fstatSync(fd).isDirectory(), ...state()])
  jest.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async function () {
    note(this.fd)
  })
  jest.spyOn(fs, 'fsyncSync').mockImplementation(note)
  await replace()
  expect(synced).toEqual([
    [false, 'newer', 'old'],
    [true, 'newer', 'old'],
    [false, 'newer', 'older'],
    [false, 'newer', 'newer'],
  ])
  expect(state()).toEqual(['newer'])
})

/** The disk takes one byte at a time, and is full after some. */
const fullAfter = (bytes) => {
  const { writeSync } = fs
  let left = bytes
  jest.spyOn(fs, 'writeSync').mockImplementation((fd, chunk, from, _, at) => {
    if (left-- > 0) return writeSync(fd, chunk, from, 1, at)
    throw Object.assign(new Error('full'), { code: 'ENOSPC', errno: -28 })
  })
}

test('a disk that fills while the file grows leaves it as it was', async () => {
  fullAfter(1)
  await expect(replace()).rejects.toThrow(/^cannot write it: no space left on device$/)
  expect(state()).toEqual(['old'])
})

test('a failure after that keeps the result, and names it', async () => {
  fullAfter(3)
  await expect(replace()).rejects.toThrow(/no space.* result is in ".*\.file\.branded-uuid-\w+"/)
  expect(state()).toEqual(['newer', 'nlder'])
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
