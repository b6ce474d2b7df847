import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { root } from './support/run'

const src = join(root, 'src')
const files = readdirSync(src, { recursive: true }).filter((file) => file.endsWith('.ts'))

test("a source file's name tells it from every other, in any letter case", () => {
  const names = files.map((file) => basename(file).toLowerCase())
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([])
})

const importsOf = (file) =>
  [...readFileSync(join(src, file), 'utf8').matchAll(/from '(\..*)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  )

test('no file imports itself by way of others, even for types', () => {
  const isCircular = (file) => {
    const reached = new Set(importsOf(file))
    for (const each of reached) importsOf(each).forEach((next) => reached.add(next))
    return reached.has(file)
  }
  expect(files.filter(isCircular)).toEqual([])
})

test('imports run one way, as the table in docs/contributing.md shows', () => {
  const layers = [
    'cli',
    '.',
    'lint',
    'entities',
    'models',
    'codecs',
    'collections',
    'views',
    'forms',
    'layouts',
    'core',
  ]
  const layerOf = (file) => layers.indexOf(dirname(file).split('/')[0])
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => layerOf(target) < layerOf(file) || layerOf(file) < 0)
      .map((target) => `${file} imports ${target}`),
  )
  expect(upward).toEqual([])
})
