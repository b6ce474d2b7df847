// postgres.js 3 or 4, which binds and gives IDs itself. This is only for objects.
import { Eid } from 'branded-uuid'
import { postgresJsType } from 'branded-uuid/postgres'
import postgres from 'postgres'

const sql = postgres(process.env.DATABASE_URL!, { types: { uuid: postgresJsType(Eid) } })

const id = Eid.unsafeParse('rvf73a77ozfsvcttryebfrnlem')
const [row] = await sql`SELECT ${id}::uuid AS id WHERE ${id}::uuid = ANY(${[id]})`
console.log(row) // => { id: Eid(rvf73a77ozfsvcttryebfrnlem) }
await sql.end()
