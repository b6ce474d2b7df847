import { execFileSync } from 'node:child_process'
import { dirname } from 'node:path'
import { encode as msgpack } from '@msgpack/msgpack'
import { serialize as bson } from 'bson'
import initSqlJs from 'sql.js'
import { expectRefusal } from '../../support/cli'
import { writeScratch } from '../../support/scratch'
import { HEX } from '../../support/vectors'

const log = `GET /users/${HEX} 200\n`.repeat(3000)
const file = (content) => writeScratch('archived', [['input', content]])[0]

const sqlite = async () => {
  const db = new (await initSqlJs()).Database()
  return db.run(`CREATE TABLE users (id); INSERT INTO users VALUES ('${HEX}')`).export()
}
const tar = (format) =>
  execFileSync('tar', ['-c', `--format=${format}`, '-C', dirname(file(log)), 'input'])

test.each([
  ['SQLite', sqlite],
  ['SQLite without its signature', async () => (await sqlite()).subarray(16)],
  ['tar', () => tar('ustar')],
  ['old tar', () => tar('v7')],
  ['a small MessagePack map', () => msgpack({ id: HEX })],
  ['a MessagePack list', () => msgpack([100, `/users/${HEX}`, { name: 'Zo\u00eb' }])],
  ['MessagePack that is nearly all text', () => msgpack({ log })],
  ['BSON', () => bson({ id: HEX })],
  [
    'MessagePack that starts with an empty map',
    () => Buffer.concat([msgpack({}), msgpack(`/users/${HEX}`)]),
  ],
])('%s is refused, as a file and on a pipe, before anything is written', async (_, make) => {
  await expectRefusal('binaryFormats', Buffer.from(await make()))
})
