import { parseArgs, type ParseArgsConfig } from 'node:util'
import { quote } from '../core/quote.js'
import { FORMS } from '../forms/knownForms.js'
import { UsageError } from './usage.js'

export const [TEXT, SWITCH] = [{ type: 'string' }, { type: 'boolean' }] as const

/** `parseArgs` would keep the last of a repeated flag, and would put unquoted text in its errors. */
export const parseFlags = <T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> => {
  const { args = [], options = {}, allowPositionals } = config
  const seen = new Set<string>()
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    const shown = quote(args[token.index] ?? '')
    if (token.kind === 'positional' && !allowPositionals) {
      throw new UsageError(`the command takes no argument, and got ${shown}`)
    }
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(options, token.name)) {
      const advice = "A long flag has two hyphens, and an argument with one goes after '--'"
      throw new UsageError(`${shown} is not a flag of this command. ${advice}`)
    }
    if (seen.has(token.name)) throw new UsageError(`${token.rawName} is given twice`)
    if (!options[token.name].multiple) seen.add(token.name)
  }
  return parseArgs(config)
}

/** One base64url ID in 64 starts with a hyphen. A space before it keeps it from reading as flags. */
export const asPositional = (arg: string): string =>
  arg[0] === '-' && Object.values(FORMS).some(({ decode }) => decode(arg)) ? ` ${arg}` : arg
