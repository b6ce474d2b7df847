import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { node, run } from '../support/run'
import { devTool, newestNode, packed, succeeded, tool } from './support'

const USR = 'usr_01fwhe4ydgfk1shh6w1g60eecf'
const OURS = 'expected a TypeID'

let outcomes
beforeAll(async () => {
  const script = join(__dirname, 'tools/validators.mjs')
  outcomes = JSON.parse(succeeded(await run(newestNode, [script], { cwd: packed })))
})

describe.each([
  'tRPC 10',
  'tRPC 11.0',
  'tRPC',
  'oRPC',
  'Hono',
  'h3',
  'TanStack Start',
  'TanStack Router',
])('%s', (taker) => {
  test.each([
    ['entity', 'object', OURS],
    ['textEntity', 'string', OURS],
    ['standard(entity)', 'object', OURS],
    ['standard(refinement)', 'object', OURS],
    ['a clone of entity', 'object', 'no user: '],
    ['a clone of textEntity', 'string', 'no user: '],
    ['a clone of standard(entity)', 'object', 'no user: '],
    ['a clone of standard(refinement)', 'object', 'no user: '],
    ['standard(clone)', 'object', 'no user: '],
  ])('validates with %s', (validator, kind, words) => {
    expect(outcomes[`${taker}: ${validator}`]).toEqual([
      `${kind} ${USR}`,
      { threw: expect.stringMatching(new RegExp(`${words}.*nope`)) },
      { threw: expect.stringMatching(new RegExp(`${words}.*ord_01`)) },
      { threw: expect.stringMatching(new RegExp(`${words}.*42`)) },
    ])
  })
})

test.each([
  ['trpc-10', 'trpc-10'],
  ['trpc-11.0', 'trpc-11.0'],
  ['trpc-newest', '@trpc/server'],
])('%s infers the ID, not an Either', async (name, folder) => {
  symlinkSync(tool(folder), join(packed, 'node_modules', name))
  writeFileSync(
    join(packed, `${name}.ts`),
    `import { Eid, type EidText, entity, standard } from 'branded-uuid'
    import * as t from 'io-ts'
    import { initTRPC } from '${name}'
    const UserId = entity('User', Eid)
    const { procedure } = initTRPC.create()
    procedure.input(UserId).query(({ input }): Eid<'User'> => input)
    procedure.input(standard(UserId)).query(({ input }): Eid<'User'> => input)
    procedure.input(standard(t.union([UserId, t.null]))).query(({ input }): Eid<'User'> | null => input)
    procedure.input(UserId.Text).query(({ input }): EidText<'User'> => input)`,
  )
  const flags = '--noEmit --strict --skipLibCheck --module preserve'.split(' ')
  const tsc = devTool('../typescript/bin/tsc')
  expect(succeeded(await node([tsc, ...flags, `${name}.ts`], { cwd: packed }))).toBe('')
})
