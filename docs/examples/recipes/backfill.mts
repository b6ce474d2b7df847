// Version 7 IDs for rows with integer keys, which are the same in every run, for text entities.
import { HexUuid, Id, textEntity, typeIdView } from 'branded-uuid'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const UserId = textEntity('User', typeIdView('usr'))

const idFor = (date: Date, random: Uint8Array) =>
  pipe(
    HexUuid.v7FromDate({ date, random }),
    E.map(UserId.from),
    E.getOrElseW((error) => {
      throw new Error(error.message)
    }),
  )

const hashOf = (key: number) => Id.toBytes(HexUuid.v5(HexUuid.namespaces.url)(`users/${key}`))
const bytesOf = (key: number) => Buffer.from(key.toString(16).padStart(32, '0'), 'hex')

const imported = new Date('2019-06-01')
const keys = Array.from({ length: 1000 }, (_, key) => key)
console.log(new Set(keys.map((key) => idFor(imported, hashOf(key)))).size) // => 1000
// The key's own bytes will not do: rows of one millisecond would all get one ID.
console.log(new Set(keys.map((key) => idFor(imported, bytesOf(key)))).size) // => 1
console.log(idFor(imported, hashOf(7)) === idFor(imported, hashOf(7))) // => true
