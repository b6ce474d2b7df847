import { once } from 'node:events'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { run } from '../support/run'
import { writeScratch } from '../support/scratch'
import { BASE62, HEX } from '../support/vectors'
import { bundle, installedBin, newestNode, packed, succeeded, tool } from './support'

const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

const expected = {
  hex: HEX,
  base62: BASE62,
  v5: '2ed6657d-e927-568b-95e1-2665a8aea6a2',
  minted: 5000,
  tokens: [1000, 4],
  seeded: 'ffffffff-ffff-4fff-bfff-ffffffffffff',
  mocked: true,
}

test.each([
  ['Node', process.execPath, []],
  ['Node 22', tool('node-22/bin/node'), []],
  ['Node 24', tool('node-24/bin/node'), []],
  ['the newest Node', newestNode, []],
  ['Bun', tool('.bin/bun'), ['--no-install']],
  ['Deno, with no permissions', tool('.bin/deno'), ['run', '--no-prompt']],
])('runs in %s', async (_, command, args) => {
  expect(
    JSON.parse(succeeded(await run(command, [...args, 'smoke.mjs'], { cwd: packed, env }))),
  ).toEqual(expected)
})

test.each([[[]], [['--dry-run']]])(
  'rewrite --in-place %j runs in a Deno that may only read and write',
  async (more) => {
    const [path] = writeScratch('deno', [['ids.txt', HEX]])
    const deno = ['run', '--no-prompt', '--allow-read', '--allow-write', realpathSync(installedBin)]
    const args = [...deno, ...'rewrite --from hex --to base62 --in-place'.split(' '), ...more, path]
    expect(await run(tool('.bin/deno'), args, { cwd: packed, env })).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/replaced 1 ID\n$/),
    })
    expect(readFileSync(path, 'utf8')).toBe(more.length > 0 ? HEX : BASE62)
  },
)

test("Bun's spies neither go unchecked nor outlive themselves, under bun test", async () => {
  const result = await run(tool('.bin/bun'), ['test', './spies.bun.mjs'], { cwd: packed })
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(' 4 pass') })
})

test("Bun's toEqual ignores the view, and its toStrictEqual does not", async () => {
  const script = `import { expect } from 'bun:test'
    import { Eid, HexUuid } from 'branded-uuid'
    expect(Eid.max).toEqual(HexUuid.max)
    expect(Eid.max).not.toStrictEqual(HexUuid.max)
    console.log('both held')`
  const result = await run(tool('.bin/bun'), ['--no-install', '-e', script], { cwd: packed })
  expect(succeeded(result)).toBe('both held\n')
})

const findChromium = () => {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const path = process.env.CHROMIUM ?? onPath.find(existsSync)
  if (path === undefined) throw new Error('install chromium, or set CHROMIUM to its path')
  return path
}

test('runs in Chromium under a strict content security policy', async () => {
  const script = bundle(`import './smoke.mjs'`)
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/app.js'
        ? ['text/javascript', script]
        : [
            'text/html',
            '<link rel="icon" href="data:,"><script type="module" src="/app.js"></script>',
          ]
    response
      .writeHead(200, { 'content-type': type, 'content-security-policy': "script-src 'self'" })
      .end(body)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { chromium } = jest.requireActual(tool('playwright-core'))
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const page = await browser.newPage()
    const logged = new Promise((resolve, reject) =>
      page.on('console', resolve).on('pageerror', reject),
    )
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    expect(JSON.parse((await logged).text())).toEqual(expected)
  } finally {
    await browser.close()
    server.close()
  }
})

test('the core imports no Node module and uses no Buffer', () => {
  const entries = `export * from 'branded-uuid'; export * from 'branded-uuid/postgres'`
  const code = bundle(entries, { minify: true, platform: 'node', external: ['io-ts'] })
  expect(code).toContain('toPostgres')
  expect(code).not.toMatch(/["']node:|\bBuffer\b/)
})

test('a program that imports a view from the root bundles no io-ts', () => {
  const uses = (name) => bundle(`import { ${name} } from 'branded-uuid'; console.log(${name})`)
  expect(['Eid', 'EidFromString'].map((name) => uses(name).includes('io-ts/'))).toEqual([
    false,
    true,
  ])
})

test('a bundle that parses and formats EIDs is at most 3.1 kB', () => {
  const entry = `import * as Eid from 'branded-uuid/Eid'; console.log(Eid.format(Eid.parse(location.hash).right))`
  const { length } = gzipSync(bundle(entry, { minify: true }))
  process.stdout.write(`branded-uuid/Eid, parse and format: ${length} bytes minified and gzipped\n`)
  expect(length).toBeLessThanOrEqual(3100)
})

test('a bundle of one view has no other view, and no hash that it does not use', () => {
  const uses = (name) =>
    bundle(`import { ${name} } from 'branded-uuid/HexUuid'; console.log(${name})`)
  const found = (name) => uses(name).match(/\b(MD5|SHA1) = class|a ULID"|maxTime: 589/g)
  expect([found('v4'), found('v3')]).toEqual([null, ['MD5 = class']])
})

test('a bundle of one text entity that generates and decodes is at most 12.5 kB', () => {
  const entry = `import { textEntity, typeIdView } from 'branded-uuid'
    const UserId = textEntity('User', typeIdView('usr'))
    console.log(UserId.generate(), UserId.decode(location.hash))`
  const { length } = gzipSync(bundle(entry, { minify: true }))
  process.stdout.write(`a text entity: ${length} bytes minified and gzipped\n`)
  expect(length).toBeLessThanOrEqual(12_500)
})
