// The commands in the README and the tutorial, as they are written. They see what is committed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { blocksOf, flatten, shownOutput, tutorial } from '../support/markdown'
import { root, run } from '../support/run'
import { EID, HEX } from '../support/vectors'
import { project, succeeded } from './support'

const commandsIn = (page) =>
  blocksOf(page).flatMap(({ language, code }) => (language === 'sh' ? [code] : []))
const [fromGit, , fromTarball] = commandsIn('README.md')
const [setUp, runAndCheck] = commandsIn('docs/tutorial.md')

const REPO = pathToFileURL(root).href
const CLONE = project('clone')

const emptyFolder = (name) => {
  const cwd = project(name)
  mkdirSync(cwd)
  const env = { ...process.env, REPO, CLONE, npm_config_prefer_offline: 'true' }
  return [cwd, async (script) => succeeded(await run('sh', ['-ec', script], { cwd, env }))]
}

test("the README's first example runs in an empty folder, by the command that it gives", async () => {
  const { code } = blocksOf('README.md').find(({ language }) => language === 'ts')
  const readme = readFileSync(join(root, 'README.md'), 'utf8')
  const [, file, command] = /Save this as `(.*?)`, and run `(.*?)`/.exec(readme)
  const [cwd, sh] = emptyFolder('readme')
  await sh(fromGit)
  writeFileSync(join(cwd, file), code)
  expect(flatten(await sh(command))).toBe(shownOutput(code))
})

test("the tutorial runs from the README's line for a git URL", async () => {
  expect(setUp).toContain(fromGit)
  const [cwd, sh] = emptyFolder('tutorial')
  await sh(setUp)
  writeFileSync(join(cwd, 'src/service.mts'), tutorial.code)
  expect(flatten(await sh(runAndCheck))).toBe(shownOutput(tutorial.code))
})

test("the README's lines for a tarball install the library and its command", async () => {
  succeeded(await run('git', ['clone', '--quiet', root, CLONE]))
  const [, sh] = emptyFolder('from-tarball')
  await sh(`npm init -y\n${fromTarball}`)
  expect(await sh(`npx --no branded-uuid convert --to hex ${EID}`)).toBe(`${HEX}\n`)
  expect(await sh(`node -p 'typeof require("branded-uuid").textEntity'`)).toBe('function\n')
})
