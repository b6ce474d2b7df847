import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '../support/compile'
import { writeScratch } from '../support/scratch'
import { node } from '../support/run'

const paths = writeScratch(
  'released',
  ['0.1.0', '0.2.0', '0.3.0', '0.4.0', '0.5.0', '0.6.0'].flatMap((release) => {
    const program = readFileSync(join(__dirname, `${release}.mts`), 'utf8')
    return ['mts', 'cts'].map((ending) => [`${release}.${ending}`, program])
  }),
)
const { errorsIn, emit } = compile(paths)

test.each(paths)('a program written against the release compiles and runs: %s', async (path) => {
  expect(errorsIn(path)).toEqual([])
  emit(path)
  expect(await node([path.replace(/ts$/, 'js')])).toEqual({
    code: 0,
    stdout: 'ran to the end\n',
    stderr: '',
  })
})
