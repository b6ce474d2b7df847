// What an editor shows in a project that has installed the package.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { blocksOf } from '../support/markdown'
import { packed } from './support'

const installed = join(packed, 'node_modules/branded-uuid')
const examples = blocksOf('README.md').filter(({ language }) => language === 'ts')

const serviceFor = (path) =>
  ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getCurrentDirectory: () => packed,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptSnapshot: (file) =>
      existsSync(file) ? ts.ScriptSnapshot.fromString(readFileSync(file, 'utf8')) : undefined,
    getScriptVersion: () => '1',
  })

describe.each(['mts', 'cts'])('in a .%s file', (ending) => {
  test.each(examples)(
    "each of our names in the README's example at line $line has a comment, and leads to its source",
    ({ line, code }) => {
      const path = join(packed, `editor-${line}.${ending}`)
      writeFileSync(path, code)
      const service = serviceFor(path)
      const ours = [...code.matchAll(/[A-Za-z]\w*/g)].flatMap(({ 0: name, index }) => {
        const [definition] = service.getDefinitionAtPosition(path, index) ?? []
        if (!definition?.fileName.startsWith(installed) || name === 'branded' || name === 'uuid')
          return []
        const place = { fileName: definition.fileName, pos: definition.textSpan.start }
        const { fileName, pos } = service.getSourceMapper().tryGetSourcePosition(place) ?? place
        const { documentation } = service.getQuickInfoAtPosition(path, index)
        const source = readFileSync(fileName, 'utf8').slice(pos).split('\n')[0]
        return [{ name, comment: ts.displayPartsToString(documentation), fileName, source }]
      })
      expect(ours.length).toBeGreaterThan(4)
      for (const each of ours) {
        expect(each).toMatchObject({
          comment: expect.stringMatching(/^[A-Z].{20}/s),
          fileName: expect.stringContaining(join(installed, 'src')),
          source: expect.stringContaining(each.name),
        })
      }
    },
  )
})

test("the README's links work from node_modules", () => {
  const links = readFileSync(join(installed, 'README.md'), 'utf8').match(/(?<=\]\()(?!http)[^)#]+/g)
  expect(links.length).toBeGreaterThan(10)
  expect(links.filter((link) => !existsSync(join(installed, link)))).toEqual([])
})
