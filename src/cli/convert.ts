import { MAX_READ, quote } from '../core/quote.js'
import { right } from '../core/result.js'
import { FORMS } from '../forms/knownForms.js'
import { readPasted } from '../forms/pasted.js'
import { isOneCase } from '../forms/TextForm.js'
import { asOtherForm, read, type Reading, readingsOf, textOf } from './detection.js'
import { type Doubt, Doubts, mergeCheck } from './doubts.js'
import { asPositional, parseFlags, SWITCH, TEXT } from './flags.js'
import { chooseSource, chooseTo, FORM_FLAGS } from './formFlags.js'
import { isFile, nameOf, readChunks } from './input.js'
import { readLines } from './lines.js'
import { complain, print, tell } from './output.js'
import { readsLikeWords } from './rewrite/lookalikes.js'
import { UsageError } from './usage.js'

const USE_REWRITE = 'to replace the IDs inside a CSV, JSON or log file, use rewrite'

/** One random ID in 400 billion is shorter than this in base62, and `NULL` and `nan` are. */
const MIN_DIGITS = 16

const hintFor = (text: string, isArgument: boolean): string => {
  if (isArgument && isFile(text)) {
    return ` (${nameOf(text)} is a file: read a list of IDs with --file, or, ${USE_REWRITE})`
  }
  if (text.includes('\0')) return ' (it may be UTF-16 without a byte-order mark: save it as UTF-8)'
  return /[,;|]|\S\s+\S/.test(text) ? ` (more than one column: ${USE_REWRITE})` : ''
}

/** Whether words are valid in the form, as they are in base62, or this EID looks like them. */
const mayBeName = ({ form, digits }: Reading): boolean =>
  FORMS[form].grammar.matchesWords ??
  (form === 'eid' && (!isOneCase(digits) || readsLikeWords(digits)))

const asWord = (id: Reading, word: string): Doubt => ({
  text: () => `${quote(textOf(id))} may be ${FORMS[id.form].grammar.noun}, or ${word}`,
  forced: 'converts it',
})

const asLostId = (header: string): Doubt | undefined => {
  const readings = readPasted(header, (text) => right(readingsOf(text)))
  const id = readings._tag === 'Right' ? readings.right.find((it) => !mayBeName(it)) : undefined
  const doubt = id && asWord(id, 'a header. If it is an ID, leave out --header')
  return doubt && { ...doubt, forced: 'skips it' }
}

export const convert = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseFlags({
    args: args.map(asPositional),
    options: { ...FORM_FLAGS, file: TEXT, header: SWITCH, force: SWITCH },
    allowPositionals: true,
  })
  const [{ encode }, source] = [chooseTo(values), chooseSource(values)]
  const { file, header, from } = values
  const isList = positionals.length === 0
  if (!isList && (file !== undefined || header)) {
    const flag = file === undefined ? '--header' : '--file'
    throw new UsageError(`${flag} cannot go with arguments: give IDs, or a file with --file PATH`)
  }

  const unit = isList ? 'line' : 'argument'
  const [doubts, merges] = [new Doubts(values.force, unit), mergeCheck(values.prefix)]
  const converted: Array<string> = []
  const problems: Array<string> = []
  const flush = () => Promise.all([print(converted.splice(0)), complain(problems.splice(0), 1)])

  const write = (number: number, id: Reading, asHeader?: Doubt): void => {
    const isWords = !from && id.form === 'eid' && readsLikeWords(id.digits)
    const word = isWords ? 'words. If it is an ID, give --from eid' : 'a word, as NULL is'
    const asText = isWords || id.digits.length < MIN_DIGITS ? asWord(id, word) : undefined
    const refusal =
      doubts.refusal(number, asHeader ?? asText) ??
      doubts.refusal(number, from ? undefined : asOtherForm(id)) ??
      doubts.refusal(number, merges(id.prefix))
    if (refusal === undefined) converted.push(encode(id.value))
    else problems.push(refusal)
  }

  /** The first ID of a list waits for the second, if it may be a column's name. */
  let first: readonly [number, Reading] | undefined
  const writeFirst = (next?: Reading): void => {
    if (first === undefined) return
    const [number, id] = first
    const isWord = id.form === 'eid' || id.digits.length < MIN_DIGITS || !/\d/.test(id.digits)
    const isOdd = next !== undefined && next.form !== id.form
    const isInDoubt = header ? isWord && isOdd : isWord || isOdd
    const remedy = header ? 'Remove the title above it' : '--header skips the first line'
    write(number, id, isInDoubt ? asWord(id, `a header. ${remedy}`) : undefined)
    first = undefined
  }

  let [number, ids, isHeader] = [0, 0, header]
  for await (const lines of isList ? readLines(readChunks(file)) : [positionals]) {
    for (const line of lines) {
      number++
      if (isList && line?.trim() === '') continue
      const result = line === undefined ? undefined : read(line, source)
      if (isHeader) {
        problems.push(...[doubts.refusal(number, asLostId(line ?? '')) ?? []].flat())
        isHeader = false
      } else if (result === undefined) {
        problems.push(`line ${number}: longer than ${MAX_READ} characters (${USE_REWRITE})`)
      } else if (result._tag === 'Left') {
        problems.push(`${unit} ${number}: ${result.left.message}${hintFor(line ?? '', !isList)}`)
      } else if (ids++ === 0 && isList && mayBeName(result.right)) {
        first = [number, result.right]
      } else {
        writeFirst(result.right)
        write(number, result.right)
      }
    }
    if (from) writeFirst() // No other form can follow.
    await flush()
  }
  writeFirst()
  await flush()
  await tell(doubts.warnings())
}
