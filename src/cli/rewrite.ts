import { parseArgs } from 'node:util'
import { FORMS } from '../text/knownForms.js'
import { chooseTo, TO_FLAGS } from './formFlags.js'
import { type Encoding, readChunks, withEncoding } from './input.js'
import { printBytes, tell } from './output.js'
import { Replacer } from './Replacer.js'
import { choose, UsageError } from './usage.js'

const SEARCHABLE = Object.fromEntries(
  Object.entries(FORMS).filter(([, { grammar }]) => !grammar.matchesWords),
)

// Text is never decoded: a unit is a byte, or two of UTF-16, so whatever is not an ID goes back out
// as it came, in any code page and even if it is malformed.
const toUnits = (bytes: Buffer, encoding: Encoding): string => {
  if (encoding === 'utf-8') return bytes.toString('latin1')
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
}

const toBytes = (units: string, encoding: Encoding): Buffer => {
  const bytes = Buffer.from(units, encoding === 'utf-8' ? 'latin1' : 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

/** The input with its IDs replaced. `see` is shown each piece of it. */
export async function* rewritten(
  chunks: AsyncIterable<Buffer>,
  replacer: Replacer,
  see: (units: string) => void,
): AsyncGenerator<Buffer> {
  let odd: Buffer = Buffer.alloc(0)
  let last: Encoding = 'utf-8'
  for await (const [chunk, encoding] of withEncoding(chunks)) {
    const wide = encoding !== 'utf-8'
    const bytes = odd.length === 0 ? chunk : Buffer.concat([odd, chunk])
    const whole = bytes.length - (wide ? bytes.length % 2 : 0)
    const units = toUnits(bytes.subarray(0, whole), encoding)
    odd = bytes.subarray(whole)
    last = encoding
    see(units)
    yield toBytes(replacer.push(units, wide), encoding)
  }
  yield Buffer.concat([toBytes(replacer.push('', last !== 'utf-8', true), last), odd])
}

const SAMPLE = 65_536

/** Why the start of the input may hold no ID of this form. */
const hintFor = (from: string, sample: string): string => {
  if (sample === '') return 'The input is empty.'
  if (sample.includes('\0')) {
    return 'The input may be compressed, a workbook, or UTF-16 without a byte-order mark: save it as UTF-8 text.'
  }
  const other = Object.entries(SEARCHABLE).find(([name, form]) => {
    if (name === from) return false
    const replacer = new Replacer(form, () => '')
    replacer.push(sample, false, true)
    return replacer.replaced > 0
  })
  return other === undefined
    ? `Check --from: ${SEARCHABLE[from].grammar.noun} has to stand whole, with no letter or digit next to it.`
    : `The input holds ${other[1].grammar.noun}: try --from ${other[0]}.`
}

const chooseSearchable = (flag: string | undefined): string => {
  if (flag !== undefined && Object.hasOwn(FORMS, flag) && !Object.hasOwn(SEARCHABLE, flag)) {
    throw new UsageError(
      `--from cannot be ${flag} here: any long word is valid ${flag}, so words would be ` +
        'rewritten too. Use convert on a list of the IDs',
    )
  }
  return choose('--from', SEARCHABLE, flag)
}

const counted = (count: number): string => `${count} ${count === 1 ? 'ID' : 'IDs'}`

export const run = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseArgs({
    args,
    options: { ...TO_FLAGS, from: { type: 'string' } },
    allowPositionals: true,
  })
  const from = chooseSearchable(values.from)
  const replacer = new Replacer(SEARCHABLE[from], chooseTo(values).encode)
  if (positionals.length > 1) {
    throw new UsageError(`rewrite takes one file, not ${positionals.length}`)
  }

  let sample = ''
  const see = (units: string): void => {
    if (sample.length < SAMPLE) sample += units
  }
  for await (const bytes of rewritten(readChunks(positionals[0]), replacer, see)) {
    await printBytes(bytes)
  }

  const { replaced, doubtful } = replacer
  const notes = [`replaced ${counted(replaced)}`]
  if (doubtful > 0) {
    notes.push(`left ${counted(doubtful)} next to a letter outside ASCII or a possible escape`)
  }
  await tell([replaced === 0 ? `${notes.join('; ')}. ${hintFor(from, sample)}` : notes.join('; ')])
}
