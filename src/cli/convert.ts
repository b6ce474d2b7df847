import { parseArgs } from 'node:util'
import { MAX_READ, quote } from '../core/quote.js'
import type { Result } from '../core/result.js'
import type { Value } from '../core/value.js'
import { FORMS } from '../forms/knownForms.js'
import { read, type Reading } from './detection.js'
import { DroppedPrefixes } from './DroppedPrefixes.js'
import { chooseSource, chooseTo, FROM_FLAGS, TO_FLAGS } from './formFlags.js'
import { withIdsAsPositionals } from './hyphenatedIds.js'
import { isFile, readChunks } from './input.js'
import { type Line, readLines } from './lines.js'
import { complain, print, tell } from './output.js'
import { PossibleEids } from './PossibleEids.js'
import { UsageError } from './usage.js'

type Reader = (input: string) => Result<Reading>

const USE_REWRITE = 'to replace the IDs inside a CSV, JSON or log file, use rewrite'

const hintFor = (text: string): string => {
  if (text.includes('\0')) {
    return ' (the input may be UTF-16 without a byte-order mark: save it as UTF-8)'
  }
  return /[,;|]|\S\s+\S/.test(text) ? ` (more than one column: ${USE_REWRITE})` : ''
}

const convertArguments = (
  texts: ReadonlyArray<string>,
  readOne: Reader,
  write: (value: Value) => string,
): Promise<unknown> => {
  const converted: Array<string> = []
  const problems: Array<string> = []
  for (const [i, text] of texts.entries()) {
    const result = readOne(text)
    if (result._tag === 'Right') {
      converted.push(write(result.right.value))
    } else {
      const cause = isFile(text)
        ? `${quote(text)} is a file: read a list of IDs with --file, or, ${USE_REWRITE}`
        : result.left.message + hintFor(text)
      problems.push(`argument ${i + 1}: ${cause}`)
    }
  }
  return Promise.all([print(converted), complain(problems, 1)])
}

/** A name such as `customerAccountNumber` is valid base62. About 2% of real IDs have no digit either. */
const mayBeHeader = ({ form }: Reading, line: string): boolean =>
  FORMS[form].grammar.matchesWords === true && !/\d/.test(line)

const convertLines = async (
  batches: AsyncIterable<Array<Line>>,
  readOne: Reader,
  write: (value: Value) => string,
  skipHeader: boolean,
): Promise<void> => {
  const converted: Array<string> = []
  const problems: Array<string> = []
  const warnings: Array<string> = []
  const flush = (): Promise<unknown> =>
    Promise.all([
      print(converted.splice(0)),
      tell(warnings.splice(0)),
      complain(problems.splice(0), 1),
    ])

  // The first ID waits for the second, if it may be a header.
  let suspect: (Reading & { readonly where: string }) | undefined
  const judge = (next: Reading | undefined): void => {
    if (suspect === undefined) return
    const { form, value, where } = suspect
    suspect = undefined
    if (next !== undefined && next.form !== form) {
      const { noun } = FORMS[next.form].grammar
      const advice = skipHeader ? 'Only the first line is skipped' : '--header skips the first line'
      problems.push(`${where} looks like a header, since the next ID is ${noun}. ${advice}`)
      return
    }
    converted.push(write(value))
    if (!skipHeader) {
      warnings.push(
        `warning: ${where} was converted as ${form}, but may be a header. --header skips the first line`,
      )
    }
  }

  let number = 0
  let isFirst = true
  for await (const lines of batches) {
    for (const line of lines) {
      if ((++number === 1 && skipHeader) || line?.trim() === '') continue
      if (line === undefined) {
        problems.push(`line ${number}: longer than ${MAX_READ} characters (${USE_REWRITE})`)
        continue
      }
      const result = readOne(line)
      if (result._tag === 'Left') {
        problems.push(`line ${number}: ${result.left.message}${hintFor(line)}`)
        continue
      }
      judge(result.right)
      if (isFirst && mayBeHeader(result.right, line)) {
        suspect = { ...result.right, where: `line ${number}: ${quote(line.trim())}` }
      } else {
        converted.push(write(result.right.value))
      }
      isFirst = false
    }
    await flush()
  }
  judge(undefined)
  await flush()
}

export const run = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseArgs({
    args: withIdsAsPositionals(args),
    options: {
      ...TO_FLAGS,
      ...FROM_FLAGS,
      file: { type: 'string' },
      header: { type: 'boolean' },
    },
    allowPositionals: true,
  })
  const { encode } = chooseTo(values)
  const source = chooseSource(values)
  const { file, header = false } = values
  if (positionals.length > 0 && (file !== undefined || header)) {
    const flag = file === undefined ? '--header' : '--file'
    throw new UsageError(`${flag} cannot go with arguments: give IDs, or a file with --file PATH`)
  }

  const watchers = [new DroppedPrefixes(), ...(values.from ? [] : [new PossibleEids()])]
  const readOne: Reader = (input) => {
    const result = read(input, source)
    if (result._tag === 'Right' && result.right.form === 'typeid') {
      for (const each of watchers) each.see(result.right.text)
    }
    return result
  }
  if (positionals.length > 0) await convertArguments(positionals, readOne, encode)
  else await convertLines(readLines(readChunks(file)), readOne, encode, header)
  await tell(watchers.flatMap((each) => each.warnings()))
}
