import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, writeScratch } from '../support/compile'
import { node } from '../support/run'

const program = readFileSync(join(__dirname, 'program.mts'), 'utf8')
const paths = writeScratch('released', [
  ['program.mts', program],
  ['program.cts', program],
])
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
