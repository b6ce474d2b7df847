import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import unitConfig from '../../jest.config'
import { blocksOf, flatten, shownOutput } from '../support/markdown'
import { node, root, run } from '../support/run'
import { EID, HEX } from '../support/vectors'
import { devTool, packed, project, succeeded, tool } from './support'

const [example, withObjects] = ['README.md', 'docs/objects.md'].map(
  (page) => blocksOf(page).find(({ language }) => language === 'ts').code,
)

describe.each(['packed', 'git', 'oldest-peers'])('installed: %s', (name) => {
  const cwd = project(name)
  const writeExample = (file, format) =>
    writeFileSync(join(cwd, file), transformSync(example, { loader: 'ts', format }).code)

  test.each([
    ['import', 'readme.mjs', 'esm'],
    ['require', 'readme.cjs', 'cjs'],
  ])("the README's example runs under %s", async (_, file, format) => {
    writeExample(file, format)
    expect(flatten(succeeded(await node([file], { cwd })))).toBe(shownOutput(example))
  })

  test.each([
    ["the README's example runs with objects", example.replaceAll('textEntity', 'entity')],
    ['the first example of objects.md runs', withObjects],
  ])('%s', async (_, source) => {
    writeFileSync(join(cwd, 'other.mjs'), transformSync(source, { loader: 'ts' }).code)
    expect(flatten(succeeded(await node(['other.mjs'], { cwd })))).toBe(shownOutput(source))
  })

  test('the command line is on the path', async () => {
    const result = await run('npx', ['--no', 'branded-uuid', 'convert', '--to', 'hex', EID], {
      cwd,
    })
    expect(succeeded(result)).toBe(`${HEX}\n`)
  })

  test('the example runs in a plain CommonJS jest project', async () => {
    writeExample('readme.cjs', 'cjs')
    writeFileSync(
      join(cwd, 'readme.test.js'),
      `test('prints what it shows', () => {
        const log = jest.spyOn(console, 'log').mockImplementation()
        require('./readme.cjs')
        const lines = log.mock.calls.map((args) => require('util').format(...args))
        expect(lines.join(' ').replace(/\\s+/g, ' ')).toBe(${JSON.stringify(shownOutput(example))})
      })`,
    )
    expect(await run(devTool('jest'), [], { cwd })).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('1 passed'),
    })
  })
})

test('IDs from one copy pass the guards and codecs of the other', async () => {
  expect(succeeded(await node(['two-copies.mjs'], { cwd: packed }))).toBe('16 IDs crossed\n')
})

test.each(['Eid', 'HexUuid', 'Uuid', 'Ulid', 'Id', 'postgres', 'eslint'])(
  'branded-uuid/%s loads no io-ts',
  async (subpath) => {
    const script = `require('branded-uuid/${subpath}'); Object.keys(require.cache).join()`
    const loaded = succeeded(await node(['-p', script], { cwd: packed }))
    expect(loaded).toContain(`${subpath}.js`)
    expect(loaded).not.toMatch(/io-ts|fp-ts|node_modules\/(eslint|typescript)/)
  },
)

test('the root loads a dozen files at most, and only io-ts besides', async () => {
  const script = `require('io-ts'); const before = Object.keys(require.cache).length
    require('branded-uuid'); JSON.stringify(Object.keys(require.cache).slice(before))`
  const files = JSON.parse(succeeded(await node(['-p', script], { cwd: packed })))
  expect(files.filter((file) => !file.includes('node_modules/branded-uuid/'))).toEqual([])
  expect(files.length).toBeLessThanOrEqual(12)
})

test('the licence of the bundled hashes is in the package', () => {
  const path = join(packed, 'node_modules/branded-uuid/dist/LICENSE.noble-hashes')
  expect(readFileSync(path, 'utf8')).toMatch(/MIT License[^]*Paul Miller/)
})

test('branded-uuid/Eid loads no other view, and the root no lint rule', async () => {
  const sourceLoadedBy = async (name) => {
    const script = `require('${name}'); Object.keys(require.cache).map((f) => fs.readFileSync(f)).join()`
    return succeeded(await node(['-p', script], { cwd: packed }))
  }
  const OTHER_VIEWS = /ABCDEFGHJKMNPQRSTVWXYZ|a TypeID|an alphabet of/g
  const [eid, all] = [
    await sourceLoadedBy('branded-uuid/Eid'),
    await sourceLoadedBy('branded-uuid'),
  ]
  expect([eid, all].map((code) => new Set(code.match(OTHER_VIEWS)).size)).toEqual([0, 3])
  expect(all).not.toContain('needsTypes')
})

test('the optional peers are not installed', () => {
  const installed = readdirSync(join(packed, 'node_modules'))
  expect(installed.filter((name) => /lint|zod|drizzle|-ts$/.test(name))).toEqual(['fp-ts', 'io-ts'])
})

test('beside zod 3, the root works, and zodId says what it needs', async () => {
  const script = `const { Eid, entity } = require('branded-uuid')
    console.log(require('zod/package.json').version[0], String(Eid.min))
    require('branded-uuid/zod').zodId(entity('User', Eid))`
  expect(await node(['-e', script], { cwd: project('zod-3') })).toEqual({
    code: 1,
    stdout: `3 ${'a'.repeat(26)}\n`,
    stderr: expect.stringContaining('needs zod 4.1 or later'),
  })
})

test('publint is clean', async () => {
  expect(succeeded(await run(tool('.bin/publint'), ['--strict', process.env.TARBALL]))).toContain(
    'All good',
  )
})

test('attw is clean', async () => {
  expect(
    succeeded(
      await run(tool('.bin/attw'), [process.env.TARBALL, '--exclude-entrypoints', 'postgres.sql']),
    ),
  ).toContain('No problems found')
})

test('our declarations compile with the oldest peers, whose io-ts has no Decoder', async () => {
  const flags = '--noEmit --strict --target es2022 --module node16 types.mts'.split(' ')
  const result = await node([tool('typescript-5.9/bin/tsc'), ...flags], {
    cwd: project('oldest-peers'),
  })
  // That version's own declarations have errors, which show that the compiler got to them.
  expect([...new Set(result.stdout.match(/^[^\s(]+/gm))]).toEqual([
    'node_modules/io-ts/lib/index.d.ts',
  ])
})

const compilers = [
  tool('typescript-5.7/bin/tsc'),
  tool('typescript-5.9/bin/tsc'),
  devTool('../typescript/bin/tsc'),
  tool('typescript-7/bin/tsc'),
].map((tsc) => ({
  tsc,
  version: JSON.parse(readFileSync(join(tsc, '../../package.json'))).version,
}))

describe.each(compilers)('TypeScript $version', ({ tsc }) => {
  test.each([
    ['node16', 'node16'],
    ['bundler', 'esnext'],
  ])('checks our declarations under %s resolution', async (resolution, module) => {
    const flags = `--declaration --outDir out --strict --exactOptionalPropertyTypes --target es2022 --module ${module} --moduleResolution ${resolution}`
    const result = await node([tsc, ...flags.split(' '), 'types.mts', 'declarations.mts'], {
      cwd: packed,
    })
    expect(result).toEqual({ code: 0, stdout: '', stderr: '' })
  })
})

test('the tests of entities and codecs pass against the packed package', async () => {
  const config = {
    ...unitConfig,
    rootDir: root,
    globalSetup: undefined,
    moduleNameMapper: {
      '^[./]+/src$': join(packed, 'node_modules/branded-uuid'),
      '^[./]+/src/postgres$': join(packed, 'node_modules/branded-uuid/dist/cjs/postgres.js'),
      '^(io-ts|fp-ts)$': join(packed, 'node_modules/$1'),
    },
  }
  const files = [
    'entities/(as|storage)',
    'ownPrefix',
    'codecs/(Codec|idRecord|misuse)',
    'stored/values',
    'Id(Map|Set).test',
  ]
  const { code, stderr } = await run(devTool('jest'), [
    '--config',
    JSON.stringify(config),
    ...files,
  ])
  expect([code, stderr]).toEqual([0, expect.stringContaining('10 passed, 10 total')])
})
