import { parseArgs } from 'node:util'
import { quote } from '../core/quote.js'
import * as Eid from '../Eid.js'
import * as HexUuid from '../HexUuid.js'
import * as Ulid from '../Ulid.js'
import * as Uuid from '../Uuid.js'
import { valueOf } from '../views/AnyId.js'
import { chooseTo, TO_FLAGS } from './formFlags.js'
import { print, tell } from './output.js'
import { choose, UsageError } from './usage.js'

const KINDS = {
  sortable: Uuid.generate,
  v4: HexUuid.v4,
  v7: HexUuid.v7,
  eid: Eid.generate,
  ulid: Ulid.generate,
}
const BATCH = 1024
const IS_SORTABLE =
  'note: this is base62 in the sortable layout. For what an entity makes, give its form, as in --to hex'

export const run = async (args: Array<string>): Promise<void> => {
  const { values } = parseArgs({
    args,
    options: { ...TO_FLAGS, kind: { type: 'string' }, count: { type: 'string', short: 'n' } },
  })
  const { to, prefix, count = '1' } = values
  // As an entity of that view would, only base62 gets the sortable layout.
  const { kind = to === undefined || to === 'base62' ? 'sortable' : 'v7' } = values
  const generate = KINDS[choose('--kind', KINDS, kind)]
  if (to === undefined && prefix !== undefined) {
    throw new UsageError('--prefix goes with --to')
  }
  const form = to === undefined ? undefined : chooseTo(values)
  const next = (): string => (form ? form.encode(valueOf(generate())) : generate().toString())
  if (!/^\d{1,15}$/.test(count)) {
    throw new UsageError(`-n takes a whole number of up to 15 digits, not ${quote(count)}`)
  }
  if (to === undefined && values.kind === undefined && process.stderr.isTTY)
    await tell([IS_SORTABLE])
  for (let left = Number(count); left > 0; left -= BATCH) {
    await print(Array.from({ length: Math.min(left, BATCH) }, next))
  }
}
