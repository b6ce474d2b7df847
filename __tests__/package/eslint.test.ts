import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { blocksOf } from '../support/markdown'
import { node, root } from '../support/run'
import { packed, project, tool } from './support'

const cwd = join(packed, 'linted')
const parser = pathToFileURL(require.resolve('typescript-eslint')).href

const SOURCE = `import { Eid, entity, typeIdView } from 'branded-uuid'
const UserId = entity('User', Eid), TeamId = entity('Team', typeIdView('team'))
const [user, team] = [UserId.generate(), TeamId.generate()]
export const same = team === TeamId.generate()
export const copy = { ...user }
export const text = \`\${user} \${team} \${UserId.Text.generate() === UserId.format(user)}\`
export const other = \`\${{}}\``

const TSCONFIG = { compilerOptions: { strict: true, module: 'nodenext' }, include: ['src'] }

/** A project as it is usually found, with files that its tsconfig does not include. */
const writeProject = (folder) => {
  for (const name of ['src', 'scripts']) mkdirSync(join(folder, name), { recursive: true })
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG))
  writeFileSync(join(folder, 'src/app.mts'), SOURCE)
  for (const file of ['drizzle.config.ts', 'scripts/seed.ts']) {
    writeFileSync(join(folder, file), 'export const typed: number = 1')
  }
}
beforeAll(() => writeProject(cwd))

const [SET_UP, WITH_OTHER_RULES] = blocksOf('docs/lint.md')
  .filter(({ language }) => language === 'js')
  .map(({ code }) => code)

describe.each([
  ['9', tool('eslint-9')],
  ['10', join(root, 'node_modules/eslint')],
])('ESLint %s', (version, folder) => {
  const lintWith = async (config) => {
    const eslint = join(folder, 'bin/eslint.js')
    expect((await node([eslint, '--version'])).stdout).toMatch(`v${version}.`)
    writeFileSync(
      join(cwd, 'eslint.config.mjs'),
      config.replace("'typescript-eslint'", JSON.stringify(parser)),
    )
    const { stdout, stderr } = await node([eslint, '--format', 'json', '.'], { cwd })
    expect(stderr).toBe('')
    return JSON.parse(stdout).flatMap(({ messages }) => messages)
  }
  const OURS = [
    {
      line: 4,
      ruleId: 'branded-uuid/no-identity',
      suggestions: [{ fix: { text: 'TeamId.equals(team, TeamId.generate())' } }],
    },
    { line: 5, ruleId: 'branded-uuid/no-raw-copy' },
  ]

  test("the manual's set-up reports the mistakes, and no file outside the tsconfig", async () => {
    expect(await lintWith(SET_UP)).toMatchObject(OURS)
  })

  test('required, the plugin is the one in its own config', async () => {
    writeFileSync(
      join(cwd, 'required.cjs'),
      `const ids = require('branded-uuid/eslint')
      const named = [ids, ids.default].map((plugin) => ({ plugins: { 'branded-uuid': plugin } }))
      module.exports = [...named, ids.configs.recommended]`,
    )
    const args = [join(folder, 'bin/eslint.js'), '--config', 'required.cjs', 'required.cjs']
    expect(await node(args, { cwd })).toEqual({ code: 0, stdout: '', stderr: '' })
  })

  test('under another name in defineConfig, its rules have that name, and can be turned off', async () => {
    const config = `import ids from 'branded-uuid/eslint'
      import { defineConfig } from '${pathToFileURL(join(folder, 'lib/config-api.js'))}'
      import ts from 'typescript-eslint'
      export default defineConfig({
        files: ['src/*.mts'],
        plugins: { ids },
        extends: ['ids/recommended'],
        languageOptions: { parser: ts.parser, parserOptions: { projectService: true } },
        rules: { 'ids/no-identity': 'off' },
      })`
    expect(await lintWith(config)).toMatchObject([{ line: 5, ruleId: 'ids/no-raw-copy' }])
  })

  test('the setting in the manual lets an ID into a template', async () => {
    const template = { line: 7, ruleId: '@typescript-eslint/restrict-template-expressions' }
    expect(await lintWith(WITH_OTHER_RULES)).toMatchObject([...OURS, template])
  })
})

test("the manual's set-up works with the oldest ESLint and TypeScript that we support", async () => {
  const old = project('old-linter')
  writeProject(old)
  writeFileSync(join(old, 'eslint.config.mjs'), SET_UP)
  const args = ['node_modules/eslint/bin/eslint.js', '--format', 'json', 'src/app.mts']
  const [{ messages }] = JSON.parse((await node(args, { cwd: old })).stdout)
  expect(messages.map(({ line }) => line)).toEqual([4, 5])
})
