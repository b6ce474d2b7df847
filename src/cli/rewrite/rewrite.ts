import { realpathSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { DroppedPrefixes } from '../DroppedPrefixes.js'
import { chooseSource, chooseTo, FROM_FLAGS, TO_FLAGS } from '../formFlags.js'
import { nameOf, readChunks } from '../input.js'
import { complain, printBytes, tell } from '../output.js'
import { PossibleEids } from '../PossibleEids.js'
import { failedTo } from '../systemError.js'
import { UsageError } from '../usage.js'
import { textOnly } from './binary.js'
import { ColumnReplacer } from './ColumnReplacer.js'
import { GivenPrefix } from './GivenPrefix.js'
import { cleanUpOnSignals, dryRun, type Replace, replaceFile } from './inPlace.js'
import { Replacer } from './Replacer.js'
import { searchedForm } from './searchedForm.js'
import { rewritten } from './units.js'
import { zeroHint } from './zeroHint.js'

const SAMPLE = 65_536

/** The work on one input. The other two are asked once `content` has been read. */
interface Job {
  readonly content: AsyncIterable<Buffer>
  readonly differs: () => boolean
  readonly report: () => Array<string>
}

const startJob = (
  chunks: AsyncIterable<Buffer>,
  replacer: Replacer,
  inColumns: ColumnReplacer | undefined,
): Job => {
  const { tally, from, prefixes } = replacer
  let sample = ''
  const see = (units: string): void => {
    if (sample.length < SAMPLE) sample += units
  }
  return {
    content: rewritten(chunks, inColumns ?? replacer, see),
    differs: () => tally.replaced > 0,
    report: () => [
      tally.summary() + (tally.replaced === 0 ? `. ${zeroHint(from, sample, prefixes.only)}` : ''),
      ...tally.warnings(),
      ...(inColumns?.warnings() ?? []),
    ],
  }
}

const resolved = (path: string): string => {
  try {
    return realpathSync.native(path)
  } catch (error) {
    throw failedTo(`read ${nameOf(path)}`, error)
  }
}

/** A file that fails does not stop the rest. One that is named twice is rewritten once. */
const rewriteInPlace = async (
  paths: Array<string>,
  replace: Replace,
  start: (path: string) => Job,
): Promise<void> => {
  cleanUpOnSignals()
  const done = new Set<string>()
  for (const given of paths) {
    try {
      const path = resolved(given)
      if (done.has(path)) continue
      done.add(path)
      const job = start(given)
      const warnings = await replace({ ...job, path, name: nameOf(given) })
      await tell([...job.report(), ...warnings].map((line) => `${given}: ${line}`))
    } catch (error) {
      await complain([`branded-uuid: ${error instanceof Error ? error.message : String(error)}`], 1)
    }
  }
}

export const run = async (args: Array<string>): Promise<void> => {
  const { values, positionals } = parseArgs({
    args,
    options: {
      ...FROM_FLAGS,
      ...TO_FLAGS,
      binary: { type: 'boolean' },
      column: { type: 'string', multiple: true },
      'dry-run': { type: 'boolean' },
      header: { type: 'boolean' },
      'in-place': { type: 'boolean' },
    },
    allowPositionals: true,
  })
  const source = chooseSource(values)
  const from = searchedForm(source)
  const { encode } = chooseTo(values)
  const only = source.prefixed?.prefix
  const dropped = source.from === 'typeid' && only === undefined ? new DroppedPrefixes() : undefined
  const eids = values.from ? undefined : new PossibleEids()
  const check = values.binary ? undefined : textOnly
  const { column: columns, header, prefix } = values
  if (header && columns === undefined) throw new UsageError('--header goes with --column')
  if (columns?.some((name) => name.trim() === '')) {
    throw new UsageError('--column needs the name of a column')
  }
  // The IDs of one column, or of one prefix, are known to be of one entity.
  const mayMerge = prefix && columns === undefined && !only
  const given = mayMerge ? new GivenPrefix(prefix) : undefined
  const start = (chunks: AsyncIterable<Buffer>, path: string | undefined): Job => {
    const replacer = new Replacer(from, encode, { only, written: prefix, eids, dropped, given })
    const inColumns = columns && new ColumnReplacer(nameOf(path), columns, replacer, header)
    return startJob(chunks, replacer, inColumns)
  }

  if (values['in-place']) {
    if (positionals.length === 0 || positionals.includes('-')) {
      throw new UsageError('--in-place takes one or more files, and not standard input')
    }
    // Nothing shows until a file has been read to its end, so it need not be checked beforehand.
    await rewriteInPlace(positionals, values['dry-run'] ? dryRun() : replaceFile, (path) => {
      const chunks = readChunks(path)
      return start(check?.(chunks, nameOf(path)) ?? chunks, path)
    })
  } else {
    if (positionals.length > 1) {
      throw new UsageError(`rewrite takes one file, not ${positionals.length}, without --in-place`)
    }
    const job = start(readChunks(positionals[0], check), positionals[0])
    for await (const bytes of job.content) if (!values['dry-run']) await printBytes(bytes)
    await tell(job.report())
  }
  await tell([dropped, given, eids].flatMap((each) => each?.warnings() ?? []))
}
