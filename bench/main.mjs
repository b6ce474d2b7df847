// npm run bench [-- speed turns badInput runtimes load memory collections groups cli postgres] [--cjs]
// ONLY=<regular expression> picks rows of the speed table.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { build } from './subject.mjs'

const PARTS = [
  'speed',
  'turns',
  'badInput',
  'runtimes',
  'load',
  'memory',
  'collections',
  'groups',
  'cli',
  'postgres',
]
const args = process.argv.slice(2)
const unknown = args.filter((arg) => ![...PARTS, '--cjs'].includes(arg))
if (unknown.length > 0) throw new Error(`unknown: ${unknown}; choose from ${PARTS} and --cjs`)
const chosen = PARTS.filter((part) => args.includes(part))

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${build} build`)
// A process each, so that one part's heap does not weigh on the next.
for (const part of chosen.length > 0 ? chosen : PARTS) {
  const flags = ['--expose-gc', '--no-deprecation']
  execFileSync(process.execPath, [...flags, join(import.meta.dirname, `${part}.mjs`), ...args], {
    stdio: 'inherit',
  })
}
