// The app of docs/nestjs.md, over HTTP.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from '@swc/core'
import { textEntity, typeIdView } from 'branded-uuid'
import { node, root } from '../../support/run'
import { compileProject, filesOf, writeProject } from '../pageProject'
import { succeeded } from '../support'

const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const [USR, ORD] = ['usr', 'ord'].map((prefix) => `${prefix}_01fwhe4ydgfk1shh6w1g60eecf`)
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const shown = {
  ...filesOf('docs/nestjs.md'),
  'src/is-id.ts': readFileSync(join(root, 'docs/examples/nestjs/is-id.ts'), 'utf8'),
}

const bySwc = (cwd, files) => {
  mkdirSync(join(cwd, 'out'))
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  }
  for (const [path, code] of Object.entries(files)) {
    writeFileSync(
      join(cwd, path.replace(/^src(.*)ts$/, 'out$1js')),
      transformSync(code, { jsc }).code,
    )
  }
}

/** Starts the app, and gives its answer to each request. One with a body is a POST. */
const answers = async (name, compile, files, requests) => {
  const cwd = writeProject(name, files)
  await compile(cwd, files)
  const script = `const { app } = await import('./out/main.js')
    const answers = []
    for (const [path, body] of ${JSON.stringify(requests)}) {
      const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
      const response = await fetch(await app.getUrl() + path, body && post)
      answers.push({ status: response.status, ...await response.json() })
    }
    console.log(JSON.stringify(answers))
    await app.close()`
  const env = { ...process.env, PORT: '0' }
  return JSON.parse(succeeded(await node(['--input-type=module', '-e', script], { cwd, env })))
}

const refusal = (words) => ({ status: 400, message: [expect.stringContaining(words)] })

describe.each([
  ['tsc', compileProject],
  ['SWC', bySwc],
])('compiled by %s', (compiler, compile) => {
  test('it takes good IDs, refuses bad ones with the cause, and describes both', async () => {
    const [document, ...rest] = await answers(`nest-${compiler}`, compile, shown, [
      ['/docs-json'],
      ...[ORD, USR, HEX].map((id) => [`/orders/${id}`]),
      ...[USR, ORD, 7, undefined].map((buyer) => ['/orders', { buyer, watchers: [USR] }]),
      ...[[USR, ORD], USR].map((watchers) => ['/orders', { buyer: USR, watchers }]),
      ...['', `?after=${ORD}`, `?after=${USR}`].map((query) => [`/orders${query}`]),
    ])
    expect(rest).toMatchObject([
      { status: 200, id: ORD, stored: HEX },
      refusal(`expected a TypeID with the prefix "ord_", got "${USR}"`),
      refusal('got a hex UUID'),
      { status: 201, storedBuyer: HEX },
      refusal(`buyer: expected a TypeID with the prefix "usr_", got "${ORD}"`),
      refusal('got the number 7'),
      refusal('got undefined'),
      refusal('watchers: expected a TypeID with the prefix "usr_"'),
      refusal('watchers must be an array'),
      { status: 200, after: `ord_${'0'.repeat(26)}` },
      { status: 200, after: ORD },
      refusal('after: expected a TypeID with the prefix "ord_"'),
    ])
    const [user, order] = [
      textEntity('User', typeIdView('usr')),
      textEntity('Order', typeIdView('ord')),
    ]
    expect(document.paths['/orders/{id}'].get.parameters).toMatchObject([
      { name: 'id', in: 'path', schema: order.jsonSchema },
    ])
    expect(document.paths['/orders'].get.parameters).toMatchObject([
      {
        name: 'after',
        in: 'query',
        required: false,
        schema: { type: 'string', pattern: order.jsonSchema.pattern },
      },
    ])
    const properties = {
      buyer: user.jsonSchema,
      watchers: { type: 'array', items: user.jsonSchema },
    }
    expect(document.components.schemas).toEqual({
      NewOrder: { type: 'object', properties, required: ['buyer', 'watchers'] },
    })
  })

  test('a schema works in the query too, and each ID gets its one spelling', async () => {
    const files = {
      ...shown,
      'src/ids.ts': shown['src/ids.ts'].replace(/typeIdView(\('\w+'\))?/g, 'Eid'),
      'src/orders.controller.ts': shown['src/orders.controller.ts']
        .replace('@Param', '@Query')
        .replace("':id'", "'one'"),
    }
    const loud = EID.toUpperCase()
    const requests = [
      [`/orders/one?id=${loud}`],
      ['/orders/one'],
      ['/orders', { buyer: loud, watchers: [loud] }],
    ]
    expect(await answers(`nest-${compiler}-eid`, compile, files, requests)).toMatchObject([
      { status: 200, id: EID },
      refusal('expected an EID'),
      { status: 201, order: { buyer: EID, watchers: [EID] } },
    ])
  })
})

test.each([
  ['OrderId', 400, true],
  ['Order', 200, false],
])('under SWC, with a type named %s, a valid ID gets a %i', async (type, status, dangles) => {
  const files = {
    ...shown,
    'src/orders.dto.ts': `import { ApiProperty } from '@nestjs/swagger'
      import { ${dangles ? '' : 'type'} ${type} } from './ids.js'
      export class OrderFilter {}
      export class NewOrder { @ApiProperty() parent!: ${type} }`,
    'src/ids.ts': `${shown['src/ids.ts']}export type ${type} = typeof OrderId.min`,
    'src/orders.controller.ts': shown['src/orders.controller.ts']
      .replace('t.TypeOf<typeof OrderId>', type)
      .replace('{ OrderId,', dangles ? '$&' : `{ type ${type}, OrderId,`),
  }
  const [document, answer] = await answers(`nest-${type}`, bySwc, files, [
    ['/docs-json'],
    [`/orders/${ORD}`],
  ])
  const references = JSON.stringify(document).match(/(?<=#\/components\/schemas\/)[^"]*/g)
  expect([
    answer.status,
    references.some((name) => !(name in document.components.schemas)),
  ]).toEqual([status, dangles])
})
