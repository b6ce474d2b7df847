import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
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
const sh = (script) => {
  const ids = `ids() { "${process.execPath}" "${join(root, BIN)}" "$@"; }`
  return run('sh', ['-c', `${ids}; ${script}`], { cwd })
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
    expect(await inPlace('link b a', 'chmod 751 a; chmod 600 b; ln -s a link;')).toEqual({
      code: 0,
      stdout: '',
      stderr: lines(['"link": replaced 1000 IDs', '"b": replaced 1 ID']),
    })
    const modes = ['a', 'b'].map((name) => fs.statSync(join(cwd, name)).mode & 0o7777)
    expect([read('a'), read('b'), modes]).toEqual([eids, EID, [0o751, 0o600]])
    expect([fs.readlinkSync(join(cwd, 'link')), fs.readdirSync(cwd)]).toEqual([
      'a',
      ['a', 'b', 'link'],
    ])
  })

  test('a file with no ID is not touched', async () => {
    fs.writeFileSync(join(cwd, 'c'), 'none')
    const { mtimeMs } = fs.statSync(join(cwd, 'c'))
    expect((await inPlace('c')).code).toBe(0)
    expect(fs.statSync(join(cwd, 'c'))).toMatchObject({ mtimeMs })
  })

  test('the inode, owner, setuid bit and hard links stay, with no other program', async () => {
    await sh('ln b twin; chown 1234:1234 b; chmod 4750 b')
    const { ino, uid, gid, mode } = fs.statSync(join(cwd, 'b'))
    expect((await inPlace('b twin', 'PATH=/nowhere;')).stderr).toBe('"b": replaced 1 ID\n')
    expect(fs.statSync(join(cwd, 'b'))).toMatchObject({ ino, uid, gid, mode, nlink: 2 })
    expect(read('twin')).toBe(EID)
  })

  test('a file of several megabytes grows and shrinks, under the longest name', async () => {
    const name = 'n'.repeat(255)
    fs.writeFileSync(join(cwd, name), eids.repeat(200))
    await sh(`ids rewrite --from eid --to hex --in-place ${name}`)
    expect(read(name) === hexes.repeat(200)).toBe(true)
    await inPlace(name)
    expect(read(name) === eids.repeat(200)).toBe(true)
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
    expect(dry).toEqual(failure('"a": replaced 1000 IDs'))
  })

  test.each([
    ['chmod 444 b; chmod 777 .', 'cannot write "b": permission denied'],
    ['chmod 666 b; chmod 555 .', 'cannot write in the folder of "b": permission denied'],
  ])('after %s, a run fails, and --dry-run foresees it', async (setUp, words) => {
    cwd = fs.mkdtempSync(join(tmpdir(), 'branded-uuid-'))
    // Root may write anything, so the command gives that up before it looks at the file.
    const asUser = `const { realpathSync: it } = require('node:fs'), { native } = it
      it.native = (path) => (process.getuid() || process.setuid(1234), native(path))`
    const [preload] = writeScratch('asUser', [['asUser.cjs', asUser]])
    const before = `printf ${HEX} > b; ${setUp}; export NODE_OPTIONS='-r "${preload}"';`
    const results = [await inPlace('--dry-run b', before), await inPlace('b', before), read('b')]
    await sh('chmod 700 .; rm b; rmdir "$PWD"')
    expect(results).toEqual([failure(words), failure(words), HEX])
  })

  /** Runs the command on `a`, which sends itself a signal amid the copy. */
  const signalled = (signal) => {
    const script = `const fs = require('node:fs'), { writeSync } = fs
      fs.writeSync = (to, bytes, from, size, at) =>
        at === undefined ? writeSync(to, bytes, from)
          : (at === 900 && process.kill(process.pid, '${signal}'), writeSync(to, bytes, from, Math.min(size, 900), at))`
    const [preload] = writeScratch('signalled', [['signal.cjs', script]])
    const args = ['-r', preload, join(root, BIN), ...REWRITE.split(' '), '--in-place', 'a', 'b']
    return run(process.execPath, args, { cwd })
  }

  test('Ctrl-C waits until the copy is done and reported', async () => {
    const stderr = '"a": replaced 1000 IDs\n'
    expect(await signalled('SIGINT')).toEqual({ code: 'SIGINT', stdout: '', stderr })
    expect([read('a'), read('b'), fs.readdirSync(cwd)]).toEqual([eids, HEX, ['a', 'b']])
  })

  test('a copy that is killed leaves the whole result, which the next run names', async () => {
    expect((await signalled('SIGKILL')).code).toBe('SIGKILL')
    const [[result], damaged] = [fs.readdirSync(cwd), read('a')]
    expect([read(result), damaged === eids]).toEqual([eids, false])
    for (const flags of ['a', '--dry-run a']) {
      expect(await inPlace(flags)).toEqual(failure(`${result}": copy that over it`))
    }
    expect([read('a'), read(result)]).toEqual([damaged, eids])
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
