import { quote } from '../core/quote.js'
import { FORMS } from '../forms/knownForms.js'

export const HELP = `Usage:
  branded-uuid new [--kind sortable|v4|v7|eid|ulid] [--to FORM] [--prefix P] [-n COUNT]
  branded-uuid convert --to FORM [--prefix P] [--from FORM] [--from-prefix P]
                       [ID... | [--file PATH] [--header]]
  branded-uuid rewrite --from FORM [--from-prefix P] --to FORM [--prefix P] [--binary]
                       [--column NAME]... [--header] [--dry-run] [FILE | --in-place FILE...]
  branded-uuid inspect ID [--from FORM] [--from-prefix P] [--json]
  branded-uuid sql
  branded-uuid --help | --version

new       prints new IDs: sortable (the default) in base62, v4 and v7 in hex, an EID or a ULID;
          --to writes them in another form, and without --kind makes v7, or sortable for base62
convert   converts its arguments, or one ID a line from a file or standard input; --header skips
          the first line
rewrite   copies a file or standard input, such as a CSV export or a log, with every ID of one form
          replaced and every other byte kept; --column replaces only in that column of a table,
          and --header says that the first line is its only header; --in-place replaces the files
          themselves; --dry-run reports the same, and writes nothing;
          binary input is refused without --binary; --from cannot be base62 or base64url, and
          base62-padded needs --from-prefix
inspect   shows an ID in every form but base64url, with its RFC version and any plausible time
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
Without it, a TypeID's prefix is dropped.
Without --from the form is detected. Base64url always needs it, and so does a prefix on any form
but typeid; base62 under 20 characters, an ID that looks like an integer, a ULID that starts with
2 to 7, and a TypeID without a prefix may.

Exit code: 0 if all went well, 1 if any input was bad or unreadable or output was not written,
2 for a usage error.`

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
