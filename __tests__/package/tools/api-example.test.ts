import { Eid, HexUuid } from 'branded-uuid'
import { startServer } from '../servers'
import { EID, HEX } from '../../support/vectors'

let server
beforeAll(async () => (server = await startServer('docs/examples/api/main.ts', { PORT: '0' })))
afterAll(() => server.stop())

/** Every response is searched for a hex ID, bar the caller's own in a 400. */
const call = async (path, body) => {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }
  const response = await fetch(server.url + path, body === undefined ? {} : post)
  const text = await response.text()
  const own = response.status === 400 ? /[\da-f-]{36}/.exec(path + post.body)?.[0] : undefined
  expect(text.replaceAll(own, '') + [...response.headers]).not.toMatch(
    /[\da-f]{8}(-?[\da-f]{4}){6}/i,
  )
  return { status: response.status, body: JSON.parse(text) }
}

test('accounts are created, fetched and paged by their EIDs', async () => {
  const first = await call('', { name: 'root' })
  expect(first).toEqual({
    status: 201,
    body: { id: expect.stringMatching(/^[a-z2-7]{26}$/), name: 'root', parent: null },
  })
  const accounts = [first.body]
  for (const name of 'abcdef') accounts.push((await call('', { name, parent: first.body.id })).body)

  const { id } = accounts[1]
  expect(await call(`/${id}`)).toEqual({
    status: 200,
    body: { id, name: 'a', parent: first.body.id },
  })
  expect((await call(`/${HexUuid.from(Eid.unsafeParse(id))}`)).status).toBe(400)

  const pages = [(await call('')).body]
  while (pages.at(-1).next !== null) pages.push((await call(`?after=${pages.at(-1).next}`)).body)
  expect(pages.map((page) => page.accounts.length)).toEqual([3, 3, 1])
  expect(pages.flatMap((page) => page.accounts)).toEqual(accounts)
})

test.each([
  ['params.id', `/${HEX}`, undefined],
  ['query.after', `?after=${HEX}`, undefined],
  ['body.parent', '', { name: 'x', parent: HEX }],
])('a hex UUID in %s gets a 400 that says so', async (field, path, body) => {
  const response = await call(path, body)
  expect(response.status).toBe(400)
  const message = `expected an EID, got a hex UUID: "${HEX}"`
  expect(response.body.errors).toEqual([
    { path: field.split('.'), message, cause: { _tag: 'WrongLength', length: 36, message } },
  ])
})

test('an unknown account is named by its EID', async () => {
  const at = (...path) => ({ errors: [{ path, message: `no account ${EID}` }] })
  expect(await call(`/${EID}`)).toEqual({ status: 404, body: at('params', 'id') })
  expect(await call('', { name: 'x', parent: EID })).toEqual({
    status: 400,
    body: at('body', 'parent'),
  })
})

test('a malformed path is a 400', async () => {
  expect((await call('/%zz')).status).toBe(400)
})
