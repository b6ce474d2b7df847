// A real Postgres server for the tests and the benchmark. It listens on a socket of its own, and on no port.
const { execFileSync, spawn } = require('node:child_process')
const { once } = require('node:events')
const { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { delimiter, join } = require('node:path')

const DEBIAN = '/usr/lib/postgresql'

const findPrograms = () => {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
  const folders = [
    ...process.env.PATH.split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ]
  const found = folders.find((folder) => existsSync(join(folder, 'initdb')))
  if (found === undefined) throw new Error('install a Postgres server: initdb is not on the path')
  return found
}

/** Postgres refuses to run as root, so root lends it the user `nobody`. */
const NOBODY = { uid: 65534, gid: 65534 }

/** Gives the environment in which psql and pg reach it as `app`, a role that is no superuser. */
exports.startPostgresServer = async () => {
  const programs = findPrograms()
  const folder = mkdtempSync(join(tmpdir(), 'branded-uuid-pg-'))
  const asOwner = { cwd: folder, ...(process.getuid() === 0 ? NOBODY : {}) }
  if (asOwner.uid) chownSync(folder, asOwner.uid, asOwner.gid)
  const flags = '-D data -U admin -A trust -E UTF8 --no-locale --no-sync'.split(' ')
  execFileSync(join(programs, 'initdb'), flags, asOwner)

  const args = ['-D', 'data', '-k', folder, '-p', '5432', '-F', '-c', 'listen_addresses=']
  const server = spawn(join(programs, 'postgres'), args, asOwner)
  const exited = once(server, 'exit')
  await new Promise((resolve, reject) => {
    let log = ''
    server.stderr.on('data', (text) => (log += text).includes('ready to accept') && resolve())
    exited.then(() => reject(new Error(`postgres stopped:\n${log}`)), reject)
  })

  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'))
  const env = {
    ...Object.fromEntries(inherited),
    PATH: programs + delimiter + process.env.PATH,
    PGHOST: folder,
    PGPORT: '5432',
    PGUSER: 'app',
    PGDATABASE: 'postgres',
  }
  execFileSync('psql', ['-X', '-U', 'admin', '-c', 'CREATE ROLE app LOGIN CREATEDB'], { env })
  const stop = async () => {
    server.kill('SIGINT')
    await exited
    rmSync(folder, { recursive: true })
  }
  return { env, stop }
}
