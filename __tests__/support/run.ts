import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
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

/** Starts a TypeScript server and gives the first URL that it prints. */
export const startServer = (file, env = {}) =>
  new Promise((resolve, reject) => {
    const child = spawn(process.execPath, ['--import', 'tsx', file], {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    const exited = once(child, 'exit')
    void exited.then(([code]) => reject(new Error(`${file} exited with ${code}`)))
    const stop = () => (child.kill(), exited)
    child.stdout.once('data', (text) => resolve({ url: /\w+:\/\/\S+/.exec(text)[0], stop }))
  })

/** A Postgres for one test file: PGlite has a single session, so files cannot share one. */
export const startPostgres = (env) => startServer('__tests__/support/postgres-server.ts', env)
