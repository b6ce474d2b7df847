// One base64url ID in 64 starts with a hyphen, and `parseArgs` would read it as a row of flags.
import { base64url } from '../forms/base64url.js'

/** No flag is this long, so such an argument is an ID or a mistyped one, and never asks for help. */
export const mayBeId = (arg: string): boolean => /^-\S{15,}$/.test(arg) && !/^--[a-z-]+=/.test(arg)

/** Puts a space before each such ID. That makes it a positional, and reading it drops the space. */
export const withIdsAsPositionals = (args: ReadonlyArray<string>): Array<string> =>
  args.map((arg) => (arg.startsWith('-') && base64url.decode(arg) !== undefined ? ` ${arg}` : arg))
