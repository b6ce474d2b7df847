// The Postgres functions of time beside `timeline`, for PGlite and for a real server.
import fc from 'fast-check'
import { HexUuid, textEntity, timeline } from '../../src'
import { anyNumber, hexOf, idOf, rightOf } from './ids'

const RowId = textEntity('Row', HexUuid)

/** Each layout's first and last Unix millisecond, and its number of random bits in `uuid_new`. */
const LAYOUTS = [
  { layout: 'v7', min: 0, max: 2 ** 48 - 1, randomBits: 62 },
  { layout: 'v6', min: Date.parse('1582-10-15'), max: 103_072_857_660_683, randomBits: 61 },
  { layout: 'sortable', min: 1.6e12, max: 1.6e12 + 2 ** 32 * 1000 - 1, randomBits: 62 },
  { layout: 'unix-ms', min: 0, max: 2 ** 48 - 1, randomBits: 62 },
]
const ZONES = ['UTC', 'America/St_Johns', 'Pacific/Kiritimati', 'Australia/Lord_Howe']
const TAKE_A_TIME = ['uuid_new', 'uuid_first_at', 'uuid_last_at']
const V7 = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'

/** A Unix millisecond and the microseconds after it, as Postgres reads them. */
const literal = ([ms, micros]) =>
  new Date(ms)
    .toISOString()
    .replace(/^\+0/, '')
    .replace('Z', `${String(micros).padStart(3, '0')}+00`)

/** The edges, the moments around 1970 and a change of clocks, and a sample of all others. */
const timesFor = ({ min, max }) => [
  ...[min, min + 1, -1, 0, Date.parse('2025-03-09T05:30Z'), max - 1, max]
    .filter((ms) => ms >= min)
    .flatMap((ms) => [0, 1, 499, 500, 999].map((micros) => [ms, micros])),
  ...fc.sample(fc.tuple(fc.integer({ min, max }), fc.nat(999)), 300),
]

/** `query(sql, values)` gives rows. A layout gets `collation`, as it would from a column. */
export const testTimes = (query, collation = '"default"') => {
  /** What an expression gives for each text `t`, as text. */
  const results = async (expression, texts) => {
    const rows = await query(
      `SELECT (${expression})::text AS result FROM json_array_elements_text($1::text::json) AS t`,
      [JSON.stringify(texts)],
    )
    return rows.map(({ result }) => result)
  }
  const refuses = (call, code, words) =>
    expect(query(`SELECT ${call}`)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    })

  describe.each(LAYOUTS)('the layout $layout', ({ layout, min, max, randomBits }) => {
    const { time, firstAt, lastAt } = timeline(RowId, { layout })
    const msOf = (hex) => time(RowId.unsafeParse(hex)).value?.getTime()
    const times = timesFor({ min, max })
    const call = (name, first = 't::timestamptz') =>
      `${name}(${first}, '${layout}' COLLATE ${collation})`
    const callAtTimes = (name) => results(call(name), times.map(literal))

    describe.each(ZONES)('in %s', (zone) => {
      beforeAll(() => query(`SET TimeZone = '${zone}'`))
      afterAll(() => query('RESET TimeZone'))

      test.each([
        ['uuid_first_at', firstAt],
        ['uuid_last_at', lastAt],
      ])('%s gives what timeline does for the millisecond', async (name, bound) => {
        expect(await callAtTimes(name)).toEqual(times.map(([ms]) => rightOf(bound(new Date(ms)))))
      })

      test('uuid_new gives an ID of the millisecond', async () => {
        expect((await callAtTimes('uuid_new')).map(msOf)).toEqual(times.map(([ms]) => ms))
      })

      test('uuid_made_at gives what timeline does, for any bytes', async () => {
        const ids = [
          ...times.flatMap(([ms]) => [firstAt, lastAt].map((at) => rightOf(at(new Date(ms))))),
          ...fc.sample(anyNumber, 500).map((n) => hexOf(idOf(HexUuid, n))),
          // Every version and variant, with the times at which a layout starts or stops fitting.
          ...['00000000-0000', '00000001-03e7', '00000001-03e8', 'ffffffff-ffff'].flatMap((stamp) =>
            [...'0123456789abcdef'].flatMap((version) =>
              [...'78bc'].map((variant) => `${stamp}-${version}fff-${variant}000-000000000000`),
            ),
          ),
        ]
        // Postgres sends a time as microseconds since 2000, which nothing rounds.
        const sent = `encode(timestamptz_send(${call('uuid_made_at', 't::uuid')}), 'hex')`
        const micros = `('x' || ${sent})::bit(64)::bigint + ${Date.parse('2000-01-01') * 1000}`
        expect(await results(micros, ids)).toEqual(
          ids.map(msOf).map((ms) => (ms === undefined ? null : `${BigInt(ms) * 1000n}`)),
        )
      })
    })

    test('uuid_new rises with each microsecond', async () => {
      const start = Date.parse('2025-03-01') - 1
      const steps = Array.from({ length: 2000 }, (_, i) => [start + Math.floor(i / 1000), i % 1000])
      const ids = await results(call('uuid_new'), steps.map(literal))
      expect(ids).toEqual([...ids].sort())
    })

    test(`uuid_new has ${randomBits} bits that differ between the IDs of one moment`, async () => {
      const ids = await results(call('uuid_new'), Array(200).fill('2025-03-01 00:00+00'))
      const [first, ...rest] = ids.map((id) => BigInt(`0x${id.replaceAll('-', '')}`))
      const varying = rest.reduce((bits, n) => bits | (n ^ first), 0n)
      expect(varying.toString(2).replaceAll('0', '')).toHaveLength(randomBits)
    })

    test.each(TAKE_A_TIME)('%s refuses the times that timeline does', async (name) => {
      expect([min - 1, max + 1].map((ms) => firstAt(new Date(ms))._tag)).toEqual(['Left', 'Left'])
      const outside = [
        literal([min - 1, 999]),
        literal([max + 1, 0]),
        '4000-01-01 BC',
        '294000-01-01',
      ]
      for (const at of outside) {
        await refuses(call(name, `'${at}'`), '22008', `for the layout "${layout}", got `)
      }
      for (const at of ['infinity', '-infinity']) {
        await refuses(call(name, `'${at}'`), '22008', `got ${at}`)
      }
    })
  })

  test("the examples of RFC 9562 have that document's time, and v7 is the default", async () => {
    const at = "timestamptz '2022-02-22 14:22:22-05'"
    expect(
      await query(`SELECT uuid_made_at('${V7}') = ${at} AS v7,
        uuid_made_at(id => '1ec9414c-232a-6b00-b3c8-9f6bdeced846', layout => 'v6') = ${at} AS v6,
        uuid_first_at(at => ${at}) AS first, uuid_last_at(at => ${at}) AS last`),
    ).toEqual([
      {
        v7: true,
        v6: true,
        first: '017f22e2-79b0-7000-8000-000000000000',
        last: '017f22e2-79b0-7fff-bfff-ffffffffffff',
      },
    ])
  })

  test('a new version 6 ID has the multicast bit, and the other layouts show no version', async () => {
    expect(
      await query(`SELECT bool_and(uuid_new(at, 'v6')::text ~ '-.[13579bdf].{10}$') AS multicast,
        max(greatest(substr(uuid_new(at, 'sortable')::text, 15, 1), substr(uuid_new(at, 'unix-ms')::text, 15, 1))) AS version
        FROM generate_series(timestamptz '2025-03-01', '2025-03-01 00:00:00.001', '1 microsecond') AS at`),
    ).toEqual([{ multicast: true, version: '0' }])
  })

  describe.each([...TAKE_A_TIME.map((name) => [name, 'now()']), ['uuid_made_at', `'${V7}'`]])(
    '%s',
    (name, first) => {
      test.each(['v4', 'V7', 'v7 ', 'unix_ms', ''])('refuses the layout "%s"', (layout) =>
        refuses(
          `${name}(${first}, '${layout}' COLLATE ${collation})`,
          '22023',
          `expected a layout among "v7", "v6", "sortable", "unix-ms", got "${layout}"`,
        ),
      )

      test('gives NULL for NULL', async () => {
        expect(await query(`SELECT ${name}(NULL) AS a, ${name}(${first}, NULL) AS b`)).toEqual([
          { a: null, b: null },
        ])
      })
    },
  )
}
