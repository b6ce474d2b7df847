import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { source } from '../../package.json'
import { node, root, run } from '../support/run'
import { bundle, packed, succeeded, tool } from './support'

const api = createRequire(join(packed, 'package.json'))('branded-uuid')

const schemaOf = (codec) => codec['~standard'].jsonSchema.input({ target: 'openapi-3.0' })

const generate = async (file) =>
  JSON.parse(succeeded(await run(tool('.bin/openapi-generator'), [file], { cwd: packed })))

test('describes the accounts example', async () => {
  copyFileSync(join(root, 'docs/examples/api/spec.ts'), join(packed, 'accounts.ts'))
  const { paths, components } = await generate('accounts.ts')
  const reference = { $ref: '#/components/schemas/AccountId' }
  expect(paths['/accounts/{id}'].get.parameters).toMatchObject([{ in: 'path', schema: reference }])
  expect(paths['/accounts'].get.parameters).toMatchObject([
    { in: 'query', schema: { type: 'string', pattern: api.EidFromString.jsonSchema.pattern } },
  ])
  expect(components.schemas.AccountId).toEqual(api.textEntity('Account', api.Eid).jsonSchema)
})

test('describes every string codec by its own schema', async () => {
  const { paths } = await generate('every-codec.ts')
  const schemas = Object.entries(api).flatMap(([name, codec]) =>
    codec.jsonSchema ? [[name, schemaOf(codec)]] : [],
  )
  expect(paths['/codecs'].get.responses[200].content['application/json'].schema.properties).toEqual(
    {
      ...Object.fromEntries(schemas),
      versioned: { ...api.hexUuidWithVersion(4, 7).jsonSchema, format: 'uuid' },
      known: { type: 'string', nullable: true },
      own: { type: 'string', format: 'date', maxLength: 10 },
      map: { type: 'object', additionalProperties: api.UuidFromString.jsonSchema },
    },
  )
})

test('describes an entity in every view, and the codecs of custom views', async () => {
  writeFileSync(
    join(packed, 'entities.cjs'),
    bundle(`export * from './entities'`, { format: 'cjs' }),
  )
  const { Base58, Usr, ...entities } = createRequire(join(packed, 'package.json'))('./entities.cjs')
  const { paths } = await generate('every-entity.ts')
  expect(
    paths['/entities'].get.responses[200].content['application/json'].schema.properties,
  ).toEqual({
    ...Object.fromEntries(Object.entries(entities).map(([name, codec]) => [name, schemaOf(codec)])),
    Base58: Base58.FromString.jsonSchema,
    record: { type: 'object', additionalProperties: entities.SlugId.jsonSchema },
    Usr: Usr.FromString.jsonSchema,
    map: { type: 'object', additionalProperties: entities.TeamId.jsonSchema },
  })
})

test.each(['Text', 'via(Uuid)'])("cannot read an entity's %s, and says so", async (member) => {
  const spec = readFileSync(join(packed, 'every-entity.ts'), 'utf8')
  writeFileSync(join(packed, 'member.ts'), spec.replace('Usr.FromString', `UserId.${member}`))
  const { code, stdout, stderr } = await run(tool('.bin/openapi-generator'), ['member.ts'], {
    cwd: packed,
  })
  expect([code, stdout + stderr]).toEqual([
    1,
    expect.stringContaining("Expected object, got 'string'"),
  ])
})

test("refuses a schema for a codec of one's own that is not of text", async () => {
  const spec = readFileSync(join(packed, 'every-codec.ts'), 'utf8')
  writeFileSync(
    join(packed, 'own.ts'),
    spec.replace("Own, { type: 'string'", "Own, { type: 'number'"),
  )
  await expect(generate('own.ts')).rejects.toThrow("a literal schema of the type 'string'")
})

test('cannot read a model function', async () => {
  const spec = readFileSync(join(packed, 'every-entity.ts'), 'utf8')
    .replace('export const spec', 'const user = (view) => t.type({ id: UserId.via(view) })\n$&')
    .replace('Usr.FromString', "user('own')")
  writeFileSync(join(packed, 'model.ts'), spec)
  await expect(generate('model.ts')).rejects.toThrow("Could not parse codec 'user'")
})

test('the file that the generator reads is a true copy of the root', async () => {
  const script = `
    import * as root from 'branded-uuid'
    import * as copy from './node_modules/branded-uuid/${source}'
    const names = (module) => Object.entries(module).map(([name, value]) => [name, { ...value }])
    ;(await import('node:assert')).deepStrictEqual(names(copy), names(root))
    console.log(Object.keys(copy.HexUuid).includes('v4'))`
  expect(succeeded(await node(['--input-type=module', '-e', script], { cwd: packed }))).toBe(
    'true\n',
  )
})
