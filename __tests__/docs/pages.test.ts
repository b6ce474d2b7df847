import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bin } from '../../package.json'
import { compile, writeScratch } from '../support/compile'
import { blocksOf, flatten, shownOutput } from '../support/markdown'
import { node, root, run, startPostgres } from '../support/run'

const inDocs = readdirSync(join(root, 'docs'), { recursive: true }).map((file) =>
  join('docs', file),
)
const pages = ['README.md', ...inDocs.filter((file) => file.endsWith('.md'))]
const blocks = pages.flatMap(blocksOf)

const examples = blocks.filter(({ language }) => language === 'ts')
const paths = writeScratch(
  'docs',
  examples.map(({ code }, i) => [`${i}.mts`, code]),
)
const programs = inDocs.filter((file) => file.endsWith('.ts'))
const { errorsIn, emit } = compile([...paths, ...programs.map((file) => join(root, file))])

let postgres
beforeAll(async () => (postgres = await startPostgres()))
afterAll(() => postgres.stop())

test.each(examples.map((example, i) => ({ ...example, path: paths[i] })))(
  '$page:$line compiles, and prints what it shows',
  async ({ code, path }) => {
    expect(errorsIn(path)).toEqual([])
    emit(path)
    const env = { ...process.env, DATABASE_URL: postgres.url, FORCE_COLOR: '0' }
    const result = await node([path.replace(/mts$/, 'mjs')], { env })
    expect({ ...result, stdout: flatten(result.stdout) }).toEqual({
      code: 0,
      stdout: shownOutput(code),
      stderr: '',
    })
  },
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
    { page: 'README.md', language: 'js' },
    { page: 'docs/lint.md', language: 'js' },
  ])
})

test('every link between pages leads somewhere', () => {
  const read = (file) => readFileSync(join(root, file), 'utf8')
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]+)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = join(dirname(page), file)
        if (!existsSync(join(root, target))) return true
        return anchor !== undefined && !anchorsOf(read(target)).includes(anchor)
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})
