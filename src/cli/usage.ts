import { quote } from '../core/quote.js'
import { FORMS } from '../forms/knownForms.js'

const WORDY = Object.entries(FORMS).filter(([, { grammar }]) => grammar.matchesWords)

export const HELP = `Usage:
  branded-uuid new [--kind v7|v4|sortable|eid|ulid] [--to FORM] [--prefix P] [-n COUNT]
  branded-uuid convert --to FORM [--prefix P] [--from FORM] [--from-prefix P] [--force]
                       [ID... | [--file PATH] [--header]]
  branded-uuid rewrite --from FORM [--from-prefix P] --to FORM [--prefix P] [--force] [--binary]
                       [--column NAME]... [--header] [--dry-run] [FILE | --in-place FILE...]
  branded-uuid inspect ID [--from FORM] [--from-prefix P] [--json]
  branded-uuid sql
  branded-uuid --help | --version

new       prints new IDs, by default version 7 in hex; with --to, what an entity of that form makes
convert   converts its arguments, or one ID a line from a file or standard input; --header skips
          the first line
rewrite   copies a file or standard input, with every ID of one form replaced and every other byte
          kept; --column replaces only in that column of a table, and --header says that the first
          line is its only header; --in-place changes the files themselves; --dry-run writes
          nothing; binary input needs --binary; --from cannot be ${WORDY.map(([name]) => name).join(' or ')}
inspect   shows an ID in several forms, with its RFC version and any plausible time
sql       prints a script that creates Postgres functions, such as typeid_to_uuid and uuid_new

Examples:
  branded-uuid new --to typeid --prefix usr
  branded-uuid convert --to hex usr_01fwhe4ydgfk1shh6w1g60eecf
  branded-uuid rewrite --from hex --to eid --in-place --dry-run users.csv
  branded-uuid inspect 017f22e2-79b0-7cc3-98c4-dc0c0c07398f
  branded-uuid sql

FORM is one of ${Object.keys(FORMS).join(', ')}.
hex is the ordinary UUID, with its hyphens. --prefix goes with any --to; typeid needs it.
--from-prefix takes only the IDs with that prefix, which are TypeIDs unless --from names a form.
Without --from, hex, base62, eid, ulid and typeid are detected.

Input that has two readings is refused, with the flag that settles it. Where no other flag does,
--force goes on, with a warning. The exit code is 1 for such a doubt, for bad input and for a
failed read or write, and 2 for a usage error.`

export class UsageError extends Error {}

/** The value of `flag`, which has to be one of the keys of `choices`. */
export const choose = <K extends string>(
  flag: string,
  choices: Record<K, unknown>,
  value: string | undefined,
): K => {
  const isChoice = (key: string): key is K => Object.hasOwn(choices, key)
  if (value !== undefined && isChoice(value)) return value
  const got = value === undefined ? 'is missing' : `cannot be ${quote(value)}`
  throw new UsageError(`${flag} ${got}: choose from ${Object.keys(choices).join(', ')}`)
}
