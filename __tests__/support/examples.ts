import { compile } from './compile'
import { writeScratch } from './scratch'
import { flatten, shownOutput } from './markdown'
import { node } from './run'

/** Each `{ name, code }` has to compile, and to print what its `// =>` comments show. */
export const testExamples = (folder, examples, environment = () => ({})) => {
  const paths = writeScratch(
    folder,
    examples.map(({ code }, i) => [`${i}.mts`, code]),
  )
  const { errorsIn, emit } = compile(paths)

  test.each(examples.map((example, i) => ({ ...example, path: paths[i] })))(
    '$name compiles, and prints what it shows',
    async ({ code, path }) => {
      expect(errorsIn(path)).toEqual([])
      emit(path)
      const env = { ...process.env, ...environment(), FORCE_COLOR: '0' }
      const result = await node([path.replace(/mts$/, 'mjs')], { env })
      expect({ ...result, stdout: flatten(result.stdout) }).toEqual({
        code: 0,
        stdout: shownOutput(code),
        stderr: '',
      })
    },
  )
}
