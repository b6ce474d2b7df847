import { quote } from '../core/quote.js'
import * as Eid from '../Eid.js'
import * as HexUuid from '../HexUuid.js'
import * as Ulid from '../Ulid.js'
import * as Uuid from '../Uuid.js'
import { valueOf } from '../views/AnyId.js'
import { parseFlags, TEXT } from './flags.js'
import { chooseTo } from './formFlags.js'
import { print } from './output.js'
import { choose, UsageError } from './usage.js'

const KINDS = {
  sortable: Uuid.generate,
  v4: HexUuid.v4,
  v7: HexUuid.v7,
  eid: Eid.generate,
  ulid: Ulid.generate,
}
const BATCH = 1024

export const mint = async (args: Array<string>): Promise<void> => {
  const options = { to: TEXT, prefix: TEXT, kind: TEXT, count: { ...TEXT, short: 'n' } }
  const { values } = parseFlags({ args, options })
  const { to, prefix, count = '1' } = values
  // As an entity of that view would, only base62 gets the sortable layout.
  const { kind = to === 'base62' ? 'sortable' : 'v7' } = values
  const generate = KINDS[choose('--kind', KINDS, kind)]
  if (to === undefined && prefix !== undefined) throw new UsageError('--prefix goes with --to')
  const form = to === undefined ? undefined : chooseTo(values)
  const next = (): string => (form ? form.encode(valueOf(generate())) : generate().toString())
  if (!/^\d{1,15}$/.test(count)) {
    throw new UsageError(`-n takes a whole number of up to 15 digits, not ${quote(count)}`)
  }
  for (let left = Number(count); left > 0; left -= BATCH) {
    await print(Array.from({ length: Math.min(left, BATCH) }, next))
  }
}
