import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { compile } from '../../support/compile'
import { testExamples } from '../../support/examples'
import { docFiles, examples, needsTools } from '../../support/markdown'
import { root } from '../../support/run'
import { writeScratch } from '../../support/scratch'
import { startPostgres } from '../servers'
import { besideTools } from '../support'

let postgres
beforeAll(async () => (postgres = await startPostgres()))
afterAll(() => postgres.stop())

testExamples(besideTools('manual'), examples.filter(needsTools), () => ({
  DATABASE_URL: postgres.url,
}))

const api = writeScratch(
  besideTools('api'),
  docFiles
    .filter((file) => file.startsWith('docs/examples/api/'))
    .map((file) => [basename(file), readFileSync(join(root, file))]),
)
const { errorsIn } = compile(api)

test.each(api)('%s compiles', (path) => {
  expect(errorsIn(path)).toEqual([])
})
