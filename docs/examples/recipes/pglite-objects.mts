// PGlite, which binds and gives IDs itself. This is only for objects.
import { PGlite } from '@electric-sql/pglite'
import { Eid } from 'branded-uuid'
import { postgresJsType, uuidOid, uuidParser } from 'branded-uuid/postgres'

const { serialize } = postgresJsType(Eid)
const db = await PGlite.create({
  serializers: { [uuidOid]: (id) => serialize(id)! },
  parsers: { [uuidOid]: uuidParser(Eid) },
})

const { rows } = await db.query('SELECT $1::uuid[] AS ids', [[Eid.min, null]])
console.log(rows) // => [ { ids: [ Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa), null ] } ]
await db.close()
