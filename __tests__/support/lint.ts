import { writeScratch } from './scratch'
import { node } from './run'

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'esnext',
    types: ['node', 'jest'],
  },
}

const CONFIG = `
import ids from 'branded-uuid/eslint'
import ts from 'typescript-eslint'
const typed = { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } }
export default [ts.configs.base, { files: ['*.mts'], ...typed }, { files: ['*.cts'] }, ids.configs.recommended, ...MORE]`

/** Runs the real ESLint over files in a project of their own. Gives each file's messages. */
export const lint = async (folder, files, more = []) => {
  const [config] = writeScratch(folder, [
    ['eslint.config.mjs', CONFIG.replace('MORE', () => JSON.stringify(more))],
    ['tsconfig.json', JSON.stringify(TSCONFIG)],
    ...Object.entries(files),
  ])
  const cwd = config.replace(/eslint.config.mjs$/, '')
  const eslint = require.resolve('eslint/package.json').replace(/package.json$/, 'bin/eslint.js')
  const { stdout, stderr } = await node([eslint, '--format', 'json', '.'], { cwd })
  if (stderr !== '') throw new Error(stderr)
  return Object.fromEntries(
    JSON.parse(stdout).map(({ filePath, messages }) => [filePath.slice(cwd.length), messages]),
  )
}

/** Lints one statement a line, after a prelude. Gives the source, and the messages for a line. */
export const lintLines = async (folder, prelude, lines, more) => {
  const source = `${prelude}\n${lines.map((line) => `{ ${line} }`).join('\n')}\n`
  const messages = (await lint(folder, { 'cases.mts': source }, more))['cases.mts']
  const first = prelude.split('\n').length + 1
  return { source, on: (line) => messages.filter((m) => m.line === first + lines.indexOf(line)) }
}

export const applied = (source, { fix: { range, text } }) =>
  source.slice(0, range[0]) + text + source.slice(range[1])
