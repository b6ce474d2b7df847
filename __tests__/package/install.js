// Installs the package into projects outside the checkout, as users would.
const { execFileSync } = require('node:child_process')
const { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')

module.exports = ({ rootDir }) => {
  const base = mkdtempSync(join(tmpdir(), 'branded-uuid-'))
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: 'pipe' })

  npm(rootDir, 'pack', '--pack-destination', base)
  const tarball = join(base, readdirSync(base)[0])
  const { peerDependencies } = require(join(rootDir, 'package.json'))
  const oldestPeers = ['fp-ts', 'io-ts'].map((name) => `${name}@${peerDependencies[name].slice(1)}`)

  const { packages } = require(join(rootDir, 'package-lock.json'))
  const asLocked = (name) => `${name}@${packages[`node_modules/${name}`].version}`
  const forDrizzle = ['zod', '@electric-sql/pglite'].map(asLocked)

  const projects = {
    packed: [tarball],
    'oldest-peers': [tarball, ...oldestPeers],
    'with-peers': [
      tarball,
      ...forDrizzle,
      ...['drizzle-orm', 'drizzle-zod', 'eslint'].map(asLocked),
    ],
    'drizzle-1': [tarball, ...forDrizzle, 'drizzle-orm@1.0.0-rc.6', 'drizzle-kit@1.0.0-rc.6'],
    'oldest-optional-peers': [tarball, 'zod@4.1.0', 'drizzle-orm@0.45.0'],
    'old-linter': [tarball, 'eslint@9', 'typescript-eslint@8', 'typescript@5.7'],
    'zod-3': [tarball, 'zod@3'],
    git: [`git+${pathToFileURL(rootDir)}`], // what is committed, not the working tree
  }
  for (const [name, specs] of Object.entries(projects)) {
    cpSync(join(__dirname, 'fixtures'), join(base, name), { recursive: true })
    writeFileSync(join(base, name, 'package.json'), '{ "private": true }')
    npm(join(base, name), 'install', '--prefer-offline', ...specs)
  }

  // The tools are a project too. npm is not asked, because it would check their whole tree again.
  const beside = join(__dirname, 'tools/node_modules/branded-uuid')
  rmSync(beside, { recursive: true, force: true })
  cpSync(join(base, 'packed/node_modules/branded-uuid'), beside, { recursive: true })

  process.env.PROJECTS = base
  process.env.TARBALL = tarball
}
