// The whole job of a list endpoint: a page of rows from the database, as JSON for the API.
import * as t from 'io-ts'
import { TypeID } from 'typeid-js'
import { typeid as unikuTypeId } from 'uniku/typeid'
import { v7Hexes } from './inputs.mjs'
import { asReceived, subject, z } from './subject.mjs'

const { HexUuid, textEntity, typeIdView } = subject

const PREFIXES = ['bkp', 'cl', 'usr']
const [BackupId, ClusterId, UserId] = PREFIXES.map((each) => textEntity(each, typeIdView(each)))

const ROWS = 1000
const page = asReceived(
  Array.from({ length: ROWS }, (_, i) => ({
    id: v7Hexes[i],
    cluster: v7Hexes[ROWS + i],
    author: i % 2 ? null : v7Hexes[2 * ROWS + i],
    name: `backup ${i}`,
  })),
)

const withModel = (object, nullable) => {
  const backup = (view) =>
    object({
      id: BackupId.via(view),
      cluster: ClusterId.via(view),
      author: nullable(UserId.via(view)),
      name: t.string,
    })
  const [Rows, Api] = [HexUuid, 'own'].map((view) => t.array(backup(view)))
  return (rows) => JSON.stringify(Api.encode(Rows.decode(rows).right))
}

const withZod = (convert) => {
  const [id, cluster, author] = PREFIXES.map((each) => z.uuid().transform((x) => convert(each, x)))
  const Rows = z.array(z.object({ id, cluster, author: author.nullable(), name: z.string() }))
  return (rows) => JSON.stringify(Rows.parse(rows))
}

/** It converts with our functions, and checks nothing but the IDs. */
const byHand = (rows) =>
  JSON.stringify(
    rows.map(({ id, cluster, author, name }) => ({
      id: BackupId.fromHex(id),
      cluster: ClusterId.fromHex(cluster),
      author: author === null ? null : UserId.fromHex(author),
      name,
    })),
  )

const contender = (name, job) => [name, [page], job, String]
const peers = [
  contender('zod + uniku', withZod(unikuTypeId.fromUuid)),
  contender(
    'zod + typeid-js',
    withZod((prefix, hex) => TypeID.fromUUID(prefix, hex).toString()),
  ),
]
const nullFirst = (Id) => t.union([t.null, Id])
const nullLast = (Id) => t.union([Id, t.null])

const row = (name, job, goal, others = peers) => ({
  name: `a page of 1,000 rows, ${name}`,
  goal,
  per: ROWS,
  expected: [byHand(page)],
  contenders: [contender('ours', job), ...others],
})

export const operations = [
  row('t.type, null first', withModel(t.type, nullFirst), 2),
  row('t.type, null last', withModel(t.type, nullLast), 1.8),
  row('t.strict, null first', withModel(t.strict, nullFirst)),
  row('t.strict, null last', withModel(t.strict, nullLast)),
  row('beside a loop by hand', withModel(t.type, nullFirst), undefined, [
    contender('a loop by hand', byHand),
  ]),
]
