import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { root } from '../support/run'
import { project } from './support'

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
export const startPostgres = (env) => startServer('__tests__/package/tools/postgres-server.ts', env)

/** Starts a program that listens on a socket of its own, and on no port. */
const startOnSocket = (program, flagsFor, ready) =>
  new Promise((resolve, reject) => {
    const folder = project(program)
    const socket = join(folder, 'socket')
    mkdirSync(folder)
    const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
    const child = spawn(program, flagsFor(socket, folder), { cwd: folder, env })
    let log = ''
    const exited = once(child, 'exit')
    exited.then(
      () => reject(new Error(`${program} stopped:\n${log}`)),
      (cause) => reject(new Error(`install ${program}: it is not on the path`, { cause })),
    )
    const read = (text) => {
      if (ready.test((log += text))) resolve({ socket, stop: () => (child.kill(), exited) })
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
  })

export const startMariaDb = () =>
  startOnSocket(
    'mariadbd',
    (socket, folder) => [
      ...'--no-defaults --skip-networking --skip-grant-tables'.split(' '),
      ...[`--user=${userInfo().username}`, `--datadir=${folder}`, `--socket=${socket}`],
    ],
    /ready for connections/,
  )

export const startRedis = () =>
  startOnSocket(
    'redis-server',
    (socket) => ['--port', '0', '--unixsocket', socket, '--save', ''],
    /ready to accept connections/i,
  )
