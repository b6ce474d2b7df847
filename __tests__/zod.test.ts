import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { withFallback, withMessage, withValidate } from 'io-ts-types'
import { z } from 'zod'
import { Eid, entity, HexUuid, textEntity, typeIdView, Ulid } from '../src'
import { zodId, zodText } from '../src/zod'
import { anyNumber, nearly, views } from './support/ids'
import { report } from './support/report'
import { EID, HEX } from './support/vectors'

describe.each([entity, textEntity])('zodId of what %p gives', (declare) => {
  test.each(views)('$name is read, written and described', ({ view }) => {
    const UserId = declare('User', view)
    const Body = z.object({ id: zodId(UserId) })
    const id = UserId.from(Eid.unsafeParse(EID))
    expect(Body.parse({ id: `${id}` })).toStrictEqual({ id })
    expect(z.encode(Body, { id })).toStrictEqual({ id: `${id}` })
    for (const io of [undefined, 'input']) {
      expect(z.toJSONSchema(Body, { io }).properties.id).toEqual(UserId.jsonSchema)
    }
  })

  const UserId = declare('User', typeIdView('usr'))
  const order = declare('Order', typeIdView('ord')).generate()
  const Body = z.object({ id: zodId(UserId) })

  test.each([`${order}`, HEX, '', null, undefined, 7])('%p gets our message', (id) => {
    expect(Body.safeParse({ id }).error.issues).toMatchObject([
      { path: ['id'], message: report(UserId, id)[0] },
    ])
  })

  test.each([
    [order, 'the prefix "usr_", got "ord_'],
    [HexUuid.min, 'expected a TypeID'],
    [null, 'got null'],
  ])('%p is not encoded', (id, words) => {
    expect(z.safeEncode(Body, { id }).error.issues).toMatchObject([
      { path: ['id'], message: expect.stringContaining(words) },
    ])
  })

  test('under a schema with a check, a union encodes each member, and bad data gives an issue', () => {
    const List = z.array(zodId(UserId).or(z.literal('me'))).min(1)
    expect(z.encode(List, ['me', UserId.min])).toEqual(['me', `${UserId.min}`])
    expect(z.safeEncode(List, [order]).success).toBe(false)
  })

  test('its output schema takes only an ID of the entity', () => {
    const { out } = zodId(UserId)
    expect(out.parse(UserId.min)).toEqual(UserId.min)
    for (const other of [42, undefined, order]) expect(out.safeParse(other).success).toBe(false)
  })

  test('the JSON Schema of its output describes the ID, not the text that was read', () => {
    const schemaFor = (io) =>
      z.toJSONSchema(z.object({ id: zodId(UserId.via(HexUuid)) }), { io }).properties.id
    expect([schemaFor('input'), schemaFor('output')]).toEqual([
      UserId.via(HexUuid).jsonSchema,
      UserId.jsonSchema,
    ])
    const hex = zodId(declare('User', HexUuid))
    expect(z.toJSONSchema(hex)).not.toHaveProperty('format')
  })

  test('an ID that is held in the wrong way is not encoded, and the message says so', () => {
    const Other = (declare === entity ? textEntity : entity)('User', typeIdView('usr'))
    expect(z.safeEncode(Body, { id: Other.min }).error.issues).toMatchObject([
      { message: expect.stringContaining(`expected an ID as ${UserId.name} decodes it, got`) },
    ])
  })

  test('it works in arrays, with null and undefined, and of a codec of hex', () => {
    const Ids = z.array(zodId(UserId).nullable()).optional()
    expect([Ids.parse(undefined), Ids.parse([null, `${UserId.min}`])]).toEqual([
      undefined,
      [null, UserId.min],
    ])
    expect(zodId(UserId.via(HexUuid)).parse(`${HexUuid.min}`)).toEqual(UserId.min)
  })
})

test('what is no entity is named', () => {
  expect(() => zodId(Eid)).toThrow('expected an entity or a string codec')
})

test('an entity of objects fails in an intersection', () => {
  const UserId = zodId(entity('User', Eid))
  expect(() => z.intersection(UserId, UserId).parse(EID)).toThrow('Unmergable')
})

describe('zodText', () => {
  test.each(views)(
    '$name reads what its entity reads, and gives canonical text',
    ({ view, slow }) => {
      const UserId = textEntity('User', view)
      const schema = zodText(UserId)
      fc.assert(
        fc.property(nearly(anyNumber.map(slow.format)), (text) => {
          const { success, data } = schema.safeParse(text)
          const { right } = UserId.decode(text)
          expect([success, data]).toEqual([right !== undefined, right])
        }),
      )
    },
  )

  test.each(views)('the JSON Schema of $name takes what its entity reads', ({ view, slow }) => {
    const UserId = textEntity('User', view)
    const { title, pattern, maxLength } = z.toJSONSchema(zodText(UserId))
    expect([title, maxLength]).toEqual(['UserId', UserId.max.length])
    fc.assert(
      fc.property(nearly(anyNumber.map(slow.format)), (text) => {
        expect(new RegExp(pattern, 'u').test(text)).toBe(E.isRight(UserId.decode(text)))
      }),
    )
  })

  test('text of 2^128 and above is refused', () => {
    const schema = zodText(textEntity('User', views[0].view))
    expect(schema.safeParse('7n42DGM5Tflk9n8mt7Fhc8').error.issues).toMatchObject([
      { code: 'invalid_format' },
    ])
  })

  test.each(views)('by default, bad text in $name never reaches a refinement', ({ view }) => {
    const UserId = textEntity('User', view)
    const parse = (params) =>
      z
        .object({ id: zodText(UserId, params) })
        .refine(({ id }) => UserId.toHex(id))
        .safeParse({ id: '?' })
    for (const params of [undefined, 'No user', { error: 'No user' }, { abort: undefined }]) {
      expect(parse(params).error.issues).toMatchObject([{ code: 'invalid_format' }])
    }
    expect(() => parse({ abort: false })).toThrow('expected')
    expect(zodText(UserId, { abort: false }).safeParse('?').error.issues).toHaveLength(1)
  })

  describe.each(views)('of a clone of $name', ({ view }) => {
    const UserId = textEntity('User', view)
    const issuesOf = (clone, text) =>
      zodText(clone)
        .refine(() => false)
        .safeParse(text).error.issues
    const NotNil = withValidate(UserId, (input, context) =>
      E.flatMap(UserId.validate(input, context), (id) =>
        id === UserId.min ? t.failure(input, context, 'nobody') : t.success(id),
      ),
    )

    test('its own validation runs', () => {
      expect(zodText(NotNil).parse(UserId.max)).toBe(UserId.max)
      expect(issuesOf(NotNil, UserId.min)).toEqual([
        { code: 'custom', path: [], message: 'nobody' },
      ])
      expect(issuesOf(NotNil, '?')).toMatchObject([{ code: 'invalid_format' }])
    })

    test("a refusal by another codec of ours counts, though the text is the entity's", () => {
      const Never = withValidate(UserId, (_, context) => UserId.validate(7, context))
      expect(issuesOf(Never, UserId.min)).toMatchObject([{ code: 'custom' }])
    })

    test('its message and its fallback are used', () => {
      expect(
        issuesOf(
          withMessage(UserId, () => 'no user'),
          '?',
        ),
      ).toMatchObject([{ message: 'no user' }])
      expect(zodText(withFallback(UserId, UserId.max)).parse('?')).toBe(UserId.max)
    })
  })

  test('hex needs no version bits', () => {
    const text = '11111111-1111-1111-1111-111111111111'
    expect(z.uuid().safeParse(text).success).toBe(false)
    expect(zodText(textEntity('User', HexUuid)).parse(text)).toBe(text)
  })

  test.each([entity('User', Eid), textEntity('User', Eid).via(HexUuid), undefined])(
    'what is no text entity is named, with the remedy %#',
    (other) => expect(() => zodText(other)).toThrow(/expected a text entity.*zodId/),
  )

  const USR = /^usr_[0-7][0-9a-hjkmnp-tv-z]{25}$/
  describe.each([
    ['z.uuid()', HexUuid, (params) => z.uuid(params)],
    ['a branded regex', typeIdView('usr'), (params) => z.string(params).regex(USR, params).brand()],
  ])('beside %s', (_, view, make) => {
    const theirs = (given) =>
      make({ abort: true, ...(typeof given === 'string' ? { error: given } : given) })
    const UserId = textEntity('User', view)
    const id = UserId.fromHex(HEX)
    const ours = (params) => zodText(UserId, params)
    // The pattern of z.uuid() also demands a version.
    const differing = view === HexUuid ? ['title', 'maxLength', 'pattern'] : ['title', 'maxLength']
    const comparable = (value) =>
      JSON.stringify(value, (key, each) => (differing.includes(key) ? undefined : each))
    const issuesOf = (schema, input, options) => schema.safeParse(input, options).error.issues
    const BAD = ['', 'nope', 42, null, undefined]

    test.each([
      ['issues', (make) => BAD.map((input) => issuesOf(make(), input))],
      ['a message', (make) => BAD.map((input) => issuesOf(make('Choose a user'), input))],
      ['a message by its old name', (make) => issuesOf(make({ message: 'Choose a user' }), '')],
      ['an error function', (make) => BAD.map((x) => issuesOf(make({ error: (i) => i.code }), x))],
      ...[undefined, { abort: false }].map((params) => [
        `a refinement after bad text, with ${JSON.stringify(params)}`,
        (make) =>
          issuesOf(
            z.object({ id: make(params) }).refine(() => false),
            { id: '' },
          ),
      ]),
      ['an error map', (make) => issuesOf(make(), '', { error: ({ format }) => `no ${format}` })],
      ['a locale', (make) => issuesOf(make(), '', { error: z.locales.de().localeError })],
      ['JSON Schema', (make) => ['input', 'output'].map((io) => z.toJSONSchema(make(), { io }))],
      ['an intersection', (make) => z.intersection(make(), make()).parse(id)],
      [
        'a record key',
        (make) => [id, '?'].map((key) => z.record(make(), z.int()).safeParse({ [key]: 1 }).data),
      ],
      [
        'a template',
        (make) => [id, '?'].map((x) => z.templateLiteral(['/', make()]).safeParse(`/${x}`).data),
      ],
      ['encoding', (make) => [id, '?'].map((text) => z.safeEncode(make(), text).data)],
      ['string methods', (make) => issuesOf(make().max(3).describe('A user'), id)],
    ])('it gives the same for %s', (_, use) => {
      expect(comparable(use(ours))).toBe(comparable(use(theirs)))
    })
  })
})

test.each([entity, textEntity])('zodId takes what via makes of a view %#', (declare) => {
  const ClusterId = declare('Cluster', Eid)
  const schema = zodId(ClusterId.via(Ulid))
  expect(schema.parse(z.encode(schema, ClusterId.max))).toStrictEqual(ClusterId.max)
  expect(schema.safeParse(HEX).error.issues[0].message).toContain('expected a ULID, got a hex UUID')
})

test.each([HexUuid, Eid])('typedInput changes nothing at run time %#', (view) => {
  const UserId = textEntity('User', view)
  const outcomes = (schema) => [
    Object.keys(schema.def),
    z.toJSONSchema(schema),
    [UserId.max, 'nope', 7].map((input) => schema.safeParse(input).error?.issues),
  ]
  for (const params of [undefined, { error: 'Choose a user', abort: false }]) {
    const given = Object.freeze({ ...params, typedInput: true })
    expect(outcomes(zodText(UserId, given))).toEqual(outcomes(zodText(UserId, params)))
  }
})
