// pg, which binds and gives IDs itself. This is only for objects.
import { Eid } from 'branded-uuid'
import { uuidArrayOid, uuidArrayParser, uuidOid, uuidParser } from 'branded-uuid/postgres'
import pg from 'pg'

const types = new pg.TypeOverrides()
types.setTypeParser(uuidOid, uuidParser(Eid))
types.setTypeParser(uuidArrayOid, uuidArrayParser(Eid))
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, types })

const { rows } = await pool.query('SELECT ARRAY[$1::uuid, NULL] AS ids', [Eid.min])
console.log(rows) // => [ { ids: [ Eid(aaaaaaaaaaaaaaaaaaaaaaaaaa), null ] } ]
await pool.end()
