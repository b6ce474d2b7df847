// package/tools/drivers.test.ts has the tests through pg, postgres.js and PGlite.
import { Eid, entity } from '../src'
import { postgresJsType, uuidArrayParser, uuidParser } from '../src/postgres'
import { EID, HEX } from './support/vectors'

test.each([uuidParser, uuidArrayParser, postgresJsType])(
  'an entity is refused, because a parser takes every column %#',
  (parser) => expect(() => parser(entity('User', Eid))).toThrow("expected a view's module"),
)

test('what is not a uuid is an error, never a value', () => {
  expect(() => uuidParser(Eid)('NULL')).toThrow('expected a hex UUID')
  expect(() => uuidArrayParser(Eid)(`{${EID}}`)).toThrow('expected a hex UUID, got an EID')
  for (const text of [HEX, '', `{${HEX}`, `{${HEX},}`, '{}{}']) {
    expect(() => uuidArrayParser(Eid)(text)).toThrow('expected a Postgres uuid[]')
  }
  expect(() => postgresJsType(Eid).serialize(7)).toThrow('expected an ID, got the number 7')
})
