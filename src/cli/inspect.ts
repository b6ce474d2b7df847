import { toBigInt } from '../core/bigint.js'
import { toBytes } from '../core/bytes.js'
import { swapOrder } from '../core/byteOrders.js'
import { rfcVersion } from '../layouts/rfc.js'
import { FORMS } from '../forms/knownForms.js'
import { asOtherForm, read } from './detection.js'
import { Doubts } from './doubts.js'
import { asPositional, parseFlags, SWITCH, TEXT } from './flags.js'
import { chooseSource } from './formFlags.js'
import { complain, print } from './output.js'
import { plausibleTimes } from './plausibleTimes.js'
import { UsageError } from './usage.js'

const FORMS_READ = `inspect reads these forms, which --from names: ${Object.keys(FORMS).join(', ')}`

const row = (label: string, text: string | number): string => label.padEnd(16) + text

export const inspect = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseFlags({
    args: args.map(asPositional),
    options: { json: SWITCH, from: TEXT, 'from-prefix': TEXT },
    allowPositionals: true,
  })
  if (positionals.length !== 1)
    throw new UsageError(`inspect takes one ID, not ${positionals.length}`)
  const result = read(positionals[0], chooseSource(values))
  if (result._tag === 'Left') return complain([result.left.message, FORMS_READ], 1)

  const { form, value } = result.right
  if (!values.from) new Doubts(false, 'argument').raise(1, asOtherForm(result.right))

  // Scripts read this output, so its rows are fixed.
  const { typeid, hex, base62, eid, ulid } = FORMS
  const forms = {
    readAs: form,
    hex: hex.encode(value),
    base62: base62.encode(value),
    eid: eid.encode(value),
    ulid: ulid.encode(value),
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
