import { parseArgs } from 'node:util'
import { quote } from '../core/quote.js'
import * as Eid from '../Eid.js'
import * as HexUuid from '../HexUuid.js'
import * as Ulid from '../Ulid.js'
import * as Uuid from '../Uuid.js'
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

export const run = async (args: Array<string>): Promise<void> => {
  const { kind = 'sortable', count = '1' } = parseArgs({
    args,
    options: { kind: { type: 'string' }, count: { type: 'string', short: 'n' } },
  }).values
  const generate = KINDS[choose('--kind', KINDS, kind)]
  if (!/^\d{1,15}$/.test(count)) {
    throw new UsageError(`-n takes a whole number of up to 15 digits, not ${quote(count)}`)
  }
  for (let left = Number(count); left > 0; left -= BATCH) {
    await print(Array.from({ length: Math.min(left, BATCH) }, () => generate().toString()))
  }
}
