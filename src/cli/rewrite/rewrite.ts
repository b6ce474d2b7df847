import { realpathSync, statSync } from 'node:fs'
import { Doubts, mergeCheck } from '../doubts.js'
import { parseFlags, SWITCH, TEXT } from '../flags.js'
import { chooseSource, chooseTo, FORM_FLAGS } from '../formFlags.js'
import { nameOf, readChunks } from '../input.js'
import { complain, printBytes, tell } from '../output.js'
import { failedTo, messageOf } from '../systemError.js'
import { UsageError } from '../usage.js'
import { Utf16 } from '../utf16.js'
import { textOnly } from './binary.js'
import { ColumnReplacer } from './ColumnReplacer.js'
import { idDoubts } from './idDoubts.js'
import { cleanUpOnSignals, replaceFile, type Job } from './inPlace.js'
import { Replacer } from './Replacer.js'
import { searchedForm } from './searchedForm.js'
import { rewritten } from './units.js'
import { zeroHint } from './zeroHint.js'

const SAMPLE = 65_536

/** The real path of a file, and what it has in common with its hard links. */
const identify = (given: string): [string, string] => {
  try {
    const path = realpathSync.native(given)
    const { dev, ino } = statSync(path, { bigint: true })
    return [path, `${dev} ${ino || path}`]
  } catch (error) {
    throw failedTo(`read ${nameOf(given)}`, error)
  }
}

export const rewrite = async (args: Array<string>): Promise<void> => {
  const switches = { binary: SWITCH, force: SWITCH, header: SWITCH, 'dry-run': SWITCH }
  const { values, positionals: paths } = parseFlags({
    args,
    options: {
      ...FORM_FLAGS,
      ...switches,
      'in-place': SWITCH,
      column: { ...TEXT, multiple: true },
    },
    allowPositionals: true,
  })
  const { column, header, 'from-prefix': only, 'in-place': isInPlace, 'dry-run': isDry } = values
  const [from, { encode }] = [searchedForm(chooseSource(values)), chooseTo(values)]
  if (header && column === undefined) throw new UsageError('--header goes with --column')
  if (column?.some((name) => name.trim() === '')) {
    throw new UsageError('--column needs the name of a column')
  }
  if (isInPlace && (paths.length === 0 || paths.includes('-'))) {
    throw new UsageError('--in-place takes one or more files, and not standard input')
  }
  if (!isInPlace && paths.length > 1) {
    throw new UsageError(`rewrite takes one file, not ${paths.length}, without --in-place`)
  }

  const merges = mergeCheck(values.prefix)
  const start = (path: string | undefined): Job => {
    const [name, doubts, utf16] = [nameOf(path), new Doubts(values.force), new Utf16()]
    const replacer = new Replacer(from, encode, only, idDoubts(values, doubts, merges))
    const table = column && new ColumnReplacer(column, replacer, doubts, header)
    let sample = ''
    const push = (piece: string, isLast: boolean): string => {
      if (sample.length < SAMPLE) sample += piece
      try {
        return (table ?? replacer).push(piece, isLast)
      } catch (cause) {
        throw new Error(`cannot rewrite ${name}: ${messageOf(cause)}`, { cause })
      }
    }
    const check = values.binary ? undefined : textOnly
    // In place, nothing shows until a file has been read to its end, so one pass is enough.
    const chunks = readChunks(path, check, utf16, check && !isInPlace)
    const report = (): Promise<void> => {
      const hint = replacer.replaced === 0 ? `. ${zeroHint(from, sample, only)}` : ''
      const lines = [replacer.summary() + hint, ...(table?.counts() ?? []), ...doubts.warnings()]
      return tell(lines.map((line) => (isInPlace ? `${name}: ${line}` : line)))
    }
    return { content: rewritten(chunks, push, utf16), differs: () => replacer.replaced > 0, report }
  }

  if (!isInPlace) {
    const { content, report } = start(paths[0])
    for await (const bytes of content) if (!isDry) await printBytes(bytes)
    return report()
  }
  cleanUpOnSignals()
  const done = new Set<string>()
  // A file that fails does not stop the rest. One that is named twice is rewritten once.
  for (const given of paths) {
    try {
      const [path, inode] = identify(given)
      if (done.has(inode)) continue
      done.add(inode)
      await replaceFile(path, nameOf(given), start(given), isDry)
    } catch (error) {
      await complain([`branded-uuid: ${messageOf(error)}`], 1)
    }
  }
}
