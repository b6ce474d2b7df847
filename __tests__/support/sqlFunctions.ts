// The Postgres functions beside the library, for PGlite and for a real server.
import fc from 'fast-check'
import { Base64Url, Eid, HexUuid, typeIdView, Ulid, Uuid } from '../../src'
import { anyNumber, hexOf, idOf, nearly } from './ids'
import * as reference from './reference'
import { vectors } from './vectors'

const { LIMIT } = reference
const V7 = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const SUFFIX = '01fwhe4ydgfk1shh6w1g60eecf'

/* eslint-disable branded-uuid/no-lost-entity -- prefixes are data here */
export const FUNCTIONS = [
  { name: 'eid', view: Eid, known: 'af7sfytzwb6mhgge3qgaybzzr4', slow: reference.base32 },
  { name: 'base62', view: Uuid, known: '2p5oQZoHTv0zeY5yG21K3', slow: reference.base62 },
  { name: 'ulid', view: Ulid, known: SUFFIX.toUpperCase(), slow: reference.ulid },
  {
    name: 'base64url',
    view: Base64Url,
    known: 'AX8i4nmwfMOYxNwMDAc5jw',
    slow: reference.base64url,
  },
  ...['usr', '', 'a__b', 'z'.repeat(63)].map((prefix) => ({
    name: 'typeid',
    view: typeIdView(prefix),
    known: prefix === '' ? SUFFIX : `${prefix}_${SUFFIX}`,
    slow: reference.typeId(prefix === '' ? '' : `${prefix}_`),
    more: `, '${prefix}'`,
  })),
].map(({ name, more = '', ...rest }) => ({
  ...rest,
  write: (id) => `uuid_to_${name}(${id}${more})`,
  read: (text) => `${name}_to_uuid(${text}${more})`,
  title: name + more,
}))

const LOOKALIKES = '\u212a\u017f\u0130\u0131\uff10\uff21\u0430\u00e9\u0301\u200b\u{1d7ce}'
const ASCII = Array.from({ length: 127 }, (_, i) => String.fromCharCode(i + 1))

/** Texts at the edges of a form. Postgres cannot be given a NUL or a lone surrogate. */
const textsFor = ({ known, slow }) =>
  [
    ...fc.sample(nearly(anyNumber.map(slow.format)), 600),
    ...[0, known.length >> 1, known.length - 1].flatMap((at) =>
      [...ASCII, ...LOOKALIKES].map((char) => known.slice(0, at) + char + known.slice(at + 1)),
    ),
    ...['\n', ' ', '=', '==', '\u200b'].flatMap((more) => [known + more, more + known]),
    ...[0n, LIMIT - 1n, LIMIT, 2n * LIMIT].map(slow.format),
    ...FUNCTIONS.map((other) => other.known),
    ...['', V7, `0${known}`, `00${known}`, `ord_${SUFFIX}`, `_${SUFFIX}`, `usr__${SUFFIX}`],
    known.toUpperCase(),
    known.toLowerCase(),
  ].filter((text) => !/\0|\p{Cs}/u.test(text))

/** `query(sql, values)` gives rows. The texts get `collation`, as they would from a column. */
export const testAgreement = (query, collation = '"default"') => {
  /** What an expression of `t` gives for each text: its result, or its SQLSTATE. */
  const outcomes = async (expression, texts) => {
    await query(`CREATE OR REPLACE FUNCTION pg_temp.outcome(t text) RETURNS text LANGUAGE plpgsql AS
      $$ BEGIN RETURN ${expression}; EXCEPTION WHEN OTHERS THEN RETURN SQLSTATE; END $$`)
    const rows = await query(
      `SELECT pg_temp.outcome(t COLLATE ${collation}) FROM json_array_elements_text($1::text::json) AS t`,
      [JSON.stringify(texts)],
    )
    return rows.map(({ outcome }, i) => [texts[i], outcome])
  }

  describe.each(FUNCTIONS)('$title', (functions) => {
    const { view, known, read, write } = functions

    test('writes what format does, and the known answer', async () => {
      const ids = [...fc.sample(anyNumber, 500), 0n, LIMIT - 1n].map((n) => idOf(view, n))
      const expected = [[V7, known], [null, null], ...ids.map((id) => [hexOf(id), view.format(id)])]
      expect(
        await outcomes(
          write('t::uuid'),
          expected.map(([hex]) => hex),
        ),
      ).toEqual(expected)
    })

    test('reads what parse does, and refuses all else with 22P02', async () => {
      const parsed = (text) => {
        const { right } = view.parse(text)
        return [text, right ? hexOf(right) : '22P02']
      }
      const expected = [[known, V7], [null, null], ...textsFor(functions).map(parsed)]
      expect(
        await outcomes(
          read('t'),
          expected.map(([text]) => text),
        ),
      ).toEqual(expected)
    })
  })

  test.each(['base62', 'eid'])(
    '%s has the known answers of other implementations',
    async (name) => {
      const pairs = vectors.map((row) => [row.hex, row[name]])
      expect(
        await outcomes(
          `uuid_to_${name}(t::uuid)`,
          pairs.map(([hex]) => hex),
        ),
      ).toEqual(pairs)
      expect(
        await outcomes(
          `${name}_to_uuid(t)`,
          pairs.map(([, text]) => text),
        ),
      ).toEqual(pairs.map(([hex, text]) => [text, hex]))
    },
  )

  test('a prefix is taken exactly if typeIdView takes it', async () => {
    const prefixes = [
      ...fc.sample(nearly(fc.stringMatching(/^[a-z_]{0,4}$/)), 300),
      ...['a'.repeat(63), 'a'.repeat(64), 'usr\n', '\u200b', ...LOOKALIKES, ...ASCII],
    ].filter((text) => !/\0|\p{Cs}/u.test(text))
    const written = (prefix) => {
      try {
        return `${typeIdView(prefix).from(HexUuid.unsafeParse(V7))}`
      } catch {
        return '22P02'
      }
    }
    const expected = [[null, null], ...prefixes.map((prefix) => [prefix, written(prefix)])]
    const all = [null, ...prefixes]
    expect(await outcomes(`uuid_to_typeid('${V7}', t)`, all)).toEqual(expected)
    const text = `CASE length(t) WHEN 0 THEN '' ELSE t || '_' END || '${SUFFIX}'`
    expect(await outcomes(`typeid_to_uuid(${text}, t)`, all)).toEqual(
      expected.map(([prefix, result]) => [prefix, result?.endsWith(SUFFIX) ? V7 : result]),
    )
  })
}

/** Every message that quotes an argument, with characters that a terminal or a log would act on. */
export const testQuoting = (query, collation = '"default"') =>
  test.each([
    ...['eid', 'base62', 'ulid', 'base64url'].map((name) => `${name}_to_uuid(t)`),
    "eid_to_uuid(rpad(t, 26, 'a'))",
    "typeid_to_uuid(t, 'usr')",
    "typeid_to_uuid(rpad(t, 26, '0'), '')",
    "typeid_to_uuid('', t)",
    `uuid_to_typeid('${V7}', t)`,
    ...['new', 'first_at', 'last_at'].map((name) => `uuid_${name}(now(), t)`),
    `uuid_made_at('${V7}', t)`,
  ])('the error of %s is printable ASCII', async (call) => {
    const { message } = await query(
      `SELECT ${call} FROM (SELECT $1::text COLLATE ${collation} AS t) AS given`,
      ['\u202e\u009b\x7f\x1b\\"\u{1f600}'],
    ).catch((error) => error)
    expect(message).toMatch(/^expected [ -~]+$/)
    expect(message).toContain(String.raw`"\342\200\256\302\233\177\u001b\\\"\360\237\230\200`)
  })
