import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { BIN, lines } from '../support/cli'
import { writeScratch } from '../support/scratch'
import { root, run } from '../support/run'
import { EID, HEX } from '../support/vectors'

const REWRITE = 'rewrite --from hex --to eid'
const [hexes, eids] = [HEX, EID].map((id) => `${id}\n`.repeat(1000))

let cwd
beforeEach(() => {
  cwd = dirname(writeScratch('files', Object.entries({ a: hexes, b: HEX }))[0])
})
/** Where `cp` is not GNU's, each file gets a warning, which only the test of it wants to see. */
const sh = async (script) => {
  const ids = `ids() { "${process.execPath}" "${join(root, BIN)}" "$@"; }`
  const { stderr, ...rest } = await run('sh', ['-c', `${ids}; ${script}`], { cwd })
  const isWanted = script.includes('PATH=')
  return { ...rest, stderr: isWanted ? stderr : stderr.replace(/.*access control list.*\n/g, '') }
}
const read = (name) => fs.readFileSync(join(cwd, name), 'utf8')
const failure = (words) => ({ code: 1, stdout: '', stderr: expect.stringContaining(words) })

test.each([`${REWRITE} a`, 'convert --to eid --file a', 'new -n 1000'])(
  'a short write fails %p',
  async (args) => {
    expect(await sh(`ulimit -f 10; ids ${args} > out`)).toEqual({
      ...failure(''),
      stderr: 'branded-uuid: cannot write to standard output: file too large\n',
    })
  },
)

describe('output onto the input', () => {
  test.each([
    `${REWRITE} a >> a`,
    `${REWRITE} < a >> a`,
    `${REWRITE} a 1<> link`,
    'convert --to eid --file a >> a',
  ])('%s is refused', async (args) => {
    expect(await sh(`ln a link; ids ${args}`)).toEqual(failure('is also standard output. Write'))
    expect(read('a')).toBe(hexes)
  })

  test('after >, it says what the shell did', async () => {
    expect(await sh(`ids ${REWRITE} a > a`)).toEqual(failure('is empty now'))
  })

  test('messages onto the input are refused too', async () => {
    expect((await sh('ids convert --from eid --to hex --file b 2>> b')).code).toBe(1)
    expect(read('b')).toMatch(/is also standard error[^\n]*\n$/)
  })

  test('a device may be both', async () => {
    expect((await sh(`ids ${REWRITE} < /dev/null > /dev/null`)).code).toBe(0)
  })
})

test('--dry-run without --in-place prints only the counts', async () => {
  const stderr = 'replaced 1000 IDs\n'
  expect(await sh(`ids ${REWRITE} --dry-run a`)).toEqual({ code: 0, stdout: '', stderr })
})

describe('--in-place', () => {
  const inPlace = (files, before = '') => sh(`${before} ids ${REWRITE} --in-place ${files}`)

  test('replaces each file once, keeps its mode, and writes through a link', async () => {
    expect(await inPlace('link b a', 'chmod 751 a; chmod 400 b; ln -s a link;')).toEqual({
      code: 0,
      stdout: '',
      stderr: lines(['link: replaced 1000 IDs', 'b: replaced 1 ID']),
    })
    const modes = ['a', 'b'].map((name) => fs.statSync(join(cwd, name)).mode & 0o7777)
    expect([read('a'), read('b'), modes]).toEqual([eids, EID, [0o751, 0o400]])
    expect([fs.readlinkSync(join(cwd, 'link')), fs.readdirSync(cwd)]).toEqual([
      'a',
      ['a', 'b', 'link'],
    ])
  })

  test('a file with no ID is not touched, and a hard link is reported', async () => {
    fs.writeFileSync(join(cwd, 'c'), 'none')
    const { ino, mtimeMs } = fs.statSync(join(cwd, 'c'))
    const { stderr } = await inPlace('c b', 'ln b twin;')
    expect(fs.statSync(join(cwd, 'c'))).toMatchObject({ ino, mtimeMs })
    expect(stderr).toContain('b: warning: its other hard links keep the old content')
  })

  test.each([
    ['missing', '', 'branded-uuid: cannot read "missing": no such file'],
    ['.', '', '"." is not a regular file'],
    ['a', 'ulimit -f 10;', 'cannot write "a": file too large'],
    ['a', "printf '\\4\\5\\6\\0%.0s' $(cat a a a a a a a a a a) >> a;", '"a" is binary'],
  ])(
    'a failure on %s leaves it as it was, and the rest is done %#',
    async (name, before, words) => {
      expect(await inPlace(`${name} b`, before)).toEqual(failure(words))
      expect([read('a').startsWith(hexes), read('b')]).toEqual([true, EID])
      expect(fs.readdirSync(cwd)).toEqual(['a', 'b'])
    },
  )

  test("without GNU's cp, it warns that a list is lost", async () => {
    const { code, stderr } = await inPlace('b', 'PATH=/nowhere;')
    expect([code, read('b'), stderr]).toEqual([
      0,
      EID,
      expect.stringMatching(/control list.*group may gain access/),
    ])
  })

  test('if the list cannot be copied, the original stays', async () => {
    const script =
      '#!/bin/sh\n[ "$1" = --version ] && echo GNU coreutils || { echo no room >&2; exit 1; }'
    fs.writeFileSync(join(cwd, 'cp'), script, { mode: 0o755 })
    expect(await inPlace('b', 'PATH=$PWD;')).toEqual(
      failure('permissions were not copied: no room'),
    )
    expect([read('b'), fs.readdirSync(cwd)]).toEqual([HEX, ['a', 'b', 'cp']])
  })

  test('--dry-run reports the same, and changes nothing', async () => {
    await sh(`chown 1234 a; ln b twin; printf 'x${HEX}' > glued; printf 'PK\\3\\4' > zip`)
    const state = () =>
      ['.', ...fs.readdirSync(cwd)].map((name) => {
        const { ino, mode, uid, nlink, mtimeMs } = fs.statSync(join(cwd, name))
        return [name, ino, mode, uid, nlink, mtimeMs, name === '.' || read(name)]
      })
    const [files, before] = ['a b twin glued zip missing .', state()]
    const dry = await inPlace(`--dry-run ${files}`)
    expect(state()).toEqual(before)
    expect(dry).toEqual(await inPlace(files))
    expect(dry).toEqual(failure('a: replaced 1000 IDs'))
  })

  /** Stops the command for good once its temporary file is there, and says so. */
  const PAUSE = `const promises = require('node:fs/promises'), { open } = promises
    promises.open = (path, flags) =>
      flags === 'r+' ? new Promise(() => (console.log('paused'), setInterval(() => {}, 1000))) : open(path, flags)`

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])(
    '%s leaves the original and nothing else',
    async (signal) => {
      const [preload] = writeScratch('pause', [['pause.cjs', PAUSE]])
      const args = ['-r', preload, join(root, BIN), ...REWRITE.split(' '), '--in-place', 'a']
      const child = spawn('sh', ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath, ...args], {
        cwd,
      })
      const exited = once(child, 'exit')
      await once(child.stdout, 'data')
      expect(fs.readdirSync(cwd)).toHaveLength(3)
      child.kill(signal)
      expect(await exited).toEqual([null, signal])
      expect([read('a'), fs.readdirSync(cwd)]).toEqual([hexes, ['a', 'b']])
    },
  )
})
