// A program as users wrote it against release 0.6.0, with what it added.
// It has to keep compiling and running as it is: add to it, but never change a line to make it pass.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import {
  alphabetView,
  Base64Url,
  Eid,
  EidFromString,
  entity,
  HexUuid,
  HexUuidFromString,
  idRecord,
  issuesOf,
  standard,
  textEntity,
  toCodec,
  typeIdView,
  Uuid,
  UuidFromPaddedString,
} from 'branded-uuid'
import type {
  AlphabetText,
  AnyId,
  CustomView,
  DecodeError,
  EntityStorage,
  HexUuidText,
  IdCodec,
  Issue,
  PlainCodec,
  TextEntity,
  TypeIdText,
  UnsafeDecoder,
  UuidText,
  Via,
} from 'branded-uuid'
import plugin, { configs } from 'branded-uuid/eslint'
import { zodId, zodText, type ZodText, type ZodTextParams } from 'branded-uuid/zod'
import type { Either } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import {
  JsonFromString,
  mapOutput,
  optionFromNullable,
  withMessage,
  withValidate,
} from 'io-ts-types'
import * as z from 'zod'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const same = <A, B>(proof: Same<A, B>) => proof
const left = <E,>(result: Either<E, unknown>): E =>
  result._tag === 'Left' ? result.left : assert.fail('a Right')

const HEX = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'
const EID = 'af7sfytzwb6mhgge3qgaybzzr4'
const BASE62 = '2p5oQZoHTv0zeY5yG21K3'
const USR = 'usr_01fwhe4ydgfk1shh6w1g60eecf'

const UserId = textEntity('User', typeIdView('usr'))
const OrderId = entity('Order', Eid)
type UserId = typeof UserId.min
type OrderId = typeof OrderId.min
const [ada, order] = [UserId.unsafeParse(USR), OrderId.unsafeParse(EID)]

// issuesOf.
const found = (codec: t.Mixed, input: unknown) =>
  issuesOf(left(codec.decode(input))).map(({ path, cause }: Issue) => [path.join(), cause?._tag])
const message = 'expected a TypeID as a string, got the number 7'
assert.deepEqual(issuesOf(left(t.type({ ids: t.array(UserId) }).decode({ ids: [7] }))), [
  { path: ['ids', 0], message, cause: { _tag: 'WrongType', message } },
])

// A large request with ordinary keys has every one of its issues.
const Rows = t.type({ memberships: t.array(t.type({ organizationId: UserId })) })
const rows = { memberships: Array(40_000).fill({ organizationId: 7 }) }
assert.equal(found(Rows, rows).length, 40_000)
assert.equal(standard(Rows)['~standard'].validate(rows).issues?.length, 40_000)

// A message around IDs has the cause, also behind a pipe and where a union refuses the value.
const told = (codec: t.Mixed) => withMessage(codec, () => 'Choose users')
const Owner = t.type({ owner: t.union([UserId, t.null]) })
assert.deepEqual(found(told(t.array(UserId)), [USR, 7]), [['', 'WrongType']])
assert.deepEqual(found(told(Owner), { owner: 'me' }), [['', 'WrongPrefix']])
assert.deepEqual(found(told(Owner), {}), [['', 'WrongType']])
assert.deepEqual(found(t.string.pipe(JsonFromString).pipe(told(Owner)), '{}'), [['', 'WrongType']])
const Terse = withValidate(OrderId.Hex, (input, context) =>
  OrderId.Hex.validate(input, context)._tag === 'Left'
    ? t.failure(input, context)
    : t.success(order),
)
for (const codec of [Terse, OrderId.via(t.union([EidFromString, HexUuidFromString]))]) {
  assert.throws(
    () => codec.unsafeDecode('me'),
    ({ cause }) => cause._tag === 'WrongLength',
  )
}

// Unions of objects: one that io-ts indexes, one with a single object, and one without a tag.
const Card = t.type({ type: t.literal('card'), holder: UserId })
const Invoice = t.type({ type: t.literal('invoice'), days: t.number })
assert.deepEqual(found(t.union([Card, Invoice]), { type: 'cash' }), [['', undefined]])
assert.deepEqual(found(t.union([Card, t.null]), { type: 'cash', holder: 7 }), [
  ['type', undefined],
  ['holder', 'WrongType'],
])
assert.equal(found(t.union([Card, Owner]), { holder: USR }).length, 2)
const Payment = standard(t.union([Card, Invoice, t.null]))
assert.deepEqual(
  Payment['~standard'].validate({ type: 'card' }).issues?.map(({ path }) => path),
  [['holder'], ['type'], ['days'], []],
)

// toCodec.
const id: PlainCodec<unknown, UserId, UserId> = toCodec(UserId)
const errors: DecodeError = left(C.struct({ id }).decode({ id: 7 }))
assert.deepEqual(issuesOf(errors)[0].path, ['id'])
const drawn = (codec: t.Mixed, input: unknown) => D.draw(left(toCodec(codec).decode(input)))
assert.match(drawn(t.partial({ id: UserId }), { id: 7 }), /^optional property "id"/)
assert.match(drawn(t.record(t.string, UserId), { id: 7 }), /^optional property "id"/)
assert.match(drawn(idRecord(UserId, t.array(UserId)), { [USR]: [7] }), /^optional.*\n.*optional/)

// `via` of a view.
const Octal = alphabetView('Octal', '01234567')
const InLink = UserId.via(Uuid)
const Renamed = UserId.via(typeIdView('old'))
const InOctal = OrderId.via(Octal)
const InColumn = OrderId.via<typeof HexUuid>(HexUuid)
const Padded = UserId.via(UuidFromPaddedString)
same<typeof InLink, IdCodec<UserId, UuidText<'User'>> & UnsafeDecoder<UserId>>(true)
same<t.OutputOf<typeof Renamed>, TypeIdText<'old', 'User'>>(true)
same<t.OutputOf<typeof InOctal>, AlphabetText<'Octal', 'Order'>>(true)
same<t.OutputOf<typeof InColumn>, HexUuidText<'Order'>>(true)
same<t.OutputOf<typeof Padded>, UuidText>(true)
assert.deepEqual(
  [InLink.encode(ada), InColumn.encode(order), Padded.encode(ada), InLink.name],
  [BASE62, HEX, `0${BASE62}`, 'UserId.Text.via(Uuid)'],
)
const inEither = (isShort: boolean) => UserId.via(isShort ? Uuid : HexUuid)
same<t.OutputOf<ReturnType<typeof inEither>>, UuidText<'User'> | HexUuidText<'User'>>(true)
assert.deepEqual(
  [Renamed.encode(ada)[0], InOctal.encode(order).length, inEither(false).encode(ada)],
  ['o', 43, HEX],
)
const inAny = (view: CustomView<AnyId>): IdCodec<UserId> => UserId.via(view)
const inHex = <A extends AnyId, T extends string>(Id: TextEntity<A, T>) => Id.via(HexUuid)
const inPrefix = <P extends string>(prefix: P) => textEntity('Doc', typeIdView(prefix))
const viaPrefix = <P extends string>(p: P): IdCodec<UserId, TypeIdText<P, 'User'>> =>
  UserId.via(typeIdView(p))
const viaName = <N extends string>(n: N): IdCodec<UserId, AlphabetText<N, 'User'>> =>
  UserId.via(alphabetView(n, '01'))
assert.deepEqual([viaPrefix('usr').encode(ada), viaName('Bits').encode(ada).length], [USR, 128])
const doc: TypeIdText<'doc', 'Doc'> = inPrefix('doc').min
const hex: HexUuidText<'Doc'> = inHex(inPrefix('doc')).encode(doc)
assert.deepEqual([hex.length, inAny(JSON.parse('null') ?? Base64Url).encode(ada).length], [36, 22])
const viaOf = (via: EntityStorage<UserId, 'User'>['via']): Via<UserId, 'User'> => via
same<Parameters<Via<UserId, 'User'>>, Parameters<EntityStorage<UserId, 'User'>['via']>>(true)
assert.equal(viaOf(UserId.via)(Eid).encode(ada), EID)

// zod's schemas take any string, and their functions may be handed on.
const params: ZodTextParams = { error: 'Choose a user', abort: true }
const [Text, ...others] = [zodText(UserId, params), zodText(UserId, 'Choose'), zodText(UserId)]
same<typeof Text, ZodText<UserId>>(true)
same<(typeof others)[number], ZodText<UserId>>(true)
same<z.input<typeof Text>, string>(true)
same<ReturnType<typeof zodText>, ZodText<string>>(true)
const [Piped, Untyped] = [pipe(UserId, zodText), zodText(UserId, JSON.parse('{}'))] as const
same<typeof Piped | typeof Untyped, ZodText<UserId>>(true)
same<z.input<typeof Untyped>, string>(true)
assert.equal(Piped.parse(USR), Untyped.parse(USR))
const withParams = (given?: Parameters<typeof zodText>[1]) => zodText(UserId, given)
same<ReturnType<typeof withParams>, ZodText<UserId>>(true)
assert.deepEqual([withParams().parse(USR), others[0].parse(USR), Text.parse(USR)], [ada, ada, ada])
assert.equal([UserId.Hex, InLink].map(zodId<UserId, string>)[0].parse(HEX), ada)

const described: typeof zodText = (entity, given) => zodText(entity, given).describe('An ID')
assert.equal(described(UserId).description, 'An ID')
const inherited: ZodTextParams = Object.create({ error: 'Choose' })
assert.equal(zodText(UserId, inherited).safeParse('me').error?.issues[0].message, 'Choose')

// Text after a TypeID stays, and a view of another entity is refused.
const Renaming = t.union([typeIdView('old').FromString, typeIdView('usr').FromString])
assert.equal(UserId.via(mapOutput(Renaming, (text) => `${text}.png`)).encode(ada), `${USR}.png`)
// @ts-expect-error: an order's view
UserId.via({ min: OrderId.min, is: OrderId.is, from: OrderId.from })

// Messages, causes and optional keys that a wrapper hides.
const Told = t.union([told(Card), told(Invoice), t.null])
assert.equal(issuesOf(left(Told.decode({ type: 'cash' })))[0].message, 'Choose users')
const Filled = withValidate(Card, (u, c) => Card.validate({ type: 'card', ...Object(u) }, c))
assert.deepEqual(found(t.union([Filled, Invoice, t.null]), { holder: 'me' })[0], [
  'holder',
  'WrongPrefix',
])
const twice = { [EID]: 1, [EID.toUpperCase()]: 2 }
assert.deepEqual(found(told(idRecord(OrderId, t.number)), twice), [['', 'WrongType']])
assert.match(drawn(optionFromNullable(t.partial({ id: UserId })), { id: 7 }), /^optional/)

// The strict config has these rules, and the configs may be given by hand.
const ownConfigs: typeof configs = { recommended: configs.recommended, strict: configs.strict }
assert.equal(ownConfigs.strict, plugin.configs.strict)
assert.deepEqual(
  Object.keys(plugin.configs.strict.rules),
  ['identity', 'raw-copy', 'lost-entity', 'text-traps'].map((name) => `branded-uuid/no-${name}`),
)

// The command line, and the SQL script's functions of time.
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'))
const cli = (args: string, input = ''): [number | null, string, string] => {
  const all = [bin['branded-uuid'], ...args.split(' ')]
  const { status, stdout, stderr } = spawnSync(process.execPath, all, { input, encoding: 'utf8' })
  return [status, stdout, stderr]
}
assert.match(cli('new').join(), /^0,\w{21,22}\n,$/)
assert.deepEqual(cli(`convert --to hex 0${BASE62}`), [0, `${HEX}\n`, ''])
assert.deepEqual(cli(`convert --to hex --from-prefix usr ${USR}`), [0, `${HEX}\n`, ''])
assert.match(cli(`inspect 0${BASE62}`)[1], /^read as +base62\n/)
const nil = `usr_${'2'.repeat(25)}a`
assert.deepEqual(cli(`convert --to typeid --prefix usr ${nil}`).slice(0, 2), [0, `${nil}\n`])
for (const table of [
  (id: string) => `id,buyer\n${HEX},${id}\nid,buyer\n${HEX},${id}\n`,
  (id: string) => `note\tbuyer\n"two\nlines"\t${id}\n`,
  (id: string) => `| note | buyer |\n|---|---|\n| "a" | ${id} |\n`,
]) {
  const rewritten = cli('rewrite --from hex --to eid --column buyer', table(HEX))
  assert.deepEqual(rewritten.slice(0, 2), [0, table(EID)])
}
const [, script] = cli('sql')
for (const name of ['new(at ', 'first_at(at ', 'last_at(at ', 'made_at(id ']) {
  assert(script.includes(`FUNCTION uuid_${name}`))
}

console.log('ran to the end')
