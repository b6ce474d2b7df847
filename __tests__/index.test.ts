import { createRequire } from 'node:module'

const built = createRequire(__filename)('../dist/cjs')
const VIEW =
  'Bounded Eq Ord Show equals format from fromBytes is max min parse readBytes time unsafeParse'
const TIMED = 'firstAt fromDate generate generator lastAt'

// Programs rely on whatever is exported, so a new name is added here on purpose.
test.each([
  [
    'the root',
    built,
    'Base62Padded Base64Url Eid EidFromBytes EidFromString HexUuid HexUuidFromBytes HexUuidFromString Id IdFromLooseString IdMap IdSet Ulid UlidFromString alphabetView entity standard typeIdView Uuid UuidFromBytes UuidFromString hexUuidWithVersion idMap idRecord textEntity HexUuidFromMicrosoftBytes HexUuidFromMysqlBytes timeline jsonSchemaOf withJsonSchema issuesOf toCodec groupById prefixedView',
  ],
  ['Eid', built.Eid, `${VIEW} ${TIMED} random`],
  ['Ulid', built.Ulid, `${VIEW} ${TIMED} random`],
  ['a custom view', built.typeIdView('usr'), `${VIEW.replace(' time', '')} FromString`],
  [
    'Uuid',
    built.Uuid,
    `${VIEW} ${TIMED} encodeInto fromParts maxLength parseAscii timestamp tryGenerate`,
  ],
  [
    'HexUuid',
    built.HexUuid,
    `${VIEW} fromBigInt fromMicrosoftBytes namespaces v1 v1ToV6 v3 v4 v4Generator v5 v6 v6FirstAt v6FromDate v6Generator v6LastAt v6ToV1 v7 v7FirstAt v7FromDate v7Generator v7LastAt v8 variant version`,
  ],
  [
    'Id',
    built.Id,
    'hash key parseLoose tag toBigInt toBytes toMicrosoftBytes toSqlLiteral writeBytes',
  ],
])('%s exports exactly these names, none as a getter', (_, module, names) => {
  expect(Object.keys(module).sort()).toEqual(names.split(' ').sort())
  expect(
    Object.keys(module).filter((name) => Object.getOwnPropertyDescriptor(module, name).get),
  ).toEqual([])
})

test('jest can spy on a generator', () => {
  jest.spyOn(built.HexUuid, 'v4').mockReturnValueOnce(built.HexUuid.max)
  expect(built.HexUuid.v4()).toBe(built.HexUuid.max)
})

test.each(['Eid', 'HexUuid', 'Id', 'Ulid', 'Uuid'])('the root and the subpath share %s', (name) => {
  expect(createRequire(__filename)(`../dist/cjs/${name}`)).toBe(built[name])
})
