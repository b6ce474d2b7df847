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

/** An empty MariaDB that listens on a socket of its own, and on no port. */
export const startMariaDb = () =>
  new Promise((resolve, reject) => {
    const folder = project('mariadb')
    const socket = join(folder, 'socket')
    mkdirSync(folder)
    const flags = `--no-defaults --skip-networking --skip-grant-tables --user=${userInfo().username}`
    const child = spawn(
      'mariadbd',
      [...flags.split(' '), `--datadir=${folder}`, `--socket=${socket}`],
      {
        env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` },
      },
    )
    let log = ''
    const exited = once(child, 'exit')
    exited.then(
      () => reject(new Error(`mariadbd stopped:\n${log}`)),
      (cause) => reject(new Error('install MariaDB: mariadbd is not on the path', { cause })),
    )
    child.stderr.on('data', (text) => {
      if ((log += text).includes('ready for connections'))
        resolve({ socket, stop: () => (child.kill(), exited) })
    })
  })
