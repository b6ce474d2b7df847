#!/usr/bin/env node
import { parseArgs } from 'node:util'
import * as convert from './convert.js'
import { mayBeId } from './hyphenatedIds.js'
import * as inspect from './inspect.js'
import * as mint from './new.js'
import { complain, isClosedPipe, print } from './output.js'
import { packageFile } from './packageFile.js'
import * as rewrite from './rewrite/rewrite.js'
import * as sql from './sql.js'
import { choose, HELP, UsageError } from './usage.js'

const COMMANDS = { new: mint, convert, rewrite, inspect, sql }

const packageVersion = (): string => {
  const manifest = packageFile('package.json').toString()
  return (JSON.parse(manifest) as { version: string }).version
}

const main = async (args: Array<string>): Promise<void> => {
  const options = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } } as const
  const { values } = parseArgs({
    args: args.filter((arg) => !mayBeId(arg)),
    options,
    strict: false,
  })
  if (values.help) return print([HELP])
  if (values.version) return print([packageVersion()])
  return COMMANDS[choose('the command', COMMANDS, args[0])].run(args.slice(1))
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
