// The library after a build for ES2015, in an engine that has the built-ins of ES2020 and no more.
import { runInNewContext } from 'node:vm'
import { node } from '../../support/run'
import { bundle, succeeded } from '../support'

const PROGRAM = `
  import { alphabetView, Eid, entity, HexUuid, Id, standard, textEntity, typeIdView, Ulid, Uuid, Base64Url } from 'branded-uuid'
  import * as t from 'io-ts'
  const views = [Eid, HexUuid, Uuid, Ulid, Base64Url, typeIdView('usr'), alphabetView('Octal', '01234567')]
  const entities = views.flatMap((view) => [entity('User', view), textEntity('User', view)])
  const tagOf = (action) => { try { action() } catch (error) { return error.cause._tag } }
  const Either = standard(t.string.pipe(t.union([entities[0], entities[2]], 'Either'), 'Piped'))
  report({
    trips: entities.filter((Id) => {
      const id = Id.generate()
      return Id.equals(Id.unsafeParse(String(Id.fromHex(Id.toHex(id)))), id)
    }).length,
    max: [String(Uuid.max), String(Id.toBigInt(Uuid.max))],
    v5: String(HexUuid.v5(HexUuid.namespaces.dns)('www.example.com')),
    cause: tagOf(() => Eid.unsafeParse('nope')),
    issues: [standard(t.type({ n: t.number })), Either].map((each) => each['~standard'].validate('?').issues.length),
  })`

const FORGET_NEWER_BUILT_INS = `
  const TypedArray = Object.getPrototypeOf(Int8Array)
  for (const { prototype } of [Array, String, TypedArray]) {
    for (const name of 'at findLast findLastIndex replaceAll toReversed toSorted with'.split(' ')) delete prototype[name]
  }
  delete Object.hasOwn
  const Newer = Error
  Error = function (message) { return Reflect.construct(Newer, [message], new.target ?? Newer) }
  Error.prototype = Newer.prototype`

const byBabel = async (code) => {
  const script = `const code = require('fs').readFileSync(0, 'utf8')
    const presets = [['@babel/preset-env', { targets: 'chrome 51' }]]
    process.stdout.write(require('@babel/core').transformSync(code, { presets, compact: true }).code)`
  return succeeded(await node(['-e', script], { cwd: __dirname, input: code }))
}

test.each([
  ['esbuild', () => bundle(PROGRAM, { format: 'iife', target: 'es2015', logLevel: 'error' })],
  ["Babel's preset-env", () => byBabel(bundle(PROGRAM, { format: 'iife' }))],
])('a build by %s runs', async (_, build) => {
  const report = jest.fn()
  runInNewContext(`{${FORGET_NEWER_BUILT_INS}}\n${await build()}`, { report, crypto })
  expect(JSON.parse(JSON.stringify(report.mock.calls[0][0]))).toEqual({
    trips: 14,
    max: ['7n42DGM5Tflk9n8mt7Fhc7', String(2n ** 128n - 1n)],
    v5: '2ed6657d-e927-568b-95e1-2665a8aea6a2',
    cause: 'WrongLength',
    issues: [1, 1],
  })
})
