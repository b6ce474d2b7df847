// The whole way of docs/schemas.md: from one model, through each server's document, to a client.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Base62Padded, HexUuid, textEntity, typeIdView } from 'branded-uuid'
import { node, root } from '../../support/run'
import { HEX } from '../../support/vectors'
import { compileProject, filesOf, writeProject } from '../pageProject'
import { devTool, succeeded } from '../support'

const [USR, ORD] = ['usr', 'ord'].map((prefix) => `${prefix}_01fwhe4ydgfk1shh6w1g60eecf`)
const [user, order, product] = [
  textEntity('User', typeIdView('usr')),
  textEntity('Order', typeIdView('ord')),
  textEntity('Product', HexUuid),
].map(({ jsonSchema }) => jsonSchema)

const folder = join(root, 'docs/examples/openapi')
const example = (file) => readFileSync(join(folder, file), 'utf8')
const isClient = (file) => file.startsWith('with-')

const LISTEN = {
  hono: `const { serve } = await import('@hono/node-server')
    const url = await new Promise((resolve) => serve(
      { fetch: app.fetch, hostname: '127.0.0.1', port: 0 },
      ({ port }) => resolve('http://127.0.0.1:' + port),
    ))`,
  fastify: `const url = await app.listen({ host: '127.0.0.1', port: 0 })`,
  nest: `await app.listen(0, '127.0.0.1'); const url = await app.getUrl()`,
}

let cwd
beforeAll(async () => {
  const servers = readdirSync(folder).filter((file) => !isClient(file))
  cwd = writeProject('generated-clients', {
    ...filesOf('docs/schemas.md'),
    ...Object.fromEntries(servers.map((file) => [`src/${file}`, example(file)])),
  })
  await compileProject(cwd)
})

/** Starts a server, and gives the value of an expression that may use its `url` and `document`. */
const beside = async (server, expression) => {
  const script = `const { app, document } = await import('./out/${server}.js')
    ${LISTEN[server]}
    process.stdout.write(JSON.stringify(await (${expression})), () => process.exit())`
  return JSON.parse(succeeded(await node(['--input-type=module', '-e', script], { cwd })))
}

/** Generates from a server's document, and compiles a client against the result. */
const compileClient = async (server, generator, code) => {
  writeFileSync(join(cwd, 'openapi.json'), JSON.stringify(await beside(server, 'document')))
  succeeded(await node([`out/${generator}.js`], { cwd }))
  writeFileSync(join(cwd, 'src/use.ts'), code)
  const flags =
    '--ignoreConfig --strict --skipLibCheck --module nodenext --rootDir src --outDir out'
  return node([devTool('tsc'), ...flags.split(' '), 'src/use.ts'], { cwd })
}

const reorderBy = (server) =>
  beside(server, `(await import('./out/use.js')).reorder(url, '${USR}')`)
const firstOrder = {
  id: expect.stringMatching(/^ord_/),
  buyer: USR,
  replaces: null,
  quantities: {},
}

describe.each(Object.keys(LISTEN))('%s', (server) => {
  test('its document names the entity in the path, the body and the response', async () => {
    const { paths } = await beside(server, 'document')
    const { post } = paths['/orders']
    const { get } = paths['/orders/{id}']
    const jsonOf = ({ content }) => content['application/json'].schema
    const fields =
      server === 'hono'
        ? { replaces: { anyOf: [{ type: 'null' }, order] }, quantities: { propertyNames: product } }
        : { replaces: { ...order, nullable: true }, quantities: { type: 'object' } }
    expect(jsonOf(post.requestBody)).toMatchObject({
      properties: { buyer: user, ...fields },
      required: ['buyer', 'replaces', 'quantities'],
    })
    expect(jsonOf(get.responses[200]).properties).toMatchObject({ id: order, ...fields })
    const { title, pattern } = order
    expect(get.parameters).toMatchObject([{ name: 'id', in: 'path', schema: { title, pattern } }])
  })

  test('it gives a key its one spelling, and refuses a bad ID', async () => {
    const loud = HEX.toUpperCase()
    const good = { buyer: USR, replaces: ORD, quantities: { [loud]: 0 } }
    const requests = [
      ['/orders', good],
      ['/orders', { ...good, quantities: { [loud]: 1, [HEX]: 2 } }],
      ['/orders', { ...good, replaces: USR }],
      [`/orders/${USR}`],
      [`/orders/${ORD}`],
    ]
    const [created, ...rest] = await beside(
      server,
      `Promise.all(${JSON.stringify(requests)}.map(async ([path, body]) => {
        const headers = { 'content-type': 'application/json' }
        const response = await fetch(url + path, body && { method: 'POST', headers, body: JSON.stringify(body) })
        return response.ok ? response.json() : response.status
      }))`,
    )
    expect(created).toEqual({ ...firstOrder, replaces: ORD, quantities: { [HEX]: 0 } })
    expect(rest).toEqual([400, 400, 400, 404])
  })

  test('the types of openapi-typescript refuse another entity, and their client runs', async () => {
    succeeded(await compileClient(server, 'generate-types', example('with-openapi-fetch.ts')))
    expect(await reorderBy(server)).toEqual(firstOrder)
  })
})

test('the client of @hey-api/openapi-ts refuses another entity, and runs', async () => {
  succeeded(await compileClient('hono', 'generate-client', example('with-hey-api.ts')))
  expect(await reorderBy('hono')).toEqual(firstOrder)
})

describe.each([
  ['generate-types', 'src/api.ts'],
  ['generate-client', 'src/client/types.gen.ts'],
])('%s', (generator, output) => {
  const generateFrom = (properties) => {
    const schemas = { Thing: { type: 'object', properties } }
    const document = { openapi: '3.1.0', info: { title: 'Things', version: '1' }, paths: {} }
    writeFileSync(
      join(cwd, 'openapi.json'),
      JSON.stringify({ ...document, components: { schemas } }),
    )
    return node([`out/${generator}.js`], { cwd })
  }

  test("does not give an entity's type to its text in another view", async () => {
    const link = textEntity('Order', typeIdView('ord')).via(Base62Padded).jsonSchema
    succeeded(await generateFrom({ own: order, link }))
    expect(readFileSync(join(cwd, output), 'utf8').match(/(own|link)\?: [\w.]+/g)).toEqual([
      expect.stringMatching(/OrderId$/),
      'link?: string',
    ])
  })

  test('stops at an entity that is not exported', async () => {
    const { code, stdout, stderr } = await generateFrom({
      id: textEntity('Ticket', HexUuid).jsonSchema,
    })
    expect([code, stdout + stderr]).toEqual([
      1,
      expect.stringContaining('export the entity TicketId'),
    ])
  })
})

test('with openapi-fetch 0.17, an ID from a response is no longer an ID', async () => {
  const code = example('with-openapi-fetch.ts').replace("'openapi-fetch'", "'openapi-fetch-0.17'")
  const { stdout } = await compileClient('hono', 'generate-types', code)
  expect(stdout).toMatch(/Type '\{.*' is not assignable to type/)
})
