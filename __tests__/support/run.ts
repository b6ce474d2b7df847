import { execFile } from 'node:child_process'
import { join } from 'node:path'

export const root = join(__dirname, '../..')

/** Runs a program to its end, whatever its exit code. */
export const run = (command, args, { input = '', ...options } = {}) =>
  new Promise((resolve) => {
    const settings = { cwd: root, env: process.env, maxBuffer: 2 ** 28, ...options }
    const child = execFile(command, args, settings, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
    child.stdin.on('error', () => {}).end(input)
  })

export const node = (args, options) => run(process.execPath, args, options)
