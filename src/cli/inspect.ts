import { parseArgs } from 'node:util'
import { toBigInt } from '../core/bigint.js'
import { toBytes } from '../core/bytes.js'
import { swapOrder } from '../core/byteOrders.js'
import { rfcVersion } from '../layouts/rfc.js'
import { FORMS } from '../forms/knownForms.js'
import { read } from './detection.js'
import { chooseSource, FROM_FLAGS } from './formFlags.js'
import { withIdsAsPositionals } from './hyphenatedIds.js'
import { complain, print, tell } from './output.js'
import { plausibleTimes } from './plausibleTimes.js'
import { PossibleEids } from './PossibleEids.js'
import { UsageError } from './usage.js'

const FORMS_READ = `inspect reads these forms, which --from names: ${Object.keys(FORMS).join(', ')}`

const row = (label: string, text: string | number): string => label.padEnd(16) + text

export const run = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseArgs({
    args: withIdsAsPositionals(args),
    options: { json: { type: 'boolean' }, ...FROM_FLAGS },
    allowPositionals: true,
  })
  if (positionals.length !== 1)
    throw new UsageError(`inspect takes one ID, not ${positionals.length}`)
  const result = read(positionals[0], chooseSource(values))
  if (result._tag === 'Left') return complain([result.left.message, FORMS_READ], 1)

  const { form, value, text } = result.right
  const eids = new PossibleEids()
  if (form === 'typeid' && !values.from) eids.see(text)
  await tell(eids.warnings())

  // Scripts read this output, so its rows are fixed.
  const { typeid, hex, base62, eid, ulid } = FORMS
  const whole = { hex, base62, eid, ulid }
  const forms = {
    readAs: form,
    ...Object.fromEntries(Object.entries(whole).map(([name, { encode }]) => [name, encode(value)])),
    base62Padded: FORMS['base62-padded'].encode(value),
    typeidSuffix: typeid.encode(value),
    integer: toBigInt(value).toString(),
    microsoftBytes: Buffer.from(toBytes(swapOrder(value))).toString('hex'),
  }
  const version = rfcVersion(value) ?? null
  const times = plausibleTimes(value, Date.now())

  if (values.json)
    return print([JSON.stringify({ ...forms, version, plausibleTimes: times }, null, 2)])
  const guesses = Object.entries(times).map(
    ([layout, time]) => `${time}, if its layout is ${layout}`,
  )
  return print([
    ...Object.entries(forms).map(([name, text]) =>
      row(name.replace(/[A-Z]/, ' $&').toLowerCase(), text),
    ),
    row('RFC version', version ?? 'none'),
    ...(guesses.length > 0 ? guesses : ['none']).map((text) => row('plausible time', text)),
  ])
}
