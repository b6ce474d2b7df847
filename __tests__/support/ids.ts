import fc from 'fast-check'
import {
  alphabetView,
  Base62Padded,
  Base64Url,
  Eid,
  HexUuid,
  Id,
  prefixedView,
  typeIdView,
  Ulid,
  Uuid,
} from '../../src'
import * as reference from './reference'

export const rightOf = (either) => {
  if (either._tag === 'Left')
    throw new Error(`a Left: ${either.left.message ?? either.left[0].message}`)
  return either.right
}

export const leftOf = (either) => {
  if (either._tag === 'Right') throw new Error(`a Right: ${either.right}`)
  return either.left
}

export const thrownBy = (action) => {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('nothing was thrown')
}

export const views = [
  { name: 'Uuid', view: Uuid, slow: reference.base62 },
  { name: 'HexUuid', view: HexUuid, slow: reference.hex },
  { name: 'Eid', view: Eid, slow: reference.base32 },
  { name: 'Ulid', view: Ulid, slow: reference.ulid },
  { name: 'Base64Url', view: Base64Url, slow: reference.base64url },
  { name: 'Base62Padded', view: Base62Padded, slow: reference.inAlphabet(reference.BASE62) },
  { name: 'TypeId<usr>', view: typeIdView('usr'), slow: reference.typeId('usr_') },
  {
    name: 'AlphabetId<Base58>',
    view: alphabetView('Base58', reference.BASE58),
    slow: reference.inAlphabet(reference.BASE58),
  },
  // A caseless view, one without a fixed width, and one whose text may hold `_` as its prefix does.
  ...[
    ['cl', Eid, reference.base32],
    ['key', Uuid, reference.base62],
    ['api_key', Base64Url, reference.base64url],
  ].map(([prefix, inner, slow]) => ({
    name: `Prefixed<${prefix}, ${inner.min._view}>`,
    view: prefixedView(prefix, inner),
    slow: reference.prefixed(`${prefix}_`, slow),
  })),
]

export const idOf = (view, n) => rightOf(view.fromBytes(reference.toBytes(n)))

export const numberOf = (id) => reference.fromBytes(Id.toBytes(id))

export const hexOf = (id) => HexUuid.format(HexUuid.from(id))

const uniform = fc.uint8Array({ minLength: 16, maxLength: 16 }).map(reference.fromBytes)

const nearPowerOf = (base, max) =>
  fc
    .tuple(fc.bigInt(0n, max), fc.bigInt(1n, 61n), fc.bigInt(-1n, 1n))
    .map(([power, factor, offset]) => (factor * base ** power + offset) % reference.LIMIT)

/** 128-bit numbers of every size, and those where a carry runs far. */
export const anyNumber = fc.oneof(
  uniform,
  fc.tuple(uniform, fc.bigInt(0n, 128n)).map(([n, shift]) => n >> shift),
  nearPowerOf(2n, 128n),
  nearPowerOf(62n, 21n),
)

const anyUnit = fc
  .oneof(fc.integer({ min: 0, max: 127 }), fc.integer({ min: 0, max: 0xffff }))
  .map((code) => String.fromCharCode(code))

/** Valid texts, and texts one slip away from them. */
export const nearly = (texts) =>
  fc.oneof(
    texts,
    fc.mixedCase(texts),
    fc
      .tuple(texts, fc.nat(), fc.nat(1), fc.oneof(anyUnit, fc.constant('')))
      .map(([text, n, cut, unit]) => {
        const at = n % (text.length + 1)
        return text.slice(0, at) + unit + text.slice(at + cut)
      }),
  )

const circular = {}
circular.self = circular
const revoked = Proxy.revocable({}, {})
revoked.revoke()

/** Values that trip up code which prints or converts its input. */
export const awkwardValues = [
  undefined,
  null,
  7,
  NaN,
  10n ** 30n,
  true,
  Symbol('id'),
  () => 0,
  circular,
  revoked.proxy,
  Object.create(null),
  Object('0'),
  ['0'],
  { length: 26 },
  new Uint16Array(16),
  new DataView(new ArrayBuffer(16)),
  Eid.max,
]
