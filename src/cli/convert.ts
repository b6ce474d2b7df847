import { parseArgs } from 'node:util'
import { MAX_READ } from '../core/quote.js'
import { FORMS } from '../text/knownForms.js'
import { chooseFrom, read } from './formFlags.js'
import { type Line, readLines } from './lines.js'
import { complain, print } from './output.js'
import { choose } from './usage.js'

const hintFor = (line: string): string =>
  line.includes('\0')
    ? ' (the input may be UTF-16 without a byte-order mark: save it as UTF-8)'
    : ''

export const run = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseArgs({
    args,
    options: { to: { type: 'string' }, from: { type: 'string' } },
    allowPositionals: true,
  })
  const write = FORMS[choose('--to', FORMS, values.to)].encode
  const from = chooseFrom(values.from)
  const unit = positionals.length > 0 ? 'argument' : 'line'
  const batches: AsyncIterable<Array<Line>> | Array<Array<Line>> =
    unit === 'argument' ? [positionals] : readLines(process.stdin)

  let number = 0
  for await (const lines of batches) {
    const converted: Array<string> = []
    const problems: Array<string> = []
    for (const line of lines) {
      number++
      if (line === undefined) {
        problems.push(`line ${number}: longer than ${MAX_READ} characters`)
      } else if (unit === 'argument' || line.trim() !== '') {
        const result = read(line, from)
        if (result._tag === 'Right') converted.push(write(result.right.value))
        else problems.push(`${unit} ${number}: ${result.left.message}${hintFor(line)}`)
      }
    }
    await Promise.all([print(converted), complain(problems, 1)])
  }
}
