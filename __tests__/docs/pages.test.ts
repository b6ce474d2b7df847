// package/tools/manual.test.ts runs the examples that need other people's tools.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bin } from '../../package.json'
import { compile } from '../support/compile'
import { testExamples } from '../support/examples'
import { blocks, examples, fileOf, needsTools, pages, tutorial } from '../support/markdown'
import { node, root, run } from '../support/run'
import { writeScratch } from '../support/scratch'

/** The tutorial after its last step, which changes one line and the user's text. */
const withPrefix = () => {
  const [, line] = /`(const UserId = .*?)`/.exec(
    readFileSync(join(root, 'docs/tutorial.md'), 'utf8'),
  )
  const code = tutorial.code.replace(/const UserId = .*/, line).replaceAll("'af7s", "'usr_af7s")
  return {
    name: 'the tutorial with a prefix',
    code: code.replace('textEntity,', 'prefixedView, $&'),
  }
}

testExamples('docs', [tutorial, withPrefix(), ...examples.filter((each) => !needsTools(each))])

test("the README's examples need no other tool", () => {
  const own = examples.filter(({ name }) => name.startsWith('README.md'))
  expect([own.length > 0, own.filter(needsTools)]).toEqual([true, []])
})

test('an entity can be exported under isolatedDeclarations, as entities.md says', async () => {
  const [type] = /TextEntity<Eid<.*?>>/.exec(readFileSync(join(root, 'docs/entities.md'), 'utf8'))
  const code = `import { Eid, type EidText, type TextEntity, textEntity } from 'branded-uuid'
    export const TokenId: ${type} = textEntity('Token', Eid)
    export type TokenId = EidText<'Token'>`
  const [path] = writeScratch('isolated', [['ids.mts', code]])
  const flags =
    '--ignoreConfig --strict --skipLibCheck --module nodenext --declaration --isolatedDeclarations'
  const result = await node([require.resolve('typescript/bin/tsc'), ...flags.split(' '), path])
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' })
})

test('the tour compiles', () => {
  const path = join(root, 'docs/examples/tour.ts')
  expect(compile([path]).errorsIn(path)).toEqual([])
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

test('no block goes unchecked', () => {
  const isRunHere = (block) => ['ts', 'console', 'sh'].includes(block.language) && !fileOf(block)
  const others = blocks
    .filter((block) => !isRunHere(block))
    .map(({ page, language }) => `${page} ${language}`)
  // In package/, eslint.test.ts and the tests of Nest, the ORMs and the Postgres server run these.
  expect([...new Set(others)].sort()).toEqual([
    'docs/lint.md js',
    'docs/nestjs.md ts',
    'docs/orms.md prisma',
    'docs/orms.md ts',
    'docs/psql.md sql',
    'docs/schemas.md ts',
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
