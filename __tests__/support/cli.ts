import { bin } from '../../package.json'
import { writeScratch } from './scratch'
import { node } from './run'

export const BIN = bin['branded-uuid']

export const cli = (args, input, options) => node([BIN, ...args], { input, ...options })
export const lines = (list) => list.map((line) => `${line}\n`).join('')
export const clean = (list) => ({ code: 0, stdout: lines(list), stderr: '' })
export const sample = (name) => `__tests__/cli/cases/${name}`

/** Asserts that `rewrite` calls the content binary, as a file and on a pipe, and writes nothing. */
export const expectRefusal = async (folder, content) => {
  const flags = ['rewrite', '--from', 'hex', '--to', 'eid']
  const [path] = writeScratch(folder, [['input', content]])
  const stderr = expect.stringMatching(/^branded-uuid: .* is binary: .*--binary.*\n$/)
  const results = await Promise.all([cli([...flags, path]), cli(flags, content)])
  expect(results).toEqual(Array(2).fill({ code: 1, stdout: '', stderr }))
}
