import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bin } from '../../package.json'
import { compile } from '../support/compile'
import { testExamples } from '../support/examples'
import { blocksOf } from '../support/markdown'
import { root, run, startPostgres } from '../support/run'

const inDocs = readdirSync(join(root, 'docs'), { recursive: true }).map((file) =>
  join('docs', file),
)
const pages = ['README.md', ...inDocs.filter((file) => file.endsWith('.md'))]
// The reference has signatures, and examples that comments.test.ts runs.
const blocks = pages.filter((page) => !page.startsWith('docs/reference/')).flatMap(blocksOf)

const programs = inDocs.filter((file) => file.endsWith('.ts'))
const { errorsIn } = compile(programs.map((file) => join(root, file)))

let postgres
beforeAll(async () => (postgres = await startPostgres()))
afterAll(() => postgres.stop())

const examples = blocks.filter(({ language }) => language === 'ts')
const isTutorial = ({ page }) => page === 'docs/tutorial.md'
const steps = examples.filter(isTutorial).map(({ code }) => code)

testExamples(
  'docs',
  [
    { name: 'the tutorial', code: steps.join('\n') },
    ...examples
      .filter((block) => !isTutorial(block))
      .map(({ page, line, code }) => ({ name: `${page}:${line}`, code })),
  ],
  () => ({ DATABASE_URL: postgres.url }),
)

test.each(programs)('%s compiles', (file) => {
  expect(errorsIn(join(root, file))).toEqual([])
})

test.each(blocks.filter(({ language }) => language === 'console'))(
  '$page:$line prints what it shows',
  async ({ code }) => {
    const commands = [...code.matchAll(/^\$ (.*)\n/gm)].map((match) => match[1])
    const script = ['exec 2>&1', ...commands]
      .join('\n')
      .replaceAll('branded-uuid', `node ${bin['branded-uuid']}`)
    expect((await run('sh', ['-c', script])).stdout).toBe(code.replace(/^\$ .*\n/gm, ''))
  },
)

test('no block is in a language that goes unchecked', () => {
  const unchecked = blocks.filter(({ language }) => !['ts', 'console', 'sh'].includes(language))
  // package/eslint.test.ts runs these two.
  expect(unchecked).toMatchObject([
    { page: 'docs/lint.md', language: 'js' },
    { page: 'docs/lint.md', language: 'js' },
  ])
})

test('every link between pages leads somewhere', () => {
  const read = (file) => readFileSync(join(root, file), 'utf8')
  // A heading that is repeated on a page gets a number.
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)]
      .map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
      .map((slug, i, all) => [slug, all.slice(0, i).filter((each) => each === slug).length])
      .map(([slug, earlier]) => (earlier === 0 ? slug : `${slug}-${earlier}`))
      .concat(text.match(/(?<=<a id=")[^"]+/g) ?? [])
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file === '' ? page : join(dirname(page), file)
        if (!existsSync(join(root, target))) return true
        return anchor !== undefined && !anchorsOf(read(target)).includes(anchor)
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})
