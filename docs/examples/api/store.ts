// What the database sees: uuid columns. IDs are bound with `toHex`, and rows decode from hex.
import { HexUuid } from 'branded-uuid'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { failure } from 'io-ts/lib/PathReporter.js'
import type pg from 'pg'
import { AccountId } from './spec.js'

const InColumn = AccountId.via(HexUuid)
const Rows = t.array(t.type({ id: InColumn, name: t.string, parent: t.union([t.null, InColumn]) }))

export const openStore = async (client: pg.Client) => {
  // Temporary, so that the example leaves nothing in your database.
  await client.query(`
    CREATE TEMPORARY TABLE accounts (
      id uuid PRIMARY KEY,
      name text NOT NULL,
      parent uuid REFERENCES accounts
    )`)

  const query = async (sql: string, values: Array<string | number | undefined>) => {
    const rows = Rows.decode((await client.query(sql, values)).rows)
    if (E.isLeft(rows)) throw new Error(failure(rows.left).join('\n'))
    return rows.right
  }

  return {
    create: async (name: string, parent: AccountId | undefined) => {
      const sql = 'INSERT INTO accounts VALUES ($1, $2, $3) RETURNING *'
      const id = AccountId.toHex(AccountId.generate())
      return (await query(sql, [id, name, parent && AccountId.toHex(parent)]))[0]
    },
    find: async (id: AccountId) =>
      (await query('SELECT * FROM accounts WHERE id = $1', [AccountId.toHex(id)])).at(0),
    list: (after: AccountId | undefined, limit: number) =>
      query('SELECT * FROM accounts WHERE id > $1 ORDER BY id LIMIT $2', [
        AccountId.toHex(after ?? AccountId.min),
        limit,
      ]),
  }
}

export type Store = Awaited<ReturnType<typeof openStore>>
