#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert } from './convert.js'
import { parseFlags } from './flags.js'
import { inspect } from './inspect.js'
import { mint } from './new.js'
import { complain, isClosedPipe, print, printBytes } from './output.js'
import { rewrite } from './rewrite/rewrite.js'
import { choose, HELP, UsageError } from './usage.js'

/** Reads a file of this package. The command line is built to one file, in `dist/cjs/cli`. */
const packageFile = (path: string): Buffer => readFileSync(join(__dirname, '../../..', path))

const sql = (args: Array<string>): Promise<void> => {
  parseFlags({ args })
  return printBytes(packageFile('src/postgres.sql'))
}

const COMMANDS = { new: mint, convert, rewrite, inspect, sql }

const main = async (args: Array<string>): Promise<void> => {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  if (flags.includes('--help') || flags.includes('-h')) return print([HELP])
  if (flags.includes('--version')) {
    return print([(JSON.parse(String(packageFile('package.json'))) as { version: string }).version])
  }
  return COMMANDS[choose('the command', COMMANDS, args[0])](args.slice(1))
}

const report = async (error: NodeJS.ErrnoException): Promise<void> => {
  if (isClosedPipe(error)) return // the reader has had enough, as `head` does
  const message = `branded-uuid: ${error.message}`
  return error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS')
    ? complain([message, 'Try branded-uuid --help'], 2)
    : complain([message], 1)
}

// If standard error fails too, the exit code is set already.
main(process.argv.slice(2))
  .catch(report)
  .catch(() => undefined)
