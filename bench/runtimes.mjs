// The main rows on the newest Node, Bun and Deno, which are among the tools of `test:package`.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

const MAIN = "^Text|^zodText|^new v[47], as text$|^hex text to ID|^ID to hex text$|entity's decode"
const env = { ONLY: MAIN, ...process.env }

execFileSync(process.execPath, ['build/installIn.mjs', 'tools'], { stdio: 'inherit' })

for (const [path, ...flags] of [
  ['node-newest/bin/node', '--no-deprecation'],
  ['.bin/bun', '--no-install'],
  ['.bin/deno', 'run', '--allow-read', '--allow-env', '--allow-sys', '--allow-ffi'],
]) {
  const runtime = join(import.meta.dirname, '../__tests__/package/tools/node_modules', path)
  console.log(`\n${path}: ${execFileSync(runtime, ['--version']).toString().split('\n')[0]}`)
  const script = join(import.meta.dirname, 'speed.mjs')
  execFileSync(runtime, [...flags, script, ...process.argv.slice(2)], { stdio: 'inherit', env })
}
