import { Eid, HexUuid, entity, typeIdView, Ulid } from '../../src'
import { awkwardValues, rightOf, thrownBy } from '../support/ids'
import { report } from '../support/report'
import { HEX } from '../support/vectors'

const v7 = HexUuid.unsafeParse('017f22e2-79b0-7cc3-98c4-dc0c0c07398f')
const Thing = entity('Thing', HexUuid)
const AsUlid = Thing.via(Ulid)
const typeId = (prefix) => Thing.via(typeIdView(prefix))
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF'
const ZEROS = '0'.repeat(26)

describe('ULID', () => {
  test('known answers, in any letter case', () => {
    expect([v7, Eid.min, Eid.max].map(AsUlid.encode)).toEqual([ULID, ZEROS, '7' + 'Z'.repeat(25)])
    expect([ULID, ULID.toLowerCase()].map(AsUlid.decode).map(rightOf)).toEqual([v7, v7])
  })

  test.each([
    ['8' + ZEROS.slice(1), 'got a value that does not fit in 128 bits'],
    ...[...'ILOU\u212a'].map((char) => [ULID.slice(0, 25) + char, 'at index 25']),
    [ULID.slice(1), 'of 26 characters, got 25'],
    [HEX, 'expected a ULID, got a hex UUID'],
  ])('refuses %s', (text, words) => {
    expect(report(AsUlid, text)).toEqual([expect.stringContaining(words)])
  })
})

describe('TypeID', () => {
  // All but the first are from the specification's valid.yml.
  test.each([
    ['user', 'user_01fwhe4ydgfk1shh6w1g60eecf', `${v7}`],
    ['', ZEROS, '00000000-0000-0000-0000-000000000000'],
    ['', '0000000000000000000000000g', '00000000-0000-0000-0000-000000000010'],
    ['', '00000000000000000000000010', '00000000-0000-0000-0000-000000000020'],
    ['', '7zzzzzzzzzzzzzzzzzzzzzzzzz', 'ffffffff-ffff-ffff-ffff-ffffffffffff'],
    ['prefix', 'prefix_0123456789abcdefghjkmnpqrs', '0110c853-1d09-52d8-d73e-1194e95b5f19'],
    ['prefix', 'prefix_01h455vb4pex5vsknk084sn02q', '01890a5d-ac96-774b-bcce-b302099a8057'],
    ['pre_fix', `pre_fix_${ZEROS}`, '00000000-0000-0000-0000-000000000000'],
  ])('%p reads and writes %s', (prefix, text, uuid) => {
    expect(rightOf(typeId(prefix).decode(text))).toEqual(HexUuid.unsafeParse(uuid))
    expect(typeId(prefix).encode(HexUuid.unsafeParse(uuid))).toBe(text)
  })

  test.each([
    ['user', `order_${ZEROS}`, `expected a TypeID with the prefix "user_", got "order_${ZEROS}"`],
    ['user', ZEROS, 'with the prefix "user_"'],
    ['user', `USER_${ZEROS}`, 'with the prefix "user_"'],
    ['user', `user__${ZEROS}`, 'with the prefix "user_"'],
    ['user', `user_key_${ZEROS}`, 'with the prefix "user_"'],
    ['user', HEX, 'got a hex UUID'],
    ['', `_${ZEROS}`, 'with no prefix'],
    ['', `user_${ZEROS}`, 'with no prefix'],
    ['user', `user_${ZEROS}0`, 'of 31 characters, got 32'],
    ['user', `user_${ZEROS.slice(1)}`, 'of 31 characters, got 30'],
    ['user', `user_${ULID}`, '"F" at index 7'],
    ['user', 'user_i23456789ol23456789oi23456', '"i" at index 5'],
    ['user', 'user_123456789-123456789-123456', '"-" at index 14'],
    ['user', 'user_8zzzzzzzzzzzzzzzzzzzzzzzzz', 'does not fit in 128 bits'],
  ])('%p refuses %s', (prefix, text, words) => {
    expect(report(typeId(prefix), text)).toEqual([expect.stringContaining(words)])
  })

  test.each(['User', 'a1', 'pre.fix', 'pr\u00e9fix', ' a', '_a', 'a_', '_', 'a\n', 'a'.repeat(64)])(
    '%p is no prefix',
    (prefix) => {
      expect(thrownBy(() => typeId(prefix)).cause._tag).toBe('WrongPrefix')
    },
  )
})

test.each([AsUlid, typeId('user')])('$name reports any input without throwing', (codec) => {
  for (const input of [...awkwardValues, 'a'.repeat(1e8)]) {
    expect(report(codec, input)).toEqual([expect.stringMatching(/^expected .{10,90}$/)])
  }
})
