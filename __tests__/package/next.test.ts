import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { node } from '../support/run'
import { besideTools, packed, succeeded, tool } from './support'

// Beside the tools, where Next finds itself and React.
const cwd = besideTools('next')
const next = tool('next/dist/bin/next')
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }

const ROUTES = {
  v4: 'HexUuid.v4()',
  random: 'Eid.random()',
  text: "textEntity('Token', HexUuid, { generate: HexUuid.v4 }).generate()",
  clockless: 'Eid.generator({ clock: () => 0 })()',
  constant: 'HexUuid.max',
}

beforeAll(async () => {
  rmSync(cwd, { recursive: true, force: true })
  for (const name of ['branded-uuid', 'fp-ts', 'io-ts']) {
    cpSync(join(packed, 'node_modules', name), join(cwd, 'node_modules', name), { recursive: true })
  }
  const config = {
    cacheComponents: true,
    partialPrefetching: false,
    turbopack: { root: tool('..') },
  }
  writeFileSync(join(cwd, 'next.config.js'), `module.exports = ${JSON.stringify(config)}`)
  for (const [name, id] of Object.entries(ROUTES)) {
    mkdirSync(join(cwd, 'app', name), { recursive: true })
    writeFileSync(
      join(cwd, 'app', name, 'route.js'),
      `import { Eid, HexUuid, textEntity } from 'branded-uuid'
      HexUuid.v4() // would fill a pool before the route is rendered
      export const GET = () => new Response(String(${id}))`,
    )
  }
  succeeded(await node([next, 'build'], { cwd, env }))
})
afterAll(() => rmSync(cwd, { recursive: true, force: true }))

test('next build caches only the route that draws no randomness', () => {
  const { routes } = JSON.parse(readFileSync(join(cwd, '.next/prerender-manifest.json'), 'utf8'))
  expect(Object.keys(ROUTES).filter((name) => `/${name}` in routes)).toEqual(['constant'])
})

test('each visitor gets a new ID', async () => {
  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', '0']
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(server, 'exit')
  try {
    const url = await new Promise((resolve, reject) => {
      let log = ''
      server.stdout.on('data', (text) => {
        if ((log += text).includes('Ready')) resolve(/http:\/\/127[\d.:]+/.exec(log)[0])
      })
      void exited.then(() => reject(new Error(log)))
    })
    const distinct = []
    for (const name of Object.keys(ROUTES)) {
      const visit = async () => (await fetch(`${url}/${name}`)).text()
      distinct.push(new Set([await visit(), await visit(), await visit()]).size)
    }
    expect(distinct).toEqual([3, 3, 3, 3, 1])
  } finally {
    server.kill()
    await exited
  }
})
