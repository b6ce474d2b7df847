import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { devDependencies } from '../../package.json'
import { root } from './run'

/** The fenced blocks of a page, each with the line where it starts. */
export const blocksOf = (page) => {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    language,
    code,
  }))
}

/** Line breaks and indentation do not count: `console.log` wraps long objects. */
export const flatten = (text) => text.trim().replace(/\s+/g, ' ')

/** What an example says that it prints, in its `// =>` comments. */
export const shownOutput = (code) =>
  flatten([...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]).join('\n'))

// The examples have a link to the tools' node_modules, which a recursive listing would follow.
const filesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  )

export const docFiles = filesIn('docs')
export const pages = [
  'README.md',
  'CHANGELOG.md',
  ...docFiles.filter((file) => file.endsWith('.md')),
]

/** The reference is left out. It has signatures, and examples that comments.test.ts runs. */
export const blocks = pages.filter((page) => !page.startsWith('docs/reference/')).flatMap(blocksOf)

/** A block that starts with a path is a file of a project, which the test of its page builds. */
export const fileOf = ({ code }) => /^\/\/ (\S+\.\w+)\n/.exec(code)?.[1]

const isTutorial = ({ page }) => page === 'docs/tutorial.md'
const inTypeScript = blocks.filter(({ language }) => language === 'ts')
const steps = inTypeScript.filter(isTutorial).map(({ code }) => code)

export const tutorial = { name: 'the tutorial', code: steps.join('\n') }

/** The manual's other examples, each of which is a whole program. */
export const examples = inTypeScript
  .filter((block) => !isTutorial(block) && !fileOf(block))
  .map(({ page, line, code }) => ({ name: `${page}:${line}`, code }))

/** Whether an example needs a database, or a package that only `npm run test:package` installs. */
export const needsTools = ({ code }) =>
  [...code.matchAll(/^import [^']*'(?!node:|branded-uuid)((?:@[^/]+\/)?[^/']+)/gm)].some(
    ([, name]) => name === '@electric-sql/pglite' || !(name in devDependencies),
  )
