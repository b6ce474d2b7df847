// Installs what one of the other two package.json files lists, unless that is there already.
//
//   bench     the benchmark's peers
//   tools     other people's tools, for `npm run test:package`
//   example   only those tools that `npm run example:api` needs
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const TOOLS = '__tests__/package/tools'
const FOLDERS = { bench: 'bench', tools: TOOLS, example: TOOLS }

const [part] = process.argv.slice(2)
const folder = FOLDERS[part]
if (folder === undefined) throw new Error(`choose from ${Object.keys(FOLDERS).join(', ')}`)

const lock = readFileSync(join(folder, 'package-lock.json'))
const recordOf = (name) => `${name} ${createHash('sha256').update(lock).digest('hex')}`
const path = join(folder, 'node_modules/.installed')
const installed = existsSync(path) ? readFileSync(path, 'utf8') : ''

if (![part, 'tools'].map(recordOf).includes(installed)) {
  const flag = part === 'example' ? '--omit=dev' : '--include=dev'
  execSync(`npm ci ${flag}`, { cwd: folder, stdio: 'inherit' })
  writeFileSync(path, recordOf(part))
}

// The examples import these tools, and so do the linter and an editor when they read the examples.
if (folder === TOOLS) {
  rmSync('docs/examples/node_modules', { force: true })
  symlinkSync(resolve(TOOLS, 'node_modules'), 'docs/examples/node_modules', 'junction')
}
